import { compileScript, Workspace } from "../../../engine/fscript/compiler";
import { FOUNDATION_PARTS } from "../../../engine/fscript/foundation";
import { CORE_PARTS } from "../../../engine/fscript/library";
import { RunError, Runtime, type RuntimeOptions } from "../../../engine/fscript/runtime";
import { parseScript } from "../../../engine/fscript/syntax";
import { Library } from "../../../engine/fscript/table";
import { SourceFile } from "../../../engine/text/source-file";

export const LIBRARY = new Library([...CORE_PARTS, ...FOUNDATION_PARTS]);

export function compile(text: string) {
  const { script, problems } = parseScript(text);
  if (problems[0]) throw new SyntaxError(problems[0].message);
  return compileScript(new SourceFile("/test.fscript", text), script);
}

/** What the script's result prints as. */
export function prints(text: string, options: Partial<RuntimeOptions> = {}) {
  const runtime = new Runtime({ library: LIBRARY, ...options, limits: { time: 100, ...options.limits } });
  return runtime.printString(compile(text).run(runtime, new Workspace()));
}

/** The error that the script must stop with. */
export function failure(text: string, options: Partial<RuntimeOptions> = {}) {
  let printed;
  try {
    printed = prints(text, options);
  } catch (error) {
    if (!(error instanceof RunError)) throw error;
    const { code, message, place, trace, undefinedName } = error;
    const underlined = place?.file.slice(place.span);
    return { code, message, underlined, chain: trace.map(({ label }) => label), undefinedName };
  }
  throw new Error(`The script did not fail: it gave ${printed}`);
}
