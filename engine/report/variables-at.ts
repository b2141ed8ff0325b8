import { RunError, type DebugFrame, type DebugHooks } from "../fscript/runtime";
import type { Value } from "../fscript/values";
import { RESERVED_NAMES } from "../template";
import { renderPage } from "./render";
import type { RunRequest } from "./request";
import type { Outcome } from "./run";
import { valuesOf } from "./variables";

/**
 * Renders a page until it first reaches the tag at `offset`, and gives the variables that a script has
 * there, for the `variables` of another run. If the page ends without reaching it, they are those at the end.
 */
export function variablesAt(request: RunRequest, path: string, offset: number): Outcome<Map<string, Value>> {
  let page: DebugFrame | undefined;
  let reached: Map<string, Value> | undefined;
  const visible = (): Map<string, Value> => {
    const [template, globals] = page?.scopes() ?? [];
    const all = [globals, template].flatMap((scope) => (scope ? [...valuesOf(scope)] : []));
    return new Map(all.filter(([name]) => !RESERVED_NAMES.has(name)));
  };
  const hooks: DebugHooks = {
    inFrame(frame, body) {
      page ??= frame;
      return body();
    },
    step({ file, span }, body) {
      if (file.path !== path || offset < span.start || offset >= span.end) return body();
      reached = visible();
      throw new RunError("interrupted", "The place was reached.");
    },
  };
  const { failure } = renderPage({ ...request, hooks }, path);
  return failure && !reached ? { failure } : { result: reached ?? visible() };
}
