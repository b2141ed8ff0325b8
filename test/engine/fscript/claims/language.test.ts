import { describe } from "vitest";
import { cases } from "../cases";

describe("tokens", () => {
  cases(String.raw`
    1 "never closed + 2 → 1
    "é" 'é' length → 1
    é := 1 ✗ syntax
    YES := 1 ✗ syntax
    NSNotFound := 1 ✗ syntax
    sys := 1 ✗ syntax
    {a, sys} := {1, 2} ✗ syntax
    '\\\n\t\r\a\b\f\v' length → 8
    '\u0041\q' length → 8
    f := ['a']. f value == f value → YES
    'a' appendString:'b' ✗ fails
    $a ✗ syntax
    {1d2, 1q-1, 1e+2, 16rFF} → {100, 0.1, 100, 255}
    1 class → FSNumber
    16rff ✗ syntax
    1e ✗ syntax
    1e999 ✗ syntax
    5. → 5
    1E3 ✗ E3
    2r101 ✗ r101
    3*-2 ✗ *-
    3--1 ✗ --
    [:a|-1] ✗ syntax
    3 operator_less_equal:4 → YES
    {1, 2} \ #operator_plus: → 3
    'a' , 'b' ✗ syntax
    {3-1, 3 * - 2, -3 abs, - 16rA} → {2, -6, 3, -10}
    x := 1. -x ✗ syntax
    {#+ argumentCount, #abs argumentCount, #between:and: argumentCount} → {2, 1, 3}
    # abs ✗ syntax
  `);
});

describe("grammar", () => {
  cases(String.raw`
    1 < 2 & 2 < 3 ✗ fails
    3 max :4 ✗ fails
    l := {}. f := [:x | l add:x. x]. (f value:1) between:(f value:2) and:(f value:3). l → {1, 2, 3}
    "only" ✗ syntax
    [] ✗ syntax
    [:a | ] ✗ syntax
    1.. 2 ✗ syntax
    {1,} ✗ syntax
    #{1 -> 2,} ✗ syntax
    | a | a ✗ syntax
    [:a :a | 1] ✗ syntax
    [:a | | a | 1] ✗ syntax
    [:a || b | b] value:1 → nil
    [|| 1] ✗ syntax
    [| | 1] value → 1
    a := b := 3. {a == nil, b, a class} → {NO, 3, FSVoid}
    {a, {b, c}} := {1, {2, 3}}. c → 3
    {a, b} := {1} ✗ fails
    {a} := 1 ✗ fails
    {a} := nil ✗ fails
    10 + 1; negated abs → 10
    10 negated abs; + 1 → -9
    {1, 2} count; @ negated → {-1, -2}
    1; abs ✗ syntax
    f := [{}]. f value == f value → NO
    ('k' -> nil) value → nil
    't' -> 1 + 2 ✗ fails
    #{1} ✗ fails
    #{'a' -> nil} ✗ fails
    #{nil -> 1} ✗ fails
    #{NSObject new -> 1} ✗ fails
    #{'a' -> 1, 'a' -> 2} → #{ 'a' -> 2 }
  `);
});

describe("scope", () => {
  cases(String.raw`
    f := [| t | r := t. t := 1. r]. f value. f value → nil
    [:a | a := a + 1. a] value:1 → 2
    make := [| n | n := 0. [n := n + 1. n]]. a := make value. b := make value. a value. {a value, b value} → {2, 1}
    fs := {}. 1 to:2 do:[:i | fs add:[i]]. fs value → {1, 2}
    fs := {}. i := 0. [i < 2] whileTrue:[| t | t := i. fs add:[t]. i := i + 1]. fs value → {0, 1}
    l := {}. 2 timesRepeat:[| t | l add:t. t := 1]. l → {nil, nil}
    [x := 1] value. x → 1
    f := [:n | t := n. n > 0 ifTrue:[f value:n - 1]. t]. f value:2 → 0
    a := NSDate. NSDate := 1. {a, NSDate} → {NSDate, 1}
    false ifTrue:[missing]. 1 → 1
    x := 1. '[x]' asBlock value ✗ fails
    x := 1. '[x := 2]' asBlock value. x → 1
    (sys blockFromString:'[y := 2]') value. y → 2
  `);
});

describe("nil, void, Booleans and equality", () => {
  cases(String.raw`
    nil foo:(x := 1). x → 1
    {nil = nil, nil ~= 3, nil printString, nil count > 0, nil == nil, nil ~~ 1, 'a' = nil} → {nil, nil, nil, nil, YES, YES, NO}
    nil ifTrue:[1] ifFalse:[2] → nil
    nil enlist → nil
    1 + nil ✗ fails
    1 < nil ✗ fails
    {1} ++ nil ✗ fails
    {({} add:1) == ({} do:[:x | x]), (x := 1) == nil, (x := 1) printString} → {YES, NO, ''}
    {false ifTrue:[1], true ifFalse:[1]} → {nil, nil}
    x := -1. {x == x, x ~~ -1, x + 0 == x} → {YES, YES, NO}
    f := [1]. f value == f value → YES
    f := [1 + 1]. f value == f value → NO
    x := 1 + 1. y := x. x == y → YES
    a := {1}. (a at:0) == (a at:0) → NO
    a := {1, 'a'}. (a at:0) == (a at:0) → YES
    a := {1}. {a == a, a == {1}} → {YES, NO}
    {'ab' == ('a' ++ 'b'), '' == NSString string, '' == NSMutableString string} → {NO, YES, NO}
    {'1' = 1, true = 1, 1 = true, 1 ~= 'a', #{1 -> 2} = #{1 -> 2}} → {NO, NO, NO, YES, YES}
    {1, {nil}} isEqual:{1, {nil}} → YES
  `);
});

describe("broadcasting and patterns", () => {
  cases(String.raw`
    {1, 2} + {1} ✗ fails
    {1, 5} between:{0, 0} and:3 → {YES, NO}
    {{1}, {2, 3}} count → 2
    ({1, 2} -> 3) key → {1, 2}
    10 * {1, 2} ✗ fails
    #{'a' -> 1} a ✗ fails
    {{1, nil}, 2} negated → {{-1, nil}, -2}
    {{1, 2}, {3, 4}} + {10, 20} → {{11, 12}, {23, 24}}
    {} anything:1 → {}
    {} + {1} ✗ fails
    {} = 1 → {}
    {true, false} ifTrue:[1] → {1, nil}
    ({'a' mutableCopy} appendString:'b') class → FSVoid
    ({'a' mutableCopy, nil} appendString:'b') count → 2
    ('a b' componentsSeparatedByString:' ') at:0 put:'c' ✗ fails
    ('b a' componentsSeparatedByString:' ') sort → {1, 0}
    {'a'} @ ++ '!' → {'a!'}
    {{1}, {2}} @ ++ {9} → {{1, 9}, {2, 9}}
    1 + @2 ✗ syntax
    {1, 2} @ + @{1} ✗ fails
    {1, 2} @7 + @3 {10, 20} → {{11, 12}, {21, 22}}
    {{'a'}, {'b', 'c'}} @@ ++ '!' → {{'a!'}, {'b!', 'c!'}}
    {{1, 2}} @1@1 + @1@2 {{10, 20}} → {{{11, 21}, {12, 22}}}
    'x y' stringByAppendingString:@'!' → {'x y!'}
    nil stringByAppendingString:@'!' → {nil}
    nil @count → {}
    1 + @nil → {}
    {nil, 1} @ == nil → {YES, NO}
    ({{}, {}} @ add:1) class → FSVoid
    x := @'a' ✗ syntax
    {1, 2} @ → {1, 2}
  `);
});

describe("reduction and indexing", () => {
  cases(String.raw`
    {10, 2, 3} \ #- → 5
    {1, 2} \ [:a | a] ✗ fails
    {1, 2} \ [:a :b :c | a] ✗ fails
    {{} \ #+, {'a'} \ #+, {true} \ #+, {true, true, false} \ #+, {true, false} \ #&, {true, false} \ #|} → {nil, 'a', 1, 2, NO, YES}
    {{1, 2, 3} scan:#+, {} scan:#+} → {{1, 3, 6}, {}}
    {1, 2} at:0.5 ✗ fails
    {1, 2} at:-1 ✗ fails
    {1, 2} at:nil ✗ fails
    {1, 2} at:{1.9, nil, 0} → {2, 1}
    {1, 2} at:{2} ✗ fails
    {1, 2} at:{nil, true} → {2}
    {1, 2} at:{true} ✗ fails
    {1, 2} at:{0, true} ✗ fails
    {1, 2} at:{{0}} ✗ fails
    s := NSMutableIndexSet indexSet. s addIndex:2; addIndex:0. {1, 2, 3} at:s → {1, 3}
    {{1} at:{}, {} at:{5}, {} at:{true}} → {{}, {}, {}}
    a := {1, 2}. {a at:1.5 put:9, a} → {9, {1, 9}}
    {1} at:1 put:2 ✗ fails
    a := {1, 2, 3}. a at:{0, 2} put:{8, 9}. a → {8, 2, 9}
    {1, 2} at:{0, 1} put:{8} ✗ fails
    a := {1, 2, 3}. a at:{true, false, true} put:0. a → {0, 2, 0}
    a := {1}. a at:0 put:{8, 9}. a → {{8, 9}}
  `);
});

describe("blocks, returns and exceptions", () => {
  cases(String.raw`
    [:a | a] value ✗ fails
    [1] value:2 value:3 → 1
    #abs value:{-1} value:'ignored' → {1}
    f := [:n | n = 0 ifTrue:[f return:'in']. (f value:n - 1) ++ '!']. f value:2 → 'in!!'
    f := [f return. 1]. f value class → FSVoid
    f := [1]. f return:2 ✗ fails
    b := [b return:1. 2]. i := 0. [i < 2] whileTrue:[i := i + b value]. i → 2
    {1} do:[:x | ^ 5]. 6 → 5
    [^ 1] onException:[2]. 3 → 1
    f := [[f return:1] onException:[2]. 3]. f value → 1
    [:a | 1] onException:[2] ✗ fails
    [1] onException:[:a :b | 2] ✗ fails
    o := {}. ([o throw] onException:[:e | e]) == o → YES
    nil throw → nil
    [1 / 0] onException:[:e | {e name, e reason hasPrefix:'error: '}] → {'FSExecutionErrorException', YES}
    x := NSException exceptionWithName:'N' reason:'R' userInfo:#{'k' -> 1}. [x raise] onException:[:e | {e == x, e name, e reason, e userInfo count}] → {NO, 'N', 'R', 2}
    [x := 1. 1 / 0] onException:[0]. x → 1
    [[1 / 0] onException:['b' throw]] onException:[:e | e] → 'b'
    [{} objectAtIndex:0] onException:[:e | e name] → 'NSRangeException'
    [NSMutableArray array addObject:nil] onException:[:e | e name] → 'NSInvalidArgumentException'
    ['[1 +]' asBlock] onException:['caught'] → 'caught'
    '1 + 1' asBlock ✗ fails
    '[1 +' asBlockOnError:[:message :start :end | start <= end] → YES
  `);
});

describe("classes", () => {
  cases(String.raw`
    A : NSObject {} → A
    A : NSObject { n - n { ^ n } }. A new n → nil
    A : NSObject { - m { 1 } }. A new m class → FSVoid
    (NSString { - twice { ^ self ++ self } }) class → FSVoid
    NSString { - twice { ^ self ++ self } }. {'a'} twice → {'aa'}
    A : NSObject { - + y { ^ y } + make { ^ self new } }. A make + 2 → 2
    A : NSObject { c (class instance variable) + c { ^ c } + set:v { c := v } }. B : A {}. A set:1. {A c, B c} → {1, nil}
    A : NSObject { - (int)m:(int)x { ^ x + 0.5 } - (BOOL)b { ^ 2 } }. {A new m:1.9, A new b} → {1, YES}
    A : NSObject { - m:(NSUInteger)x { ^ x } }. A new m:-1 ✗ fails
    A : NSObject { - m { {1} do:[:x | ^ x]. ^ 2 } }. A new m + 10 → 11
    A : NSObject { - m { ^ 1 } }. B : A { - m { ^ super m + 1 } }. B new m → 2
    x := 1. A : NSObject { - m { ^ x } }. A new m ✗ fails
    A : Missing {} ✗ fails
    NSString : NSObject {} ✗ fails
    A : NSObject {}. B : NSObject {}. B : A {} ✗ fails
    A : NSObject { n }. B : A { n } ✗ fails
    super m ✗ syntax
    A : NSObject { n n } ✗ syntax
    A : NSObject { - m { 1 } - m { 2 } } ✗ syntax
    A : NSObject { - m { } } ✗ syntax
    A : NSObject { n - init { self := super init. n := 3. ^ self } - description { ^ 'A' ++ n stringValue } }. {A new} → {A3}
    A : NSObject { n - n:v { n := v. ^ self } - compare:o { ^ n compare:(o valueForKey:'n') } }. {} ++ (({A new n:2, A new n:1} sortedArrayUsingDescriptors:{NSSortDescriptor sortDescriptorWithKey:nil ascending:true}) valueForKey:'n') → {1, 2}
  `);
});
