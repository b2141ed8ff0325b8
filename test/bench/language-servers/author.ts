import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import {
  type CompletionItem,
  type CompletionList,
  createMessageConnection,
  type Diagnostic,
  type InitializeResult,
  StreamMessageReader,
  StreamMessageWriter,
  TextDocumentSyncKind,
} from "vscode-languageserver/node";
import { TextDocument, type TextDocumentContentChangeEvent } from "vscode-languageserver-textdocument";
import type { Contender } from "./contenders";

const PEAK_MEMORY = new URL("peak-memory.mjs", import.meta.url).href;

/** A page of about that many lines. It ends with one mistake, so that every server has something to say of it. */
function pageLines({ head, section, workLine, mistake }: Contender, lines: number) {
  const sections = Array.from({ length: lines / 10 - 1 }, (_, n) => section(n));
  sections.splice(sections.length >> 1, 0, workLine);
  return [head, ...sections, mistake, "</body></html>"].join("\n").split("\n");
}

/** Runs `work` in a scratch folder that holds the contender's page and `moreFiles`. */
export async function inWorkspace<T>(
  contender: Contender,
  lines: number,
  work: (newAuthor: () => Author) => Promise<T>,
  moreFiles: Record<string, string> = {},
) {
  const folder = realpathSync(mkdtempSync(path.join(tmpdir(), "dlreport-bench-")));
  const page = pageLines(contender, lines);
  const files = {
    ...contender.otherFiles,
    ...moreFiles,
    [contender.pageName]: page.join("\n").replace("‸", ""),
  };
  try {
    for (const [name, text] of Object.entries(files)) {
      mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
      writeFileSync(path.join(folder, name), text);
    }
    return await work(() => new Author(contender, folder, page));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Starts a server, edits a page as an editor would, and times the wait for each answer in milliseconds. */
export class Author {
  private readonly started = performance.now();
  private readonly server;
  private readonly connection;
  private readonly uri;
  private readonly cursor;
  private readonly document;
  private takesRanges = true;
  private onDiagnostics = (_: Diagnostic[]) => {};

  constructor(
    private readonly contender: Contender,
    private readonly folder: string,
    private readonly page: string[],
  ) {
    this.server = spawn(process.execPath, ["--import", PEAK_MEMORY, ...contender.command], {
      cwd: folder,
      // Node reads extra certificates as it starts, which can take longer than a server's own start.
      env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined, ...contender.env?.(folder) },
      stdio: ["pipe", "pipe", "ignore", "ipc"],
    });
    this.connection = createMessageConnection(
      new StreamMessageReader(this.server.stdout!),
      new StreamMessageWriter(this.server.stdin!),
    );
    this.uri = pathToFileURL(path.join(folder, contender.pageName)).href;
    this.document = TextDocument.create(this.uri, contender.languageId, 1, page.join("\n").replace("‸", ""));
    const line = page.findIndex((text) => text.includes("‸"));
    this.cursor = { line, character: page[line]!.indexOf("‸") };
    this.connection.onNotification("textDocument/publishDiagnostics", ({ uri, diagnostics }) => {
      if (uri === this.uri) this.onDiagnostics(diagnostics);
    });
    this.connection.onRequest(() => null);
    this.connection.listen();
  }

  /** From the start of the process. */
  async open() {
    const rootUri = pathToFileURL(this.folder).href;
    const completionItem = { snippetSupport: true, documentationFormat: ["markdown"] };
    const { capabilities } = await this.connection.sendRequest<InitializeResult>("initialize", {
      processId: process.pid,
      rootUri,
      workspaceFolders: [{ uri: rootUri, name: "bench" }],
      capabilities: { textDocument: { completion: { completionItem }, publishDiagnostics: {} } },
    });
    const sync = capabilities.textDocumentSync;
    this.takesRanges = (typeof sync === "object" ? sync.change : sync) === TextDocumentSyncKind.Incremental;
    await this.connection.sendNotification("initialized", {});
    const { uri, languageId, version } = this.document;
    const reported = this.mistakeAt(this.page.length - 2);
    await this.connection.sendNotification("textDocument/didOpen", {
      textDocument: { uri, languageId, version, text: this.document.getText() },
    });
    await reported;
    return performance.now() - this.started;
  }

  /** Types a mistake and waits for its underline; then undoes it, types a letter and waits for completion. */
  async round() {
    const { mistake, letter, completion } = this.contender;
    const { line, character } = this.cursor;
    const below = { line: line + 1, character: 0 };
    const further = { line: line + 2, character: 0 };
    const typed = { line, character: character + 1 };

    let start = performance.now();
    const reported = this.mistakeAt(line + 1);
    await this.change({ range: { start: below, end: below }, text: `${mistake}\n` });
    await reported;
    const diagnostics = performance.now() - start;

    start = performance.now();
    const settled = this.mistakeAt(this.page.length - 2);
    await this.change(
      { range: { start: below, end: further }, text: "" },
      { range: { start: this.cursor, end: this.document.version > 2 ? typed : this.cursor }, text: letter },
    );
    const answer = await this.connection.sendRequest<CompletionList | CompletionItem[]>(
      "textDocument/completion",
      {
        textDocument: { uri: this.uri },
        position: typed,
        context: { triggerKind: 1 },
      },
    );
    const completed = performance.now() - start;
    const labels = ("items" in answer ? answer.items : answer).map(({ label }) => label);
    assert(labels.includes(completion), `${this.contender.name} did not offer ${completion}.`);
    await settled;
    return { diagnostics, completion: completed };
  }

  /** Ends the server, and gives its peak memory in megabytes. */
  async finish() {
    this.server.send("memory");
    const [kilobytes] = await once(this.server, "message");
    this.connection.dispose();
    this.server.kill();
    await once(this.server, "exit");
    return kilobytes / 1024;
  }

  private change(...changes: TextDocumentContentChangeEvent[]) {
    const { uri, version } = TextDocument.update(this.document, changes, this.document.version + 1);
    const textDocument = { uri, version };
    const contentChanges = this.takesRanges ? changes : [{ text: this.document.getText() }];
    return this.connection.sendNotification("textDocument/didChange", { textDocument, contentChanges });
  }

  private mistakeAt(line: number) {
    return new Promise<void>((resolve, reject) => {
      const timer = setTimeout(
        () => reject(new Error(`${this.contender.name} reported no mistake on line ${line}.`)),
        60_000,
      );
      this.onDiagnostics = (diagnostics) => {
        if (!diagnostics.some(({ range, severity }) => range.start.line === line && severity === 1)) return;
        clearTimeout(timer);
        resolve();
      };
    });
  }
}
