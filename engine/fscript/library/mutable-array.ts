import { BOOLEAN, UNKNOWN, type Type } from "../../types";
import { fail, raise, type Runtime } from "../runtime";
import { methodsOf, param, type ClassPart, type MethodDefinition } from "../table";
import { FSArray, FSNumber, type FSObject, type Value } from "../values";
import { checkedIndex, indexesWhere, selectedIndexes, wholeIndex } from "./array-indexes";
import { placesIn } from "./array-sets";
import { endOfRange, indexInRange, storable } from "./array-bounds";
import { orderBySelector } from "./foundation-array";
import { FSIndexSet } from "./index-set";

const { method, command } = methodsOf<FSArray>();

function element(array: FSArray, item: Value): Value {
  if (item === null) storable([item], array.className);
  return item;
}

/** An array is dealt out over the places; anything else goes in each. */
function putAll(self: FSArray, indexes: readonly number[], value: Value): Value {
  const values = value instanceof FSArray ? [...value.items] : indexes.map(() => value);
  if (values.length !== indexes.length)
    fail(`There are ${values.length} values for ${indexes.length} places.`);
  storable(values, self.className);
  indexes.forEach((index, position) => self.put(index, values[position] ?? null));
  return value;
}

function atPut(self: FSArray, index: FSObject, value: Value): Value {
  if (!(index instanceof FSNumber)) return putAll(self, selectedIndexes(index, self.count), value);
  self.put(checkedIndex(index.value, self.count), element(self, value));
  return value;
}

function removeIf(self: FSArray, isUnwanted: (item: Value, index: number) => boolean): void {
  self.replaceAll(self.items.filter((item, index) => !isUnwanted(item, index)));
}

function removeAll(self: FSArray, indexes: readonly number[]): void {
  const unwanted = new Set(indexes);
  removeIf(self, (_, index) => unwanted.has(index));
}

function removeEqual(self: FSArray, unwanted: FSArray | null, runtime: Runtime): void {
  const placesOf = placesIn(unwanted ?? FSArray.of([]), runtime);
  removeIf(self, (item) => placesOf(item).length > 0);
}

function replaceContents(self: FSArray, other: FSArray | null): void {
  self.replaceAll(storable(other?.items ?? [], self.className));
}

function fscriptMethods(): MethodDefinition[] {
  const [item, conditions] = [param.any("element"), param.array("conditions", BOOLEAN)];
  const valuePut = (_: Type, [, value]: readonly Type[]): Type => value ?? UNKNOWN;
  return [
    command({
      selector: "add:",
      params: [item],
      doc: "Adds one element at the end.",
      example: "a := {}. a add:'x'. a → {'x'}",
      run: (self, value) => self.add(element(self, value)),
    }),
    command({
      selector: "insert:at:",
      params: [item, param.number("index")],
      doc: "Adds an element before the one at this index, or at the end.",
      run: (self, value, index) => self.insert(wholeIndex(index, self.count + 1), element(self, value)),
    }),
    method({
      selector: "at:put:",
      params: [param.object("index"), param.any("value")],
      returns: valuePut,
      doc: "Replaces the elements that `at:` would answer. It never grows the array.",
      example: "a := {1, 2}. a at:0 put:9. a → {9, 2}",
      run: atPut,
    }),
    method({
      selector: "where:put:",
      params: [conditions, param.any("value")],
      returns: valuePut,
      doc: "Replaces the elements whose Boolean is true.",
      run: (self, chosen, value) => putAll(self, indexesWhere(chosen, self.count), value),
    }),
    command({
      selector: "removeAt:",
      params: [param.object("index")],
      doc: "Removes the elements that `at:` would answer.",
      run: (self, index) =>
        index instanceof FSNumber
          ? self.removeAt(checkedIndex(index.value, self.count))
          : removeAll(self, selectedIndexes(index, self.count)),
    }),
    command({
      selector: "removeWhere:",
      params: [conditions],
      doc: "Removes the elements whose Boolean is true.",
      run: (self, chosen) => removeAll(self, indexesWhere(chosen, self.count)),
    }),
    command({
      selector: "setValue:",
      params: [param.array("other")],
      doc: "Replaces the contents with another array's.",
      run: replaceContents,
    }),
  ];
}

function foundationMethods(): MethodDefinition[] {
  const [item, index, other] = [
    param.any("element"),
    param.unsigned("index"),
    param.orNil(param.array("other")),
  ];
  return [
    command({
      selector: "addObject:",
      params: [item],
      doc: "Adds one element at the end.",
      run: (self, value) => self.add(element(self, value)),
    }),
    command({
      selector: "addObjectsFromArray:",
      params: [other],
      doc: "Adds another array's elements at the end.",
      run(self, more, { budget }) {
        budget.reserveElements(more?.count ?? 0);
        for (const value of storable([...(more?.items ?? [])], self.className)) self.add(value);
      },
    }),
    command({
      selector: "insertObject:atIndex:",
      params: [item, index],
      doc: "Adds an element before the one at this index, or at the end.",
      run: (self, value, at) => self.insert(indexInRange(at, self.count + 1), element(self, value)),
    }),
    command({
      selector: "replaceObjectAtIndex:withObject:",
      params: [index, item],
      doc: "Replaces one element.",
      run: (self, at, value) => self.put(indexInRange(at, self.count), element(self, value)),
    }),
    command({
      selector: "exchangeObjectAtIndex:withObjectAtIndex:",
      params: [index, param.unsigned("otherIndex")],
      doc: "Swaps two elements.",
      run: (self, a, b) =>
        putAll(self, [indexInRange(a, self.count), indexInRange(b, self.count)], self.pick([b, a])),
    }),
    command({
      selector: "removeObject:",
      params: [item],
      doc: "Removes every equal element.",
      run: (self, value, runtime) => removeEqual(self, FSArray.of([value]), runtime),
    }),
    command({
      selector: "removeObjectIdenticalTo:",
      params: [item],
      doc: "Removes this very object, wherever it stands.",
      run: (self, value) => removeIf(self, (each) => each === value),
    }),
    command({
      selector: "removeObjectAtIndex:",
      params: [index],
      doc: "Removes one element.",
      run: (self, at) => self.removeAt(indexInRange(at, self.count)),
    }),
    command({
      selector: "removeObjectsAtIndexes:",
      params: [param.instance("indexes", "NSIndexSet", FSIndexSet)],
      doc: "Removes the elements at these indexes.",
      run: (self, indexes) =>
        removeAll(
          self,
          indexes.sorted().map((at) => indexInRange(at, self.count)),
        ),
    }),
    command({
      selector: "removeObjectsInRange:",
      params: [param.range("range")],
      doc: "Removes the elements in a range.",
      run(self, range) {
        const end = endOfRange(range, self.count);
        removeIf(self, (_, at) => at >= range.location && at < end);
      },
    }),
    command({
      selector: "removeObjectsInArray:",
      params: [other],
      doc: "Removes every element that the other array holds.",
      run: removeEqual,
    }),
    command({
      selector: "removeLastObject",
      doc: "Removes the last element.",
      run(self) {
        if (self.count > 0) self.removeAt(self.count - 1);
        else if (self.className === "FSArray")
          raise("NSRangeException", "An empty array has no last element to remove.");
      },
    }),
    command({ selector: "removeAllObjects", doc: "Empties the array.", run: (self) => self.replaceAll([]) }),
    command({
      selector: "setArray:",
      params: [other],
      doc: "Replaces the contents with another array's.",
      run: replaceContents,
    }),
    command({
      selector: "sortUsingSelector:",
      params: [param.selector("selector")],
      doc: "Sorts the array itself, by a comparison such as `#compare:`.",
      run: (self, selector, runtime) =>
        self.replaceAll(self.items.toSorted(orderBySelector(selector, runtime))),
    }),
  ];
}

export const MUTABLE_ARRAY_PARTS: readonly ClassPart[] = [
  { name: "NSMutableArray", origin: "F-Script", methods: fscriptMethods },
  {
    name: "NSMutableArray",
    origin: "Foundation",
    superclass: "NSArray",
    doc: "An array that can be changed.",
    methods: foundationMethods,
  },
];
