import path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import type { RenderService } from "../../preview/render/render-service";
import { SupervisedWorker } from "../../preview/supervision/supervised-worker";
import { infoPlist, ROOT } from "../support/files";
import { addNote, COUNT_NOTES, hostFor, mock, script } from "./support";

const NOTES = { "Main.html": COUNT_NOTES, "Add.html": addNote("'x'"), "mocks/default.mock.json": mock({}) };

test("a plain request gets the merged page with nothing added", async () => {
  const host = await hostFor({ "Main.html": "<!DOCTYPE html><p>[[a]]|[[b]]|[[c]]|[[d]]</p>" });
  expect(await host.get("report/main?a=%C3%A9%2520&b=&c=1+1=2&d=100%")).toBe(
    "<!DOCTYPE html><p>é%20||1+1=2|100%</p>",
  );
});

test("failures have a status, and say where and why", async () => {
  const pages = { main: "Main.html", gone: "Gone.html" };
  const host = await hostFor({ "Info.plist": infoPlist(pages), "Main.html": `\n${script("3 frobnicate")}` });
  const answer = async (rest: string) => {
    const response = await fetch(host.url(rest));
    return `${response.status} ${await response.text()}`;
  };
  expect(await answer("report/main")).toMatch(/^500 Main\.html:2:13: .*frobnicate/);
  expect(await answer("report/Main.html")).toMatch(/^404 .*Use the action's name/);
  expect(await answer("report/gone")).toMatch(/^404 Info\.plist:\d+:\d+: .*Gone\.html/);
  expect(await answer("framework/defualt.css")).toMatch(/^404 .*Did you mean "default.css"/);
  host.save("mocks/default.mock.json", '{"version": 1,\n "entities": 7}');
  expect(await answer("report/main")).toMatch(/^500 default\.mock\.json:2:/);
});

test("files are served unmerged, as UTF-8, and found as a Mac finds them", async () => {
  const utf16 = Buffer.from("\ufeffvar é = 1", "utf16le");
  const host = await hostFor({
    "Main.html": "",
    "parts/Re\u0301sume\u0301 #1.html": "[[date]]",
    "wide.js": utf16,
  });
  expect(await host.get(`resources/PARTS/${encodeURIComponent("résumé #1.html")}`)).toBe("[[date]]");
  expect(await host.get("resources/wide.js")).toBe("var é = 1");
  expect(await host.get("framework/jquery-1.7.2.min.js")).toContain("jQuery");
});

test("writes last from request to request, never reach a file, and go with Reset Data", async () => {
  const host = await hostFor(NOTES);
  await Promise.all([1, 2, 3].map(() => host.get("report/add")));
  expect(await host.get("report/main")).toBe("3");
  expect(host.read("mocks/default.mock.json")).toBe(NOTES["mocks/default.mock.json"]);
  host.preview.resetData();
  expect(await host.get("report/main")).toBe("0");
});

test("a run that fails leaves no writes", async () => {
  const host = await hostFor({ ...NOTES, "Add.html": addNote("'x'") + script("3 frobnicate") });
  await host.get("report/add");
  expect(await host.get("report/main")).toBe("0");
});

test("writes outlast a change to the mock file, but for those that no longer fit it", async () => {
  const notes = (...ids: number[]) =>
    mock({ entities: { Note: ids.map((noteID) => ({ noteID, title: "old" })) } });
  const host = await hostFor({
    "Main.html": script("(objectContext objectsForEntityNamed:'Note') title componentsJoinedByString:' '"),
    "Set.html": script(
      "(objectContext objectForEntityNamed:'Note' wherePrimaryKeyValueIs:id) setTitle:'new'",
    ),
    "mocks/default.mock.json": notes(1, 2),
  });
  await host.get("report/set?id=1");
  await host.get("report/set?id=2");
  host.save("mocks/default.mock.json", notes(2, 3));
  expect(await host.get("report/main")).toBe("new old");
  expect(host.preview.runs.journal.changes.count).toBe(1);
});

test("another worker can stand in, and a killed one comes back with the data", async () => {
  const host = await hostFor(NOTES);
  const standIn = new SupervisedWorker<RenderService>(path.join(ROOT, "dist/render.mjs"), { memoryMb: 512 });
  onTestFinished(() => standIn.close());
  await host.get("report/add");
  host.preview.runs.runWith(standIn);
  await host.get("report/add");
  await standIn.kill();
  expect(await host.get("report/main")).toBe("2");
  host.preview.runs.runWith(undefined);
  expect(await host.get("report/main")).toBe("2");
});

test("arguments are found by following links, and looking writes nothing", async () => {
  const host = await hostFor({
    ...NOTES,
    "Main.html": `${addNote("'view'")}<script>x = "[[baseURL]]/list?kind=" + y</script><a href='[[baseURL]]/list?kind=a b&amp;n=1'>`,
    "List.html": `${script("kind")}<a href="[[baseURL]]/one?id=0"></a><a href=[[baseURL]]/one?id=2></a>`,
    "One.html": script("id = '0' ifTrue:[3 frobnicate]"),
    "Count.html": COUNT_NOTES,
  });
  const { runs, gate } = host.preview;
  const find = (action: string) =>
    runs.ask("findArguments", { situation: runs.situation, root: gate.root, action });
  expect(await find("list")).toEqual([
    { name: "kind", value: "a b" },
    { name: "n", value: "1" },
  ]);
  expect(await find("one")).toEqual([{ name: "id", value: "2" }]);
  expect(await find("add")).toEqual([]);
  expect(await host.get("report/count")).toBe("0");
});
