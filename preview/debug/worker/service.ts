import { isScriptName } from "../../../engine/analysis/syntax";
import { withBuffers } from "../../../engine/buffers";
import { loadScenario } from "../../../engine/daylite/scenario";
import {
  failureOf,
  renderAction,
  renderPage,
  type RunRequest,
  type RunSettings,
} from "../../../engine/report";
import { type FileProblem, InputError } from "../../../engine/text/problem";
import { requireTextFile } from "../../../engine/text/text-file";
import { loadWrapper } from "../../../engine/wrapper/wrapper";
import { diskFiles } from "../../../platform/disk";
import { RunFiles } from "../../console/run-files";
import { ConsoleSession } from "../../console/session";
import { plainFailure } from "../../inspection/plain-failure";
import type { Failure } from "../../protocol/failure";
import { createRenderService, type RenderService } from "../../render/render-service";
import type { RunEnd } from "../line";
import type { Target } from "../target";
import { ArmedBreakpoints } from "./armed-breakpoints";
import { Tracer } from "./tracer";

interface SingleRun {
  readonly target: Target;
  readonly buffers: ReadonlyMap<string, string>;
  readonly settings: RunSettings;
  /** Where a script may keep its files. */
  readonly scratch: string;
}

interface Ending {
  readonly output: string;
  readonly warnings: readonly Failure[];
  readonly failure: Failure | undefined;
}

export interface DebugService extends RenderService {
  /** Runs the target as `dlreport render` or `dlreport eval` would. */
  runOnce(input: SingleRun): Ending;
}

export function createDebugService(line: RunEnd): DebugService {
  // Hit counts go on from one action to the next.
  const breakpoints = new ArmedBreakpoints();
  const newTracer = (): Tracer => new Tracer(line, breakpoints);
  return {
    // A stop while the author types would take the cursor away.
    ...createRenderService((job) => (job.isRefresh ? {} : newTracer().attachment)),
    runOnce(input): Ending {
      try {
        return runOnce(input, newTracer);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        const { place, message } = error;
        const failure = plain({ ...place, message, code: "unreadable-input", severity: "error" });
        return { output: "", warnings: [], failure };
      }
    },
  };
}

function runOnce({ target, buffers, settings, scratch }: SingleRun, newTracer: () => Tracer): Ending {
  const { file, folder, action, data } = target;
  const files = withBuffers(diskFiles(), buffers);
  const scenario = loadScenario({ files, wrapperFolder: folder, data });
  const given = new Map(target.arguments.map(({ name, value }) => [name, value]));
  const tracer = newTracer();
  const request: RunRequest = { ...settings, ...tracer.attachment, files, scenario, arguments: given };
  if (file !== undefined && isScriptName(file)) return runScriptFile(request, file, scratch, tracer);
  const {
    output = "",
    warnings,
    failure,
  } = file === undefined
    ? renderAction(request, loadWrapper(files, folder ?? ""), action)
    : renderPage(request, file);
  return { output, warnings: warnings.map(plain), failure: failure && plainFailure(failure) };
}

function runScriptFile(request: RunRequest, path: string, scratch: string, tracer: Tracer): Ending {
  const file = requireTextFile(request.files, path);
  const session = new ConsoleSession(
    request,
    new RunFiles(scratch, { copies: new Map(), originals: new Map() }),
  );
  const { runtime, variables } = session.run;
  tracer.stack.outerScopes = [variables.reportScope];
  const whole = { file, span: { start: 0, end: file.text.length } };
  const { result, failure } = session.evaluate(whole, (answer) => `${runtime.printString(answer)}\n`);
  session.files.close();
  return { output: result ?? "", warnings: [], failure: failure && plainFailure(failure) };
}

function plain(problem: FileProblem): Failure {
  return plainFailure(failureOf(problem));
}
