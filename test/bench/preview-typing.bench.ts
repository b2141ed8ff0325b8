import assert from "node:assert/strict";
import { cpSync, writeFileSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import type { BrowserContext, Frame } from "playwright-core";
import { TYPING_PAUSE_MS } from "../../preview/host/viewer";
import { ROOT } from "../../scripts/project";
import type { Editor } from "../support/vscode/editor";
import { realVSCode } from "../support/vscode/start";
import { median, type Measure } from "./harness";

const WRAPPER = "SalesPipeline.dl4wreport";
const WORK = "From a keystroke in VS Code to the painted preview of Sales Pipeline";
const WARM_UPS = 10;
const ROUNDS = 25;
/** Lets the work that follows a paint finish, so that neither contender pays for the other's. */
const REST_MS = 500;

interface Paint {
  readonly time: number;
  readonly heading: string;
}

/** The browser takes both ends of each time, so talking to it is no part of either. */
const NOW = "performance.timeOrigin + performance.now()";
const NOTE_KEYS = `addEventListener("keydown", (key) => (window.pressed = performance.timeOrigin + key.timeStamp), true)`;
/** A task queued in an animation frame runs once that frame has been painted. */
const NOTE_PAINTS = `addEventListener("load", () => document.querySelector("#chart svg") && requestAnimationFrame(() =>
  setTimeout(() => painted({ time: ${NOW}, heading: document.querySelector("h1").textContent }))))`;

/** Gives a way to wait for the next page that is painted with its chart. */
async function watchPaints(context: BrowserContext) {
  let tell: ((paint: Paint) => void) | undefined;
  await context.exposeFunction("painted", (paint: Paint) => tell?.(paint));
  await context.addInitScript(NOTE_PAINTS);
  return () => new Promise<Paint>((resolve) => (tell = resolve));
}

/** The page that the preview shows, as a file on disk that loads its scripts and styles from disk. */
async function staticCopy(editor: Editor, preview: Frame) {
  const folder = editor.path("../static");
  cpSync(path.join(ROOT, "dist", "framework"), path.join(folder, "framework"), { recursive: true });
  cpSync(editor.path(WRAPPER), path.join(folder, "resources"), { recursive: true });
  const html = await preview.evaluate<string>("fetch(location.href).then((answer) => answer.text())");
  const file = path.join(folder, "page.html");
  writeFileSync(file, html.replaceAll(new URL("..", preview.url()).href, ""));
  return pathToFileURL(file).href;
}

async function timeBoth(editor: Editor) {
  const nextPaint = await watchPaints(editor.page.context());
  await editor.open(`${WRAPPER}/Main.html`);
  await editor.run("dayliteReport.openPreview");
  const file = await staticCopy(editor, await editor.frameWith("#chart svg"));
  const tab = await editor.page
    .context()
    .browser()!
    .newPage({ viewport: { width: 550, height: 740 } });
  const nextStaticPaint = await watchPaints(tab.context());
  await Promise.all([nextStaticPaint(), tab.goto(file)]);
  await editor.page.evaluate(NOTE_KEYS);
  await editor.moveTo("<h1>Sales Pipeline");

  const times = { typed: [] as number[], reloaded: [] as number[] };
  for (let round = 1; round <= WARM_UPS + ROUNDS; round++) {
    await tab.waitForTimeout(REST_MS);
    const [paint] = await Promise.all([nextPaint(), editor.type("!")]);
    assert.equal(paint.heading, `Sales Pipeline${"!".repeat(round)}`);
    times.typed.push(paint.time - (await editor.page.evaluate<number>("pressed")));

    await tab.waitForTimeout(REST_MS);
    const [{ time }, asked] = await Promise.all([
      nextStaticPaint(),
      tab.evaluate<number>(`setTimeout(() => location.reload()), ${NOW}`),
    ]);
    times.reloaded.push(time - asked);
  }
  return { typed: median(times.typed.slice(WARM_UPS)), reloaded: median(times.reloaded.slice(WARM_UPS)) };
}

export const measure: Measure = async () => {
  const { editor, start, stop } = realVSCode({ copy: [`examples/${WRAPPER}`] });
  try {
    await start();
    const { typed, reloaded } = await timeBoth(editor);
    const rival = { name: "reloading it as a static file", value: reloaded };
    return [
      { work: WORK, unit: "ms", ours: typed, rival },
      {
        work: `${WORK}, less the pause for typing`,
        unit: "ms",
        ours: typed - TYPING_PAUSE_MS,
        rival,
        atMost: 2,
      },
    ];
  } finally {
    await stop();
  }
};
