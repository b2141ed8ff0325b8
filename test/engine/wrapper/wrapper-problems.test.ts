import fc from "fast-check";
import { buildBinary } from "plist";
import { describe, expect, test, vi } from "vitest";
import { loadWrapper } from "../../../engine/wrapper/wrapper";
import { wrapperProblems } from "../../../engine/wrapper/wrapper-problems";
import { infoPlist, infoValues, memoryFiles, type Tree } from "../../support/files";

const FOLDER = "/R.dl4wreport";
const CLEAN = infoPlist();
const OLD_STYLE = `// Written by hand
{ Behavior = MCReportWebReportBehavior; DisplayName = "Test report"; classTypeName = Contact; SpecVersion = 4;
  UniqueURLName = "test-report"; /* the pages */
  WebReportProperties = { InitialAction = main; Actions = { main = { Filename = "Main.html"; }; }; }; }`;

function open(tree: Tree) {
  const files = memoryFiles(
    Object.fromEntries(Object.entries(tree).map(([name, text]) => [`${FOLDER}/${name}`, text])),
  );
  const wrapper = loadWrapper(files, FOLDER);
  const problems = wrapperProblems(files, wrapper);
  return {
    wrapper,
    problems,
    summary: problems.map(({ code, file, span }) => `${code} ${file.slice(span)}`),
  };
}

const withPlist = (plist: string | Uint8Array) => open({ "Info.plist": plist, "Main.html": "" });

describe("Info.plist as people save it", () => {
  test.each<[string, string | Uint8Array]>([
    ["XML", CLEAN],
    ["CRLF", CLEAN.replaceAll("\n", "\r\n")],
    ["CR", CLEAN.replaceAll("\n", "\r")],
    ["UTF-8 with a mark", Buffer.from(`\ufeff${CLEAN}`)],
    ["UTF-16", Buffer.from(`\ufeff${CLEAN}`, "utf16le")],
    ["a blank line first", `\n${CLEAN}`],
    ["comments", CLEAN.replace("<dict>", "<dict><!-- a -- <b> -->")],
    ["CDATA", CLEAN.replace("Test report", "<![CDATA[Test report]]>")],
    ["entities", CLEAN.replace("Test report", "Test&#32;report").replace("<key>main", "<key>m&#x61;in")],
    ["extra keys", infoPlist(undefined, { CFBundleName: "x", Tags: ["a", true], When: new Date(0) })],
    ["binary", buildBinary(infoValues())],
    ["old-style", OLD_STYLE],
  ])("%s", (_, plist) => {
    const { wrapper, summary } = withPlist(plist);
    expect(summary).toEqual([]);
    expect(wrapper.displayName).toBe("Test report");
    expect(wrapper.initialAction?.path).toBe(`${FOLDER}/Main.html`);
  });

  test("old-style escapes for accents", () => {
    expect(withPlist(OLD_STYLE.replace("Test report", "Caf\\U00e9")).wrapper.displayName).toBe("Café");
  });

  test("names are found as a Mac finds them", () => {
    const { wrapper, problems } = open({
      "info.plist": infoPlist({ main: "Pages/Résumé #1.htm".normalize("NFC") }),
      ["pages/Résumé #1.HTM".normalize("NFD")]: "",
    });
    expect(wrapper.initialAction?.path).toBe(`${FOLDER}/pages/Résumé #1.HTM`.normalize("NFD"));
    expect(problems).toMatchObject([{ code: "file-name-case", severity: "hint" }]);
  });
});

describe("one mistake gives one message, on its characters", () => {
  test.each([
    ["Test report</string>", "Test report", "malformed-plist <string>"],
    ["Test report</string>", "Test report</strng>", "malformed-plist </strng>"],
    ["Test report", "Tom & Co", "malformed-plist &"],
    ["Test report", "a&nbsp;b", "malformed-plist &nbsp;"],
    ["<string>Contact</string>", "", "malformed-plist classTypeName"],
    ["<key>classTypeName</key>", "", "malformed-plist <string>"],
    ["</plist>", "", 'malformed-plist <plist version="1.0">'],
    ["<integer>4", "<integer>four", "malformed-plist <integer>four</integer>"],
    ["<integer>4</integer>", "<string>4</string>", "plist-type <string>4</string>"],
    ["<integer>4</integer>", "<real>4</real>", "plist-type <real>4</real>"],
    ["<integer>4", "<integer>3", "plist-value 3"],
    ["MCReportWebReportBehavior", "Report", "plist-value Report"],
    ["<key>Behavior", "<key>Behaviour", "missing-plist-key Behaviour"],
    ["<key>classTypeName", "<key>Section", "missing-plist-key <dict>"],
    ["test-report", "my report", "unique-url-name my report"],
    ["<string>main", "<string>mian", "unknown-action mian"],
    ["Main.html", "Gone.html", "missing-file Gone.html"],
    ["Main.html", "../R.dl4wreport/Main.html", "missing-file ../R.dl4wreport/Main.html"],
  ])("%s written as %s", (right, wrong, expected) => {
    expect(withPlist(CLEAN.replace(right, wrong)).summary).toEqual([expected]);
  });

  test("in the old style", () => {
    expect(withPlist(OLD_STYLE.replace("Contact;", "Contact")).summary).toEqual([
      "malformed-plist SpecVersion",
    ]);
    expect(withPlist(OLD_STYLE.replace("Main.html", "Gone.html")).summary).toEqual([
      "missing-file Gone.html",
    ]);
  });
});

test.each([
  ["<string>main", "<string>Main.htm", 'Info.plist has no action "Main.htm". The actions are: main.'],
  ["<string>main", "<string>Main.html", "Use the action's name, not the file's: \"main\"."],
  ["<string>main", "<string>mian", 'Did you mean "main"?'],
  ["Main.html", "Main", 'Did you mean "Main.html"?'],
])("%s written as %s is advised", (right, wrong, advice) => {
  expect(withPlist(CLEAN.replace(right, wrong)).problems[0]?.message).toContain(advice);
});

test("a missing Filename or InitialAction is reported, and the only page stands in", () => {
  const { wrapper, summary } = withPlist(
    infoPlist(undefined, { WebReportProperties: { Actions: { main: {} } } }),
  );
  expect(summary).toEqual(["missing-plist-key WebReportProperties", "missing-plist-key main"]);
  expect(wrapper.initialAction?.path).toBe(`${FOLDER}/Main.html`);
});

test.each<[Tree, string]>([
  [{ "Main.html": "" }, "missing-file"],
  [{ "Contents/Info.plist": CLEAN }, "application-bundle"],
  [
    { "Info.plist": "<plist><dict><key>CFBundleName</key><string>A</string></dict></plist>" },
    "application-bundle",
  ],
])("a folder that is no report is told what one needs", (tree, code) => {
  expect(open(tree).problems).toMatchObject([
    { code, message: expect.stringContaining("WebReportProperties") },
  ]);
});

test.each([
  [
    '<!DOCTYPE plist [<!ENTITY a "aaaa"><!ENTITY b "&a;&a;">]><plist><string>&b;</string></plist>',
    "entities",
  ],
  [`<plist>${"<array>".repeat(100_000)}`, "nested"],
  [`{ a = ${"(".repeat(100_000)}`, "nested"],
  [Buffer.from("bplist00 cut short"), "cannot be read"],
  ["", "no property list"],
])("hostile input %# is refused", (plist, cause) => {
  expect(withPlist(plist).problems).toMatchObject([
    { code: "malformed-plist", message: expect.stringContaining(cause) },
  ]);
});

test("damage anywhere gives problems inside the text, and nothing on the console", () => {
  const logged = [vi.spyOn(console, "error"), vi.spyOn(console, "warn")];
  const damage = fc.tuple(
    fc.constantFrom(CLEAN, OLD_STYLE),
    fc.nat(700),
    fc.nat(20),
    fc.string({ maxLength: 3 }),
  );
  fc.assert(
    fc.property(damage, ([text, at, cut, typed]) => {
      for (const { span, file } of withPlist(text.slice(0, at) + typed + text.slice(at + cut)).problems) {
        expect(0 <= span.start && span.start <= span.end && span.end <= file.text.length).toBe(true);
      }
    }),
    { numRuns: 2000 },
  );
  for (const spy of logged) expect(spy).not.toHaveBeenCalled();
});
