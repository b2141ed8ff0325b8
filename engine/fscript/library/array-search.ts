import { BOOLEAN, NUMBER } from "../../types";
import { elementOf, methodsOf, param, type MethodDefinition } from "../table";
import { FSArray, isEqual, NOT_FOUND, type FSRange, type Value } from "../values";
import { indexOfEqual, placesIn } from "./array-sets";

import { derived, endOfRange } from "./array-bounds";

const { method } = methodsOf<FSArray>();

const found = (index: number, offset = 0): number => (index < 0 ? NOT_FOUND : index + offset);
export const within = (array: FSArray, range: FSRange): Value[] =>
  array.items.slice(range.location, endOfRange(range, array.count));

export function searchMethods(): MethodDefinition[] {
  const [element, range] = [param.any("element"), param.range("range")];
  return [
    method({
      selector: "containsObject:",
      params: [element],
      returns: BOOLEAN,
      doc: "Whether the array holds an equal element.",
      example: "{'a', 'b'} containsObject:'b' → YES",
      run: (self, item, runtime) => indexOfEqual(self, item, runtime) >= 0,
    }),
    method({
      selector: "indexOfObject:",
      params: [element],
      returns: NUMBER,
      doc: "The index of the first equal element, or `NSNotFound`.",
      run: (self, item, runtime) => found(indexOfEqual(self, item, runtime)),
    }),
    method({
      selector: "indexOfObject:inRange:",
      params: [element, range],
      returns: NUMBER,
      doc: "The index of the first equal element in the range, or `NSNotFound`.",
      run: (self, item, part, runtime) =>
        found(indexOfEqual(derived(within(self, part)), item, runtime), part.location),
    }),
    method({
      selector: "indexOfObjectIdenticalTo:",
      params: [element],
      returns: NUMBER,
      doc: "The index of this very object, or `NSNotFound`.",
      run: (self, item) => found(self.items.indexOf(item)),
    }),
    method({
      selector: "indexOfObjectIdenticalTo:inRange:",
      params: [element, range],
      returns: NUMBER,
      doc: "The index of this very object in the range, or `NSNotFound`.",
      run: (self, item, part) => found(within(self, part).indexOf(item), part.location),
    }),
    method({
      selector: "firstObjectCommonWithArray:",
      params: [param.orNil(param.array("other"))],
      returns: elementOf,
      doc: "The first element that the other array holds too, or nil.",
      run(self, other, runtime) {
        const placesOf = placesIn(other ?? FSArray.of([]), runtime);
        return self.items.find((item) => placesOf(item).length > 0) ?? null;
      },
    }),
    method({
      selector: "isEqualToArray:",
      params: [param.orNil(param.array("other"))],
      returns: BOOLEAN,
      doc: "Whether the two hold equal elements in the same order.",
      run: (self, other) => isEqual(self, other),
    }),
  ];
}
