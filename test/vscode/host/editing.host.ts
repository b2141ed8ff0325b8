import assert from "node:assert/strict";
import { ChildProcess } from "node:child_process";
import * as vscode from "vscode";
import { encodeText, type Encoding } from "../../../engine/text/encoding";
import type { HostTests } from "../../support/vscode/host-suite";
import { inWorkspace, show, until, writeFiles } from "../../support/vscode/host-workspace";
import { infoPlist } from "../../support/info-plist";

const MAIN = `[[fscript globals setPeople:(objectContext objectsForEntityNamed:'Contact')]]
<a href="[[baseURL]]/people">Café</a>
[[foreach person people rows]][[person.cachedName]][[endforeach rows]]
`;

/** A report of its own for each test, with `Main.html` open. */
async function openReport(name: string, files: Record<string, string | Uint8Array> = {}) {
  const all = {
    "Info.plist": infoPlist({ main: "Main.html", people: "People.html" }),
    "Main.html": MAIN,
    "People.html": "",
    ...files,
  };
  const inReport = (file: string) => `editing/${name}.dl4wreport/${file}`;
  await writeFiles(Object.fromEntries(Object.entries(all).map(([file, text]) => [inReport(file), text])));
  const page = await show(inReport("Main.html"));
  const after = (excerpt: string) => page.positionAt(page.getText().indexOf(excerpt) + excerpt.length);
  return {
    page,
    uri: (file: string) => inWorkspace(inReport(file)),
    typeAfter: (excerpt: string, text: string) =>
      vscode.window.activeTextEditor!.edit((edit) => edit.insert(after(excerpt), text)),
    ask: <Answer>(provider: string, excerpt: string, ...more: unknown[]) =>
      vscode.commands.executeCommand<Answer>(
        `vscode.execute${provider}Provider`,
        page.uri,
        after(excerpt),
        ...more,
      ),
  };
}

function underlined(page: vscode.TextDocument, code: string) {
  return until(code, () => {
    const problem = vscode.languages.getDiagnostics(page.uri).find((each) => each.code === code);
    return problem && page.getText(problem.range);
  });
}

/** Our extension runs in this process, so its server is a child of ours. */
function serverProcess() {
  const handles = (process as unknown as { _getActiveHandles(): unknown[] })._getActiveHandles();
  return handles
    .filter((handle) => handle instanceof ChildProcess)
    .find(({ spawnargs }) => spawnargs.some((word) => /dist[\\/]server\.mjs$/.test(word)));
}

async function assertRenameKeeps(name: Encoding["name"]) {
  const saved = (action: string) =>
    Buffer.from(
      encodeText(`<a href="[[baseURL]]/${action}">Résumé</a>\r\n`, {
        name,
        byteOrderMark: name === "utf-16le",
      }),
    );
  const { page, uri, ask } = await openReport(name, { "People.html": saved("people") });
  const edit = await until("a rename", () => ask<vscode.WorkspaceEdit>("DocumentRename", "/peo", "staff"));
  assert(await vscode.workspace.applyEdit(edit));
  for (const [changed] of edit.entries()) await (await vscode.workspace.openTextDocument(changed)).save();
  assert.match(page.getText(), /\/staff/);
  assert.deepEqual(Buffer.from(await vscode.workspace.fs.readFile(uri("People.html"))), saved("staff"));
}

export const tests: HostTests = {
  async "a mismatched end tag is underlined"() {
    const { page, typeAfter } = await openReport("Mismatch");
    await typeAfter("endforeach rows", "x");
    assert.equal(await underlined(page, "mismatched-tag"), "[[endforeach rowsx]]");
    await page.save();
  },

  async "completion offers a record's keys, and hover gives a variable's type"() {
    const { ask } = await openReport("Types");
    await until("a Contact's keys", async () => {
      const { items } = await ask<vscode.CompletionList>("CompletionItem", "[[person.");
      return items.some(({ label }) => label === "defaultGeoAddress");
    });
    const [hover] = await ask<vscode.Hover[]>("Hover", "person peo");
    assert.match((hover?.contents[0] as vscode.MarkdownString).value, /people: array of Contact/);
  },

  async "Go to Definition leads from a link to the action's page"() {
    const { uri, ask } = await openReport("Links");
    const link = await until(
      "a definition",
      async () => (await ask<vscode.LocationLink[]>("Definition", "/peo"))[0],
    );
    assert.equal(link.targetUri.fsPath, uri("People.html").fsPath);
  },

  async "a page saved as Mac Roman opens with its accents"() {
    const { page } = await openReport("Roman", {
      "Main.html": encodeText(MAIN, { name: "macintosh", byteOrderMark: false }),
    });
    await until("the accents", () => page.getText() === MAIN);
    assert.equal(await underlined(page, "file-encoding"), "é");
  },

  async "a rename keeps the encoding and line endings of a page that is not open"() {
    for (const name of ["macintosh", "windows-1252", "utf-16le"] as const) await assertRenameKeeps(name);
  },

  async "a server that is killed comes back, and checks the unsaved text"() {
    const { page, typeAfter } = await openReport("Killed");
    await typeAfter("endforeach rows", "x");
    await underlined(page, "mismatched-tag");
    const server = serverProcess();
    assert(server?.kill("SIGKILL"));
    await until("another server", () => (serverProcess() ?? server) !== server);
    await typeAfter("</a>", "[[endif]]");
    assert.equal(await underlined(page, "stray-end"), "[[endif]]");
    await page.save();
  },
};
