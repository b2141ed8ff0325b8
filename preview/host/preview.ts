import { EventEmitter, once } from "node:events";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import { loadWrapper, type Wrapper } from "../../engine/wrapper/wrapper";
import { actionUrl } from "../render/addresses";
import { answerText } from "./answers";
import { Gate } from "./gate";
import { Routes } from "./routes";
import { type Choices, Runs } from "./runs";
import { Sources } from "./sources";

export interface PreviewOptions extends Pick<Choices, "data" | "settings"> {
  /** The wrapper. */
  readonly folder: string;
  /** The folder of the built files. */
  readonly dist: string;
  /** Without it, any that is free. */
  readonly port?: number;
}

/** One report behind a loopback web server, with data and a worker of its own. */
export class Preview extends EventEmitter<{ missed: [message: string]; closed: [] }> {
  readonly sources: Sources;
  readonly runs: Runs;
  /** The scenario or mock file that it was started with. */
  readonly firstData: string | undefined;
  private readonly routes: Routes;

  static async start(options: PreviewOptions): Promise<Preview> {
    const server = createServer().listen(options.port ?? 0, "127.0.0.1");
    await once(server, "listening");
    const address = server.address();
    const preview = new Preview(
      server,
      new Gate(typeof address === "object" ? (address?.port ?? 0) : 0),
      options,
    );
    await preview.sources.watching;
    return preview;
  }

  private constructor(
    private readonly server: Server,
    readonly gate: Gate,
    { folder, dist, data, settings }: PreviewOptions,
  ) {
    super();
    this.firstData = data;
    this.sources = new Sources(folder);
    this.runs = new Runs(this.sources, dist, { data, settings, picked: undefined });
    this.routes = new Routes(this, dist);
    // Each open tab listens, and there may be any number.
    for (const emitter of [this, this.sources, this.runs]) emitter.setMaxListeners(0);
    server.on("request", (request, response) => void this.answer(request, response));
  }

  /** As it is now, saved or not. */
  get wrapper(): Wrapper {
    return loadWrapper(this.sources.files, this.sources.folder);
  }

  /** With no action in it if Info.plist names none: the page at that address then says why. */
  /** Empty while `Info.plist` names none. An address with no action leads to the initial one. */
  get initialAction(): string {
    return this.wrapper.initialAction?.name.text ?? "";
  }

  initialUrl(root = this.gate.root): string {
    return actionUrl({ root, action: this.initialAction, arguments: [] });
  }

  /** Changes what the report runs against, and shows the result. Another scenario starts with its own data. */
  choose(choices: Partial<Choices>): void {
    const isOtherData = "data" in choices;
    if (isOtherData) this.runs.resetData();
    this.runs.choose(isOtherData ? { picked: undefined, ...choices } : choices);
    this.sources.announce("page");
  }

  resetData(): void {
    this.runs.resetData();
    this.sources.announce("page");
  }

  async close(): Promise<void> {
    this.emit("closed");
    const closed = new Promise((resolve) => this.server.close(resolve));
    this.server.closeAllConnections();
    await Promise.all([closed, this.sources.close(), this.runs.close()]);
  }

  private async answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    try {
      const admission = this.gate.admit(request);
      if ("refusal" in admission)
        return answerText(response, admission.refusal, "This is not the preview's address.");
      // The address holds the secret, so no other site may be told it.
      response.setHeader("Referrer-Policy", "same-origin");
      await this.routes.answer(request, response, admission.url, admission.root);
    } catch (error) {
      if (response.headersSent) response.destroy();
      else answerText(response, 500, error instanceof Error ? error.message : String(error));
    }
  }
}
