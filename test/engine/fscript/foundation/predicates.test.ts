import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parsePredicate } from "../../../../engine/fscript/foundation/predicate/parse";
import { regularExpression } from "../../../../engine/fscript/foundation/predicate/regular-expression";
import { matchesWhole } from "../../../../engine/fscript/foundation/predicate/text-pattern";
import { failure } from "../run-script";
import { cases } from "../cases";

const setUp = `
  rows := {
    #{'id' -> 1, 'name' -> 'Zoë Adler', 'n' -> 5, 'tags' -> {'a', 'b'}, 'boss' -> #{'name' -> 'Cy'}, 'on' -> 1},
    #{'id' -> 2, 'name' -> 'ann', 'n' -> 10, 'tags' -> {'b'}, 'due' -> 100 asDate, 'on' -> 0},
    #{'id' -> 3, 'n' -> -1, 'tags' -> {}}}.
  by := [:p | (rows filteredArrayUsingPredicate:p) objectForKey:'id'].
  with := [:format :values | by value:(NSPredicate predicateWithFormat:format argumentArray:values)].
  ids := [:format | with value:format value:nil].
  fits := [:text :pattern | (NSPredicate predicateWithFormat:'SELF MATCHES %@' argumentArray:{pattern}) evaluateWithObject:text].`;

describe("filtering", () => {
  cases(
    String.raw`
    ids value:@{'n = 5', 'n <> 5', 'n => 5', 'n =< -1', 'n BETWEEN {5, 10}', 'n in {-1, 10}'} → {{1}, {2, 3}, {1, 2}, {3}, {1, 2}, {2, 3}}
    ids value:@{'n > 0 AND n < 9 OR id == 3', 'n > 0 && (n < 9 || id == 3)', 'not n > 0', '!(n > 0) or TRUEPREDICATE'} → {{1, 3}, {1}, {3}, {1, 2, 3}}
    ids value:@{'(n + 1) * 2 == 12', 'n-5 == 0', '((n) > 5)', '2 ** 3 + -n == 3', 'n / 4 == 2.5'} → {{1}, {1}, {2}, {1}, {2}}
    ids value:@{'name == nil', 'name != NULL', 'name < "zz"', 'name != "ann"', 'boss.name == "Cy"', 'on == YES'} → {{3}, {1, 2}, {1, 2}, {1, 3}, {1}, {1}}
    ids value:@{'name CONTAINS "a"', 'name CONTAINS[c] "a"', 'name BEGINSWITH[cd] "ZOE"', 'name ENDSWITH ""', 'name ==[c] "ANN"', 'name IN "hannah"'} → {{2}, {1, 2}, {1}, {}, {2}, {2}}
    ids value:@{'name LIKE "a?n"', 'name LIKE[c] "*A*"', 'name LIKE "a"', 'name LIKE "a.n"', 'name MATCHES[c] "\\w+ a\\S*"'} → {{2}, {1, 2}, {}, {}, {1}}
    ids value:@{'ANY tags == "a"', 'ALL tags == "b"', 'NONE tags == "a"', 'tags CONTAINS "b"', 'tags.@count == 0', 'tags[SIZE] > 1', 'tags[FIRST] == "b"'} → {{1}, {2, 3}, {2, 3}, {1, 2}, {3}, {1}, {2}}
    ids value:@{'SUBQUERY(tags, $t, $t > "a").@count == 1', 'abs(n) == 1', 'count:(tags) == 2', 'due > CAST(50, "NSDate")'} → {{1, 2}, {3}, {1}, {2}}
    with value:'%K > %@ AND due >= %@ AND name != "%@"' value:{'n', 1, 100 asDate} → {2}
    with value:'id IN %@' value:{NSSet setWithArray:{1, 3}} → {1, 3}
    by value:((NSPredicate predicateWithFormat:'n > $least') predicateWithSubstitutionVariables:#{'least' -> 5}) → {2}
    by value:(NSCompoundPredicate orPredicateWithSubpredicates:(NSPredicate predicateWithFormat:@{'id == 1', 'id == 3'})) → {1, 3}
    rows filterUsingPredicate:(NSPredicate predicateWithFormat:'n > 0'). rows count → 2
    (NSPredicate predicateWithFormat:'a=1 and not(b in[c] {''x'',$v} or any c.d<2*3)') predicateFormat → 'a == 1 AND (NOT (b IN[c] {"x", $v} OR ANY c.d < 2 * 3))'
    ids value:'n > $least' ✗ no value for $least
    ids value:'n == %@' ✗ argumentArray:
    ids value:'n CONTAINS "5"' ✗ needs a collection
    ids value:'n LIKE "5"' ✗ compares strings
    ids value:'ANY n == 5' ✗ needs a collection
    [ids value:'n >'] onException:[:e | e name] → 'NSInvalidArgumentException'
    ids value:'median(tags) == 1' ✗ preview-gap
  `,
    setUp,
  );
});

describe("regular expressions", () => {
  cases(
    String.raw`
    fits value:'ab' value:@{'a', 'a|ab', '(?i)AB', '^a.$', '[[:alpha:]]{2}', '(?=a)..', '(?!a)..', '.(?<=a)b', '\\Aab\\z'} → {NO, YES, YES, YES, YES, YES, NO, YES, YES}
    fits value:'a-é@x.no' value:'[\\w.\\-]+\\@\\w+\\.[a-z]{2,}' → YES
    fits value:'a' value:'(a' ✗ never closed
    fits value:'a' value:'*a' ✗ nothing to repeat
    fits value:'aa' value:'(a)\\1' ✗ preview-gap
    fits value:('' stringByPaddingToLength:200 withString:'a' startingAtIndex:0) value:@{'(a+)+b', '(a|a?)*b'} → {NO, NO}
    (NSPredicate predicateWithFormat:'SELF LIKE "*a*a*a*a*a*a*a*a*a*b"') evaluateWithObject:('' stringByPaddingToLength:5000 withString:'a' startingAtIndex:0) → NO
  `,
    setUp,
  );

  test("one that is slow all the same meets the time limit", () => {
    const script = `${setUp} fits value:'' value:'((a?){99999999}){99999999}'`;
    expect(failure(script, { limits: { time: 0.2 } }).code).toBe("limit-exceeded");
  });

  test("they match what JavaScript's do", () => {
    const { pattern } = fc.letrec<{ pattern: string }>((tie) => ({
      pattern: fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom("a", "b", ".", "[^a]", "\\b", "$"),
        fc.tuple(tie("pattern"), fc.constantFrom("", "|"), tie("pattern")).map((parts) => parts.join("")),
        fc
          .tuple(tie("pattern"), fc.constantFrom("*", "+", "?", "{2}", "{1,2}", "*?"))
          .map(([part, count]) => `(${part})${count}`),
      ),
    }));
    fc.assert(
      fc.property(pattern, fc.stringMatching(/^[ab ]{0,5}$/), (source, text) => {
        expect(matchesWhole(regularExpression(source, false), text, () => undefined)).toBe(
          new RegExp(`^(?:${source})$`).test(text),
        );
      }),
      { numRuns: 1000 },
    );
  });
});

describe("the parser", () => {
  test.each([
    ["name = ", "", "Expected a key or a value, but found the end."],
    ["name 'x'", "'x'", `Expected a comparison, such as == or CONTAINS, but found "'x'".`],
    ["name == 'x", "'x", "This string is never closed."],
    ["a == 1 b == 2", "b", 'Expected AND, OR or the end, but found "b".'],
    ["a LIKE[x] 'b'", "x", 'Expected c, d or cd, but found "x".'],
  ])("underlines the fault in %s", (format, underlined, message) => {
    const { problem } = parsePredicate(format);
    expect([format.slice(problem!.span.start, problem!.span.end), problem!.message]).toEqual([
      underlined,
      message,
    ]);
  });

  test.each(["(", "NOT ", "-", "{", "a[", "1 + ", "a[0]."])("refuses %s without end", (piece) => {
    expect(parsePredicate(piece.repeat(100_000)).problem?.message).toMatch(/nested more than/);
  });

  test("takes any text", () => {
    const words = fc.constantFrom(
      ..."a ( ) { } [ ] , . == AND NOT ANY IN 1 - 'x' ' %@ %K $v SUBQUERY \\ é".split(" "),
    );
    fc.assert(
      fc.property(fc.array(words), (parts) => {
        const format = parts.join(" ");
        expect(parsePredicate(format).problem?.span.end ?? 0).toBeLessThanOrEqual(format.length);
      }),
      { numRuns: 1000 },
    );
  });
});
