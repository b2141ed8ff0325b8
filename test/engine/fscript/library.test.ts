import fc from "fast-check";
import { expect, test } from "vitest";
import { FSDate, FSNumber, FSString, formatNumber, ValueMap } from "../../../engine/fscript/values";
import { failure, prints } from "./run-script";

test.each([
  ["{1 / 3, 100000000005, 0 * -1}", "{0.33333333333, 1e+11, -0}"],
  ["a := {1 / 3}. a stringValue. a", "{0.3333333333333333}"],
  ["a := {1 / 3}. a sqrt. a + 1. a", "{0.33333333333}"],
  ["a := {1 / 3, nil}. a removeAt:1. a", "{0.3333333333333333}"],
  ["{1e21, 1e16, 1e15, 1e308 * 10} stringValue", "{'1e+21', '1e+16', '1000000000000000', 'inf'}"],
  ["#{'a' -> 1, 'b' -> 2}", "#{ 'a' -> 1,\n   'b' -> 2\n}"],
  [
    "#{'b' -> 'x y', 'a' -> #{'c' -> 1}} description",
    "'{\n    a =     {\n        c = 1;\n    };\n    b = \"x y\";\n}'",
  ],
  ["(NSArray arrayWithArray:{'é', 2}) description", "'(\n    \"\\U00e9\",\n    2\n)'"],
  ["{1, nil} componentsJoinedByString:'-'", "'1-nil'"],
  ["{3 <> -4, (1<>1 corner:3<>4) extent}", "{(3 <> -4), (2<>3)}"],
  [
    "{-2.5 fractionPart, -2.5 integerPart, -2 sign, 100 log, 5 between:9 and:1, 1 + true}",
    "{-0.5, -2, -1, 2, YES, 2}",
  ],
  ["{0.5 erf, 2 erf, 3 erfc}", "{0.52049987781, 0.99532226502, 2.2090496999e-05}"],
  ["{3.9 intValue, -3.9 integerValue, 300 unsignedCharValue, 2 charValue}", "{3, -3, 44, YES}"],
  [
    "{(NSNumber numberWithInt:3.9), (NSNumber numberWithFloat:0.1), (NSNumber numberWithBool:true)}",
    "{3, 0.1, 1}",
  ],
  ["a := {}. 1 to:0 by:-0.5 do:[:x | a add:x]. a", "{1, 0.5, 0}"],
  ["a := 5 random:5. a at:a sort", "{0, 1, 2, 3, 4}"],
  ["7 seedRandom. a := 1000 random:9. 7 seedRandom. a isEqual:(1000 random:9)", "YES"],
  ["{{true} \\ #+, {} scan:#+, {} at:{5}, {7, 8} at:{nil, 1.9}}", "{1, {}, {}, {8}}"],
  [
    "a := 3 iota. a add:3. a at:0 put:'x'. b := 2 iota > 0. b add:1. {a, b}",
    "{{'x', 1, 2, 3}, {NO, YES, 1}}",
  ],
  ["a := 2 iota. b := a clone. a at:0 put:5. b", "{0, 1}"],
  ["{{nil, 1, 1} distinct, {nil, 2} union:{2, 3}, {1, 1, 2} difference:{2}}", "{{1, nil}, {2, 3, nil}, {1}}"],
  ["{{} rotatedBy:3, {1} subpartsOfSize:2, {'a'} replicate:{1.2}}", "{{}, {}, {'a', 'a'}}"],
  ["s := NSMutableIndexSet indexSet. s addIndex:2; addIndex:0. a := {5, 6, 7}. a removeAt:s. a", "{6}"],
  ["a := {1, 2}. a addObjectsFromArray:a. a exchangeObjectAtIndex:0 withObjectAtIndex:1. a", "{2, 1, 1, 2}"],
  ["k := 'a' mutableCopy. d := #{k -> 1}. k appendString:'b'. d at:'a'", "1"],
  [
    "d := #{{1, 2} -> 'x', 1 -> 'y', 1 asDate -> 'z'}. d objectForKey:@{{1, 2}, 1, 1 asDate}",
    "{'x', 'y', 'z'}",
  ],
  ["{} ++ ({#{'a' -> 1}, #{}} valueForKey:'a')", "{1, <null>}"],
  [
    "r := {#{'v' -> 0.1}, #{'v' -> 0.2}, #{}}. r valueForKeyPath:@{'@sum.v', '@max.v', '@count'}",
    "{0.3, 0.2, 3}",
  ],
  ["{} ++ ({#{'t' -> {1, 2}}, #{'t' -> {2}}} valueForKeyPath:'@distinctUnionOfArrays.t')", "{1, 2}"],
  ["{#+ = #+, [1] = [1], #between:and: argumentCount}", "{YES, NO, 3}"],
])("%s → %s", (script, expected) => expect(prints(script)).toBe(expected));

test.each([
  "-1 sqrt",
  "0 ln",
  "1 arcTanh",
  "-8 raisedTo:0.5",
  "0 raisedTo:0",
  "1 rem:0",
  "{1, 2} / {1, 0}",
  "1 - true",
  "1.5 bitAnd:1",
  "-1 iota",
  "1 to:2 by:0 do:[1]",
  "1.5 timesRepeat:[1]",
  "0 random",
  "65536 unicharToString",
  "true > false",
  "true boolValue",
  "true and:[nil]",
  "true ifTrue:[1] ifFalse:2",
  "[:a | a] value",
  "[1] return:1",
  "{1} at:{0, true}",
  "{1} at:{{0}}",
  "{1, 2} at:{0} put:{1, 2}",
  "{1} insert:1 at:2",
  "{1} \\ [:a | a]",
  "{1} @ + @{1, 2}",
  "{1, 'a'} sort",
  "{1} objectAtIndex:-1",
  "NSMutableArray array addObject:nil",
  "#{NSObject new -> 1}",
  "#{nil -> 1}",
  "#{} copy at:1 put:1",
  "(1<>2) location",
  "'1' asBlock",
  "{{1}, {2, 3}} transposedBy:{1, 0}",
])("%s fails", (script) => expect(failure(script).code).toBe("run-error"));

test("a number's text reads back as the number, to 16 digits", () => {
  fc.assert(
    fc.property(fc.double({ noNaN: true, min: -1e300, max: 1e300 }), (value) => {
      expect(Math.abs(Number(formatNumber(value)) - value)).toBeLessThanOrEqual(Math.abs(value) * 1e-15);
    }),
  );
});

test("a map of values agrees with a plain one, small or large, where hashes collide too", () => {
  const keyFor = (key: number) =>
    key % 3 === 0 ? FSString.of(String(key)) : key % 3 === 1 ? new FSNumber(key) : new FSDate(key - 1);
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.nat(30), fc.option(fc.nat())), { size: "medium" }), (steps) => {
      const [map, model] = [new ValueMap<number>(), new Map<number, number>()];
      for (const [key, value] of steps) {
        if (value === null) map.delete(keyFor(key));
        else map.set(keyFor(key), value);
        if (value === null) model.delete(key);
        else model.set(key, value);
      }
      expect([map.size, map.entries().length]).toEqual([model.size, model.size]);
      for (let key = 0; key <= 30; key++) expect(map.get(keyFor(key))).toBe(model.get(key));
    }),
  );
});
