import { Project } from "../../engine/analysis";
import { MockDataError } from "../../engine/daylite/scenario";
import type { Files } from "../../engine/files";
import { UTC } from "../../engine/fscript/foundation/time";
import type { RunSettings } from "../../engine/report";
import type { FileProblem } from "../../engine/text/problem";
import { loadWrapper, type Wrapper } from "../../engine/wrapper/wrapper";
import { wrapperProblems } from "../../engine/wrapper/wrapper-problems";
import { diskFiles } from "../../platform/disk";
import { writeWhole } from "../../platform/write";
import type { Call } from "../../preview/supervision/calls";
import { counted } from "../counted";
import { TESTED_PAGES_PER_ACTION } from "../crawl/bounds";
import { Crawler, labelOf, type Page } from "../crawl/crawler";
import { deadLinks, distinct } from "../crawl/dead-links";
import { refusal } from "../refusal";
import { scenarioNamed } from "./scenarios";
import { comparable, loadSnapshot, snapshotPath, writeSnapshot, type Snapshot } from "./snapshot-file";

export interface TestRequest {
  readonly folder: string;
  /** A scenario's name, or a mock file's path. */
  readonly data: string;
  readonly update: boolean;
  /** By default, what the snapshot was stored with. */
  readonly pagesPerAction?: number;
  readonly settings: RunSettings;
}

/** A page that is not as stored. One side is undefined for a page that is new, or is no longer reached. */
export interface Difference {
  readonly label: string;
  readonly stored: string | undefined;
  readonly actual: string | undefined;
}

export interface ActionResult {
  readonly action: string;
  readonly status: "passed" | "failed" | "skipped";
  /** How many pages were rendered, or why none was. */
  readonly remark: string;
  readonly errors: readonly FileProblem[];
  readonly differences: readonly Difference[];
}

export interface ScenarioResult {
  /** What kept the whole scenario from running. */
  readonly errors: readonly FileProblem[];
  readonly actions: readonly ActionResult[];
  readonly snapshot?: {
    readonly path: string;
    readonly state: "compared" | "absent" | "written" | "withheld";
  };
}

/** The clock, where the scenario sets none. Stored snapshots depend on it, so it must never change. */
const CLOCK = { now: Date.parse("2026-03-02T09:00:00Z"), zone: UTC };

export function testScenario(request: TestRequest, call: Call): ScenarioResult {
  const files = diskFiles();
  const wrapper = loadWrapper(files, request.folder);
  if (!wrapper.initialAction) {
    const errors = wrapperProblems(files, wrapper).filter(({ severity }) => severity === "error");
    if (errors.length > 0) return { errors, actions: [] };
  }
  try {
    return runScenario(files, wrapper, request, call);
  } catch (error) {
    if (error instanceof MockDataError) return { errors: error.problems, actions: [] };
    throw error;
  }
}

function runScenario(files: Files, wrapper: Wrapper, request: TestRequest, call: Call): ScenarioResult {
  const { folder, data, update, settings } = request;
  const name = scenarioNamed(files, folder, data);
  if (update && name === undefined) {
    throw refusal(data, "Only the built-in scenarios and those in the report's mocks folder have snapshots.");
  }
  const path = name === undefined ? undefined : snapshotPath(files, folder, name);
  const earlier = path === undefined ? undefined : loadSnapshot(files, path, update);
  const stored = update ? undefined : earlier?.pages;
  const pagesPerAction = request.pagesPerAction ?? earlier?.pagesPerAction ?? TESTED_PAGES_PER_ACTION;
  const scenario = { files, wrapperFolder: folder, data, ...CLOCK };
  const crawler = new Crawler({ wrapper, scenario, settings, pagesPerAction, call });

  // Links come first, since they know which arguments an action needs.
  for (const action of new Set([wrapper.initialAction ?? [], wrapper.actions].flat())) {
    const name = action.name.text;
    if (!crawler.hasReached(name) || crawler.scenario.arguments.has(name))
      crawler.crawlFrom({ name, arguments: [] });
  }
  const actions = wrapper.actions.map(({ name }) => judge(files, wrapper, name.text, crawler, stored));
  actions.push(...formerActions(wrapper, stored));

  if (path === undefined) return { errors: [], actions };
  if (!update) return { errors: [], actions, snapshot: { path, state: stored ? "compared" : "absent" } };
  // A broken page must not become the standard.
  const isSound = actions.every(({ status }) => status !== "failed") && !call.interrupted();
  const rendered = [...crawler.pages.values()].filter(({ failure }) => !failure);
  const pages = new Map(rendered.map(({ label, html }) => [label, comparable(html)]));
  if (isSound) writeWhole(path, writeSnapshot({ pagesPerAction, pages }));
  return { errors: [], actions, snapshot: { path, state: isSound ? "written" : "withheld" } };
}

function judge(
  files: Files,
  wrapper: Wrapper,
  action: string,
  crawler: Crawler,
  stored?: Snapshot["pages"],
): ActionResult {
  const isOwn = (label: string): boolean => actionOf(label) === labelOf({ name: action, arguments: [] });
  const pages = [...crawler.pages.values()].filter(({ label }) => isOwn(label));
  const missing = unsentArgument(files, wrapper, pages);
  const errors =
    missing === undefined ? distinct(pages.flatMap((page) => errorsOf(files, wrapper, page))) : [];

  const labels = new Set([...pages.map(({ label }) => label), ...[...(stored?.keys() ?? [])].filter(isOwn)]);
  const differences = (stored && errors.length === 0 ? [...labels] : []).flatMap((label): Difference[] => {
    const page = crawler.pages.get(label);
    const actual = page && !page.failure ? comparable(page.html) : undefined;
    return actual === stored?.get(label) ? [] : [{ label, stored: stored?.get(label), actual }];
  });

  const hasFailed = errors.length + differences.length > 0;
  const unfollowed = [...crawler.unfollowed].filter(isOwn).length;
  const count = `${counted(pages.length, "page")}${unfollowed > 0 ? `, ${unfollowed} more not followed` : ""}`;
  return {
    action,
    status: hasFailed ? "failed" : missing === undefined ? "passed" : "skipped",
    remark:
      missing === undefined
        ? count
        : `no link leads to it, and it needs "${missing}": give that under "arguments" in a mock file`,
    errors,
    differences,
  };
}

/** The argument for want of which an action failed when opened bare, if the report does send it elsewhere. */
function unsentArgument(files: Files, wrapper: Wrapper, pages: readonly Page[]): string | undefined {
  const [page] = pages;
  const name = page?.failure?.undefinedName;
  if (!page || name === undefined || pages.length > 1 || page.label.includes("?")) return undefined;
  if (page.action === wrapper.initialAction?.name.text.normalize()) return undefined;
  const sent = new Project(files).report(wrapper.folder).links.argumentsSentTo(page.action);
  return sent.includes(name) ? name : undefined;
}

function errorsOf(files: Files, wrapper: Wrapper, page: Page): FileProblem[] {
  if (!page.failure) return deadLinks(files, wrapper, page);
  const { code, severity, message, file, span } = page.failure;
  const where = page.label.includes("?") ? ` (in ${page.label})` : "";
  return [{ code, severity, message: message + where, file, span }];
}

function formerActions(wrapper: Wrapper, stored: Snapshot["pages"] = new Map()): ActionResult[] {
  const present = new Set(wrapper.actions.map(({ name }) => labelOf({ name: name.text, arguments: [] })));
  const former = new Set([...stored.keys()].map(actionOf).filter((action) => !present.has(action)));
  return [...former].map((action) => ({
    action,
    status: "failed",
    remark: "in the snapshot, but no longer an action",
    errors: [],
    differences: [],
  }));
}

function actionOf(label: string): string {
  return label.replace(/\?.*/, "");
}
