import { describe, expect, test } from "vitest";
import { Workspace } from "../../../engine/fscript/compiler";
import { Runtime } from "../../../engine/fscript/runtime";
import { FSString } from "../../../engine/fscript/values";
import { compile, failure, LIBRARY, prints } from "./run-script";

const printsEach = (rows: string[][]) =>
  test.each(rows)("%s → %s", (script, expected) => expect(prints(script)).toBe(expected));

describe("identity", () => {
  printsEach([
    ["x := 1 + 1. y := x. {x == x, x == y, x == (x + 0)}", "{YES, YES, NO}"],
    ["[|x y| x := 1 + 1. y := x. x == y] value", "YES"],
    ["f := [x := 1. x]. f value == f value", "YES"],
    ["a := {1, 'x'}. (a at:0) == (a at:0)", "YES"],
    ["{('a' substringToIndex:0) == '', 'a' == 'a', '' mutableCopy == ''}", "{YES, NO, NO}"],
    ["Box : NSObject { - + y { ^ y } }. x := 1 + 1. Box new + x == x", "YES"],
  ]);
});

describe("statements", () => {
  printsEach([
    ["a := b := 3. a isKindOfClass:FSVoid", "YES"],
    ["x := 1. x + [x := 10. 1] value", "2"],
    ["-3 negated; abs negated", "3"],
    ["3 operator_plus:4", "7"],
    ["[:a | |t| t] value:1 value:2", "nil"],
    ["bs := {}. i := 0. [i < 2] whileTrue:[|t| t := i. bs add:[t]. i := i + 1]. bs value", "{0, 1}"],
    ["b := [1]. true ifTrue:b", "1"],
    ["{1, 2} do:[:x | [^ x] onException:[0]]. 9", "1"],
    ["f := [:n | n > 0 ifTrue:[f return:(f value:n - 1) + 1]. 0]. f value:3", "3"],
    ["x := 1. sys clear:'x'. [x] onException:['gone']", "'gone'"],
    ["'[1 +]' asBlockOnError:[:message :start :end | {start, end}]", "{3, 4}"],
    [
      "[(NSException exceptionWithName:'N' reason:nil userInfo:nil) raise] onException:[:e | e userInfo count]",
      "1",
    ],
    ["[1 / 0] onException:[:e | e reason hasPrefix:'error: ']", "YES"],
  ]);
});

describe("patterns", () => {
  printsEach([
    ["{{1, 2}, {3}} @@ + @{10, 20}", "{{11, 12}, {23}}"],
    ["{} @foo", "{}"],
    ["{'a'} count; @length", "{1}"],
  ]);
});

describe("classes", () => {
  printsEach([
    [
      "A : NSObject { n (class instance variable) + set:x { n := x } + n { ^ n } }. B : A {}. A set:1. {A n, B n}",
      "{1, nil}",
    ],
    ["A : NSObject { n - init { self := super init. n := 5. ^ self } }. A new valueForKey:'n'", "5"],
    ["A : NSObject { - first:a { a do:[:x | ^ x]. ^ 0 } }. {A new first:{7}, A new first:{}}", "{7, 0}"],
    ["A : NSObject { - (int)f:(BOOL)x { ^ x ifTrue:[2.9] } }. A new f:1", "2"],
    ["A : NSObject { - (BOOL)f { ^ 3 } - (void)g { ^ 3 } }. {A new f, A new g}", "{YES, }"],
    ["A : NSObject { - description { ^ 'an A' } }. {A new} componentsJoinedByString:''", "'an A'"],
    ["A : NSObject { - description { ^ super description } }. A new description hasPrefix:'<A: 0x'", "YES"],
    ["A : NSObject { - isEqual:x { ^ true } }. {A new = 1, {A new, A new} distinct count}", "{YES, 1}"],
    [
      "A : NSObject { - f { ^ 1 } }. f := [:a | a f]. x := f value:A new. A { - f { ^ 2 } }. {x, f value:A new}",
      "{1, 2}",
    ],
    [
      "A : NSObject { + make { ^ self new } }. B : A {}. {B make class, B superclass, B new isKindOfClass:A}",
      "{B, A, YES}",
    ],
    ["NSNumber { - + y { ^ 42 } }. i := 1 * 1. {i + 1, {1} + 1, {1, 2} \\ #+}", "{42, {42}, 42}"],
    ["FSBoolean { - ifTrue:b { ^ 'mine' } }. true ifTrue:[1]", "'mine'"],
  ]);

  test.each([
    ["A : Missing {}", "no class"],
    ["NSString : NSObject {}", "built in"],
    ["A : NSObject {}. B : NSObject {}. A : B {}", "cannot change"],
    ["A : NSObject { n }. B : A { n }", "already inherits"],
    ["A : NSObject { - f { x := 1 } }. A new f", "not declared"],
    ["A : NSObject { - f { ^ [^ 1] } }. A new f value", "already ended"],
    ["A : NSObject { - f:(unsigned int)x { ^ x } }. A new f:-1", "from 0 to"],
  ])("%s fails", (script, words) => expect(failure(script).message).toContain(words));

  test("one run's classes do not reach the next, though the compiled script is shared", () => {
    const script = compile("r := ['a' shout] onException:['none']. NSString { - shout { ^ 'A' } }. r");
    const results = [1, 2].map(() => script.run(new Runtime({ library: LIBRARY }), new Workspace()));
    expect(results).toEqual([FSString.of("none"), FSString.of("none")]);
  });
});

describe("switches", () => {
  const cases = "#{1 -> ['one'], 2 -> ['two']}";
  printsEach([
    [
      `s := [:v :d | (d objectForKey:v) value. d allKeys = v \\#|]. {s value:2 value:${cases}, s value:3 value:${cases}}`,
      "{YES, NO}",
    ],
    [
      `s := [:v :d :else | (d allKeys = v \\#|) ifTrue:[(d objectForKey:v) value] ifFalse:[else value]]. s value:@{2, 3} value:${cases} value:['other']`,
      "{'two', 'other'}",
    ],
    [
      "ran := {}. c := [:d | |k| k := d allKeys. ((d objectForKey:@k) at:k value) value. k value \\#|]. {c value:#{[1 > 2] -> [ran add:'a'], [2 > 1] -> [ran add:'b'], [2 > 1] -> [ran add:'c']}, ran at:ran sort}",
      "{YES, {'b', 'c'}}",
    ],
    ["c := {[false] -> ['a'], [true] -> ['b']}. (c value at:c key value) value", "{'b'}"],
    ["c := {'k' -> 'x', 'k' -> 'y'}. (c at:c key = 'k') value", "{'x', 'y'}"],
    ["{'a' -> [{'b' -> ['c']}]} value value value value", "{{'c'}}"],
  ]);
});

describe("JavaScript's own names are ordinary", () => {
  printsEach([
    [
      "d := #{'__proto__' -> 1}. d at:'constructor' put:2. {d at:'__proto__', d at:'constructor', d at:'toString', d count}",
      "{1, 2, nil, 2}",
    ],
    ["__proto__ := 1. constructor := 2. __proto__ + constructor", "3"],
    ["{'constructor' asClass, #{} valueForKeyPath:'__proto__.constructor'}", "{nil, nil}"],
  ]);

  test.each([
    "toString",
    "1 constructor",
    "'a' valueForKey:'text'",
    "{1} valueForKey:'__proto__'",
    "sys valueForKey:'cells'",
    "[1] valueForKey:'code'",
  ])("%s fails", (script) => {
    expect(failure(script).code).toBe("run-error");
  });
});
