import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parseQualifier } from "../../../engine/daylite/qualifier/parser";
import { evaluate, smallOffice } from "./scenarios";

function matching(entity: string, qualifier: string, bindings = "nil") {
  const quoted = qualifier.replaceAll("'", "''");
  const fetch = `db objectsForEntityNamed:'${entity}' qualifierLocum:'${quoted}' bindings:${bindings}`;
  return evaluate(smallOffice(), `(${fetch}) primaryKeyValue`);
}

describe("parsing", () => {
  test.each([
    ["level >", ">", "ends where a value"],
    ["level 5", "5", "Expected a comparison"],
    ["a == 1 b == 2", "b", 'Expected "and" or "or"'],
    ["(a == 1", "(", "never closed"],
    ["a == 1)", ")", 'has no "("'],
    ["a == 1 && b == 2", "&&", 'Write "and"'],
    ["name == 'Ada", "'Ada", "no closing"],
    ["name == %@", "%", "$binding"],
    ["category. == 1", "category.", "follow each dot"],
    ["a == $", "$", "A name must follow"],
    ["(".repeat(100_000), "(", "nests more than 100"],
  ])("mistake %#", (text, underlined, message) => {
    const { problems, condition } = parseQualifier(text);
    expect(condition).toBeUndefined();
    expect(problems.map(({ span }) => text.slice(span.start, span.end))).toEqual([underlined]);
    expect(problems[0]!.message).toContain(message);
  });

  test("keys and bindings keep their places in the file, after a mistake too", () => {
    const { keyPaths, bindings } = parseQualifier("?? category.name == $c", 100);
    expect(keyPaths[0]!.keys).toEqual([
      { text: "category", span: { start: 103, end: 111 } },
      { text: "name", span: { start: 112, end: 116 } },
    ]);
    expect(bindings[0]!.name).toEqual({ text: "c", span: { start: 121, end: 122 } });
  });

  test("any text gives a condition or one problem within the text", () => {
    const piece = fc.oneof(
      fc.constantFrom(..."a.b $x ( ) and or not == < like ' \" \\ 1.5 nil".split(" ")),
      fc.string({ unit: "binary" }),
    );
    fc.assert(
      fc.property(fc.array(piece), (pieces) => {
        const text = pieces.join(" ");
        const { condition, problems } = parseQualifier(text);
        expect(problems.length).toBe(condition || text.trim() === "" ? 0 : 1);
        for (const { span } of problems) expect(span.start < span.end && span.end <= text.length).toBe(true);
      }),
    );
  });
});

describe("matching", () => {
  test.each([
    ["level == 9", [1]],
    ["level = 9 OR level < 5", [1, 3]],
    ["level <> 9", [2, 3]],
    ["level >= 5 and level <= 5", [2]],
    ["level == 1 or level == 9 and statusCode == 7", [3]],
    ["(level == 1 or level == 9) and statusCode == 0", [1]],
    ["not level == 9 and not (level == 5)", [3]],
    ["5 < level", [1]],
    ["level > statusCode", [1]],
    ["name == 'Shop' or name == \"Brand\"", [1]],
    ["name like '*r*'", [2, 3]],
    ["name like 'Sh?p'", [1]],
    ["name like 'B*'", []],
    ["name caseInsensitiveLike 'B*'", [2]],
    ["category == nil", [2, 3]],
    ["category != nil", [1]],
    ["category.name == 'Web'", [1]],
    ["category.name == nil", [2, 3]],
    ["categoryID == 1", [1]],
    ["dueDate < 5 or dueDate >= 5", []],
    ["statusString == 'Done' and statusCode == 7", [2]],
    ["", [1, 2, 3]],
  ])("Project: %s", (qualifier, ids) => expect(matching("Project", qualifier)).toEqual(ids));

  test.each([
    ["contactKeywords.keywordID == $v", "2", [1, 2]],
    ["contactKeywords.keywordID == $v", "'1'", [1]],
    ["contactKeywords.keywordID == $v", "''", []],
    ["keywords.name == $v", "'VIP'", [1]],
    ["keywords.name != $v", "'Local'", [1]],
    ["keywords == $v", "(get value:'Keyword' value:1)", [1]],
    ["keywords == $v", "(get value:'Project' value:1)", []],
    ["keywords.@count > $v", "1", [1]],
    ["keywords == $v", "NSNull null", [3]],
    ["organizations.name == $v", "'Bluefern'", [1]],
    ["user == $v", "db user", [1]],
    ["user.active == $v", "true", [1, 2]],
    ["cachedName == $v", "'Ada Brook'", [1]],
    ["cachedName caseInsensitiveLike $v", "'*o''p*'", [2]],
    ["createDate >= $v", "(NSDate date mcDateByAddingDays:-1)", [1]],
    ["createDate < $v", "'2026-02-02'", [2]],
  ])("Contact: %s with %s", (qualifier, value, ids) => {
    expect(matching("Contact", qualifier, `#{'v' -> ${value}}`)).toEqual(ids);
  });

  test.each([
    ["Task", "titel == 1", /no key "titel". Did you mean "title"/],
    ["Note", "title.first == 1", /"title" is no relationship/],
    ["Task", "level > $n", /\$n, which the bindings lack/],
    ["Task", "level >", /malformed at character 7/],
    ["Person", "", /Scripts call it "Contact"/],
  ])("%s: %s fails", (entity, qualifier, message) =>
    expect(() => matching(entity, qualifier)).toThrow(message),
  );

  test("an array of dictionaries is filtered by the same rules", () => {
    const rows = "{#{'n' -> 1, 'tags' -> {'a'}}, #{'n' -> 2, 'tags' -> {'a', 'b'}}, #{'n' -> 3}}";
    const qualifier = "BDQualifier qualifierWithLocum:'tags == $t or n == ''3''' bindings:#{'t' -> 'b'}";
    expect(
      evaluate(smallOffice(), `(${rows} filteredArrayUsingQualifier:(${qualifier})) objectForKey:'n'`),
    ).toEqual([2, 3]);
  });
});
