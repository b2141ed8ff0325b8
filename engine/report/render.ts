import { DEFAULT_CONFIGURATION, loadConfiguration } from "../analysis/configuration";
import { FSArray, type Value } from "../fscript/values";
import { parentOf } from "../paths";
import type { FileProblem } from "../text/problem";
import { FILE_START } from "../text/span";
import { startOf } from "../text/text-file";
import { wrapperOf } from "../wrapper/names";
import {
  actionNamed,
  actionsOfPage,
  describeUnknownAction,
  infoPlistPath,
  loadWrapper,
  type Action,
  type Wrapper,
} from "../wrapper/wrapper";
import { wrapperProblems } from "../wrapper/wrapper-problems";
import { Merge } from "./merge";
import type { Observation } from "./observation";
import { Pages } from "./pages";
import type { RunRequest } from "./request";
import { failureOf, ReportRun, type Failure } from "./run";

export type Rendering = (
  | { readonly output: string; readonly failure?: undefined }
  | { readonly output?: undefined; readonly failure: Failure }
) & {
  /** When observing, these include tags that printed their own name (`printed-own-name`). */
  readonly warnings: readonly FileProblem[];
  /** The arguments that were used, which may be the scenario's. */
  readonly arguments: ReadonlyMap<string, string>;
  /** Pages, `Info.plist` and `dlreport.json`. The scenario lists its own. */
  readonly filesRead: readonly string[];
  readonly observation?: Observation | undefined;
};

const SAMPLE_RECORDS = 3;

/**
 * Never read. V8 throws optimised code away when a collection finds no object of the shapes that it was made
 * for, and the next render then takes three times as long. One finished merge keeps those shapes alive.
 */
const keptAlive: { merge?: Merge } = {};

/** Renders an action, or the initial one. */
export function renderAction(request: RunRequest, wrapper: Wrapper, name?: string): Rendering {
  const action = name === undefined ? wrapper.initialAction : actionNamed(wrapper, name);
  if (action?.path !== undefined) return render(request, action.path, wrapper, action);
  const failure = failureOf(whyNoPage(request, wrapper, action, name));
  return {
    failure,
    warnings: [],
    arguments: request.arguments ?? new Map(),
    filesRead: [infoPlistPath(wrapper)],
  };
}

/** Renders any page, whether or not it is an action or lies in a wrapper. */
export function renderPage(request: RunRequest, path: string): Rendering {
  const folder = wrapperOf(path);
  const wrapper = folder === undefined ? undefined : loadWrapper(request.files, folder);
  return render(request, path, wrapper, wrapper && actionsOfPage(wrapper, path)[0]);
}

function render(asked: RunRequest, path: string, wrapper?: Wrapper, action?: Action): Rendering {
  const folder = wrapper?.folder ?? parentOf(path);
  const configuration = loadConfiguration(asked.files, folder);
  const request = {
    ...asked,
    delimiters: asked.delimiters ?? configuration.delimiters,
    rulings: [...configuration.rulings, ...(asked.rulings ?? [])],
    recordsVariable: asked.recordsVariable || configuration.recordsVariable,
  };
  const mocked = action && request.scenario.arguments.get(action.name.text);
  const sent = request.arguments?.size ? request.arguments : new Map(Object.entries(mocked ?? {}));
  const variables = new Map([...layoutVariables(request, wrapper), ...(request.variables ?? [])]);
  const run = new ReportRun({ ...request, arguments: sent, variables });
  const pages = new Pages(run, wrapper, folder);
  const merge = new Merge(run, pages);
  for (const problem of configuration.problems) merge.warn(problem.code, problem, problem.message);
  const { result, failure } = run.attempt(startOf(path), () => {
    if (pages.merge(merge, path) !== "omit") return merge.output.text;
    if (run.observer) run.observer.segments.length = 0;
    return "";
  });
  if (!failure) keptAlive.merge = merge;
  const isOtherThanFailure = ({ file, span, code }: FileProblem): boolean =>
    code !== failure?.code || span.start !== failure.span.start || file.path !== failure.file.path;
  return {
    ...(failure ? { failure } : { output: result }),
    warnings: merge.warnings.filter(isOtherThanFailure),
    arguments: sent,
    filesRead: [...(wrapper ? [infoPlistPath(wrapper)] : []), ...configuration.paths, ...pages.filesRead],
    observation: run.observation(),
  };
}

/** The name `object` is as good a guess as `objects`, so by default it holds the first record. */
function layoutVariables(
  { records, recordsVariable, scenario }: RunRequest,
  wrapper?: Wrapper,
): [string, Value][] {
  if (!records && !wrapper?.isPrintLayout) return [];
  const entity = wrapper?.classTypeName ?? "";
  const { database } = scenario;
  const chosen = records ?? (database.model.has(entity) ? database.all(entity).slice(0, SAMPLE_RECORDS) : []);
  const name = recordsVariable ?? DEFAULT_CONFIGURATION.recordsVariable;
  const variables: [string, Value][] = [[name, FSArray.foundation([...chosen])]];
  if (name === DEFAULT_CONFIGURATION.recordsVariable) variables.push(["object", chosen[0] ?? null]);
  return variables.filter(([variable]) => records ?? !scenario.variables.has(variable));
}

function whyNoPage({ files }: RunRequest, wrapper: Wrapper, action?: Action, name?: string): FileProblem {
  const file = wrapper.plist?.file ?? startOf(infoPlistPath(wrapper)).file;
  const problem = (code: string, message: string, span = FILE_START): FileProblem => ({
    code,
    severity: "error",
    message,
    file,
    span,
  });
  if (action) {
    const { text, span } = action.filename ?? { text: `${action.name.text}.html`, span: action.name.span };
    return problem(
      "missing-file",
      `The file "${text}" of the action "${action.name.text}" does not exist.`,
      span,
    );
  }
  if (!wrapper.actionsAreKnown) {
    const cause = wrapperProblems(files, wrapper).find(({ severity }) => severity === "error");
    return cause ?? problem("missing-plist-key", "Info.plist lists no actions.");
  }
  if (name !== undefined) return problem("unknown-action", describeUnknownAction(wrapper, name));
  const initial = wrapper.initialActionName;
  return initial
    ? problem("unknown-action", describeUnknownAction(wrapper, initial.text), initial.span)
    : problem("missing-plist-key", "Info.plist has no InitialAction, so the action must be named.");
}
