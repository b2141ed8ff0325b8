import { scenarioNames } from "../../engine/daylite/mock/scenario-files";
import { baseName } from "../../engine/paths";
import type { ReportState } from "../protocol/panel-messages";
import type { Preview } from "./preview";
import type { Run } from "./runs";

/** What the toolbar offers, and what it shows as chosen for `run`. */
export function reportState(preview: Preview, run: Run | undefined): ReportState {
  const { actions, isPrintLayout, classTypeName = "" } = preview.wrapper;
  const { data, picked = run?.outcome.picked ?? [] } = preview.runs.choices;
  return {
    actions: actions.map(({ name }) => name.text),
    scenarios: [...scenarioChoices(preview).keys()],
    scenario: data === undefined ? (run?.outcome.scenario ?? "") : baseName(data),
    layout: isPrintLayout ? { entity: classTypeName, picked } : undefined,
  };
}

/** The scenario menu's labels, with the data that each stands for. It has the mock file that `--data` gave, too. */
export function scenarioChoices({ sources, firstData }: Preview): Map<string, string> {
  const choices = [...scenarioNames(sources.files, sources.folder), ...(firstData ? [firstData] : [])];
  return new Map(choices.map((data) => [baseName(data), data]));
}
