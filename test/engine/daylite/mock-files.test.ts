import { readFileSync } from "node:fs";
import Ajv from "ajv";
import fc from "fast-check";
import { parse } from "jsonc-parser";
import { describe, expect, test } from "vitest";
import { checkMockFile } from "../../../engine/daylite/mock/check";
import { starterMockFile } from "../../../engine/daylite/mock/starter";
import { readWrapperMocks } from "../../../engine/daylite/mock/wrapper-mocks";
import { DAYLITE_MODEL } from "../../../engine/daylite/model";
import { MockDataError, scenarioNames, UnknownScenarioError } from "../../../engine/daylite/scenario";
import { memoryFiles, ROOT, type Tree } from "../../support/files";
import { evaluate, MOCK, mockText, NOW, scenarioIn, withRecords, WRAPPER } from "./scenarios";

const MOCKS = `${WRAPPER}/mocks`;

const FULL = `{
  // Comments and trailing commas are fine.
  "version": 1, "extends": "sample", "now": "2030-01-15T09:00:00Z", "timeZone": "Europe/Oslo", "locale": "en-US", "userID": 2,
  "entities": {
    "Keyword": [{ "keywordID": 1, "name": "Gold", "active": 1 }],
    "Contact": [{ "contactID": 7, "cachedName": "Ada Brook", "defaultGeoAddress": { "city": "Oslo" }, "keywords": [] }],
    "ContactKeywordJoin": [{ "contactID": 7, "keywordID": 1 }],
  },
  "variables": { "salary": "40000" },
  "arguments": { "people": { "keywordID": 1 } }
}`;

function problemsIn(text: string, others: Tree = {}) {
  return checkMockFile(memoryFiles({ [MOCK]: text, ...others }), MOCK).map(
    ({ code, span, severity }) => `${severity} ${code} ${text.slice(span.start, span.end)}`,
  );
}

describe("loading", () => {
  test("every setting takes effect, and a record replaces the base's of the same primary key", () => {
    const scenario = scenarioIn({ [MOCK]: FULL });
    const script = `c := get value:'Contact' value:7. {NSDate date, db user userID, db resultCountForEntityNamed:'Contact',
      c cachedName, c firstname, c defaultEmailAddress, c geoAddresses city, c keywords name}`;
    expect(evaluate(scenario, script)).toEqual([
      "2030-01-15 10:00:00 +0100",
      2,
      200,
      "Ada Brook",
      null,
      null,
      ["Oslo"],
      ["Gold"],
    ]);
    expect(scenario).toMatchObject({ name: "default", filesRead: [MOCK], problems: [] });
    expect([scenario.variables.get("salary"), scenario.arguments.get("people")]).toEqual([
      "40000",
      { keywordID: "1" },
    ]);
  });

  test.each([
    { Contact: [{ contactID: 1, keywords: [5] }], Keyword: [{ keywordID: 5, name: "VIP" }] },
    {
      Contact: [{ contactID: 1, keywords: [{ keywordID: 5 }] }],
      Keyword: [{ keywordID: 5, name: "VIP", contacts: [1] }],
    },
    { Contact: [{ contactID: 1, keywords: [{ name: "VIP" }] }] },
    { Contact: [{ contactID: 1, contactKeywords: [{ keyword: { name: "VIP" } }] }] },
    { Keyword: [{ name: "VIP", contacts: [{ contactID: 1, firstname: "Ada" }] }] },
    {
      ContactKeywordJoin: [{ contact: 1, keywordID: 5 }],
      Contact: [{ contactID: 1, keywords: [5] }],
      Keyword: [{ keywordID: 5, name: "VIP" }],
    },
  ])("each way of writing a link gives one join, seen from both ends: %j", (entities) => {
    const script =
      "c := get value:'Contact' value:1. {c keywords name, c keywords contacts contactID, c contactKeywords count}";
    expect(evaluate(withRecords(entities), script)).toEqual([["VIP"], [[1]], 1]);
  });

  test("a file extends another by its relative path, in any encoding", () => {
    const base = Buffer.from(
      `\ufeff${mockText({ Task: [{ taskID: 1, title: "Café" }] }, { variables: { a: 1, b: 1 } })}`,
      "utf16le",
    );
    const top = mockText(
      { Task: [{ title: "Second" }] },
      { extends: "../../Shared/BASE.json", variables: { b: 2 } },
    );
    const scenario = scenarioIn({ "/Shared/base.json": base, [`${MOCKS}/Top.mock.json`]: top }, "top");
    expect(evaluate(scenario, "{(db objectsForEntityNamed:'Task') title, a, b}")).toEqual([
      ["Café", "Second"],
      1,
      2,
    ]);
    expect(scenario.filesRead).toContain("/Shared/base.json");
  });

  test("unknown entities and keys work like the others, in each of the wrapper's scenarios", () => {
    const text = `{ "version": 1, "extends": "empty", "entities": {
      "Invoice": [{ "invoiceID": 1, "contactID": 7, "paid": true, "dueDate": "2026-04-01", "lines": [{ "n": 2 }], "description": "Rent" }],
      "Contact": [{ "contactID": 7, "__proto__": "p", "constructor": 3 }], "__proto__": [{ "a": 1 }] } }`;
    const script = `i := (db objectsForEntityNamed:'Invoice' qualifierLocum:'contact.__proto__ == ''p''' bindings:nil) at:0.
      {i paid, i dueDate mcLongDate, i lines, i description, i contact invoices invoiceID, i contact constructor, (db objectsForEntityNamed:'__proto__') a}`;
    expect(evaluate(scenarioIn({ [MOCK]: text }), script)).toEqual([
      1,
      "April 1, 2026",
      [{ n: 2 }],
      "Rent",
      [1],
      3,
      [1],
    ]);
    expect(evaluate(scenarioIn({ [MOCK]: text }, "sample"), "db resultCountForEntityNamed:'Invoice'")).toBe(
      0,
    );
    const { model } = readWrapperMocks(memoryFiles({ [MOCK]: text }), WRAPPER);
    expect(model.get("Invoice")!.keys.get("contact")).toMatchObject({ target: "Contact", fromMock: true });
    expect(DAYLITE_MODEL.get("Contact")!.keys.has("invoices")).toBe(false);
  });

  test("scenarios are listed with the usual one first, and a wrong name gets the nearest", () => {
    const tree = { [MOCK]: FULL, [`${MOCKS}/busy.mock.json`]: "{ broken", [`${MOCKS}/._busy.mock.json`]: "" };
    expect(scenarioNames(memoryFiles(tree), WRAPPER)).toEqual([
      "default",
      "busy",
      "sample",
      "empty",
      "awkward",
      "large",
    ]);
    expect(scenarioIn(tree).problems).toEqual([]);
    expect(() => scenarioIn(tree, "busy")).toThrow(MockDataError);
    expect(() => scenarioIn(tree, "emtpy")).toThrow(
      new UnknownScenarioError('There is no scenario or mock file "emtpy". Did you mean "empty"?'),
    );
  });
});

describe("problems", () => {
  test.each([
    ['"Contact": [{ "categoryID": 9 }]', "error mock-dangling-reference 9"],
    ['"Contact": [{ "keywords": [1] }], "Keyword": [{ "name": "No id" }]', "error mock-dangling-reference 1"],
    ['"Contact": [{ "firstname": 5 }]', "error mock-wrong-type 5"],
    ['"Contact": [{ "contactID": "7" }]', 'error mock-wrong-type "7"'],
    ['"Contact": [{ "birthday": "2026-02-30" }]', 'error mock-wrong-type "2026-02-30"'],
    ['"Contact": [{ "category": "Lead" }]', 'error mock-wrong-type "Lead"'],
    ['"Contact": [{ "keywords": 1 }]', "error mock-wrong-type 1"],
    ['"Keyword": [{ "active": 2 }]', "error mock-wrong-type 2"],
    ['"Keyword": {}', "error mock-wrong-type {}"],
    ['"Task": [{ "taskID": 4 }, { "taskID": 4.0 }]', "error mock-repeated-key 4.0"],
    ['"Task": [{ "title": "a", "title": "b" }]', 'error mock-repeated-key "title"'],
    ['"Contact": [{ "firstName": "a" }, { "firstName": "b" }]', 'info mock-unknown-name "firstName"'],
    ['"Task": [{ "level": "x" } {}]', "error mock-syntax {"],
  ])("%s", (entities, problem) => {
    expect(problemsIn(`{ "version": 1, "extends": "empty", "entities": { ${entities} } }`)).toEqual([
      problem,
    ]);
  });

  test.each([
    ["", "error mock-syntax "],
    ["{}", "error mock-version {}"],
    ['{ "version": 2 }', "error mock-version 2"],
    ['{ "version": 1, "timeZone": "Mars/Base" }', 'error mock-wrong-type "Mars/Base"'],
    ['{ "version": 1, "userID": 99 }', "error mock-dangling-reference 99"],
    ['{ "version": 1, "entites": {} }', 'warning mock-unknown-name "entites"'],
    ['{ "version": 1, "extends": "gone.json" }', 'error mock-extends "gone.json"'],
    ['{ "version": 1, "extends": "default.mock.json" }', 'error mock-extends "default.mock.json"'],
  ])("%s", (text, problem) => expect(problemsIn(text)).toEqual([problem]));

  test.each(["[", '{"a":', "[}"])("endless %s is refused", (opener) => {
    expect(problemsIn(opener.repeat(100_000))).toEqual([expect.stringContaining("mock-syntax")]);
  });

  test("a ring of files is named, in each of them", () => {
    const tree = {
      [MOCK]: mockText({}, { extends: "b.mock.json" }),
      [`${MOCKS}/b.mock.json`]: mockText({}, { extends: "default" }),
    };
    expect(() => scenarioIn(tree)).toThrow("ring: default.mock.json → b.mock.json → default.mock.json");
    expect(checkMockFile(memoryFiles(tree), `${MOCKS}/b.mock.json`)).toMatchObject([
      { code: "mock-extends" },
    ]);
  });

  test("no arrangement of records makes the check throw", () => {
    const name = fc.constantFrom(
      ..."contactID contact contacts keywords roles user category Invoice invoice invoiceID invoices name defaultPhone".split(
        " ",
      ),
    );
    const { value } = fc.letrec((again) => ({
      value: fc.oneof(
        { maxDepth: 4 },
        fc.constantFrom(1, 2, "a", null, true),
        fc.array(again("value"), { maxLength: 3 }),
        fc.dictionary(name, again("value"), { maxKeys: 4 }),
      ),
    }));
    const entities = fc.dictionary(
      fc.constantFrom("Contact", "Invoice", "Role", "User", "contact", ""),
      fc.array(fc.dictionary(name, value), { maxLength: 3 }),
    );
    fc.assert(
      fc.property(entities, (given) => {
        for (const problem of problemsIn(mockText(given))) expect(problem).toMatch(/^\w+ mock-[\w-]+ \S/);
      }),
      { numRuns: 300 },
    );
  });
});

describe("the schema and the starter file", () => {
  const validate = new Ajv({ strict: false }).compile(
    JSON.parse(readFileSync(`${ROOT}/schemas/mock.schema.json`, "utf8")),
  );

  test("the schema takes a good file, and refuses a wrong type in an inline record", () => {
    expect(validate(parse(FULL))).toBe(true);
    expect(validate(parse(FULL.replace('"city": "Oslo"', '"city": 5')))).toBe(false);
  });

  test("a starter holds only what is read, with whatever that refers to", () => {
    const entities = new Map([["Contact", new Set(["cachedName", "contactKeywords", "shoeSize"])]]);
    const text = starterMockFile(
      { entities, arguments: new Map([["people", ["keywordID"]]]) },
      DAYLITE_MODEL,
      NOW,
    );
    const json = parse(text);
    expect(Object.keys(json.entities)).toEqual(["Contact", "ContactKeywordJoin", "Keyword"]);
    expect(json.entities.Contact[0]).toEqual({
      contactID: 1,
      cachedName: "Avery Thistlewood",
      shoeSize: "Shoe Size 1",
    });
    expect(json.arguments).toEqual({ people: { keywordID: "1" } });
  });

  test("a starter for every key of every entity is valid", () => {
    const entities = new Map([...DAYLITE_MODEL].map(([name, { keys }]) => [name, new Set(keys.keys())]));
    const text = starterMockFile({ entities, arguments: new Map() }, DAYLITE_MODEL, NOW);
    expect([problemsIn(text), validate(parse(text))]).toEqual([[], true]);
  });
});
