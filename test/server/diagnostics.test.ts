import { describe, expect, test, vi } from "vitest";
import type { Diagnostic } from "vscode-languageserver";
import manifest from "../../package.json";
import { overridesIn } from "../../server/settings";
import { dlreport } from "../support/cli";
import { infoPlist, report, scratchFolder } from "../support/files";
import { LanguageClient, openReport } from "../support/language-client";

const TWO_PAGES = { "Main.html": '<a href="[[baseURL]]/people">', "People.html": "" };
const ROWS = "[[loop n 1 2 1 rows]][[n]]";

describe("as the author types", () => {
  test("a mismatched end tag is underlined, points at its opener, and goes when it is mended", async () => {
    const client = await openReport(`${ROWS}\n[[endloop row‸]]`);
    await client.expectProblems(["mismatched-tag «[[endloop row]]»"]);
    const [{ relatedInformation, source }] = (await client.diagnostics()) as [Diagnostic];
    expect(client.show(relatedInformation![0]!.location)).toBe("Main.html: «[[loop n 1 2 1 rows]]»[[n]]");
    expect(source).toBe("dlreport");
    await client.type("s");
    await client.expectProblems([]);
  });

  test.each([
    [ROWS, "unclosed-block «[[loop n 1 2 1 rows]]»"],
    ["[[endif]]", "stray-end «[[endif]]»"],
    ["[[index]]", "malformed-command «[[index]]»"],
    ["[[fscript 1 + 2) ]]", "fscript-syntax «)»"],
    ['<a href="[[baseURL]]/Main.html">', "unknown-action «Main.html»"],
    ["{{baseURL}} [[endif]] {{endif}}", "stray-end «{{endif}}»"],
  ])("%s has one problem", async (text, problem) => (await openReport(text)).expectProblems([problem]));

  test.each(["\r\n", "\r", "\n"])(
    "underlines are exact after an emoji, with the line ending %j",
    async (ending) => {
      const client = await openReport(["<p>😀</p>", "<p>👩‍👩‍👧 é [[endif]] ‸</p>", ""].join(ending));
      await client.type(`😀${ending}😀 [[else]]`);
      await client.expectProblems(["stray-end «[[endif]]»", "stray-end «[[else]]»"]);
    },
  );

  test("a byte-order mark that the editor sends counts as a column", async () => {
    await (await openReport("\ufeff[[endif]]")).expectProblems(["stray-end «[[endif]]»"]);
  });

  test("editing Info.plist checks the pages again, unsaved", async () => {
    const client = await openReport(TWO_PAGES);
    await client.expectProblems([]);
    await client.open("Info.plist", infoPlist({ main: "Main.html", staff: "People.html" }));
    await client.expectProblems(["unknown-action «people»"], "Main.html");
    await client.close("Info.plist");
    await client.expectProblems([], "Main.html");
  });

  test("a .fscript file and a mock file are checked", async () => {
    const client = await openReport({
      "Main.html": "",
      "try.fscript": "1 + 2)‸",
      "mocks/default.mock.json": "{",
    });
    await client.expectProblems(["fscript-syntax «)»"]);
    expect(
      await vi.waitUntil(() => client.published.get("mocks/default.mock.json")?.[0], 30_000),
    ).toMatchObject({ severity: 1 });
  });

  test("a script that was never saved is checked", async () => {
    const client = await openReport("");
    const textDocument = { uri: "untitled:Untitled-1", languageId: "f-script", version: 1, text: "1 + )" };
    await client.notify("textDocument/didOpen", { textDocument });
    expect(await client.diagnostics("untitled:Untitled-1")).toMatchObject([{ code: "fscript-syntax" }]);
  });
});

describe("in the rest of the report", () => {
  test("closed files' problems show while any file is open, and go with the last", async () => {
    const client = await openReport({
      "Main.html": "",
      "Info.plist": infoPlist({ main: "Main.html", b: "B.html" }),
    });
    await client.expectProblems(["missing-file «B.html»"], "Info.plist");
    await client.close("Main.html");
    await client.expectProblems([], "Info.plist");
  });

  test("a missing Info.plist is reported", async () => {
    const client = await LanguageClient.start(scratchFolder({ "A.dl4wreport/Main.html": "" }));
    await client.open("A.dl4wreport/Main.html");
    expect(await client.diagnostics("A.dl4wreport/Info.plist")).toMatchObject([{ severity: 1 }]);
  });

  test("the editor lists what `check` lists", async () => {
    const client = await openReport({
      "Main.html":
        '😀 [[endif]]\r\n<a href="[[baseURL]]/peple">[[totl]][[fscript globals setTotal:(1 == 1)]]',
      "People.html": "[[foreach a b]]",
      "Info.plist": infoPlist({ main: "Main.html", people: "People.html", gone: "Gone.html" }),
    });
    const { status, stdout } = dlreport(["check", ".", "--format", "json"], { cwd: client.folder });
    const shown = () =>
      [...client.published].flatMap(([file, diagnostics]) =>
        diagnostics.map(({ range: { start, end }, severity, code, message }) => ({
          file,
          line: start.line + 1,
          column: start.character + 1,
          endLine: end.line + 1,
          endColumn: end.character + 1,
          severity: ["error", "warning", "info", "hint"][severity! - 1],
          code,
          message,
        })),
      );
    expect(status).toBe(1);
    await vi.waitFor(() => expect(new Set(shown())).toEqual(new Set(JSON.parse(stdout))), 30_000);
  });
});

describe("in a workspace", () => {
  test("each file goes by its own Info.plist, in a subfolder or a second root", async () => {
    const links = '"[[baseURL]]/one" "[[baseURL]]/two"';
    const folder = scratchFolder({
      ...report("first/deep/A.dl4wreport", { "Main.html": links, "One.html": "" }),
      ...report("second/Q1 #2 100%/Résumé.DL4WReport", { "Main.html": links, "Two.html": "" }),
    });
    const client = await LanguageClient.start(folder, { roots: [`${folder}/first`, `${folder}/second`] });
    await client.open("first/deep/A.dl4wreport/Main.html");
    await client.expectProblems(["unknown-action «two»"]);
    await client.open("second/Q1 #2 100%/Résumé.DL4WReport/Main.html");
    await client.expectProblems(["unknown-action «one»"]);
  });

  test("files deleted behind the editor's back lose their problems, and what refers to them gains some", async () => {
    const client = await openReport({ ...TWO_PAGES, "People.html": "[[endif]]" });
    await client.expectProblems(["stray-end «[[endif]]»"], "People.html");
    client.changeDisk({ "People.html": undefined });
    await client.expectProblems(["missing-file «People.html»"], "Info.plist");
    expect(client.published.get("People.html")).toEqual([]);
    client.changeDisk({ "People.html": "[[else]]" });
    await client.expectProblems(["stray-end «[[else]]»"], "People.html");
    await client.expectProblems([], "Info.plist");
  });

  test("a report that is deleted whole and comes back is followed again", async () => {
    const client = await openReport(TWO_PAGES);
    await client.expectProblems([], "Info.plist");
    client.changeDisk({ "": undefined });
    await vi.waitFor(() => expect(client.published.get("Info.plist")).toHaveLength(1), 30_000);
    client.changeDisk({ "Main.html": "", "Info.plist": infoPlist() });
    await client.expectProblems(["unknown-action «people»"]);
    client.changeDisk({ "Info.plist": infoPlist({ main: "Main.html", people: "Main.html" }) });
    await client.expectProblems([]);
  });

  test("an editor that watches files itself is believed", async () => {
    const client = await openReport(TWO_PAGES, { initializationOptions: { vscode: true } });
    await client.expectProblems([], "Info.plist");
    client.changeDisk({ "People.html": undefined });
    await client.notify("workspace/didChangeWatchedFiles", {
      changes: [{ uri: client.uri("People.html"), type: 3 }],
    });
    await client.expectProblems(["missing-file «People.html»"], "Info.plist");
  });

  test("a dlreport.json above the report takes effect when it appears", async () => {
    const client = await openReport("[[endif]]");
    await client.expectProblems(["stray-end «[[endif]]»"]);
    client.changeDisk({ "../dlreport.json": '{ "rules": { "stray-end": "off" } }' });
    await client.expectProblems([]);
  });
});

describe("the delimiters", () => {
  const BOTH = "[[endif]] [[baseURL]] {{else}}";

  test("follow the setting, at the start and when it changes", async () => {
    const client = await openReport(BOTH, { initializationOptions: { settings: { delimiters: "braces" } } });
    await client.expectProblems(["stray-end «{{else}}»"]);
    await client.notify("workspace/didChangeConfiguration", {
      settings: { dayliteReport: { delimiters: "auto" } },
    });
    await client.expectProblems(["stray-end «[[endif]]»"]);
  });

  test("can be set to each value that the settings editor offers", () => {
    const offered = manifest.contributes.configuration.properties["dayliteReport.delimiters"].enum;
    expect(offered.map((delimiters) => overridesIn({ delimiters }).delimiters?.open)).toEqual([
      undefined,
      "[[",
      "{{",
    ]);
  });

  test("are told to VS Code, each time that they change", async () => {
    const client = await openReport("", { initializationOptions: { vscode: true } });
    let opener = "";
    client.connection.onNotification("dayliteReport/delimiters", (params) => (opener = params.opener));
    await client.open("Main.html", "{{baseURL}}");
    await vi.waitFor(() => expect(opener).toBe("{{"), 30_000);
    await client.open("Main.html", "[[baseURL]]");
    await vi.waitFor(() => expect(opener).toBe("[["), 30_000);
  });
});
