import { arrayOf, NUMBER } from "../../types";
import type { Runtime } from "../runtime";
import { distinct } from "../runtime/key-value-coding";
import { methodsOf, param, sameAsReceiver, type MethodDefinition } from "../table";
import { FSArray, isEqual, ValueMap, type Value } from "../values";

const { method } = methodsOf<FSArray>();

/** Finds where equal elements stand in an array, without a pass over it for each. */
export function placesIn(array: FSArray, { budget }: Runtime): (item: Value) => readonly number[] {
  const places = new ValueMap<number[]>(budget);
  const nils: number[] = [];
  array.items.forEach((item, index) => {
    const known = item === null ? nils : places.get(item);
    if (known) known.push(index);
    else if (item) places.set(item, [index]);
  });
  return (item) => (item === null ? nils : (places.get(item) ?? []));
}

/** -1 if there is none. */
export function indexOfEqual(array: FSArray, wanted: Value, { budget }: Runtime): number {
  return array.items.findIndex((item) => {
    budget.spend(1 + (item?.weight ?? 0));
    return isEqual(item, wanted);
  });
}

function sifted(array: FSArray, sieve: FSArray, keepsShared: boolean, runtime: Runtime): FSArray {
  const placesOf = placesIn(sieve, runtime);
  return FSArray.of(
    distinct(
      array.items.filter((item) => placesOf(item).length > 0 === keepsShared),
      runtime,
    ),
  );
}

function join(self: FSArray, other: FSArray, runtime: Runtime): FSArray {
  const placesOf = placesIn(other, runtime);
  return FSArray.of(
    self.items.map((item) => {
      const places = placesOf(item);
      runtime.budget.reserveElements(places.length);
      return FSArray.ofNumbers([...places]);
    }),
  );
}

export function setMethods(): MethodDefinition[] {
  const other = param.array("other");
  const orCount = (index: number, { count }: FSArray): number => (index < 0 ? count : index);
  return [
    method({
      selector: "!",
      params: [param.any("element")],
      returns: NUMBER,
      doc: "The index of the first equal element, or the array's **count** if there is none.",
      example: "{'x', 'y'} ! 'y' → 1",
      run: (self, item, runtime) => orCount(indexOfEqual(self, item, runtime), self),
    }),
    method({
      selector: "!!",
      params: [param.any("element")],
      returns: NUMBER,
      doc: "The index of this very object, or the array's count.",
      run: (self, item) => orCount(self.items.indexOf(item), self),
    }),
    method({
      selector: "><",
      params: [other],
      returns: arrayOf(arrayOf(NUMBER)),
      doc: "For each element, its indexes in the other array. Use it to group.",
      example: "{'a', 'b'} >< {'b', 'a', 'b'} → {{1}, {0, 2}}",
      run: join,
    }),
    method({
      selector: "distinct",
      returns: sameAsReceiver,
      doc: "The elements without duplicates, in no promised order.",
      run: (self, runtime) => FSArray.of(distinct(self.items, runtime)),
    }),
    method({
      selector: "distinctId",
      returns: sameAsReceiver,
      doc: "Each object once, by identity, in no promised order.",
      run: (self) => FSArray.of([...new Set(self.items)]),
    }),
    method({
      selector: "union:",
      params: [other],
      returns: sameAsReceiver,
      doc: "The elements of either array, without duplicates, in no promised order.",
      run: (self, second, runtime) => FSArray.of(distinct(self.items.concat(second.items), runtime)),
    }),
    method({
      selector: "difference:",
      params: [other],
      returns: sameAsReceiver,
      doc: "The elements that the other array lacks, without duplicates, in no promised order.",
      run: (self, second, runtime) => sifted(self, second, false, runtime),
    }),
    method({
      selector: "intersection:",
      params: [other],
      returns: sameAsReceiver,
      doc: "The elements in both arrays, without duplicates, in the other's order.",
      example: "{1, 2, 3} intersection:{3, 1} → {3, 1}",
      run: (self, second, runtime) => sifted(second, self, true, runtime),
    }),
  ];
}
