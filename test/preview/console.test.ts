import { existsSync, readdirSync } from "node:fs";
import path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { scriptAt } from "../../engine/console/script-at";
import { BRACKETS } from "../../engine/template";
import type { ViewRequest } from "../../preview/console/protocol";
import { RunHistory, type Submission } from "../../preview/console/run-history";
import { report, ROOT, scratchFolder, type Tree } from "../support/files";

const PEOPLE = "(objectContext objectsForEntityNamed:'Contact')";
const MOCK = {
  version: 1,
  extends: "empty",
  entities: { Contact: [{ contactID: 1, cachedName: "Ada Brook", defaultGeoAddress: { city: "Oslo" } }] },
};

function openConsole(tree: Tree = {}) {
  const files = { "Main.html": "", "mocks/default.mock.json": JSON.stringify(MOCK), ...tree };
  const folder = `${scratchFolder(report("R.dl4wreport", files))}/R.dl4wreport`;
  const history = new RunHistory(path.join(ROOT, "dist"), () => undefined);
  onTestFinished(() => history.clear());

  /** Runs unsaved text as `file`, with the cursor at `‸`. */
  async function run(marked: string, file = "a.fscript", more: Partial<Submission> = {}) {
    const [text, at] = [marked.replace("‸", ""), Math.max(0, marked.indexOf("‸"))];
    const script = scriptAt(text, { start: at, end: at }, file.endsWith(".html") ? BRACKETS : undefined);
    if (typeof script === "string") throw new Error(`No script: ${script}`);
    const buffers = new Map([[`${folder}/${file}`, text]]);
    const settings = { limits: { time: 100 } };
    await history.run({
      ...script,
      path: `${folder}/${file}`,
      situation: { folder, buffers, data: undefined, writes: [], picked: undefined, settings },
      arguments: new Map(),
      inputs: { copies: new Map(), originals: new Map() },
      ...more,
    });
    const { id, report } = history.entries[0]!;
    const request = (view: ViewRequest["view"]) => ({ run: id, view, order: null, page: null });
    return {
      ...report!,
      view: (view: ViewRequest["view"]) => history.view(request(view)),
      text: (view: ViewRequest["view"] = "text") => history.text(request(view)),
      /** The rows of the outline under the first row and then these. */
      async outline(...names: string[]) {
        let view = await history.view(request("outline"));
        for (const name of ["result", ...names]) {
          const { handle } = (view.kind === "nodes" ? view.nodes : []).find((node) => node.name === name)!;
          view = await history.view({ ...request("outline"), page: { handle: handle!, start: 0 } });
        }
        return Object.fromEntries(
          (view.kind === "nodes" ? view.nodes : []).map((node) => [node.name, node.summary]),
        );
      },
    };
  }
  return { folder, history, run };
}

test("a script in a page sees globals, blocks and the first pass's loop variable, but no other script's own", async () => {
  const { run } = openConsole();
  const start = `[[fscript own := 1. globals setPeople:${PEOPLE}. globals setShout:[:a | a uppercaseString] ]]`;
  const inLoop = await run(
    `${start}[[foreach person people do]][[fscript ‸shout value:person cachedName]][[endforeach do]][[fscript 1 / 0]]`,
    "Main.html",
  );
  expect([await inLoop.text(), inLoop.scenario]).toEqual(["ADA BROOK\n", "default"]);
  expect((await run(`${start}[[fscript ‸own]]`, "Main.html")).failure?.message).toContain(
    '"own" is not defined',
  );
});

test("a page gets the arguments of its preview, or else those of a link to it", async () => {
  const { run } = openConsole({ "Main.html": '<a href="[[baseURL]]/one?n=7">', "One.html": "" });
  expect(await (await run("[[fscript ‸n]]", "One.html")).text()).toBe("7\n");
  const shown = new Map([["one", [{ name: "n", value: "9" }]]]);
  expect(await (await run("[[fscript ‸n]]", "One.html", { arguments: shown })).text()).toBe("9\n");
});

test("a failure says whether it lies in the script, earlier in the page or in the data", async () => {
  const { run } = openConsole();
  expect((await run("1.\n1 / 0")).failure).toMatchObject({ message: "Division by zero.", link: { line: 1 } });
  expect((await run("[[fscript 1 / 0]][[fscript ‸1]]", "Main.html")).failure?.title).toBe(
    "The page fails before this script",
  );
  const broken = await openConsole({ "mocks/default.mock.json": "{" }).run("1");
  expect(broken.failure?.link?.path).toMatch(/default\.mock\.json$/);
});

test("the outline follows relationships, and an earlier result keeps what it held", async () => {
  const { run } = openConsole();
  const first = await run(
    `person := ${PEOPLE} at:0. person setValue:'Changed' forKey:'cachedName'. sys log:'done'. person`,
  );
  expect(first.log.map(({ kind }) => kind)).toEqual(["query", "write", "log"]);
  expect(await first.outline("defaultGeoAddress")).toMatchObject({ city: "'Oslo'" });
  expect(await (await run(`${PEOPLE} cachedName`)).text()).toBe("Ada Brook\n");
  expect(await first.outline()).toMatchObject({ cachedName: "'Changed'" });
});

test("no result leaves the pane blank", async () => {
  const { run } = openConsole();
  expect(await (await run("total := 3")).view("text")).toMatchObject({
    nodes: [{ name: "total", summary: "3" }],
  });
  for (const blank of ["nil", "''", "{}"]) {
    expect(await (await run(blank)).view("text")).toEqual({ kind: "note", remark: blank });
  }
  expect(await (await run("7")).view("table")).toMatchObject({ lines: [{ text: "7" }] });
});

test("a long result is cut in the pane and whole when copied", async () => {
  const long = await openConsole().run("[:n | #{'n' -> n}] value:@ 30000 iota");
  for (const view of ["text", "table", "json"] as const)
    expect((await long.view(view)).remark).toContain("more");
  expect(JSON.parse((await long.text("json"))!)).toHaveLength(30_000);
});

test("Stop ends an endless loop, and earlier results stay", async () => {
  const { history, run } = openConsole();
  const earlier = await run("1");
  const endless = run("[true] whileTrue:[1]");
  history.stop();
  expect([(await endless).failure?.title, await earlier.text()]).toEqual(["Stopped", "1\n"]);
});

test("a run's files last as long as it is in the history, and only those that it offers", async () => {
  const { folder, history, run } = openConsole({ "in.txt": "a" });
  const copies = new Map(["kept", "dropped"].map((name) => [name, `${folder}/in.txt`]));
  const offering = await run("#{'kosmicFile' -> kept}", "a.fscript", {
    inputs: { copies, originals: new Map() },
  });
  const scratch = path.dirname(path.dirname(offering.files[0]!));
  expect([existsSync(offering.files[0]!), readdirSync(scratch).length]).toEqual([true, 1]);
  for (let count = 0; count < 20; count++) await run("1");
  expect([history.entries.length, existsSync(scratch), await offering.text()]).toEqual([
    20,
    false,
    undefined,
  ]);
});
