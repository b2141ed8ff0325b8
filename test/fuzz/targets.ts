import assert from "node:assert/strict";
import { Project } from "../../engine/analysis";
import { withBuffers } from "../../engine/buffers";
import { parseQualifier } from "../../engine/daylite/qualifier/parser";
import { loadScenario } from "../../engine/daylite/scenario";
import { formatFile } from "../../engine/format";
import { parsePredicate } from "../../engine/fscript/foundation/predicate/parse";
import { parseScript } from "../../engine/fscript/syntax";
import { renderPage, ReportRun, runScript, type RunRequest } from "../../engine/report";
import { chooseDelimiters, parseTemplate } from "../../engine/template";
import { applyEdits, InputError } from "../../engine/text/problem";
import { SourceFile } from "../../engine/text/source-file";
import type { Span } from "../../engine/text/span";
import { embeddedLanguages } from "../../server/embedded";
import { OFFICE, SEEDS } from "./seeds";

export interface Target {
  /** Throws if the product does, or breaks a promise that it makes for any input. */
  readonly run: (input: string) => void | Promise<void>;
  readonly seeds: readonly string[];
}

const LIMITS = { time: 0.05, memory: 200, output: 1, callDepth: 50 };

function filesWith(path: string, text: string) {
  const texts = new Map([
    ["/office.mock.json", OFFICE],
    [path, text],
  ]);
  return withBuffers({ read: () => undefined, list: () => undefined }, texts);
}

/** With a database of its own, so that a finding never depends on the inputs before it. */
function requestWith(files: RunRequest["files"], data = "/office.mock.json"): RunRequest {
  return { files, scenario: loadScenario({ files, data }), limits: LIMITS };
}

function assertWithin(text: string, items: readonly ({ span: Span } | undefined)[]) {
  for (const { start, end } of items.flatMap((item) => item?.span ?? [])) {
    assert(0 <= start && start <= end && end <= text.length, "A span lies outside the text.");
  }
}

/** The script finds `input` in the variable of that name. */
function evaluate(script: string, input = "", request = requestWith(filesWith("/none", ""))) {
  const run = new ReportRun({ ...request, arguments: new Map([["input", input]]) });
  const file = new SourceFile("/a.fscript", script);
  const { result = null, failure } = runScript(run, { file });
  assertWithin(failure?.file.text ?? "", [failure]);
  run.attempt({ file, span: { start: 0, end: 0 } }, () => run.runtime.describe(result));
}

function pageOf(text: string) {
  return {
    file: new SourceFile("/Page.html", text),
    template: parseTemplate(text, { delimiters: chooseDelimiters(text) }),
  };
}

function template(text: string) {
  const page = pageOf(text);
  assertWithin(text, [...page.template.tags, ...page.template.problems]);
  const { failure, warnings } = renderPage(
    { ...requestWith(filesWith("/Page.html", text)), observe: text.length % 2 === 0 },
    "/Page.html",
  );
  for (const problem of failure ? [failure, ...warnings] : warnings)
    assertWithin(problem.file.text, [problem]);
  const formatted = applyEdits(text, formatFile(page).edits);
  assert.deepEqual(formatFile(pageOf(formatted)).edits, [], "Formatting twice differs from formatting once.");
}

function fscript(text: string) {
  const { tokens, problems } = parseScript(text);
  assert.equal(tokens.map((token) => token.text).join(""), text, "The tokens do not tile the text.");
  assertWithin(text, problems);
  evaluate(text);

  const format = (script: string) =>
    applyEdits(script, formatFile({ file: new SourceFile("", script), template: undefined }).edits);
  const words = (script: string) =>
    parseScript(script).tokens.flatMap((token) => (token.kind === "whitespace" ? [] : token.text));
  const formatted = format(text);
  assert.deepEqual(words(formatted), words(text), "Formatting changed a token.");
  assert.equal(format(formatted), formatted, "Formatting twice differs from formatting once.");
}

function qualifier(text: string) {
  const { keyPaths, bindings, problems } = parseQualifier(text);
  assertWithin(text, [...keyPaths, ...bindings, ...problems]);
  const bound = "#{'n' -> 1, 'text' -> 'Ada', 'day' -> NSDate date, 'list' -> {1, 2} }";
  if (problems.length === 0)
    evaluate(`objectContext objectsForEntityNamed:'Contact' qualifierLocum:input bindings:${bound}`, text);
}

function predicate(text: string) {
  const { problem } = parsePredicate(text);
  assertWithin(text, [problem]);
  const rows = `{#{'name' -> '${"a".repeat(40)}é', 'n' -> 2, 'list' -> {1, 2} }, #{'n' -> 'x'} }`;
  const made = "(NSPredicate predicateWithFormat:input argumentArray:{'name', 2, {1} })";
  if (!problem)
    evaluate(
      `p := ${made} predicateWithSubstitutionVariables:#{'x' -> 1}. {p, ${rows} filteredArrayUsingPredicate:p}`,
      text,
    );
}

function mock(text: string) {
  try {
    const request = requestWith(filesWith("/a.mock.json", text), "/a.mock.json");
    evaluate("(objectContext objectsForEntityNamed:'Contact') valueForKey:'cachedName'", "", request);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    assertWithin(error.place.file.text, [error.place]);
  }
}

async function check(text: string) {
  const project = new Project(filesWith("/Page.html", text));
  for (const problem of project.problems("/Page.html")) assertWithin(problem.file.text, [problem]);
  const page = project.page("/Page.html");
  if (page) await embeddedLanguages.diagnose?.(page);
}

export const TARGETS: Record<string, Target> = {
  template: { run: template, seeds: SEEDS.pages },
  fscript: { run: fscript, seeds: SEEDS.scripts },
  qualifier: { run: qualifier, seeds: SEEDS.qualifiers },
  predicate: { run: predicate, seeds: SEEDS.predicates },
  mock: { run: mock, seeds: SEEDS.mocks },
  check: { run: check, seeds: [...SEEDS.pages, ...SEEDS.scripts.map((script) => `[[fscript ${script} ]]`)] },
};
