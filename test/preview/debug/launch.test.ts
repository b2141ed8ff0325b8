import { once } from "node:events";
import { symlinkSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { dlreport } from "../../support/cli";
import { ROOT, scratchFolder } from "../../support/files";
import { debugPage, debugScript, NESTED, Session, wrapperWith } from "./support";

const TWO_PAGES = { "Main.html": "main\n[[date '']]", "Detail.html": "detail [[id]] [[label]]" };
const OTHER = JSON.stringify({ version: 1, extends: "empty", variables: { label: "other" } });

test.each(["ContactSheet", "SalesPipeline", "TaskBoard"])(
  "%s gives the same page as without the debugger",
  async (name) => {
    const program = path.join(ROOT, "examples", `${name}.dl4wreport`);
    const data = `${scratchFolder({ "fixed.json": '{ "version": 1, "now": "2026-03-02T09:00:00Z" }' })}/fixed.json`;
    const session = await new Session().begin({ program, data });
    expect(await session.next()).toBe("end");
    expect(session.exitCode).toBe(0);
    expect(session.text("stdout")).toBe(dlreport(["render", program, "--data", data]).stdout);
  },
);

test.each([
  { program: "Test.dl4wreport", action: "detail", data: "other" },
  { program: "Test.dl4wreport/Detail.html", data: "Test.dl4wreport/mocks/other.mock.json" },
  { program: "test.DL4WREPORT/info.plist", action: "detail", data: "mocks/other.mock.json" },
])("%j names the action and its data", async (launch) => {
  const folder = wrapperWith({ ...TWO_PAGES, "mocks/other.mock.json": OTHER });
  const session = await new Session([], path.dirname(folder)).begin({ ...launch, arguments: { id: 7 } });
  expect(await session.next()).toBe("end");
  expect(session.text("stdout")).toBe("detail 7 other");
});

test("a page runs outside any wrapper", async () => {
  const program = `${scratchFolder({ "lone.html": "\n[[name]]" })}/lone.html`;
  const session = await new Session().begin({ program, arguments: { name: "Ada" } }, { [program]: [1] });
  expect(await session.next()).toBe("breakpoint: [[name]]");
  await session.go();
  expect(session.text("stdout")).toBe("\nAda");
});

test("a script sees its arguments and the database, and its log and result are printed", async () => {
  const script = "sys log:year.\nobjectContext resultCountForEntityNamed:'Note'";
  const session = await debugScript(script, [], { arguments: { year: "2026" }, stopOnEntry: true });
  expect(await session.next()).toBe("entry: sys log:year");
  expect(await session.valuesIn("Globals")).toMatchObject({ year: "'2026'" });
  await session.go();
  expect([session.text("console"), session.text("stdout")]).toEqual(["2026\n", "0\n"]);
});

test("a launch that names nothing is refused with the reason, and can be tried again", async () => {
  const program = wrapperWith(TWO_PAGES);
  const session = new Session();
  await session.initializeRequest();
  const refusals: [object, string][] = [
    [{}, '"program" must name'],
    [{ program: 7 }, '"program" must be text.'],
    [{ program: `${program}/{_gone}.html` }, `There is no file or folder ${program}/{_gone}.html.`],
    [{ program: path.dirname(program) }, "is not a .dl4wreport folder"],
    [{ program, action: "detial" }, 'no action "detial". Did you mean "detail"?'],
    [{ program, data: "awkard" }, 'Did you mean "awkward"?'],
    [{ program, arguments: ["id"] }, '"arguments" must be an object'],
    [{ program, arguments: { id: {} } }, 'The argument "id" must be text or a number'],
  ];
  for (const [launch, message] of refusals)
    await expect(session.launchRequest(launch)).rejects.toThrow(message);
  await expect(session.send("stepBack", {})).rejects.toThrow('does not support the request "stepBack"');
  await session.launchRequest({ program } as object);
  await expect(session.evaluateRequest({ expression: "1" })).rejects.toThrow("not stopped");
  await session.configurationDoneRequest();
  expect(await session.next()).toBe("end");
});

test.each([
  [{ "Main.html": "\n[[include gone.html]]" }, /^Main.html:2:11: /],
  [{ "Main.html": "", "mocks/default.mock.json": "{ nonsense" }, /^default.mock.json:1:\d+: /],
  [{ "Main.html": "", "Info.plist": "<plist><dict>" }, /^Info.plist:1:\d+: /],
])("input that cannot run is named with its place: %j", async (tree, message) => {
  const session = await new Session().begin({ program: wrapperWith(tree) }, {}, []);
  expect(await session.next()).toBe("end");
  expect(session.text("stderr")).toMatch(message);
  expect(session.exitCode).toBe(1);
});

test("Run Without Debugging never stops", async () => {
  const program = `${wrapperWith({ "Main.html": "[[fscript 1 explode]]" })}/Main.html`;
  const session = new Session();
  await session.initializeRequest();
  await session.breakAt(program, [1]);
  await session.launchRequest({ program, noDebug: true, stopOnEntry: true } as object);
  expect(await session.next()).toBe("end");
  expect(session.text("stderr")).toContain("explode");
});

test("the test library's own sequence hits a breakpoint", async () => {
  const program = `${wrapperWith({ "Main.html": NESTED })}/Main.html`;
  const session = new Session();
  session.defaultTimeout = 60_000;
  await session.hitBreakpoint({ program }, { path: program, line: 9 });
  expect(await session.value("n")).toBe("1");
});

test.each(["before launch", "never"])("a client may say configurationDone %s", async (when) => {
  const program = `${wrapperWith(TWO_PAGES)}/Main.html`;
  const session = new Session();
  await session.send("initialize", { adapterID: "daylite-report" });
  await session.setBreakpointsRequest({ source: { path: program }, lines: [2] });
  if (when !== "never") await session.configurationDoneRequest();
  await session.launchRequest({ program } as object);
  expect(await session.next()).toBe("breakpoint: [[date '']]");
});

test("a client may count from 0, and name files by URI", async () => {
  const program = pathToFileURL(`${wrapperWith(TWO_PAGES, "Q1 #2 é.dl4wreport")}/Main.html`).href;
  const session = new Session();
  await session.initializeRequest({
    adapterID: "",
    linesStartAt1: false,
    columnsStartAt1: false,
    pathFormat: "uri",
  });
  await session.launchRequest({ program } as object);
  expect(await session.breakAt(program, [0])).toMatchObject([{ verified: true, line: 1 }]);
  await session.configurationDoneRequest();
  await session.stopped();
  expect(await session.frames()).toMatchObject([{ line: 1, column: 0, source: { path: program } }]);
});

test("a breakpoint's file may be spelled in another letter case, or reached by a link", async () => {
  const program = wrapperWith({ "Main.html": "[[date]][[include row.htm]]", "row.htm": "[[baseURL]]" });
  const link = path.join(scratchFolder(), "Link.dl4wreport");
  symlinkSync(program, link, "junction");
  const linked = path.join(link, "row.htm");
  const session = await new Session().begin(
    { program },
    { [`${program.toUpperCase()}/main.HTML`]: [1], [linked]: [1] },
  );
  expect(await session.next()).toBe("breakpoint: [[date]]");
  expect(await session.go()).toBe("breakpoint: [[baseURL]]");
  expect((await session.frames())[0]!.source!.path).toBe(linked);
});

test.each(["disconnects", "vanishes"])("the adapter exits when its client %s during a stop", async (how) => {
  const session = await debugPage(NESTED, [9]);
  await session.next();
  const exited = once(session.process, "exit");
  if (how === "disconnects") await session.disconnectRequest();
  else session.process.stdin.end();
  expect(await exited).toEqual([0, null]);
});
