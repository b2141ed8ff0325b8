import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { expect, onTestFinished, test, vi } from "vitest";
import { report, scratchFolder } from "../support/files";
import { LanguageClient, openReport } from "../support/language-client";

test("a feature that throws is logged, and the rest still answer", async () => {
  const client = await openReport("[[base‸URL]]");
  expect(await client.ask("hover", { position: null })).toBeNull();
  expect(client.faults.splice(0)).toEqual([expect.stringContaining("textDocument/hover failed")]);
  expect(await client.ask("hover")).not.toBeNull();
});

test("a request about a file that does not exist has no answer", async () => {
  const client = await openReport("");
  expect(await client.ask("hover", { textDocument: { uri: client.uri("Gone.html") } })).toBeNull();
});

test("one report among other files is served without a look at them", async () => {
  const others = Array.from({ length: 50 }, (_, n) => [`other/${n}/page.html`, ""]);
  const folder = scratchFolder({
    ...Object.fromEntries(others),
    ...report("A.dl4wreport", { "Main.html": "[[endif]]" }),
    ...report("other.dl4wreport", { "Main.html": "" }),
  });
  const spies = [vi.spyOn(fs, "readdirSync"), vi.spyOn(fs, "statSync")];
  syncBuiltinESMExports();
  onTestFinished(() => {
    vi.restoreAllMocks();
    syncBuiltinESMExports();
  });

  const client = await LanguageClient.start(folder);
  await client.open("A.dl4wreport/Main.html");
  await client.expectProblems(["stray-end «[[endif]]»"]);
  await client.expectProblems([], "A.dl4wreport/Info.plist");
  const touched = spies.flatMap(({ mock }) => mock.calls.map(([path]) => String(path)));
  expect(touched).toContain(`${folder}/A.dl4wreport`);
  expect(touched.filter((path) => path.startsWith(`${folder}/other`))).toEqual([]);
});
