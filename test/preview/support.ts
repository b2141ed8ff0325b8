import { cpSync, readFileSync } from "node:fs";
import path from "node:path";
import type { Browser, BrowserContextOptions, Frame, Page } from "playwright-core";
import { afterAll, beforeAll, onTestFinished } from "vitest";
import { Preview, type PreviewOptions } from "../../preview/host/preview";
import { FRAME_NAME } from "../../preview/protocol/page-messages";
import { launchBrowser } from "../support/browser";
import { report, ROOT, scratchFolder, type Tree, writeTree } from "../support/files";
import { PATIENCE } from "../support/vscode/until";

type Options = Partial<PreviewOptions> & { name?: string };

/** A host for a wrapper in a scratch folder. `Main.html` is the action `main`. */
export async function hostFor(tree: Tree, { name = "Test.dl4wreport", ...options }: Options = {}) {
  return hostAt(`${scratchFolder(report(name, tree))}/${name}`, options);
}

export async function hostForExample(name: string) {
  const folder = `${scratchFolder()}/${name}.dl4wreport`;
  cpSync(path.join(ROOT, "examples", `${name}.dl4wreport`), folder, { recursive: true });
  return hostAt(folder, {});
}

async function hostAt(folder: string, options: Options) {
  const preview = await Preview.start({
    folder,
    dist: path.join(ROOT, "dist"),
    data: undefined,
    settings: {},
    ...options,
  });
  onTestFinished(() => preview.close());
  const url = (rest: string) => `${preview.gate.root}/${rest}`;
  return {
    preview,
    folder,
    url,
    get: async (rest: string) => (await fetch(url(rest))).text(),
    read: (file: string) => readFileSync(`${folder}/${file}`, "utf8"),
    save: (file: string, content: string | Uint8Array) => writeTree(folder, { [file]: content }),
    /** As an editor does before saving. */
    type: (file: string, text: string) => preview.sources.setBuffer(`${folder}/${file}`, text),
  };
}

export type Host = Awaited<ReturnType<typeof hostAt>>;

/** A window on a report: `page` has the panel or overlay, and `frame` the report itself. */
export interface View {
  page: Page;
  frame: Frame;
}

/** One browser for the tests of a file. Gives ways to open a host's initial action, alone or in the panel. */
export function useBrowser() {
  let browser: Browser;
  beforeAll(async () => void (browser = await launchBrowser()));
  afterAll(() => browser.close());

  async function open(url: string, options: BrowserContextOptions = {}) {
    const page = await browser.newPage({ viewport: { width: 900, height: 700 }, ...options });
    onTestFinished(() => page.close());
    page.setDefaultTimeout(PATIENCE);
    await page.goto(url);
    return page;
  }
  return {
    open,
    async tab(host: Host): Promise<View> {
      const page = await open(host.preview.initialUrl());
      return { page, frame: page.mainFrame() };
    },
    async panel(host: Host, options?: BrowserContextOptions): Promise<View> {
      const page = await open(host.url("preview/workbench"), options);
      const frame = (await (await page
        .locator(`iframe[name=${FRAME_NAME}]`)
        .elementHandle())!.contentFrame())!;
      await frame.waitForURL(/\/report\//);
      return { page, frame };
    },
  };
}

export const shows = (where: Page | Frame, text: string | RegExp) => where.getByText(text).first().waitFor();

/** For `expect.poll`, which must outlast a reload. */
export const valueIn = (frame: Frame, script: string) => () =>
  frame.evaluate(script).catch(() => "(reloading)");

export const script = (code: string) => `[[fscript ${code} ]]`;

export const COUNT_NOTES = script("objectContext resultCountForEntityNamed:'Note'");

export const addNote = (title: string) =>
  script(`(objectContext createObjectForEntityNamed:'Note' insert:true) setTitle:${title}`);

export const mock = (rest: object) => JSON.stringify({ version: 1, extends: "empty", ...rest });
