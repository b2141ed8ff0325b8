import fc from "fast-check";
import { parse } from "jsonc-parser";
import { describe, expect, test } from "vitest";
import { readDate } from "../../../engine/daylite/import/dates";
import { importRecords, type ImportRequest } from "../../../engine/daylite/import/import";
import { readNumber } from "../../../engine/daylite/import/numbers";
import { readExport } from "../../../engine/daylite/import/source";
import { InputError } from "../../../engine/text/problem";
import { memoryFiles } from "../../support/files";
import { evaluate, MOCK, scenarioIn } from "./scenarios";

const PEOPLE = `First Name,LAST NAME,email,City,Company,Job Title,Keywords,Birthday,Shoe Size
Zoë,O'Marrow,zoe@fableton.test,Montréal,"Fableton, Inc.",Owner,"VIP, Local",1984-03-25,038
Ada,"Brook
Fern",,Oslo,"Fableton, Inc.",,vip,,
`;

type Options = Partial<ImportRequest> & { into?: string; encoding?: string };

function imported(content: string | Uint8Array, { into, encoding, ...options }: Options = {}) {
  const files = memoryFiles({ "/export.csv": content, ...(into && { [MOCK]: into }) });
  return importRecords({
    files,
    source: readExport(files, "/export.csv", encoding),
    entity: "Contact",
    out: MOCK,
    ...options,
  });
}

function recordsOf(entity: string, content: string, options?: Options) {
  return parse(imported(content, { entity, ...options }).text).entities[entity];
}

function failure(content: string | Uint8Array, options?: Options) {
  try {
    return imported(content, options).text;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return `${error.place.file.positionAt(error.place.span.start).line + 1}: ${error.message}`;
  }
}

test("headers find their keys, related records are made once, and other columns are kept", () => {
  const { text, summary } = imported(PEOPLE);
  const script = `all := db objectsForEntityNamed:'Contact'. {all cachedName, all defaultEmailAddress url, all defaultGeoAddress city,
    all keywords name, all cachedDefaultRoleName, all shoeSize, (db objectsForEntityNamed:'Organization') contacts contactID}`;
  expect(evaluate(scenarioIn({ [MOCK]: text }), script)).toEqual([
    ["Zoë O'Marrow", "Ada Brook\nFern"],
    ["zoe@fableton.test", null],
    ["Montréal", "Oslo"],
    [["VIP", "Local"], ["VIP"]],
    ["Owner", null],
    ["038", null],
    [[1, 2]],
  ]);
  expect(summary).toEqual([
    "Imported 2 Contact records.",
    "Related records made: 1 Organization, 2 Keyword.",
    'Unmatched columns, kept as text: "Shoe Size" as shoeSize.',
  ]);
});

describe("files as spreadsheets save them", () => {
  const delimited = (delimiter: string) => PEOPLE.replace(/,(?! )/g, delimiter);
  test.each<[string, string | Uint8Array]>([
    ["UTF-8 with a mark", Buffer.from(`\ufeff${PEOPLE}`)],
    ["UTF-16 with tabs", Buffer.from(`\ufeff${delimited("\t")}`, "utf16le")],
    ["Windows-1252 with CRLF", Buffer.from(PEOPLE.replaceAll("\n", "\r\n"), "latin1")],
    ["CR", PEOPLE.replaceAll("\n", "\r")],
    ["semicolons", delimited(";")],
    ["a declared delimiter", `sep=;\n${delimited(";")}`],
    ["a title and empty rows", `Keywords,,,\nExported on 2 March, by Ada\n\n${PEOPLE},,,\n\n`],
    ["a row of totals", `${PEOPLE}Total,2\n`],
    ["a local date", PEOPLE.replace("1984-03-25", "25. März 1984")],
  ])("%s", (_, content) => expect(imported(content).text).toBe(imported(PEOPLE).text));

  test("an encoding can be named", () => {
    const bytes = Buffer.from([...Buffer.from("Name\n"), 0xc8, 0xe2, 0xe0]);
    expect(imported(bytes).summary.join()).toContain("is not Unicode");
    expect(imported(bytes, { encoding: "windows-1251" }).text).toContain("Ива");
  });

  test.each([
    ["3/25/26 2:30 PM", "mdy", "2026-03-25T14:30:00"],
    ["25/03/84", "dmy", "1984-03-25"],
    ["01.02.2026 00:00", "mdy", "2026-02-01"],
    ["26/03/25", "ymd", "2026-03-25"],
    ["Wednesday, March 25, 2026 at 12:05 AM", "dmy", "2026-03-25T00:05:00"],
    ["mar. 3 févr. 2026", "mdy", "2026-02-03"],
    ["25-Mar-26", "mdy", "2026-03-25"],
    ["2026-03-25 09:00:00 +0100", "dmy", "2026-03-25T09:00:00+0100"],
    ["46106.5", "dmy", "2026-03-25T12:00:00"],
    ["30/02/2026", "dmy", undefined],
  ] as const)("the date %s", (text, order, iso) => expect(readDate(text, order, 2050)).toBe(iso));

  test.each([
    ["$1,234.50", "point", 1234.5],
    ["1.234,50 €", "comma", 1234.5],
    ["kr 1\u00a0234,-", "comma", 1234],
    ["CHF 1'234.50", "point", 1234.5],
    ["($12.00)", "point", -12],
    ["−40%", "point", -40],
    ["12,5", "point", undefined],
    ["about 5", "point", undefined],
  ] as const)("the number %s", (text, mark, number) => expect(readNumber(text, mark)).toBe(number));

  test("one telling value settles the spelling of the whole file", () => {
    const csv = "Name;Total;Close Date;Priority\nA;1.250;01/02/2026;High\nB;7,5;13/02/2026;n/a\n";
    expect(recordsOf("Opportunity", csv)).toEqual([
      { opportunityID: 1, name: "A", total: 1250, forecastedCloseDate: "2026-02-01", level: 9 },
      { opportunityID: 2, name: "B", total: 7.5, forecastedCloseDate: "2026-02-13" },
    ]);
  });

  test.each<[string | Uint8Array, RegExp]>([
    ['Name,Birthday\n"A\nB",\nC,01/02/1990', /^4: Day and month are ambiguous.*1990-02-01 or 1990-01-02/],
    [
      "Name,Birthday\nA,13/02/1990\nB,02/13/1990",
      /^3: "02\/13\/1990" in the column "Birthday" is not a date/,
    ],
    ['Name,City\nA,Oslo\n"B,Oslo\n', /^3: A quote in this row is never closed/],
    ["Name,City\nA,Oslo\nB, Jr.,Oslo\n", /^3: This row has 3 cells/],
    ["ID,Name\n1,A\n1,B", /^3: An earlier row has contactID 1/],
    ["Ada,Brook\nBo,Fern", /^1: No header names a key of Contact/],
    [
      Buffer.concat([Buffer.from("Name\nZoë Müller\nRen"), Buffer.from([0xe9])]),
      /^3: The file is UTF-8, but/,
    ],
    ["PK\u0003\u0004", /export it as CSV/],
  ])("refusal %#", (content, message) => expect(failure(content)).toMatch(message));

  test("any table gives a mock file that loads, or a message", () => {
    const cell = fc.constantFrom(
      "Name",
      "ID",
      "Email",
      "Company",
      "Category ID",
      "Owner",
      "__proto__",
      "Roles",
      "keywords",
      "Due",
      "User",
      "1",
      "2",
      "x y",
      "",
      '"',
    );
    const table = fc.array(fc.array(cell, { minLength: 4, maxLength: 4 }), { minLength: 2, maxLength: 4 });
    fc.assert(
      fc.property(table, fc.constantFrom("Contact", "Task", "Role", "Invoice", "User"), (rows, entity) => {
        const text = failure(rows.map((row) => row.join(",")).join("\n"), { entity });
        if (text.startsWith("{"))
          expect(scenarioIn({ [MOCK]: text }).database.all(entity).length).toBeGreaterThan(0);
      }),
      { numRuns: 300 },
    );
  });
});

describe("adding to a mock file", () => {
  test("its comments, indentation, line endings and records stay", () => {
    const lines = (...added: string[]) =>
      [
        "// Ours",
        "{",
        '\t"version": 1, "extends": "empty",',
        '\t"entities": {',
        '\t\t"Keyword": [',
        ...added,
        "\t}",
        "}",
        "",
      ].join("\r\n");
    const into = lines('\t\t\t{ "keywordID": 7, "name": "VIP" } // best, by far', "\t\t]");
    expect(imported("Name,Keywords\nAda,vip;New", { into }).text).toBe(
      lines(
        '\t\t\t{ "keywordID": 7, "name": "VIP" }, // best, by far',
        '\t\t\t{ "keywordID": 8, "name": "New", "active": 1, "forContact": 1, "forOrganization": 1 }',
        "\t\t],",
        '\t\t"Contact": [',
        '\t\t\t{ "contactID": 1, "cachedName": "Ada", "keywords": [7, 8] }',
        "\t\t]",
      ),
    );
  });

  test("new records replace none of the base's", () => {
    expect(recordsOf("Contact", "Name\nAda", { into: '{"version":1}' })).toEqual([
      { contactID: 201, cachedName: "Ada" },
    ]);
  });

  test.each([false, true])(
    "a later export fills in the companies that people named (anonymized: %s)",
    (anonymize) => {
      const into = imported(PEOPLE, { anonymize }).text;
      const companies = recordsOf("Organization", 'Company,City\n"Fableton, Inc.",Oslo\nOther,Bergen', {
        into,
        anonymize,
      });
      expect(companies).toMatchObject([
        { organizationID: 1, defaultGeoAddress: { city: "Oslo" } },
        { organizationID: 2 },
      ]);
    },
  );

  test("a broken file is not added to", () => {
    expect(failure(PEOPLE, { into: '{\n"version": 1,,\n}' })).toMatch(/^2: .*Mend the mock file/);
  });
});

test("anonymizing replaces personal details, the same way each time, and keeps what reports group by", () => {
  const csv = `${PEOPLE}Zoë,Secretname,zoe@fableton.test,Oslo,,,,,Secret note\n`;
  const { text } = imported(csv, { anonymize: true });
  expect(text).not.toMatch(/Zoë|O'Marrow|fableton\.test|Fableton, Inc|Secret|1984-03|"Ada"/);
  expect(text).toMatch(/VIP[^]*Montréal/);
  const [first, , third] = parse(text).entities.Contact;
  expect([third.firstname, third.defaultEmailAddress]).toEqual([first.firstname, first.defaultEmailAddress]);
  expect(third.lastname).not.toBe(first.lastname);
});
