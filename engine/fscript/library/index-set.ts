import { BOOLEAN, instanceOf, NUMBER } from "../../types";
import type { Runtime } from "../runtime";
import {
  classMethod,
  instanceOfReceiver,
  methodsOf,
  param,
  type ClassPart,
  type MethodDefinition,
} from "../table";
import { FSObject, NOT_FOUND, type FSClass, type FSRange } from "../values";

export class FSIndexSet extends FSObject {
  constructor(
    readonly className: string,
    readonly indexes = new Set<number>(),
  ) {
    super();
  }

  override get weight(): number {
    return this.indexes.size;
  }

  sorted(): number[] {
    return [...this.indexes].sort((a, b) => a - b);
  }

  addRange({ location, length }: FSRange, { budget }: Runtime): this {
    budget.reserveElements(length);
    for (let offset = 0; offset < length; offset++) {
      budget.spend();
      this.indexes.add(location + offset);
    }
    return this;
  }

  override description(): string {
    return `<${this.className}>[number of indexes: ${this.indexes.size}, indexes: (${this.hashKey()})]`;
  }

  override isEqual(other: FSObject): boolean {
    return other instanceof FSIndexSet && other.hashKey() === this.hashKey();
  }

  override hashKey(): string {
    return this.sorted().join(" ");
  }

  override copy(): FSIndexSet {
    return new FSIndexSet("NSIndexSet", new Set(this.indexes));
  }
}

const { method, command } = methodsOf<FSIndexSet>();
const empty = ({ name }: FSClass): FSIndexSet => new FSIndexSet(name);

const methods = (): MethodDefinition[] => [
  method({
    selector: "count",
    returns: NUMBER,
    doc: "How many indexes there are.",
    run: (self) => self.indexes.size,
  }),
  method({
    selector: "containsIndex:",
    params: [param.unsigned("index")],
    returns: BOOLEAN,
    doc: "Whether the index is in the set.",
    run: (self, index) => self.indexes.has(index),
  }),
  method({
    selector: "firstIndex",
    returns: NUMBER,
    doc: "The least index, or `NSNotFound`.",
    run: (self) => self.sorted()[0] ?? NOT_FOUND,
  }),
  method({
    selector: "lastIndex",
    returns: NUMBER,
    doc: "The greatest index, or `NSNotFound`.",
    run: (self) => self.sorted().at(-1) ?? NOT_FOUND,
  }),
  method({
    selector: "mutableCopy",
    returns: instanceOf("NSMutableIndexSet"),
    doc: "A copy that can be changed.",
    run: (self) => new FSIndexSet("NSMutableIndexSet", new Set(self.indexes)),
  }),
];

const classMethods = (): MethodDefinition[] => [
  classMethod({ selector: "indexSet", returns: instanceOfReceiver, doc: "An empty set.", run: empty }),
  classMethod({
    selector: "indexSetWithIndex:",
    params: [param.unsigned("index")],
    returns: instanceOfReceiver,
    doc: "A set of one index.",
    example: "{'a', 'b'} at:(NSIndexSet indexSetWithIndex:1) → {'b'}",
    run: ({ name }, index) => new FSIndexSet(name, new Set([index])),
  }),
  classMethod({
    selector: "indexSetWithIndexesInRange:",
    params: [param.range("range")],
    returns: instanceOfReceiver,
    doc: "A set of the indexes in a range.",
    run: (kind, range, runtime) => empty(kind).addRange(range, runtime),
  }),
];

const mutableMethods = (): MethodDefinition[] => [
  command({
    selector: "addIndex:",
    params: [param.unsigned("index")],
    doc: "Adds an index.",
    run: (self, index) => self.indexes.add(index),
  }),
  command({
    selector: "addIndexesInRange:",
    params: [param.range("range")],
    doc: "Adds the indexes in a range.",
    run: (self, range, runtime) => self.addRange(range, runtime),
  }),
  command({
    selector: "removeIndex:",
    params: [param.unsigned("index")],
    doc: "Removes an index.",
    run: (self, index) => self.indexes.delete(index),
  }),
  command({ selector: "removeAllIndexes", doc: "Empties the set.", run: (self) => self.indexes.clear() }),
];

export const INDEX_SET_PARTS: readonly ClassPart[] = [
  {
    name: "NSIndexSet",
    origin: "Foundation",
    doc: "Array indexes, in ascending order. `at:` takes one.",
    create: () => new FSIndexSet("NSIndexSet"),
    methods,
    classMethods,
  },
  {
    name: "NSMutableIndexSet",
    origin: "Foundation",
    superclass: "NSIndexSet",
    doc: "An index set that can be changed.",
    create: () => new FSIndexSet("NSMutableIndexSet"),
    methods: mutableMethods,
  },
];
