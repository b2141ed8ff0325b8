import { arrayOf, BOOLEAN, instanceOf, NUMBER, UNKNOWN } from "../../../types";
import {
  type ClassPart,
  instanceOfReceiver,
  type MethodDefinition,
  methodsOf,
  param,
  sameAsReceiver,
} from "../../table";
import { FSArray, FSClass, isEqual, type Value } from "../../values";
import { inferred } from "../inferred";
import { descriptorsParameter, sortedByDescriptors } from "../sort-descriptor";
import { FSSet } from "./set-value";

const { method, command } = methodsOf<FSSet>();
const SET = instanceOf("NSSet");
export const otherSet = param.orNil(param.instance("other", "NSSet", FSSet));

/** `setWith…` for the classes, and `initWith…` for their instances. */
function makers(start: "set" | "init"): MethodDefinition[] {
  const { method: maker } = methodsOf<FSSet | FSClass>();
  const returns = start === "set" ? instanceOfReceiver : sameAsReceiver;
  const made = (self: FSSet | FSClass, members: readonly Value[] = []): FSSet => {
    const name = self instanceof FSClass ? self.name : self.className;
    return FSSet.of(members, name === "NSSet" || name === "NSCountedSet" ? name : "NSMutableSet");
  };
  const fromArray = maker({
    selector: `${start}WithArray:`,
    params: [param.orNil(param.array("members"))],
    returns,
    doc: "A set of an array's elements, each once.",
    run: (self, array) => made(self, array?.items),
  });
  const others = inferred(
    maker({
      selector: `${start}WithSet:`,
      params: [otherSet],
      returns,
      doc: "A set of another's members.",
      run: (self, set) => made(self, set?.members),
    }),
    maker({
      selector: `${start}WithCapacity:`,
      params: [param.unsigned("capacity")],
      returns,
      doc: "An empty set. The capacity is only a hint.",
      run: (self) => made(self),
    }),
  );
  if (start === "init") return [fromArray, ...others];
  return [
    maker({ selector: "set", returns, doc: "An empty set.", run: (self) => made(self) }),
    maker({
      selector: "setWithObject:",
      params: [param.object("member")],
      returns,
      doc: "A set of one member.",
      run: (self, member) => made(self, [member]),
    }),
    fromArray,
    ...others,
  ];
}

const relation = (
  selector: string,
  doc: string,
  holds: (self: FSSet, other: FSSet) => boolean,
): MethodDefinition =>
  method({
    selector,
    params: [otherSet],
    returns: BOOLEAN,
    doc,
    run: (self, other) => holds(self, other ?? FSSet.of([])),
  });

const methods = (): MethodDefinition[] => [
  method({
    selector: "count",
    returns: NUMBER,
    doc: "The number of members.",
    example: "(NSSet setWithArray:{1, 2, 1}) count → 2",
    run: (self) => self.counts.size,
  }),
  method({
    selector: "containsObject:",
    params: [param.any("object")],
    returns: BOOLEAN,
    doc: "Whether a member equals the object.",
    run: (self, object) => self.has(object),
  }),
  method({
    selector: "member:",
    params: [param.any("object")],
    returns: UNKNOWN,
    doc: "The member that equals the object, or nil.",
    run: (self, object) => (object && self.counts.entry(object)?.key) ?? null,
  }),
  method({
    selector: "anyObject",
    returns: UNKNOWN,
    doc: "One member, or nil if there is none.",
    run: (self) => self.members[0] ?? null,
  }),
  method({
    selector: "allObjects",
    returns: arrayOf(UNKNOWN),
    doc: "The members, in no promised order.",
    run: (self) => FSArray.foundation(self.members),
  }),
  relation("isSubsetOfSet:", "Whether the other set has every member.", (self, other) =>
    self.members.every((member) => other.has(member)),
  ),
  relation("intersectsSet:", "Whether the two sets share a member.", (self, other) =>
    self.members.some((member) => other.has(member)),
  ),
  method({
    selector: "sortedArrayUsingDescriptors:",
    params: [descriptorsParameter],
    returns: arrayOf(UNKNOWN),
    doc: "The members in the order of the first descriptor; later ones break ties.",
    run: (self, descriptors, runtime) =>
      FSArray.foundation(sortedByDescriptors(self.members, descriptors, runtime)),
  }),
  method({
    selector: "mutableCopy",
    returns: instanceOf("NSMutableSet"),
    doc: "A copy that can be changed.",
    run: (self) => self.clone(self.className === "NSSet" ? "NSMutableSet" : self.className),
  }),
  ...makers("init"),
];

const extras = (): MethodDefinition[] => [
  relation("isEqualToSet:", "Whether the two sets have the same members.", isEqual),
  method({
    selector: "setByAddingObject:",
    params: [param.object("object")],
    returns: SET,
    doc: "A new set with one more member.",
    run: (self, object) => FSSet.of([...self.members, object]),
  }),
  method({
    selector: "setByAddingObjectsFromArray:",
    params: [param.orNil(param.array("objects"))],
    returns: SET,
    doc: "A new set with an array's elements too.",
    run: (self, array) => FSSet.of([...self.members, ...(array?.items ?? [])]),
  }),
  method({
    selector: "setByAddingObjectsFromSet:",
    params: [otherSet],
    returns: SET,
    doc: "A new set with the members of both.",
    run: (self, other) => FSSet.of([...self.members, ...(other?.members ?? [])]),
  }),
  method({
    selector: "objectEnumerator",
    returns: instanceOf("NSEnumerator"),
    doc: "Hands out the members one at a time.",
    run: (self, runtime) => runtime.send(FSArray.foundation(self.members), "objectEnumerator"),
  }),
  command({
    selector: "makeObjectsPerformSelector:",
    params: [param.selector("selector")],
    doc: "Sends a message to each member.",
    run: (self, selector, runtime) => self.members.forEach((member) => runtime.send(member, selector)),
  }),
];

export const NS_SET: ClassPart = {
  name: "NSSet",
  origin: "Foundation",
  doc: "A collection with no order and no two equal members. It does not pass messages on as an array does.",
  create: () => FSSet.of([]),
  classMethods: () => makers("set"),
  methods: () => [...methods(), ...inferred(...extras())],
};
