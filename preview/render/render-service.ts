import { describeRecord } from "../../engine/daylite/store/describe";
import type { RunRequest } from "../../engine/report";
import type { Position } from "../../engine/text/source-file";
import type { SourceLink } from "../inspection/source-link";
import type { ValueNode } from "../inspection/value-node";
import type { PageParts, PagePoint } from "../protocol/page-messages";
import type { Argument, RecordChoice } from "../protocol/panel-messages";
import type { Call } from "../supervision/calls";
import { findArguments } from "./find-arguments";
import type { Cursor, Job, Outcome, Situation, ValueAtCursor } from "./job";
import { MockData } from "./mock-data";
import { runJob, unstagedOutcome } from "./run-job";
import { Stage } from "./stage";
import type { TracedRun } from "./traced-run";

/** What the host asks of its worker. A question about a run that has been forgotten gets undefined. */
export interface RenderService {
  run(job: Job, call: Call): Outcome;
  findArguments(
    input: { situation: Situation; root: string; action: string },
    call: Call,
  ): readonly Argument[];
  describeRecord(input: { situation: Situation; entity: string; id: number }, call: Call): string | undefined;
  findRecords(
    input: { situation: Situation; search: string },
    call: Call,
  ): { records: RecordChoice[]; total: number };
  children(input: { run: number; handle: number; start: number }): ValueNode[] | undefined;
  valueAt(input: { run: number; cursor: Cursor }): ValueAtCursor | undefined;
  partsAt(input: { run: number; cursor: Cursor }): PageParts | undefined;
  sourceOfPoint(input: { run: number; point: PagePoint }): SourceLink | undefined;
  sourceOfLine(input: { run: number; position: Position; script: string }): SourceLink | undefined;
}

/** Enough for a panel, a browser tab or two, and frames inside them. */
const PAGES_KEPT = 6;
const MOST_RECORD_CHOICES = 200;

/** @param attach Gives a debugger's hooks. Only `run` asks, so nothing stops at a breakpoint unless the page asked for it. */
export function createRenderService(attach?: (job: Job) => Partial<RunRequest>): RenderService {
  const data = new MockData();
  const pages = new Map<number, TracedRun>();
  /** Kept apart, so that a string of half-typed edits does not push out the page that is still on show. */
  let failed: { readonly run: number; readonly traced: TracedRun } | undefined;
  const traceOf = (run: number): TracedRun | undefined =>
    run === failed?.run ? failed.traced : pages.get(run);

  return {
    run(job, call): Outcome {
      let stage: Stage;
      try {
        stage = new Stage(job.situation, data, call);
      } catch (error) {
        return unstagedOutcome(job, error);
      }
      const { outcome, traced } = runJob(job, stage, attach?.(job));
      if (traced && outcome.failure) failed = { run: job.run, traced };
      else if (traced) pages.set(job.run, traced);
      for (const old of [...pages.keys()].slice(0, -PAGES_KEPT)) pages.delete(old);
      return outcome;
    },
    findArguments: ({ situation, root, action }, call) =>
      findArguments(new Stage(situation, data, call), root, action),
    describeRecord({ situation, entity, id }, call): string | undefined {
      const record = new Stage(situation, data, call).scenario.database.find(entity, id);
      return record && describeRecord(record);
    },
    findRecords: ({ situation, search }, call) => findRecords(new Stage(situation, data, call), search),
    children: ({ run, handle, start }) => traceOf(run)?.values.tree.children(handle, start),
    valueAt: ({ run, cursor }) => traceOf(run)?.valueAt(cursor),
    partsAt: ({ run, cursor }) => traceOf(run)?.partsAt(cursor),
    sourceOfPoint: ({ run, point }) => traceOf(run)?.sourceOfPoint(point),
    sourceOfLine: ({ run, position, script }) => traceOf(run)?.sourceOfLine(position, script),
  };
}

function findRecords(stage: Stage, search: string): { records: RecordChoice[]; total: number } {
  const plain = (text: string): string => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
  const wanted = plain(search.trim());
  const all = stage.layoutRecords.map((record) => ({
    id: record.id,
    label: record.label ?? describeRecord(record),
  }));
  const found = all.filter(({ id, label }) => plain(label).includes(wanted) || String(id) === wanted);
  return { records: found.slice(0, MOST_RECORD_CHOICES), total: found.length };
}
