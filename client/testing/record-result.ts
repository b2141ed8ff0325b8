import * as vscode from "vscode";
import { headlineOf } from "../../authoring/testing/describe-difference";
import type { Difference, ScenarioResult } from "../../authoring/testing/test-scenario";
import { baseName } from "../../engine/paths";
import type { Place } from "../../engine/text/source-file";
import { locationOf } from "../authoring/report-command";

/** A scenario, and those of its actions that were asked for. */
export interface Subject {
  readonly folder: string;
  readonly scenario: vscode.TestItem;
  readonly actions: readonly vscode.TestItem[];
}

type Fault = Place & { readonly message: string };

const SNAPSHOT_NOTES = {
  compared: "compared with its snapshot",
  absent: "there is no snapshot to compare with; Update Snapshots stores one",
  written: "stored its snapshot",
  withheld: "no snapshot was stored, since the report has errors",
};

export function recordResult(run: vscode.TestRun, subject: Subject, result: ScenarioResult): void {
  if (result.errors.length > 0) return recordErrors(run, subject, result.errors);
  const { folder, scenario, actions } = subject;
  const write = (line: string): void => run.appendOutput(`${line.replace(/\p{Cc}/gu, " ")}\r\n`);
  if (result.snapshot)
    write(`${baseName(folder)}, with ${scenario.id}: ${SNAPSHOT_NOTES[result.snapshot.state]}.`);

  for (const { action, status, remark, errors, differences } of result.actions) {
    write(`  ${action}: ${status} (${remark})`);
    const item = scenario.children.get(action);
    // An action that is left only in the snapshot has no item of its own.
    if (!item && status === "failed") run.failed(scenario, new vscode.TestMessage(`${action}: ${remark}`));
    if (!item || !actions.includes(item)) continue;
    item.description = remark;
    if (status === "passed") run.passed(item);
    else if (status === "skipped") run.skipped(item);
    else
      run.failed(item, [
        ...errors.map(faultMessage),
        ...differences.map((each) => differenceMessage(each, item)),
      ]);
  }
}

export function recordErrors(
  run: vscode.TestRun,
  { scenario, actions }: Subject,
  errors: readonly Fault[],
): void {
  for (const item of actions.length > 0 ? actions : [scenario]) run.errored(item, errors.map(faultMessage));
}

function faultMessage(fault: Fault): vscode.TestMessage {
  const hasPlace = fault.file.text !== "";
  const message = new vscode.TestMessage(
    hasPlace ? fault.message : `${baseName(fault.file.path)}: ${fault.message}`,
  );
  if (hasPlace) message.location = locationOf(fault);
  return message;
}

function differenceMessage(difference: Difference, { uri }: vscode.TestItem): vscode.TestMessage {
  const message = vscode.TestMessage.diff(
    headlineOf(difference),
    difference.stored ?? "",
    difference.actual ?? "",
  );
  message.location = uri && new vscode.Location(uri, new vscode.Position(0, 0));
  return message;
}
