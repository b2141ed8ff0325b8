import type {
  ClientCapabilities,
  Connection,
  InitializeParams,
  ProtocolRequestType,
  RequestType,
  ServerCapabilities,
  TextDocumentIdentifier,
  TextDocumentPositionParams,
} from "vscode-languageserver";
import { LSPErrorCodes, ResponseError } from "vscode-languageserver";
import { type Cursor, Refusal, type Source } from "../engine/assist";
import { InputError } from "../engine/text/problem";
import { type Answer, type Contributor, loadContributors } from "./contributors";
import type { InitializationOptions } from "./protocol";
import { Workspace } from "./workspace";

/** Registers its handlers, and says what the server can do with it. */
export type Feature = (session: Session) => ServerCapabilities;

type Request<Params, Result> =
  | RequestType<Params, Result | null, void>
  | Pick<ProtocolRequestType<Params, Result | null, unknown, void, unknown>, "method" | "_">;

/** One editor's connection. A feature that throws is logged, and the rest still answer. */
export class Session {
  readonly client: ClientCapabilities;
  readonly options: InitializationOptions;
  readonly workspace: Workspace;

  constructor(
    readonly connection: Connection,
    params: InitializeParams,
  ) {
    this.client = params.capabilities;
    // Both members are safe to read whatever the client sent.
    this.options = (params.initializationOptions ?? {}) as InitializationOptions;
    this.workspace = new Workspace(params, this.options);
  }

  onRequest<Params, Result>(
    request: Request<Params, Result>,
    answer: (params: Params) => Answer<Result>,
  ): void {
    this.connection.onRequest(request.method, async (params: Params) => {
      try {
        return (await answer(params)) ?? null;
      } catch (error) {
        if (error instanceof Refusal) return new ResponseError(LSPErrorCodes.RequestFailed, error.message);
        this.logFault(request.method, error);
        return null;
      }
    });
  }

  /** For a request about a whole file. */
  onFile<Params extends { textDocument: TextDocumentIdentifier }, Result>(
    request: Request<Params, Result>,
    answer: (source: Source, params: Params) => Answer<Result>,
  ): void {
    this.onRequest(request, (params) => {
      const source = this.workspace.sourceAt(params.textDocument.uri);
      return source && answer(source, params);
    });
  }

  onCursor<Params extends TextDocumentPositionParams, Result>(
    request: Request<Params, Result>,
    answer: (cursor: Cursor, params: Params) => Answer<Result>,
  ): void {
    this.onFile(request, (source, params) =>
      answer({ ...source, offset: source.file.offsetAt(params.position) }, params),
    );
  }

  /** What each contributor answers, leaving out those that have nothing or fail. */
  async contributions<Result>(ask: (contributor: Contributor) => Answer<Result>): Promise<Result[]> {
    const answers: Result[] = [];
    for (const contributor of await loadContributors()) {
      try {
        const answer = await ask(contributor);
        if (answer) answers.push(answer);
      } catch (error) {
        this.logFault("An embedded language", error);
      }
    }
    return answers;
  }

  logFault(what: string, error: unknown): void {
    // A file that cannot be read is no fault of ours, and has a diagnostic.
    if (error instanceof InputError) return;
    const cause = error instanceof Error ? (error.stack ?? error.message) : String(error);
    this.connection.console.error(`${what} failed: ${cause}`);
  }
}
