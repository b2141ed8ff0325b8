import { isScriptName } from "../../engine/analysis/syntax";
import { removeScratch, scratchPath } from "../console/run-files";
import type { Run } from "../host/runs";
import { describeFailure } from "../protocol/failure";
import { addressLabel } from "../render/addresses";
import { WorkerFailure } from "../supervision/supervised-worker";
import type { Debuggee } from "./debuggee";
import { DebugRefusal, type Output } from "./messages";
import type { Surroundings } from "./surroundings";
import type { Target } from "./target";

export interface Launch {
  readonly target: Target;
  readonly debuggee: Debuggee;
  readonly surroundings: Surroundings;
  readonly print: (output: Output) => void;
  /** Settles when the client ends the session. */
  readonly ended: Promise<void>;
}

/** Runs the target until it is over, and gives an exit status like the command line's. */
export async function runTarget(launch: Launch, wantsPreview: boolean): Promise<number> {
  const { folder, file = "" } = launch.target;
  const hasPreview = wantsPreview && folder !== undefined && !isScriptName(file);
  try {
    return await (hasPreview ? runInPreview(launch, folder) : runOnce(launch));
  } catch (error) {
    if (error instanceof WorkerFailure && error.reason === "closed") return 0;
    launch.print({ category: "stderr", text: `${error instanceof Error ? error.message : String(error)}\n` });
    return 1;
  } finally {
    await launch.debuggee.close();
  }
}

async function runOnce({ target, debuggee, surroundings, print, ended }: Launch): Promise<number> {
  const scratch = scratchPath();
  void ended.then(() => debuggee.close());
  try {
    const { output, warnings, failure } = await debuggee.call("runOnce", {
      target,
      scratch,
      buffers: surroundings.buffers(),
      settings: surroundings.settings(target.file ?? target.folder ?? ""),
    });
    for (const warning of warnings)
      print({ category: "console", text: `${describeFailure(warning)}\n`, link: warning.link });
    if (failure) print({ category: "stderr", text: `${describeFailure(failure)}\n`, link: failure.link });
    else if (output !== "") print({ category: "stdout", text: output });
    return failure ? 1 : 0;
  } finally {
    removeScratch(scratch);
  }
}

/** Answers every request of the preview, until the session ends or the preview is closed. */
async function runInPreview(launch: Launch, folder: string): Promise<number> {
  const { target, debuggee, surroundings, print, ended } = launch;
  const window = await surroundings.openPreview({ ...target, folder });
  const { preview } = window;
  const { runs } = preview;
  if (runs.hasStandIn)
    throw new DebugRefusal("This report is being debugged already. Stop that session first.");
  const onRun = ({ address, outcome: { failure }, isRefresh }: Run): void => {
    if (isRefresh) return;
    if (failure) print({ category: "stderr", text: `${describeFailure(failure)}\n`, link: failure.link });
    else print({ category: "console", text: `Ran ${addressLabel(address)}\n` });
  };
  const closed = new Promise<void>((resolve) => preview.once("closed", resolve));
  runs.runWith(debuggee);
  runs.on("ran", onRun);
  try {
    if (target.data !== undefined && target.data !== runs.choices.data) preview.choose({ data: target.data });
    const shown = window.show(target.action, target.arguments).then((text) => {
      if (text !== undefined) print({ category: "console", text: `${text}\n` });
    });
    await Promise.race([ended, closed, shown.then(() => closed)]);
    return 0;
  } finally {
    runs.off("ran", onRun);
    runs.runWith(undefined);
    await debuggee.close();
    await window.release();
  }
}
