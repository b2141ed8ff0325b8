import { describe, expect, test } from "vitest";
import type { CodeAction, LinkedEditingRanges, TextEdit } from "vscode-languageserver";
import type { Tree } from "../support/files";
import { type ClientOptions, openReport } from "../support/language-client";
import { edited, marked } from "../support/marked-text";

describe("an end tag is inserted", () => {
  async function inserted(text: string) {
    const client = await openReport(text, { initializationOptions: { vscode: true } });
    const typed = client.text()[client.cursor - 1];
    return client.connection.sendRequest("dayliteReport/autoInsert", { ...client.atCursor(), typed });
  }

  test.each([
    ["[[foreach t list rows]]‸", "$0[[endforeach rows]]"],
    ["[[if a]][[if b]]‸[[x]][[endif]]", "$0[[endif]]"],
    ["[[loop n 1 2 1 do]]\n[[if n]]‸\n[[endloop do]]", "$0[[endif]]"],
    ["{{baseURL}}{{if a}}‸", "$0{{endif\\}\\}"],
  ])("after the opener in %j", async (text, snippet) => expect(await inserted(text)).toBe(snippet));

  test.each([
    "[[if a]]‸[[endif]]",
    "[[foreach t]]‸",
    "[[if a]‸]",
    "[[if a]][[name]]‸",
    "[[if a >‸]]",
    "[[fscript a <b >‸]]",
  ])("nowhere in %j", async (text) => expect(await inserted(text)).toBeNull());

  test("by formatting on type, in other editors", async () => {
    const client = await openReport("<p>[[if a]]‸</p>");
    expect(client.initializeResult.capabilities.documentOnTypeFormattingProvider).toBeDefined();
    const edits = await client.ask<TextEdit[]>("onTypeFormatting", { ch: "]", options: {} });
    expect(edited(client.text(), edits)).toBe("<p>[[if a]][[endif]]</p>");
  });
});

test("a loop's two tags are edited as one, while they agree", async () => {
  const client = await openReport(
    "[[foreach a b ro‸ws]][[loop n 1 2 1 rows]][[endloop rows]][[endforeach rows]]",
  );
  const { ranges } = await client.ask<LinkedEditingRanges>("linkedEditingRange");
  expect(marked(client.text(), ranges)).toBe(
    "[[foreach a b «rows»]][[loop n 1 2 1 rows]][[endloop rows]][[endforeach «rows»]]",
  );
  await client.type("x");
  expect(await client.ask("linkedEditingRange")).toBeNull();
});

describe("code actions", () => {
  async function actionsAt(files: string | Tree, only?: string[], options?: ClientOptions) {
    const client = await openReport(files, options);
    const { position } = client.atCursor();
    const range = { start: position, end: position };
    const actions = await client.ask<CodeAction[]>("codeAction", {
      range,
      context: { diagnostics: [], only },
    });
    return actions.map((action) => ({ ...action, after: client.afterEdit(action.edit!) }));
  }

  test("mend the problem under the cursor, and no other", async () => {
    const [first] = await actionsAt("[[endif]][[loop n 1 2 1 rows]][[endloop r‸ow]]");
    expect(first).toMatchObject({
      kind: "quickfix",
      isPreferred: true,
      diagnostics: [{ code: "mismatched-tag" }],
      after: { "Main.html": "[[endif]][[loop n 1 2 1 rows]][[endloop rows]]" },
    });
  });

  test("create a missing action with its file and its entry, where the editor can make files", async () => {
    const link = '<a href="[[baseURL]]/de‸tails">';
    const creating = (await actionsAt(link)).find(({ after }) => "Info.plist" in after);
    expect(creating!.after["Info.plist"]).toMatch(/<key>details<\/key>.*<string>Details.html<\/string>/s);
    expect(creating!.after["Details.html"]).toContain("<title>Details</title>");
    const plain = await actionsAt(link, undefined, { capabilities: {} });
    expect(plain.filter(({ after }) => "Info.plist" in after)).toEqual([]);
  });

  test("switch a rule off for the line, last of all", async () => {
    const actions = await actionsAt("[[fscript n := 1. n =‸= 1]]");
    expect(actions[0]!.after["Main.html"]).toBe("[[fscript n := 1. n = 1]]");
    const client = await openReport(actions.at(-1)!.after);
    expect(client.text()).toContain("n == 1");
    await client.expectProblems([]);
  });

  test("apply every safe fix at once, when asked for that", async () => {
    const loop = (tag: string) => `[[loop n 1 2 1 rows]][[endloop ${tag}]]`;
    const actions = await actionsAt(`‸<p>${loop("a")}${loop("b")}</p>`, ["source.fixAll"]);
    expect(actions).toMatchObject([{ after: { "Main.html": `<p>${loop("rows")}${loop("rows")}</p>` } }]);
  });
});
