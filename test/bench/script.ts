import { DAYLITE_LIBRARY } from "../../engine/daylite/library";
import { compileScript, Workspace } from "../../engine/fscript/compiler";
import { Runtime } from "../../engine/fscript/runtime";
import { parseScript } from "../../engine/fscript/syntax";
import { SourceFile } from "../../engine/text/source-file";

/** Parses, compiles and runs a script under the default limits, and gives the number that it prints. */
export function numberFrom(text: string): number {
  const runtime = new Runtime({ library: DAYLITE_LIBRARY });
  const compiled = compileScript(new SourceFile("/bench.fscript", text), parseScript(text).script);
  return Number(runtime.printString(compiled.run(runtime, new Workspace())));
}
