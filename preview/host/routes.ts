import { readFile } from "node:fs/promises";
import type { IncomingMessage, ServerResponse } from "node:http";
import path from "node:path";
import { didYouMean } from "../../engine/text/nearest";
import { TextFile } from "../../engine/text/text-file";
import { FRAMEWORK_FILES, frameworkFile } from "../../engine/wrapper/framework-files";
import { isPageName } from "../../engine/wrapper/names";
import { describeFailure } from "../protocol/failure";
import { panelDocument } from "../panel/panel-document";
import type { PageSetup } from "../protocol/page-messages";
import { addressOf, routeOf, ROUTES } from "../render/addresses";
import type { Address } from "../render/job";
import { MergedPage } from "../sync/merged-page";
import { answer, answerFile, answerText, HTML, isNavigation } from "./answers";
import { browserSurroundings } from "./browser-surroundings";
import { Channels } from "./channels";
import { pageScript } from "./page-script";
import type { Preview } from "./preview";
import { Viewer } from "./viewer";
import { Workbench } from "./workbench";

const OWN_FILES = ["page.js", "page.css", "panel.js", "panel.css"];
const NOT_FOUND_CODES = ["unknown-action", "missing-file"];
const BLANK_PAGE = ["<!DOCTYPE html>", ""] as const;

/** Answers the requests that the gate has let in. */
export class Routes {
  private readonly channels = new Channels();

  constructor(
    private readonly preview: Preview,
    private readonly dist: string,
  ) {}

  async answer(request: IncomingMessage, response: ServerResponse, url: URL, root: string): Promise<void> {
    const address = addressOf(url, root);
    if (address) return this.action(response, address);
    const { route, name = "" } = routeOf(url, root) ?? {};
    if (route === ROUTES.resources) return this.resource(response, name, root);
    if (route === ROUTES.framework) return this.framework(response, name, root);
    if (route === ROUTES.own && name.endsWith("-channel")) {
      const id = url.searchParams.get("id") ?? "";
      if (request.method === "POST") return this.channels.deliver(id, request, response);
      return this.channels.open(id, response, (send) =>
        name === "panel-channel"
          ? new Workbench(this.preview, send, browserSurroundings(send, root))
          : new Viewer(this.preview, send),
      );
    }
    if (route === ROUTES.own) return this.own(response, name, root);
    if (route === "") return void response.writeHead(302, { Location: this.preview.initialUrl(root) }).end();
    notFound(response, root, "A report's addresses start with baseURL, resources or framework.");
  }

  private async action(response: ServerResponse, address: Address): Promise<void> {
    const { id, asPage, outcome } = await this.preview.runs.request(address, isNavigation(response.req));
    const { failure, html, stamped = BLANK_PAGE } = outcome;
    const status = !failure ? 200 : NOT_FOUND_CODES.includes(failure.code ?? "") ? 404 : 500;
    response.setHeader("Server-Timing", `run;desc=${id}`);
    // In an editor that runs in a browser, a synchronous request that stops at a breakpoint would freeze the
    // editor with the page. This asks for a process of the page's own.
    if (this.preview.runs.hasStandIn)
      response.setHeader("Document-Isolation-Policy", "isolate-and-credentialless");
    if (asPage) answerPage(response, status, stamped, address.root, { run: id, failure });
    else if (failure) answerText(response, status, describeFailure(failure));
    else
      answer(
        response,
        200,
        response.req.headers["sec-fetch-dest"] === "style" ? "text/css; charset=utf-8" : HTML,
        html,
      );
  }

  private resource(response: ServerResponse, name: string, root: string): void {
    const { sources } = this.preview;
    const file = sources.resource(name);
    const content = file === undefined ? undefined : sources.files.read(file);
    if (file === undefined || content === undefined) {
      const message = `The wrapper has no file "${name}".`;
      this.preview.emit("missed", message);
      return notFound(response, root, message);
    }
    if (!isPageName(file) || !isNavigation(response.req)) return answerFile(response, file, content);
    const { html, scriptOffset } = new MergedPage(TextFile.from(file, content).text);
    answerPage(response, 200, [html.slice(0, scriptOffset), html.slice(scriptOffset)], root, { run: null });
  }

  private async framework(response: ServerResponse, name: string, root: string): Promise<void> {
    const file = frameworkFile(name);
    if (file) return this.builtFile(response, "framework", file.name);
    const known = FRAMEWORK_FILES.map((each) => each.name);
    const message = `The preview has no framework file "${name}".${didYouMean(name, known)}`;
    this.preview.emit("missed", message);
    notFound(response, root, message);
  }

  private async own(response: ServerResponse, name: string, root: string): Promise<void> {
    if (OWN_FILES.includes(name)) return this.builtFile(response, "browser", name);
    if (name === "workbench")
      return answer(response, 200, HTML, panelDocument(".", { own: "'self'", frame: "'self'" }));
    const run = this.preview.runs.page(Number(/^generated\/(\d+)$/.exec(name)?.[1]));
    if (run) return answerText(response, 200, run.outcome.html);
    notFound(response, root, "The preview has no such page.");
  }

  private async builtFile(response: ServerResponse, folder: string, name: string): Promise<void> {
    // Its address holds this host's secret, so no later build can meet the cached copy.
    response.setHeader("Cache-Control", "private, max-age=86400, immutable");
    answerFile(response, name, await readFile(path.join(this.dist, folder, name)));
  }
}

function answerPage(
  response: ServerResponse,
  status: number,
  [before, after]: readonly [string, string],
  root: string,
  setup: PageSetup,
): void {
  // A browser reads a lone CR as a line feed, but does not count it when it numbers an error's line.
  answer(response, status, HTML, (before + pageScript(root, setup) + after).replace(/\r(?!\n)/g, "\n"));
}

function notFound(response: ServerResponse, root: string, message: string): void {
  if (!isNavigation(response.req)) return answerText(response, 404, message);
  answerPage(response, 404, BLANK_PAGE, root, { run: null, failure: { title: "Not found", message } });
}
