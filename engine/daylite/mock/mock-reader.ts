import type { Files } from "../../files";
import { baseName, joinPath, parentOf } from "../../paths";
import { didYouMean } from "../../text/nearest";
import { InputError } from "../../text/problem";
import { requireTextFile } from "../../text/text-file";
import { findFile } from "../../wrapper/names";
import { type MockFile, parseMockFile } from "./mock-file";
import {
  BUILT_IN_SCENARIOS,
  type BuiltInScenario,
  builtInScenario,
  MOCK_EXTENSION,
  scenarioFiles,
} from "./scenario-files";

/** How many files may extend one another in a row. */
export const EXTENDS_LIMIT = 32;

export interface MockChain {
  /** The built-in scenario at the bottom. Undefined if a broken `extends` hides it. */
  readonly base?: BuiltInScenario;
  /** Each extends the one before it. */
  readonly mocks: readonly MockFile[];
}

/** Reads each mock file once, and remembers which it read. */
export class MockReader {
  private readonly parsed = new Map<string, MockFile>();
  private readonly chains = new Map<string, MockChain>();

  constructor(private readonly files: Files) {}

  get filesRead(): string[] {
    return [...this.parsed.keys()];
  }

  /** @throws InputError if a file is unreadable, or the first is missing. */
  chain(path: string): MockChain {
    const chain = this.chains.get(path) ?? this.follow(path);
    this.chains.set(path, chain);
    return chain;
  }

  /** Every readable file of the wrapper's scenarios, and those that they extend. */
  wrapperMocks(wrapperFolder: string | undefined): MockFile[] {
    const paths = wrapperFolder === undefined ? [] : [...scenarioFiles(this.files, wrapperFolder).values()];
    const mocks = paths.flatMap((path) => {
      try {
        return this.chain(path).mocks;
      } catch (error) {
        // It is reported when it is used or checked, and must not stop another scenario.
        if (error instanceof InputError) return [];
        throw error;
      }
    });
    return [...new Set(mocks)];
  }

  private follow(path: string): MockChain {
    const first = this.read(path);
    const mocks = [first];
    for (let mock = first; ;) {
      const { value: name = "sample", node } = mock.extends ?? {};
      const base = builtInScenario(name);
      if (base || !node) return { base, mocks };
      const found = this.resolve(mock.problems.file.path, name);
      const next = found === undefined ? undefined : this.read(found);
      if (next && !mocks.includes(next) && mocks.length < EXTENDS_LIMIT) mocks.unshift((mock = next));
      else {
        // Blamed on the file that was asked for, which is where its author will look.
        const blamed = next ? first : mock;
        const reported = blamed.problems.found.some(({ code }) => code === "mock-extends");
        const message = next ? describeEndless(mocks, next) : describeMissing(name);
        if (!reported) blamed.problems.add("mock-extends", blamed.extends?.node ?? node, message);
        return { mocks };
      }
    }
  }

  private resolve(from: string, relative: string): string | undefined {
    const path = joinPath(parentOf(from), relative.replaceAll("\\", "/"));
    return [baseName(path), baseName(path) + MOCK_EXTENSION]
      .map((name) => findFile(this.files, parentOf(path), name))
      .find((found) => found?.kind === "file")?.path;
  }

  private read(path: string): MockFile {
    const mock = this.parsed.get(path) ?? parseMockFile(requireTextFile(this.files, path));
    this.parsed.set(path, mock);
    return mock;
  }
}

function describeMissing(name: string): string {
  const advice =
    didYouMean(name, BUILT_IN_SCENARIOS) || ` The built-in ones are ${BUILT_IN_SCENARIOS.join(", ")}.`;
  return `"extends" names "${name}", which is neither a file nor a built-in scenario.${advice}`;
}

function describeEndless(mocks: readonly MockFile[], next: MockFile): string {
  if (!mocks.includes(next)) return `More than ${EXTENDS_LIMIT} mock files extend one another in a row.`;
  const names = [...mocks.toReversed(), next].map(({ problems }) => baseName(problems.file.path));
  return `Mock files extend each other in a ring: ${names.join(" → ")}.`;
}
