import { describe } from "vitest";
import { cases } from "../cases";

describe("any object", () => {
  cases(String.raw`
    {1 enlist:2.9, 1 enlist:0, {1} enlist} → {{1, 1}, {}, {{1}}}
    1 enlist:-1 ✗ fails
    {1, 2} applyBlock:#count → 2
    1 isNil ✗ fails
    1 asString ✗ fails
    5 % 2 ✗ fails
    #{} do:[:x | x] ✗ fails
  `);
});

describe("numbers", () => {
  cases(String.raw`
    {1 + true, 1e308 * 10} → {2, inf}
    1 - true ✗ fails
    1 max:'a' ✗ fails
    {5 between:9 and:5, -7 rem:3, 7.5 rem:-2, -8 raisedTo:3} → {YES, -1, 1.5, -512}
    1 rem:0 ✗ fails
    -8 raisedTo:0.5 ✗ fails
    0 raisedTo:0 ✗ fails
    {-2.5 sign, 0 sign, -2.5 floor, -2.5 ceiling, -2.5 truncated, -2.5 integerPart, -2.5 fractionPart} → {-1, 0, -3, -2, -2, -2, -0.5}
    -0.5 truncated → -0
    {1000 log, 1 ln, 0 erf, 1 erf, 1 erfc} → {3, 0, 0, 0.84270079295, 0.15729920705}
    -1 sqrt ✗ fails
    0 ln ✗ fails
    {1, -1} sqrt ✗ fails
    {1, 2} / {1, 0} ✗ fails
    2 arcSin ✗ fails
    0.5 arcCosh ✗ fails
    1 arcTanh ✗ fails
    {4294967295 bitAnd:4294967294, 1 bitOr:2147483648, 5 bitXor:1} → {4294967294, 2147483649, 4}
    1.5 bitAnd:1 ✗ fails
    1 bitOr:4294967296 ✗ fails
    {2.9 iota, 0 iota} → {{0, 1}, {}}
    -1 iota ✗ fails
    n := 0. 0 to:0.3 by:0.1 do:[n := n + 1]. n → 3
    l := {}. 3 to:1 by:-1 do:[:i | l add:i]. 3 to:1 do:[:i | l add:i]. l → {3, 2, 1}
    l := {}. 1 to:3 do:[:i | l add:i. i := 9]. l → {1, 2, 3}
    1 to:2 by:0 do:[1] ✗ fails
    1 to:2 do:[:a :b | 1] ✗ fails
    1.5 timesRepeat:[1] ✗ fails
    1 timesRepeat:[:i | 1] ✗ fails
    {1 random, 1 rand, (5 random:5) distinct count} → {0, 1, 5}
    0 random ✗ fails
    3e9 random ✗ fails
    2 random:3 ✗ fails
    7 seedRandom. a := 1000000 random. 7 seedRandom. a = 1000000 random → YES
    65 unicharToString → 'A'
    65536 unicharToString ✗ fails
    x := 1. {x clone == x, 3 <> 4} → {NO, (3<>4)}
    ((NSDecimalNumber decimalNumberWithString:'1.5') * 2) class → FSNumber
  `);
});

describe("Booleans", () => {
  cases(String.raw`
    true ifTrue:[1] ifFalse:2 ✗ fails
    false ifTrue:1 ✗ fails
    false ifFalse:[1] ifTrue:[2] → 1
    {false and:[1 / 0], true or:[1 / 0]} → {NO, YES}
    true and:[nil] ✗ fails
    false or:[1] ✗ fails
    false and:true ✗ fails
    false & nil ✗ fails
    {true + true, false < true, true isTrue, true doubleValue, true clone} → {2, YES, YES, 1, YES}
    true + 1 ✗ fails
    true > false ✗ fails
    true boolValue ✗ fails
    true intValue ✗ fails
    true stringValue ✗ fails
  `);
});

describe("arrays", () => {
  cases(String.raw`
    {1, 2} where:{nil, true} → {2}
    {1, 2} where:{0, 1} ✗ fails
    {1} do:[1] ✗ fails
    {1} ++ 2 ✗ fails
    {{2, nil, 1, 2} sort, {'b', 'B', 'a'} sort, {true, false} sort, {} sort} → {{2, 0, 3, 1}, {1, 2, 0}, {1, 0}, {}}
    {1, 'a'} sort ✗ fails
    {{'a', 'b'} index, {1, 2} ! 2, {1, 2} ! 9, {1, nil} ! nil, {'a' ++ 'b'} !! 'ab'} → {{0, 1}, 1, 2, 1, 1}
    {'a', 'c'} >< {'a', 'b', 'a'} → {{0, 2}, {}}
    {{nil, 1, 1} distinct, {nil, 1} union:{1}, {nil, 1, 1, 2} difference:{2}} → {{1, nil}, {1, nil}, {1, nil}}
    {1, nil, 2, 3} intersection:{nil, 3, 1, 3} → {3, 1, nil}
    s := 'a'. {s, s, s mutableCopy} distinctId count → 2
    {'a', 'b', 'c'} replicate:{1.1, 0, 1} → {'a', 'a', 'c'}
    {1} replicate:{-1} ✗ fails
    {1, 2} replicate:{1} ✗ fails
    {{1, 2, 3} rotatedBy:4, {1, 2, 3} rotatedBy:-1, {} rotatedBy:1} → {{2, 3, 1}, {3, 1, 2}, {}}
    {{1, 2} prefixes, {1, 2, 3} subpartsOfSize:2, {1} subpartsOfSize:2} → {{{1}, {1, 2}}, {{1, 2}, {2, 3}}, {}}
    {1} subpartsOfSize:0 ✗ fails
    m := {{1, 2, 3}, {4, 5, 6}}. {m transposedBy:{1, 0}, m shape} → {{{1, 4}, {2, 5}, {3, 6}}, {2, 3}}
    {{1}, {2, 3}} transposedBy:{1, 0} ✗ fails
    a := {}. a add:nil; insert:1 at:1. a → {nil, 1}
    {} insert:1 at:1 ✗ fails
    {1} insert:1 at:0.5 ✗ fails
    a := {1, 2}. {a where:{true, false} put:0, a} → {0, {0, 2}}
    a := 5 iota. a removeAt:{3, 0, 3}; removeWhere:{true, false, false}; removeAt:{false, true}. a → {2}
    a := {1}. b := {2}. a setValue:b. b add:3. a → {2}
    NSMutableArray array add:nil ✗ fails
  `);
});

describe("other classes", () => {
  cases(String.raw`
    d := #{}. {d at:1, (d at:1 put:2) class} → {nil, FSVoid}
    #{} at:1 put:nil ✗ fails
    #{} at:nil put:1 ✗ fails
    NSDictionary dictionary at:1 put:1 ✗ fails
    n := 0. [n := n + 1. nil] whileTrue:[n := 9]. [n := n + 1. 1] whileFalse. n → 2
    [false] whileTrue:[:a | 1] ✗ fails
    b := [1]. {b = b, b = [1], #abs = #abs, b clone = b} → {YES, NO, YES, NO}
    {(1 -> 2) = (1 -> 2), (1 -> 2) ~= (1 -> 3)} → {YES, YES}
    r := (1<>2) corner:(4<>6). {r extent, r corner, r origin x} → {(3<>4), (4<>6), 1}
    (1<>2) location ✗ fails
    x := 1. sys clear:'x'. x ✗ fails
    x := 1. sys identifiers containsObject:'x' → YES
  `);
});

describe("printing", () => {
  cases(String.raw`
    {1 / 3, 1e21, 0.00001234, 0 negated, 1e15, 1e16, nil} → {0.3333333333333333, 1e+21, 1.234e-05, -0, 1000000000000000, 1e+16, nil}
    {1 / 3, 1e11} → {0.33333333333, 1e+11}
    a := {1 / 3, 'a'}. a removeAt:1. a → {0.3333333333333333}
    a := {1 / 3}. a * 2. a < 1. a sqrt. a → {0.33333333333}
    a := {1 / 3}. a stringValue. a → {0.3333333333333333}
    {1 / 3, NSDecimalNumber one} → {0.3333333333333333, 1}
    {1, 'a', nil} description → '{1, 'a', nil}'
    {'a' -> 'b', [ 1+2 ], #+, NSString} → {a -> b, [ 1+2 ], #+, NSString}
    #{'a' -> 1, 'b' -> 2} printString = '#{ ''a'' -> 1,\n   ''b'' -> 2\n}' → YES
    {'123456789012345678', '1234567890123456789', 1} printString = '{''123456789012345678'', ''1234567890123456789'', \n1}' → YES
    {3 <> -4, NSValue sizeWithWidth:1 height:2, (3<>4) extent:(5<>6)} → {(3 <> -4), (Size width = 1 height = 2), (3<>4 extent:5<>6)}
    {1 / 3, nil, true, 'a'} componentsJoinedByString:'|' → '0.3333333333333333|nil|YES|a'
  `);
});

describe("Foundation's core classes", () => {
  cases(String.raw`
    {NSCaseInsensitiveSearch, NSEraCalendarUnit, NSRoundBankers, NSOrderedAscending, NSRangeException} → {1, 2, 3, -1, 'NSRangeException'}
    NSCalendarUnitYear ✗ fails
    NSRegularExpressionSearch ✗ fails
    {1, 2} objectAtIndex:1.9 → 2
    {1} objectAtIndex:-1 ✗ fails
    {1} sortedArrayUsingSelector:[:a :b | 0] ✗ fails
    {1} sortedArrayUsingSelector:'compare:' ✗ fails
    {NSNumber numberWithInt:1.9, NSNumber numberWithBool:2, NSNumber numberWithUnsignedChar:255, 300.7 intValue} → {1, 1, 255, 300}
    NSNumber numberWithUnsignedChar:256 ✗ fails
    NSNumber numberWithInt:true ✗ fails
    {({1} indexOfObject:2) = NSNotFound, {} lastObject, {1, 2} firstObjectCommonWithArray:{2}} → {YES, nil, 2}
    {1, 2, 1} indexOfObject:1 inRange:(NSValue rangeWithLocation:1 length:2) → 2
    {1} subarrayWithRange:(NSValue rangeWithLocation:1 length:1) ✗ NSRangeException
    s := 'a' mutableCopy. a := NSArray alloc initWithArray:{s} copyItems:true. s setString:'b'. a at:0 → 'a'
    a := {1, 2, 1}. a removeObject:1. a → {2}
    e := {1, 2, 3} reverseObjectEnumerator. e nextObject. {} ++ e allObjects → {2, 1}
    a := {'a' mutableCopy}. a makeObjectsPerformSelector:#appendString: withObject:'b'. a → {'ab'}
    {FSArray alloc initWithObject:1, {1} descriptionWithLocale:nil} → {{1}, '{1}'}
    {} ++ (#{'a' -> 2, 'b' -> 1} keysSortedByValueUsingSelector:#compare:) → {'b', 'a'}
    NSDictionary dictionaryWithObjects:{1} forKeys:{} ✗ NSInvalidArgumentException
    d := #{'a' -> 1}. d setValue:nil forKey:'a'. d count → 0
    ({#{}} valueForKey:'a') lastObject == NSNull null → YES
    {({1} valueForKeyPath:'@avg.self') class, {} valueForKeyPath:'@max.self'} → {NSDecimalNumber, nil}
    {} ++ ({#{'t' -> {1, 2}}, #{'t' -> {2}}} valueForKeyPath:'@unionOfArrays.t') → {1, 2, 2}
  `);
});
