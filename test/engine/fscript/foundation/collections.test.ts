import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { prints } from "../run-script";
import { cases } from "../cases";

describe("sort descriptors", () => {
  cases(
    String.raw`
    (rows sortedArrayUsingDescriptors:{by value:'n' value:true}) objectForKey:'id' → {3, 2, 1, 4}
    (rows sortedArrayUsingDescriptors:{by value:'n' value:false}) objectForKey:'id' → {1, 4, 2, 3}
    (rows sortedArrayUsingDescriptors:{by value:'n' value:false, by value:'id' value:false}) objectForKey:'id' → {4, 1, 2, 3}
    (rows sortedArrayUsingDescriptors:{}) objectForKey:'id' → {1, 2, 3, 4}
    rows sortUsingDescriptors:{(by value:'id' value:true) reversedSortDescriptor}. rows objectForKey:'id' → {4, 3, 2, 1}
    {} ++ ({'b', 'C', 'a'} sortedArrayUsingDescriptors:{by value:nil value:true}) → {'C', 'a', 'b'}
    {} ++ ({'b', 'C', 'a'} sortedArrayUsingDescriptors:{by value:'lowercaseString.self' value:true}) → {'a', 'b', 'C'}
    {} ++ ({'f', 'é', 'E'} sortedArrayUsingDescriptors:{NSSortDescriptor sortDescriptorWithKey:nil ascending:true selector:#localizedCompare:}) → {'E', 'é', 'f'}
    ({9 asDate, 1 asDate} sortedArrayUsingDescriptors:{by value:'self' value:true}) timeIntervalSinceReferenceDate → {1, 9}
    {1, 'a'} sortedArrayUsingDescriptors:{by value:nil value:true} ✗ must be
    {'a', 'b'} sortedArrayUsingDescriptors:{by value:'missing' value:true} ✗ NSUnknownKeyException
    rows sortedArrayUsingDescriptors:(by value:'n' value:true) ✗ must be an array
    rows sortedArrayUsingDescriptors:{'n'} ✗ array of sort descriptors
    (rows sortedArrayUsingDescriptors:{}) add:1 ✗ does not understand
  `,
    `by := [:key :up | NSSortDescriptor sortDescriptorWithKey:key ascending:up].
     rows := {#{'id' -> 1, 'n' -> 5}, #{'id' -> 2, 'n' -> -1}, #{'id' -> 3}, #{'id' -> 4, 'n' -> 5}}.`,
  );

  test("the direct comparison of keys gives the order that sending compare: does", () => {
    const texts = fc.array(fc.stringMatching(/^[aAbé0-9]{0,3}$/).map((text) => `'${text}'`));
    fc.assert(
      fc.property(fc.oneof(texts, fc.array(fc.integer().map(String))), (keys) => {
        const sorted = (message: string) => prints(`{${keys.join(", ")}} ${message}`);
        expect(
          sorted("sortedArrayUsingDescriptors:{NSSortDescriptor sortDescriptorWithKey:nil ascending:true}"),
        ).toBe(sorted("sortedArrayUsingSelector:#compare:"));
      }),
    );
  });
});

describe("sets", () => {
  cases(
    String.raw`
    (NSSet setWithArray:{'a', 'a' mutableCopy, 1, 1.0, {1}, {1}}) count → 3
    NSSet setWithArray:{1, nil} ✗ cannot hold nil
    {a member:2, a member:9, a containsObject:nil, NSSet set anyObject} → {2, nil, NO, nil}
    {a isSubsetOfSet:b, NSSet set isSubsetOfSet:a, a intersectsSet:b, a intersectsSet:NSSet set} → {NO, YES, YES, NO}
    {a = (NSSet setWithArray:{3, 2, 1}), a = b, a = {1, 2, 3}} → {YES, NO, NO}
    a addObject:4 ✗ does not understand
    a + 1 ✗ does not understand
    m := a mutableCopy. m unionSet:b. {m count, a count} → {4, 3}
    m := a mutableCopy. m minusSet:b. {} ++ m allObjects → {1, 2}
    m := a mutableCopy. m intersectSet:b. {} ++ m allObjects → {3}
    m := a mutableCopy. m minusSet:m. m count → 0
    m := NSMutableSet new. m addObject:nil ✗ NSInvalidArgumentException
    m := NSMutableSet set. m addObject:m. m description length > 0 → YES
    c := NSCountedSet setWithArray:{1, 1, 2}. c removeObject:1; removeObject:2. {c count, c countForObject:1, c countForObject:2} → {1, 1, 0}
    ((NSSet setWithArray:{'ab', 'cd', 'e'}) valueForKey:'length') count → 2
    {a valueForKeyPath:'@sum.self', a valueForKeyPath:'@count', a valueForKey:'@count'} → {6, 3, 3}
    {} ++ (b sortedArrayUsingDescriptors:{NSSortDescriptor sortDescriptorWithKey:nil ascending:false}) → {4, 3}
    (a filteredSetUsingPredicate:(NSPredicate predicateWithFormat:'SELF > 1')) count → 2
    (NSSet setWithObject:'a') description = '{(\n    a\n)}' → YES
  `,
    "a := NSSet setWithArray:{1, 2, 3}. b := NSSet alloc initWithArray:{3, 4}.",
  );
});
