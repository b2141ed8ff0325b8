import type { Files } from "../engine/files";
import { InputError } from "../engine/text/problem";
import { startOf } from "../engine/text/text-file";
import type { Plist } from "../engine/wrapper/plist/read-plist";
import type { Wrapper } from "../engine/wrapper/wrapper";
import { wrapperProblems } from "../engine/wrapper/wrapper-problems";

/** Why a command will not go ahead, said of the file or folder that it concerns. */
export function refusal(path: string, message: string): InputError {
  return new InputError(message, startOf(path));
}

/** A folder with no Info.plist is no report. The message says what it needs. */
export function requireInfoPlist(files: Files, wrapper: Wrapper): Plist {
  if (wrapper.plist) return wrapper.plist;
  const [problem] = wrapperProblems(files, wrapper);
  throw problem
    ? new InputError(problem.message, problem)
    : refusal(wrapper.folder, "There is no Info.plist.");
}
