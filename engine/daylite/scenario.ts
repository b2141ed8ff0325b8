import type { Files } from "../files";
import type { Region } from "../fscript/foundation/time";
import { baseName } from "../paths";
import { didYouMean } from "../text/nearest";
import { type FileProblem, InputError } from "../text/problem";
import { type BuildOptions, buildDatabase } from "./mock/build-database";
import { isLoadable, problemsOf } from "./mock/check";
import type { ActionArguments } from "./mock/mock-file";
import { modelWithMocks } from "./mock/mock-model";
import { type MockChain, MockReader } from "./mock/mock-reader";
import { builtInScenario, DEFAULT_SCENARIO, findScenarioFile, scenarioNames } from "./mock/scenario-files";
import type { Plain } from "./store/cell";
import type { Database } from "./store/database";

export { scenarioNames };

export interface ScenarioRequest extends BuildOptions {
  readonly files: Files;
  readonly wrapperFolder?: string;
  /** A scenario's name, or a mock file's absolute path. Without it: the wrapper's `default`, else `sample`. */
  readonly data?: string;
}

/** Everything that a report runs against. */
export interface Scenario {
  readonly name: string;
  readonly database: Database;
  /** Milliseconds since 1970. It stands still if the scenario sets `now`. */
  readonly now: () => number;
  readonly region: Region;
  readonly variables: ReadonlyMap<string, Plain>;
  /** By action, for when it is opened with none. */
  readonly arguments: ReadonlyMap<string, ActionArguments>;
  readonly filesRead: readonly string[];
  /** Warnings and remarks. Errors are thrown. */
  readonly problems: readonly FileProblem[];
}

export class UnknownScenarioError extends Error {}

/** A mock file has errors. The message and place are those of the first. */
export class MockDataError extends InputError {
  constructor(
    readonly problems: readonly [FileProblem, ...FileProblem[]],
    readonly filesRead: readonly string[],
  ) {
    super(problems[0].message, problems[0]);
  }
}

/** @throws UnknownScenarioError, MockDataError, or InputError for a file that cannot be read. */
export function loadScenario(request: ScenarioRequest): Scenario {
  const reader = new MockReader(request.files);
  const chain = findChain(request, reader);
  const { mocks } = chain;
  if (!isLoadable(chain)) throwErrors(chain, reader);
  // Keys that any of the wrapper's scenarios adds exist in all of them, as they would in one Daylite.
  const model = modelWithMocks([...new Set([...reader.wrapperMocks(request.wrapperFolder), ...mocks])]);
  const database = buildDatabase(chain, model, request);
  throwErrors(chain, reader);
  const path = mocks.at(-1)?.problems.file.path;
  return {
    name: path === undefined ? (chain.base ?? "") : baseName(path).replace(/(\.mock)?\.jsonc?$/i, ""),
    database,
    now: database.now,
    region: database.region,
    variables: new Map(mocks.flatMap((mock) => [...mock.variables])),
    arguments: new Map(mocks.flatMap((mock) => [...mock.arguments])),
    filesRead: reader.filesRead,
    problems: problemsOf(chain),
  };
}

function findChain({ files, wrapperFolder, data }: ScenarioRequest, reader: MockReader): MockChain {
  if (data?.includes("/")) return reader.chain(data);
  const name = data ?? DEFAULT_SCENARIO;
  const path = wrapperFolder === undefined ? undefined : findScenarioFile(files, wrapperFolder, name);
  if (path !== undefined) return reader.chain(path);
  const base = name === DEFAULT_SCENARIO ? "sample" : builtInScenario(name);
  if (base) return { base, mocks: [] };
  const names = scenarioNames(files, wrapperFolder);
  const advice = didYouMean(name, names) || ` The scenarios are: ${names.join(", ")}.`;
  throw new UnknownScenarioError(`There is no scenario or mock file "${name}".${advice}`);
}

function throwErrors(chain: MockChain, reader: MockReader): void {
  const [first, ...rest] = problemsOf(chain).filter(({ severity }) => severity === "error");
  if (first) throw new MockDataError([first, ...rest], reader.filesRead);
}
