import { readFileSync, rmSync } from "node:fs";
import { PassThrough, type Readable, type Writable } from "node:stream";
import { expect, onTestFinished, vi } from "vitest";
import {
  type ClientCapabilities,
  createConnection,
  createMessageConnection,
  type Diagnostic,
  type InitializeResult,
  type Location,
  MessageType,
  StreamMessageReader,
  StreamMessageWriter,
  type TextDocumentEdit,
  type WorkspaceEdit,
} from "vscode-languageserver/node";
import { URI } from "vscode-uri";
import { enginePath } from "../../platform/paths";
import { serve } from "../../server/start";
import { report, scratchFolder, type Tree, writeTree } from "./files";
import { CURSOR, edited, markedLine, positionIn, textAt } from "./marked-text";

export const WRAPPER = "Test.dl4wreport";

const CAPABLE_EDITOR: ClientCapabilities = {
  workspace: {
    workspaceEdit: { documentChanges: true, resourceOperations: ["create"] },
    workspaceFolders: true,
  },
  textDocument: {
    completion: { completionItem: { snippetSupport: true, documentationFormat: ["markdown"] } },
    hover: { contentFormat: ["markdown"] },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true },
    publishDiagnostics: { relatedInformation: true },
  },
};

export interface ClientOptions {
  capabilities?: ClientCapabilities;
  initializationOptions?: unknown;
  /** Workspace folders, if not the one that holds everything. An empty list is sent as none. */
  roots?: string[];
  /** A server in a process of its own, if not one in this process. */
  server?: { stdout: Readable; stdin: Writable };
  processId?: number;
}

/** One report, with `Main.html` or the file that holds the cursor open. File names are the wrapper's. */
export async function openReport(files: string | Tree, options: ClientOptions = {}) {
  const tree = typeof files === "string" ? { "Main.html": files } : files;
  const saved = Object.entries(tree).map(([name, content]) => [
    name,
    typeof content === "string" ? content.replace(CURSOR, "") : content,
  ]);
  const root = scratchFolder(report(WRAPPER, Object.fromEntries(saved)));
  const client = await LanguageClient.start(`${root}/${WRAPPER}`, { roots: [root], ...options });
  const name = Object.keys(tree).find((each) => String(tree[each]).includes(CURSOR)) ?? "Main.html";
  await client.open(name, typeof tree[name] === "string" ? tree[name] : undefined);
  return client;
}

/** An editor that speaks LSP to the server. A fault that the server logs fails the test. */
export class LanguageClient {
  readonly connection;
  readonly published = new Map<string, Diagnostic[]>();
  readonly faults: string[] = [];
  initializeResult!: InitializeResult;
  /** The file that requests are about, and the cursor's offset in it. */
  current = "";
  cursor = 0;
  private readonly buffers = new Map<string, string>();
  private version = 0;

  private constructor(
    readonly folder: string,
    { stdout, stdin } = serverInThisProcess(),
  ) {
    this.connection = createMessageConnection(
      new StreamMessageReader(stdout),
      new StreamMessageWriter(stdin),
    );
    this.connection.onNotification("textDocument/publishDiagnostics", ({ uri, diagnostics }) => {
      this.published.set(this.nameOf(uri), diagnostics);
    });
    this.connection.onNotification("window/logMessage", ({ type, message }) => {
      if (type === MessageType.Error) this.faults.push(message);
    });
    this.connection.listen();
    onTestFinished(() => expect(this.faults).toEqual([]));
  }

  static async start(folder: string, options: ClientOptions = {}) {
    const client = new LanguageClient(folder, options.server);
    const folders = (options.roots ?? [folder]).map((root) => ({
      uri: URI.file(root).toString(),
      name: root,
    }));
    client.initializeResult = await client.connection.sendRequest("initialize", {
      processId: options.processId ?? null,
      rootUri: null,
      workspaceFolders: folders.length > 0 ? folders : undefined,
      capabilities: options.capabilities ?? CAPABLE_EDITOR,
      initializationOptions: options.initializationOptions,
    });
    await client.connection.sendNotification("initialized", {});
    if (!options.server) onTestFinished(() => client.connection.sendRequest("shutdown"));
    return client;
  }

  uri(name = this.current) {
    return URI.file(`${this.folder}/${name}`).toString();
  }

  nameOf(uri: string) {
    if (!uri.startsWith("file:")) return uri;
    return enginePath(URI.parse(uri).fsPath).replace(`${this.folder}/`, "");
  }

  text(name = this.current) {
    return this.buffers.get(name) ?? readFileSync(`${this.folder}/${name}`, "utf8");
  }

  /** Opens the file if need be, and makes `markedText` its unsaved text. */
  async open(name: string, markedText = this.text(name)) {
    const text = markedText.replace(CURSOR, "");
    const textDocument = { uri: this.uri(name), version: ++this.version };
    const wasOpen = this.buffers.has(name);
    this.buffers.set(name, text);
    this.current = name;
    this.cursor = Math.max(0, markedText.indexOf(CURSOR));
    await (wasOpen
      ? this.notify("textDocument/didChange", { textDocument, contentChanges: [{ text }] })
      : // Editors name languages as they please, so the server must not go by the name.
        this.notify("textDocument/didOpen", {
          textDocument: { ...textDocument, languageId: "plain", text },
        }));
  }

  /** Types at the cursor, sending only the change. */
  async type(typed: string) {
    const { position, textDocument } = this.atCursor();
    this.buffers.set(
      this.current,
      this.text().slice(0, this.cursor) + typed + this.text().slice(this.cursor),
    );
    this.cursor += typed.length;
    await this.notify("textDocument/didChange", {
      textDocument: { ...textDocument, version: ++this.version },
      contentChanges: [{ range: { start: position, end: position }, text: typed }],
    });
  }

  async close(name: string) {
    this.buffers.delete(name);
    await this.notify("textDocument/didClose", { textDocument: { uri: this.uri(name) } });
  }

  /** Changes the disk behind the editor's back. */
  changeDisk(changes: Record<string, string | undefined>) {
    for (const [name, text] of Object.entries(changes)) {
      if (text === undefined) rmSync(`${this.folder}/${name}`, { recursive: true });
      else writeTree(this.folder, { [name]: text });
    }
  }

  notify(method: string, params: object) {
    return this.connection.sendNotification(method, params);
  }

  atCursor() {
    return { textDocument: { uri: this.uri() }, position: positionIn(this.text(), this.cursor) };
  }

  /** Sends `textDocument/<feature>` for the cursor. */
  ask<T>(feature: string, params: object = {}): Promise<T> {
    return this.connection.sendRequest(`textDocument/${feature}`, { ...this.atCursor(), ...params });
  }

  /** Waits until the file's errors and warnings are these, each as `code «underlined text»`. */
  expectProblems(expected: string[], name = this.current) {
    const shown = () =>
      this.published
        .get(name)
        ?.filter(({ severity = 1 }) => severity <= 2)
        .map(({ code, range }) => `${code} «${textAt(this.text(name), range)}»`);
    return vi.waitFor(() => expect(shown()).toEqual(expected), { timeout: 30_000, interval: 5 });
  }

  /** Waits for the file's first diagnostics. */
  diagnostics(name = this.current) {
    return vi.waitUntil(() => this.published.get(name), { timeout: 30_000, interval: 5 });
  }

  /** `File.html: the line, with the «range» drawn in it`. */
  show({ uri, range }: Location) {
    return `${this.nameOf(uri)}: ${markedLine(this.text(this.nameOf(uri)), range)}`;
  }

  /** The text of each file that `edit` touches, once it is applied. */
  afterEdit({ changes = {}, documentChanges = [] }: WorkspaceEdit) {
    const texts: Record<string, string> = {};
    const byUri = Object.entries(changes).map(([uri, edits]) => ({ textDocument: { uri }, edits }));
    for (const change of [...byUri, ...documentChanges]) {
      if ("kind" in change) {
        if (change.kind === "create") texts[this.nameOf(change.uri)] = "";
        continue;
      }
      const name = this.nameOf(change.textDocument.uri);
      const edits = (change as TextDocumentEdit).edits.filter((edit) => "newText" in edit);
      texts[name] = edited(texts[name] ?? this.text(name), edits);
    }
    return texts;
  }
}

function serverInThisProcess(): { stdout: Readable; stdin: Writable } {
  const [stdin, stdout] = [new PassThrough(), new PassThrough()];
  serve(createConnection(new StreamMessageReader(stdin), new StreamMessageWriter(stdout)));
  return { stdout, stdin };
}
