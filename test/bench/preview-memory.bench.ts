import assert from "node:assert/strict";
import { EventEmitter, once } from "node:events";
import { readFileSync } from "node:fs";
import { get, type IncomingMessage } from "node:http";
import path from "node:path";
import { text } from "node:stream/consumers";
import { enginePath } from "../../platform/paths";
import { Preview } from "../../preview/host/preview";
import { Workbench } from "../../preview/host/workbench";
import type { FromPage } from "../../preview/protocol/page-messages";
import { ROOT } from "../../scripts/project";
import type { Measure } from "./harness";

const FOLDER = enginePath(path.join(ROOT, "examples", "SalesPipeline.dl4wreport"));
const PAGE = `${FOLDER}/Main.html`;
const WORK = "The preview's host after 1,000 edits";
const MEGABYTE = 2 ** 20;

/** Asks for the page and reports back as a panel's frame does. A browser's own memory is not the host's. */
async function loadPage(workbench: Workbench) {
  const url = workbench.preview.initialUrl();
  const answer = await new Promise<IncomingMessage>((resolve) =>
    get(url, { headers: { "Sec-Fetch-Dest": "iframe" } }, resolve),
  );
  const html = await text(answer);
  const run = Number(/\d+/.exec(String(answer.headers["server-timing"])));
  const messages: FromPage[] = [{ kind: "shown", run, url, how: "visit" }, { kind: "loaded" }];
  for (const message of messages) workbench.receive({ kind: "page", message });
  return html;
}

function memory() {
  globalThis.gc!();
  const { rss, heapUsed } = process.memoryUsage();
  return { whole: rss / MEGABYTE, held: heapUsed / MEGABYTE };
}

export const measure: Measure = async () => {
  const dist = path.join(ROOT, "dist");
  const preview = await Preview.start({ folder: FOLDER, dist, data: undefined, settings: {} });
  const panel = new EventEmitter();
  const surroundings = { reveal() {}, viewHtml() {}, openInBrowser() {} };
  const workbench = new Workbench(preview, ({ kind }) => panel.emit(kind), surroundings);
  const source = readFileSync(PAGE, "utf8");
  await loadPage(workbench);

  let edits = 0;
  async function memoryAfter(count: number) {
    while (edits < count) {
      preview.sources.setBuffer(PAGE, source.replace("<h1>", `<h1>Edit ${++edits} of `));
      await once(panel, "reload");
      assert.ok((await loadPage(workbench)).includes(`Edit ${edits} of Sales Pipeline`));
    }
    return memory();
  }
  const [early, late] = [await memoryAfter(100), await memoryAfter(1000)];
  await preview.close();

  const against = (what: "whole" | "held") => ({
    ours: late[what],
    rival: { name: "itself after 100", value: early[what] },
    atMost: 1.2,
  });
  return [
    { work: `${WORK}: the whole process, with its worker`, unit: "MB", ...against("whole") },
    { work: `${WORK}: objects held by the main thread`, unit: "MB", ...against("held") },
  ];
};
