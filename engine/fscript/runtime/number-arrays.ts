import type { FSArray, Value } from "../values";
import type { Runtime } from "./runtime";

export function broadcastOverNumbers(
  _receiver: FSArray,
  _selector: string,
  _args: Value[],
  _runtime: Runtime,
): FSArray | undefined {
  return undefined;
}
