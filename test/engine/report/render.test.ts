import { describe, expect, test } from "vitest";
import { loadScenario } from "../../../engine/daylite/scenario";
import { printString } from "../../../engine/fscript/values";
import { renderAction, ReportRun, runScript, variablesAt, workspaceOf } from "../../../engine/report";
import { SourceFile, type Place } from "../../../engine/text/source-file";
import { loadWrapper } from "../../../engine/wrapper/wrapper";
import { infoPlist, memoryFiles, report, type Tree } from "../../support/files";
import { merge, outcome, requestFor, type Extras } from "./merge-page";

const FOLDER = "/R.dl4wreport";
const source = ({ file, span }: Place) => file.slice(span);
const printedValues = (values: ReadonlyMap<string, Parameters<typeof printString>[0]>) =>
  Object.fromEntries([...values].map(([name, value]) => [name, printString(value)]));

function action(tree: Tree, name?: string, extras: Extras = {}) {
  const files = memoryFiles(report(FOLDER, tree));
  const scenario = loadScenario({ files, wrapperFolder: FOLDER });
  return renderAction({ files, scenario, ...extras }, loadWrapper(files, FOLDER), name);
}

describe("actions", () => {
  const mock = JSON.stringify({ version: 1, extends: "empty", arguments: { who: { id: "7" } } });
  const tree = { "Main.html": "{{baseURL}}", "Who.html": "{{id}}", "mocks/default.mock.json": mock };

  test("the initial one is the default, and gets the host's URLs", () => {
    const urls = { baseURL: "B", resources: "R", framework: "F" };
    expect(action(tree, undefined, { urls }).output).toBe("B");
  });

  test("one that is sent no arguments gets the scenario's, in the delimiters of its sibling", () => {
    expect(action(tree, "who")).toMatchObject({ output: "7", arguments: new Map([["id", "7"]]) });
    expect(action(tree, "who", { arguments: new Map([["other", "1"]]) }).output).toBe("id");
    expect(action(tree, "who").filesRead).toEqual(
      ["Info.plist", "Who.html", "Main.html"].map((name) => `${FOLDER}/${name}`),
    );
  });

  test("an argument cannot replace a reserved name", () => {
    expect(action(tree, "main", { arguments: new Map([["baseURL", "x"]]) }).output).toBe("dlreport://report");
  });

  test.each([
    [tree, "Who.html", "unknown-action", /"who"/],
    [{ "Info.plist": infoPlist({ main: "Gone.html" }) }, undefined, "missing-file", /Gone\.html/],
    [{ "Info.plist": "<plist><dict>" }, undefined, "malformed-plist", /./],
  ])("one without a page says why", (files, name, code, message) => {
    expect(action(files, name).failure).toMatchObject({ code, message: expect.stringMatching(message) });
  });

  test("a print layout gets records, under the configured name", () => {
    const layout = { "Info.plist": infoPlist(undefined, { Behavior: "MCReportWebPrintLayoutBehavior" }) };
    const page = { ...layout, "Main.html": "[[objects.@count]] [[picked.@count]]" };
    expect(action(page).output).toBe("3 picked.@count");
    expect(action({ ...page, "dlreport.json": '{"recordsVariable":"picked"}' }).output).toBe(
      "objects.@count 3",
    );
    expect(action(page, "main", { records: [] }).output).toBe("0 picked.@count");
  });
});

describe("failures", () => {
  test("give the receiver, the nearest name and the chain of blocks and tags", () => {
    const page =
      "[[foreach w words do]][[if w]][[fscript {1} do:[:i | w lenght] ]][[endif]][[endforeach do]]";
    const { failure, output } = merge(page, { words: ["ab"] });
    expect(output).toBeUndefined();
    expect(source(failure!)).toBe("lenght");
    expect(failure!.message).toMatch(/NSString.*'ab'.*"length"/s);
    expect(failure!.trace.map(({ label }) => label)).toEqual(["do:", "fscript", "if", "foreach w"]);
  });

  test("name the argument that was not sent", () => {
    expect(merge("[[fscript keywordID + 1]]").failure!.undefinedName).toBe("keywordID");
  });

  test.each([
    ["[[while 1]][[endwhile]]", { time: 0.05 }, "[[while 1]]", "time"],
    [
      "[[loop i 1 2000000000 1 t]]text[[endloop t]]",
      { output: 0.01 },
      "[[loop i 1 2000000000 1 t]]",
      "output size",
    ],
    ["[[procedure p]][[call p]][[endprocedure]][[call p]]", { callDepth: 100 }, "[[call p]]", "call depth"],
    ["[[include Page.html]]", { callDepth: 100 }, "[[include Page.html]]", "call depth"],
    ["[[if a]][[if b]][[endif]][[endif]]", { nesting: 1 }, "[[if b]]", "nesting"],
    ["x".repeat(2000), { fileSize: 0.001 }, "", "file size"],
  ])("%s stops at a limit", (page, limits, place, limit) => {
    const { failure } = merge(page, {}, { limits });
    expect([source(failure!), failure!.message]).toEqual([place, expect.stringContaining(limit)]);
  });

  test("a host can interrupt", () => {
    expect(outcome("[[while 1]][[endwhile]]", {}, { interrupted: () => true })).toMatch(/^interrupted/);
  });
});

describe("observation", () => {
  const observed = (page: string, variables = {}) => merge(page, variables, { observe: true });

  test("is absent unless asked for", () => {
    expect(merge("[[nmae]]")).toMatchObject({ observation: undefined, warnings: [] });
  });

  test("maps each pass of a loop to its source", () => {
    const loop = "[[foreach x list do]]<[[names.[[x]]]]>[[endforeach do]]";
    const { output, observation } = observed(loop, { list: ["a", "b"], names: { a: "Ada", b: "Bo" } });
    const pairs = observation!.segments.map((each) => [
      source(each),
      output!.slice(each.outputStart, each.outputEnd),
    ]);
    const pass = (name: string) => [
      ["<", "<"],
      ["[[names.[[x]]]]", name],
      [">", ">"],
      [loop, `<${name}>`],
    ];
    expect(pairs).toEqual([...pass("Ada"), ...pass("Bo")]);
  });

  test("keeps results, variables and events with their statements, even after a failure", () => {
    const query =
      "all := objectContext objectsForEntityNamed:'Task' qualifierLocum:'taskID > 0' bindings:nil";
    const { observation } = observed(
      `[[loop i 1 2 1 t]][[endloop t]][[identify a = b]][[fscript ${query}. sys log:'hi'. globals setG:1. 7]][[fscript nope]]`,
    );
    const { scripts, events, variables, globals } = observation!;
    expect(scripts.map(({ result }) => result && printString(result))).toEqual(["7", undefined]);
    expect([...scripts[0]!.variables.keys()]).toEqual(["all"]);
    expect(events.map(({ kind, place }) => [kind, source(place)])).toEqual([
      ["query", query],
      ["log", "sys log:'hi'"],
    ]);
    expect(printedValues(variables)).toEqual({ i: "'2'", a: "'b'" });
    expect(printedValues(globals)).toMatchObject({ g: "1" });
  });

  test("warns of each tag that printed its own name, in every render", () => {
    for (let round = 0; round < 2; round++) {
      const { warnings } = observed("[[loop i 1 3 1 t]][[nmae.x]][[endloop t]][[7]][['a']]", { name: "" });
      expect(warnings.map((each) => [each.code, source(each)])).toEqual([["printed-own-name", "nmae"]]);
      expect(warnings[0]!.message).toContain('Did you mean "name"?');
    }
  });
});

test("a debugger stops at each tag, and at a loop before each pass", () => {
  const stops: string[] = [];
  const frames: string[] = [];
  const hooks: Extras["hooks"] = {
    inFrame: (frame, body) => (frames.push(frame.name), body()),
    step: (place, body) => (stops.push(source(place)), body()),
  };
  expect(merge("[[loop i 1 2 1 t]][[i]][[endloop t]]", {}, { hooks }).output).toBe("12");
  expect(stops).toEqual(["[[loop i 1 2 1 t]]", "[[i]]", "[[loop i 1 2 1 t]]", "[[i]]"]);
  expect(frames).toEqual(["Page.html", "loop i"]);
});

test("a bare script has the report's variables, and a workspace keeps its own", () => {
  const run = new ReportRun(requestFor({}, { n: 2 }));
  const workspace = workspaceOf(run);
  const result = (text: string) => runScript(run, { file: new SourceFile("/a.fscript", text) }, workspace);
  result("kept := n * 3");
  expect(printString(result("{kept, objectContext ~~ nil}").result!)).toBe("{6, YES}");
  expect(result("1 +").failure!.code).toBe("fscript-syntax");
});

test("the variables at a script are those that it would have there", () => {
  const page = "[[fscript globals setA:1]][[loop i 4 5 1 t]][[fscript globals setB:2]][[endloop t]]";
  const { result } = variablesAt(requestFor({ "/P.html": page }), "/P.html", page.indexOf("setB"));
  expect(printedValues(result!)).toEqual({ a: "1", i: "'4'" });
});
