import path from "node:path";
import { describe, expect, test } from "vitest";
import { reportableEntities } from "../../authoring/scaffold/entity-view";
import { newReport } from "../../authoring/scaffold/new-report";
import { TEMPLATE_NAMES } from "../../authoring/scaffold/report-templates";
import { Project } from "../../engine/analysis";
import { loadScenario } from "../../engine/daylite/scenario";
import { renderAction } from "../../engine/report";
import { loadWrapper } from "../../engine/wrapper/wrapper";
import { diskFiles } from "../../platform/disk";
import { ROOT, scratchFolder } from "../support/files";
import { workIn } from "./support";

const files = diskFiles();

describe.each(TEMPLATE_NAMES)("the %s template, for every entity,", (template) => {
  function madeForEveryEntity() {
    const parent = scratchFolder();
    return reportableEntities().map(({ name }) =>
      newReport({ parent, name, template, entity: name }, path.join(ROOT, "dist")),
    );
  }

  test("has no error or warning", () => {
    const project = new Project(files);
    const problems = madeForEveryEntity()
      .flatMap((folder) => project.checkedPaths(folder))
      .flatMap(project.problems)
      .filter(({ severity }) => severity === "error" || severity === "warning");
    expect(problems.map(({ file, message }) => `${file.path}: ${message}`)).toEqual([]);
  });

  test.each(["sample", "empty", "awkward"])("renders with the %s data, which stays text", (data) => {
    const scenario = loadScenario({ files, data });
    for (const folder of madeForEveryEntity()) {
      const wrapper = loadWrapper(files, folder);
      const render = (action: string, recordID: string) => {
        const request = { files, scenario, arguments: new Map([["recordID", recordID]]), observe: true };
        const { output = "", failure, warnings } = renderAction(request, wrapper, action);
        expect([failure?.message, ...warnings.map(({ message }) => message)], folder).toEqual([undefined]);
        const text = output.replace(/<script>[^]*?<\/script>/, "").split("<body>")[1];
        expect(text, folder).not.toMatch(/<(b|i|img|script)\b|>(nil|\(null\))<|\brow\./);
        return output;
      };
      const linked = /recordID=(\d+)/.exec(render("main", ""))?.[1];
      if (linked !== undefined) expect(render("detail", linked)).toContain("Open in Daylite");
      if (template === "drill-down") expect(render("detail", "987654321")).toContain("no longer exists");
    }
  });
});

test("a new report starts at Main.html, checks clean, and lists the entity's records", () => {
  const { run, tree, at } = workIn(scratchFolder());
  expect(run("new", "Open Deals", "--entity", "opportunity")).toEqual({
    status: 0,
    stdout: "Open Deals.dl4wreport\n",
    stderr: "",
  });
  expect(Object.keys(tree("Open Deals.dl4wreport"))).toEqual(["Info.plist", "Main.html"]);
  const wrapper = loadWrapper(files, at("Open Deals.dl4wreport"));
  expect(wrapper).toMatchObject({ displayName: "Open Deals", classTypeName: "Opportunity" });
  expect(wrapper.initialAction?.filename?.text).toBe("Main.html");
  expect(run("check", ".", "--format", "json").stdout.trim()).toBe("[]");
  expect(run("render", "Open Deals.dl4wreport").stdout).toContain("daylite4://ShowObject/Opportunity/");
});

test.each(["Résumé #2 50%", "R&D [[date]] {{x}}", "売上", "mc-dl4 sales"])("%s is a fit name", (name) => {
  const { run, at } = workIn(scratchFolder());
  run("new", `Q1/${name}.DL4WReport`);
  const folder = `Q1/${name}.dl4wreport`;
  const { displayName, uniqueURLName } = loadWrapper(files, at(folder));
  expect(displayName).toBe(name);
  expect(uniqueURLName?.text).toMatch(/^[a-z0-9]+$/);
  expect(run("check", folder, "--format", "json").stdout.trim()).toBe("[]");
  const heading = /<h1>(.*)<\/h1>/.exec(run("render", folder).stdout)![1]!;
  const shown = heading.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(Number(code)));
  expect(shown).toBe(name.replace("&", "&amp;"));
});

test.each([
  [["RÉSUMÉ"], "already exists"],
  [["Re\u0301sume\u0301.dl4wreport/Inner"], "inside another report"],
  [[".hidden"], "would hide"],
  [[" "], "needs a name"],
  [["A", "--entity", "Projct"], "Project"],
  [["A", "--template", "pie"], "drill-down"],
])("new %j is refused, and writes nothing", (words, cause) => {
  const { run, tree } = workIn(scratchFolder({ "Re\u0301sume\u0301.dl4wreport/Main.html": "mine" }));
  const before = tree();
  expect(run("new", ...words)).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining(cause) });
  expect(tree()).toEqual(before);
});
