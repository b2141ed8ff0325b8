import type { Files } from "../../files";
import type { DataModel } from "../model";
import { emptyObject, type Plain } from "../store/cell";
import type { ActionArguments } from "./mock-file";
import { modelWithMocks } from "./mock-model";
import { MockReader } from "./mock-reader";

/** What the editor can know from all of a wrapper's scenarios together. */
export interface WrapperMocks {
  readonly model: DataModel;
  readonly variables: ReadonlyMap<string, Plain>;
  readonly arguments: ReadonlyMap<string, ActionArguments>;
  readonly filesRead: readonly string[];
}

/** Builds no database, and makes what it can of broken files. */
export function readWrapperMocks(files: Files, wrapperFolder: string): WrapperMocks {
  const reader = new MockReader(files);
  const mocks = reader.wrapperMocks(wrapperFolder);
  const merged = new Map<string, ActionArguments>();
  for (const [action, given] of mocks.flatMap((mock) => [...mock.arguments])) {
    merged.set(action, Object.assign(emptyObject<string>(), merged.get(action), given));
  }
  return {
    model: modelWithMocks(mocks),
    variables: new Map(mocks.flatMap(({ variables }) => [...variables])),
    arguments: merged,
    filesRead: reader.filesRead,
  };
}
