import { arrayOf, instanceOf, NUMBER, STRING, UNKNOWN, type Type } from "../../types";
import { raise, summaryOf, type Runtime } from "../runtime";
import {
  classMethod,
  elementOf,
  gaps,
  methodsOf,
  param,
  sameAsReceiver,
  type ClassPart,
  type MethodDefinition,
} from "../table";
import { FSArray, FSNumber, type Value } from "../values";
import { derived, indexInRange, storable } from "./array-bounds";
import { searchMethods, within } from "./array-search";
import { FSEnumerator } from "./enumerator";
import { FSIndexSet } from "./index-set";
import { perform } from "./indirect";

const { method, command } = methodsOf<FSArray>();

function arrayOfClass(className: string, items: readonly Value[]): FSArray {
  const own = [...storable(items, className)];
  return className === "FSArray"
    ? FSArray.of(own)
    : FSArray.foundation(own, className === "NSMutableArray" ? className : "NSArray");
}

export function orderBySelector(selector: string, runtime: Runtime): (a: Value, b: Value) => number {
  return (a, b) => {
    const order = perform(a, selector, [b], runtime);
    if (order instanceof FSNumber || order === null) return order?.value ?? 0;
    return raise(
      "NSInvalidArgumentException",
      `To sort by it, "${selector}" must answer -1, 0 or 1, not ${summaryOf(order)}.`,
    );
  };
}

function join(self: FSArray, separator: string | null, runtime: Runtime): string {
  let length = 0;
  const texts = self.items.map((item) => {
    const text = runtime.describe(item);
    length += text.length + (separator?.length ?? 0);
    return text;
  });
  runtime.budget.reserveText(length);
  return texts.join(separator ?? "");
}

function methods(): MethodDefinition[] {
  const selector = param.selector("selector");
  const enumerator = instanceOf("NSEnumerator");
  return [
    method({
      selector: "count",
      returns: NUMBER,
      doc: "How many elements there are.",
      run: (self) => self.count,
    }),
    method({
      selector: "objectAtIndex:",
      params: [param.unsigned("index")],
      returns: elementOf,
      doc: "The element at an index, counted from 0.",
      run: (self, index) => self.at(indexInRange(index, self.count)),
    }),
    method({
      selector: "objectsAtIndexes:",
      params: [param.instance("indexes", "NSIndexSet", FSIndexSet)],
      returns: sameAsReceiver,
      doc: "The elements at these indexes.",
      run: (self, indexes) =>
        derived(indexes.sorted().map((index) => self.at(indexInRange(index, self.count)))),
    }),
    method({
      selector: "firstObject",
      returns: elementOf,
      doc: "The first element, or nil.",
      run: (self) => self.at(0),
    }),
    method({
      selector: "lastObject",
      returns: elementOf,
      doc: "The last element, or nil.",
      run: (self) => self.at(self.count - 1),
    }),
    ...searchMethods(),
    method({
      selector: "arrayByAddingObject:",
      params: [param.any("element")],
      returns: sameAsReceiver,
      doc: "A new array with one more element.",
      run: (self, item) => derived(self.items.concat(storable([item], self.className))),
    }),
    method({
      selector: "arrayByAddingObjectsFromArray:",
      params: [param.orNil(param.array("other"))],
      returns: sameAsReceiver,
      doc: "A new array with the elements of both.",
      run(self, other, { budget }) {
        budget.reserveElements(self.count + (other?.count ?? 0));
        return derived(self.items.concat(other?.items ?? []));
      },
    }),
    method({
      selector: "subarrayWithRange:",
      params: [param.range("range")],
      returns: sameAsReceiver,
      doc: "The elements in a range.",
      example: "{1, 2, 3} subarrayWithRange:(NSValue rangeWithLocation:0 length:2)",
      run: (self, range) => derived(within(self, range)),
    }),
    method({
      selector: "componentsJoinedByString:",
      params: [param.orNil(param.string("separator"))],
      returns: STRING,
      doc: "The elements' descriptions, with the separator between them.",
      example: "{'a', 'b'} componentsJoinedByString:', ' → 'a, b'",
      run: join,
    }),
    method({
      selector: "sortedArrayUsingSelector:",
      params: [selector],
      returns: sameAsReceiver,
      doc: "The elements, sorted by a comparison such as `#compare:`.",
      run: (self, name, runtime) => derived(self.items.toSorted(orderBySelector(name, runtime))),
    }),
    command({
      selector: "makeObjectsPerformSelector:",
      params: [selector],
      doc: "Sends the message to each element.",
      run: (self, name, runtime) => [...self.items].forEach((item) => perform(item, name, [], runtime)),
    }),
    command({
      selector: "makeObjectsPerformSelector:withObject:",
      params: [selector, param.any("argument")],
      doc: "Sends the message to each element, with an argument.",
      run: (self, name, argument, runtime) =>
        [...self.items].forEach((item) => perform(item, name, [argument], runtime)),
    }),
    method({
      selector: "objectEnumerator",
      returns: enumerator,
      doc: "Hands out the elements one at a time.",
      run: (self) => new FSEnumerator([...self.items]),
    }),
    method({
      selector: "reverseObjectEnumerator",
      returns: enumerator,
      doc: "Hands out the elements, last first.",
      run: (self) => new FSEnumerator(self.items.toReversed()),
    }),
    method({
      selector: "mutableCopy",
      returns: sameAsReceiver,
      doc: "A shallow copy that can be changed.",
      run: (self) => arrayOfClass(self.className === "FSArray" ? "FSArray" : "NSMutableArray", self.items),
    }),
    method({
      selector: "descriptionWithLocale:",
      params: [param.any("locale")],
      returns: STRING,
      doc: "The same as `description`.",
      run: (self, _, runtime) => runtime.describe(self),
    }),
    method({
      selector: "descriptionWithLocale:indent:",
      params: [param.any("locale"), param.unsigned("level")],
      returns: STRING,
      doc: "The same as `description`.",
      run: (self, _, _level, runtime) => runtime.describe(self),
    }),
    method({
      selector: "initWithArray:",
      params: [param.orNil(param.array("array"))],
      returns: sameAsArgument,
      doc: "Starts with the elements of another array.",
      run: (self, other) => arrayOfClass(self.className, other?.items ?? []),
    }),
    method({
      selector: "initWithArray:copyItems:",
      params: [param.array("array"), param.flag("copies")],
      returns: sameAsArgument,
      doc: "Starts with the elements of another array, or with copies of them.",
      run: (self, other, copies, runtime) =>
        arrayOfClass(
          self.className,
          other.items.map((item) => (copies ? runtime.send(item, "copy") : item)),
        ),
    }),
    ...gaps(
      "writeToFile:atomically: writeToURL:atomically:",
      "Writes a file, which a report's preview never does.",
    ),
  ];
}

function sameAsArgument(_: Type, [array]: readonly Type[]): Type {
  return arrayOf(elementOf(array));
}

const classMethods = (): MethodDefinition[] => [
  classMethod({
    selector: "array",
    returns: arrayOf(UNKNOWN),
    doc: "An empty array.",
    run: ({ name }) => arrayOfClass(name, []),
  }),
  classMethod({
    selector: "arrayWithArray:",
    params: [param.orNil(param.array("array"))],
    returns: sameAsArgument,
    doc: "An array with the elements of another.",
    run: ({ name }, other) => arrayOfClass(name, other?.items ?? []),
  }),
  classMethod({
    selector: "arrayWithObject:",
    params: [param.any("element")],
    returns: (_, [element]) => arrayOf(element ?? UNKNOWN),
    doc: "An array of one element.",
    run: ({ name }, item) => arrayOfClass(name, [item]),
  }),
  ...gaps(
    "arrayWithContentsOfFile: arrayWithContentsOfURL:",
    "Reads a file, which a report's preview never does.",
  ),
];

export const FOUNDATION_ARRAY_PARTS: readonly ClassPart[] = [
  { name: "NSArray", origin: "Foundation", create: () => FSArray.foundation([]), methods, classMethods },
  {
    name: "NSMutableArray",
    origin: "Foundation",
    create: () => FSArray.foundation([], "NSMutableArray"),
    methods: () => [
      method({
        selector: "initWithCapacity:",
        params: [param.unsigned("capacity")],
        returns: sameAsReceiver,
        doc: "Starts empty.",
        run: (self) => self,
      }),
    ],
    classMethods: () => [
      classMethod({
        selector: "arrayWithCapacity:",
        params: [param.unsigned("capacity")],
        returns: arrayOf(UNKNOWN),
        doc: "An empty array.",
        run: ({ name }) => arrayOfClass(name, []),
      }),
    ],
  },
  {
    name: "FSArray",
    origin: "F-Script",
    superclass: "NSMutableArray",
    doc: "The array that `{…}` makes. It can be changed, and may hold nil.",
    create: () => FSArray.of([]),
    methods: () => [
      method({
        selector: "initWithObject:",
        params: [param.any("element")],
        returns: (_, [element]) => arrayOf(element ?? UNKNOWN),
        doc: "Starts with one element.",
        run: (_, item) => FSArray.of([item]),
      }),
    ],
  },
];
