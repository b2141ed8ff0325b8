import { withBuffers } from "../../engine/buffers";
import type { Scenario } from "../../engine/daylite/scenario";
import type { DayliteRecord } from "../../engine/daylite/store/record";
import { renderAction, type Rendering, type RunRequest } from "../../engine/report";
import { loadWrapper, type Wrapper } from "../../engine/wrapper/wrapper";
import { diskFiles } from "../../platform/disk";
import type { Call } from "../supervision/calls";
import { ROUTES } from "./addresses";
import type { Address, Situation } from "./job";
import type { MockData } from "./mock-data";

/** A report with its files and data as one job has them, ready to run. */
export class Stage {
  readonly wrapper: Wrapper;
  readonly scenario: Scenario;
  readonly unfit: readonly number[];
  readonly request: RunRequest;

  /** @throws InputError or UnknownScenarioError. */
  constructor(situation: Situation, data: MockData, call: Call) {
    const { folder, buffers, settings, picked } = situation;
    const files = withBuffers(diskFiles(), buffers);
    this.wrapper = loadWrapper(files, folder);
    ({ scenario: this.scenario, unfit: this.unfit } = data.prepare(files, situation, call));
    this.request = {
      ...settings,
      files,
      scenario: this.scenario,
      records: picked?.flatMap((id) => this.scenario.database.find(this.layoutEntity, id) ?? []),
      interrupted: call.interrupted,
    };
  }

  /** The records that a print layout could be given. */
  get layoutRecords(): DayliteRecord[] {
    return this.scenario.database.all(this.layoutEntity);
  }

  /** An address with no action stands for the initial one. */
  render({ root, action, arguments: given }: Address, more: Partial<RunRequest>): Rendering {
    const urls = {
      baseURL: `${root}/${ROUTES.actions}`,
      resources: `${root}/${ROUTES.resources}`,
      framework: `${root}/${ROUTES.framework}`,
    };
    const sent = new Map(given.map(({ name, value }) => [name, value]));
    return renderAction(
      { ...this.request, urls, arguments: sent, ...more },
      this.wrapper,
      action || undefined,
    );
  }

  private get layoutEntity(): string {
    return this.wrapper.classTypeName ?? "";
  }
}
