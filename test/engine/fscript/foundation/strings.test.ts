import { describe } from "vitest";
import { cases } from "../cases";

const range = "r := [:l :n | NSValue rangeWithLocation:l length:n].";

describe("F-Script's selectors", () => {
  cases(String.raw`
    'a' ++ 1 ✗ must be a string
    'a' ++ nil ✗ must be a string
    ('' ++ '') == '' → YES
    ('abc' substringToIndex:0) == '' → YES
    {'Z' < 'a', 'a' < 'ab', 'b' >= 'b', 'a' max:'B', 'a' min:'B'} → {YES, YES, YES, 'a', 'B'}
    'a' < 1 ✗ must be a string
    s := 'a' mutableCopy. c := s clone. c appendString:'b'. {s, c} → {'a', 'ab'}
    'a' clone appendString:'b' ✗ does not understand
    'abc' at:1.5 ✗ whole number
    'abc' at:-1 ✗ outside the string
    'abc' at:{true, false, true} → 'ac'
    'abc' at:{true} ✗ 3 characters
    'abc' at:{3} ✗ 3
    'abc' at:{} → ''
    '' at:{0} ✗ it is empty
    {'é👍🏽' asArray count, 'é👍🏽' asArrayOfCharacters count} → {2, 5}
    s := 'ab' mutableCopy. s insert:'c' at:2. s → 'abc'
    'ab' mutableCopy insert:'c' at:3 ✗ outside the string
    s := 'ab' mutableCopy. s setValue:'x'. s → 'x'
    'a' stringValue ✗ does not understand
  `);
});

describe("numbers in text", () => {
  cases(String.raw`
    {'3.9', '-3.9', '+4', ' 7 ', '', '1e3', '-0', '- 1'} intValue → {3, -3, 4, 7, 0, 1, 0, 0}
    {'99999999999' intValue, '99999999999' integerValue} → {2147483647, 99999999999}
    {'.5', '5.', '1e3x', '1e', '1,5', '0x10', 'Infinity'} doubleValue → {0.5, 5, 1000, 1, 1, 0, 0}
    '0.1' floatValue → 0.1000000014901161
    {'YES', 'true', ' 007', '-2', 'no', '0.5', ''} boolValue → {YES, YES, YES, YES, NO, NO, NO}
  `);
});

describe("parts", () => {
  cases(
    String.raw`
    'abc' substringFromIndex:3 → ''
    'abc' substringToIndex:4 ✗ NSRangeException
    'abc' substringToIndex:-1 ✗ 0 or more
    'abc' substringToIndex:1.9 → 'a'
    'abc' substringWithRange:(r value:2 value:2) ✗ NSRangeException
    'abc' substringWithRange:('abc' rangeOfString:'x') ✗ NSRangeException
    'abc' characterAtIndex:3 ✗ NSRangeException
    {} ++ ('' componentsSeparatedByString:',') → {''}
    {} ++ ('ab' componentsSeparatedByString:'') → {'ab'}
    {} ++ ('a  b' componentsSeparatedByCharactersInSet:NSCharacterSet whitespaceCharacterSet) → {'a', '', 'b'}
    (' a\n' stringByTrimmingCharactersInSet:NSCharacterSet whitespaceCharacterSet) length → 2
    ' \n' stringByTrimmingCharactersInSet:NSCharacterSet whitespaceAndNewlineCharacterSet → ''
    s := NSMutableCharacterSet decimalDigitCharacterSet. s addCharactersInString:'-'. '1-a-2' stringByTrimmingCharactersInSet:s → 'a'
    'abc' stringByPaddingToLength:9 withString:'. ' startingAtIndex:1 → 'abc . . .'
    'abc' stringByPaddingToLength:2 withString:'' startingAtIndex:0 → 'ab'
    'a' stringByPaddingToLength:2 withString:'' startingAtIndex:0 ✗ NSInvalidArgumentException
    'a' stringByPaddingToLength:1e12 withString:'x' startingAtIndex:0 ✗ memory limit
    'o''NEIL jean-luc éa' capitalizedString → 'O'neil Jean-Luc Éa'
    ['a' stringByAppendingString:nil] onException:[:e | e name] → 'NSInvalidArgumentException'
    NSString stringWithFormat:'100%%' → '100%'
    NSString stringWithFormat:'%@' ✗ cannot be given its values
    (NSMutableString alloc initWithString:'a') class → NSMutableString
  `,
    range,
  );
});

describe("comparing and searching", () => {
  cases(
    String.raw`
    {'abc' hasPrefix:'', 'abc' hasSuffix:'', 'abc' containsString:''} → {NO, NO, NO}
    {'a' isEqualToString:nil, '1' isEqualToString:1} → {NO, NO}
    'é' compare:'é' decomposedStringWithCanonicalMapping → 0
    'é' = 'é' decomposedStringWithCanonicalMapping → NO
    {'a' localizedCompare:'B', 'é' localizedCompare:'f', 'a' localizedCaseInsensitiveCompare:'A', 'a9' localizedStandardCompare:'a10'} → {-1, -1, 0, -1}
    'É' compare:'e' options:NSCaseInsensitiveSearch + NSDiacriticInsensitiveSearch → 0
    ('abc' rangeOfString:'x') location = NSNotFound → YES
    ('abc' rangeOfString:'') length → 0
    'Straße İx' rangeOfString:'X' options:NSCaseInsensitiveSearch → (Range location = 8 length = 1)
    'Straße' rangeOfString:'SS' options:NSCaseInsensitiveSearch → (Range location = 4 length = 1)
    'a Zoë' decomposedStringWithCanonicalMapping rangeOfString:'Zoe' options:NSDiacriticInsensitiveSearch → (Range location = 2 length = 4)
    ('aba' rangeOfString:'b' options:NSAnchoredSearch) length → 0
    ('aba' rangeOfString:'a' options:NSAnchoredSearch + NSBackwardsSearch) location → 2
    ('aba' rangeOfString:'a' options:0 range:(r value:1 value:2)) location → 2
    'a' rangeOfString:'.' options:1024 ✗ preview-gap
    'aaa' stringByReplacingOccurrencesOfString:'aa' withString:'$&' → '$&a'
    'ab' stringByReplacingOccurrencesOfString:'' withString:'x' → 'ab'
    s := 'aAa' mutableCopy. {s replaceOccurrencesOfString:'a' withString:'' options:NSCaseInsensitiveSearch range:(r value:1 value:2), s} → {2, 'a'}
    s := 'abc' mutableCopy. s deleteCharactersInRange:(r value:0 value:1); insertString:'d' atIndex:2. s → 'bcd'
    'a' mutableCopy insertString:'d' atIndex:2 ✗ NSRangeException
    s := 'a' mutableCopy. d := #{s -> 1}. s setString:'b'. d at:'a' → 1
  `,
    range,
  );
});

describe("paths and addresses", () => {
  cases(String.raw`
    {'/tmp/a.tiff', '/tmp/', 'a///', '/', ''} lastPathComponent → {'a.tiff', 'tmp', 'a', '/', ''}
    {'a.tar.gz', '.hidden', '/a.b/c', '/a.b/'} pathExtension → {'gz', '', '', 'b'}
    {'/tmp/a.tiff', '/tmp/', 'a.bundle/', 'a..tiff', '.tiff', '/'} stringByDeletingPathExtension → {'/tmp/a', '/tmp', 'a', 'a.', '.tiff', '/'}
    {'/tmp', '/tmp/', '/', ''} stringByAppendingPathComponent:'a' → {'/tmp/a', '/tmp/a', '/a', 'a'}
    {'/tmp/a', '/tmp/', 'a'} stringByDeletingLastPathComponent → {'/tmp', '/', ''}
    '50% #1 [a]?b=c' stringByAddingPercentEscapesUsingEncoding:NSUTF8StringEncoding → '50%25%20%231%20%5Ba%5D?b=c'
    {'Zo%C3%AB', '%zz'} stringByRemovingPercentEncoding → {'Zoë', nil}
    'a' writeToFile:'a.txt' atomically:true ✗ preview-gap
    [NSURL URLWithString:'a'] onException:[:e | 1] ✗ preview-gap
  `);
});
