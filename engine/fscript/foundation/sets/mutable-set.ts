import { NUMBER } from "../../../types";
import { type ClassPart, type MethodDefinition, methodsOf, param } from "../../table";
import { inferred } from "../inferred";
import { otherSet } from "./set";
import { FSSet } from "./set-value";

const { method, command } = methodsOf<FSSet>();

const methods = (): MethodDefinition[] => [
  command({
    selector: "addObject:",
    params: [param.object("object")],
    doc: "Adds an object, unless a member equals it.",
    run: (self, object) => self.add(object),
  }),
  command({
    selector: "addObjectsFromArray:",
    params: [param.orNil(param.array("objects"))],
    doc: "Adds each element of an array.",
    run: (self, array) => array?.items.forEach((item) => self.add(item)),
  }),
  command({
    selector: "removeObject:",
    params: [param.object("object")],
    doc: "Removes the member that equals an object, if there is one.",
    run: (self, object) => self.remove(object),
  }),
  command({
    selector: "unionSet:",
    params: [otherSet],
    doc: "Adds the members of another set.",
    run: (self, other) => other?.members.forEach((member) => self.add(member)),
  }),
  command({
    selector: "minusSet:",
    params: [otherSet],
    doc: "Removes the members of another set.",
    run: (self, other) => other?.members.forEach((member) => self.remove(member)),
  }),
  command({
    selector: "intersectSet:",
    params: [otherSet],
    doc: "Keeps only the members that another set has too.",
    run: (self, other) => self.keepOnly((member) => other?.has(member) ?? false),
  }),
  ...inferred(
    command({ selector: "removeAllObjects", doc: "Empties the set.", run: (self) => self.counts.clear() }),
    command({
      selector: "setSet:",
      params: [otherSet],
      doc: "Replaces the members with those of another set.",
      run: (self, other) => {
        const members = other?.members ?? [];
        self.counts.clear();
        for (const member of members) self.add(member);
      },
    }),
  ),
];

export const MUTABLE_SETS: readonly ClassPart[] = [
  {
    name: "NSMutableSet",
    superclass: "NSSet",
    origin: "Foundation",
    doc: "A set that can be changed.",
    create: () => FSSet.of([], "NSMutableSet"),
    methods,
  },
  {
    name: "NSCountedSet",
    superclass: "NSMutableSet",
    origin: "Foundation",
    doc: "A set that counts how often each member was added.",
    create: () => FSSet.of([], "NSCountedSet"),
    methods: () => [
      method({
        selector: "countForObject:",
        params: [param.any("object")],
        returns: NUMBER,
        doc: "How often an object was added, less how often it was removed.",
        example: "(NSCountedSet setWithArray:{'a', 'b', 'a'}) countForObject:'a' → 2",
        run: (self, object) => (object && self.counts.get(object)) ?? 0,
      }),
    ],
  },
];
