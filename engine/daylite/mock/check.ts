import type { Files } from "../../files";
import type { FileProblem } from "../../text/problem";
import { wrapperOf } from "../../wrapper/names";
import { buildDatabase } from "./build-database";
import { modelWithMocks } from "./mock-model";
import { type MockChain, MockReader } from "./mock-reader";

/**
 * The problems of one mock file, found by loading it as a render would.
 * @throws InputError if it, or a file that it extends, cannot be read.
 */
export function checkMockFile(files: Files, path: string): FileProblem[] {
  const reader = new MockReader(files);
  const chain = reader.chain(path);
  if (isLoadable(chain))
    buildDatabase(chain, modelWithMocks([...reader.wrapperMocks(wrapperOf(path)), ...chain.mocks]), {});
  return problemsOf(chain).filter(({ file }) => file.path === path);
}

/** Otherwise its records are a guess, or its base is unknown, and every reference might seem to dangle. */
export function isLoadable({ base, mocks }: MockChain): boolean {
  const isBroken = ({ code }: FileProblem): boolean => code === "mock-syntax" || code === "mock-version";
  return base !== undefined && !mocks.some(({ problems }) => problems.found.some(isBroken));
}

export function problemsOf({ mocks }: MockChain): FileProblem[] {
  return mocks.flatMap(({ problems }) => problems.found.toSorted((a, b) => a.span.start - b.span.start));
}
