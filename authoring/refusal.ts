import { InputError } from "../engine/text/problem";
import { startOf } from "../engine/text/text-file";

/** Why a command will not go ahead, said of the file or folder that it concerns. */
export function refusal(path: string, message: string): InputError {
  return new InputError(message, startOf(path));
}
