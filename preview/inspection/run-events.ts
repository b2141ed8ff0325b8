import type { RunEvent } from "../../engine/report";
import { EventLog } from "./event-log";
import type { LogRow } from "./log-row";
import { linkTo } from "./source-link";

const LONGEST_LINE = 2000;

/** A run's queries, writes and log lines, with repeats grouped. */
export function eventRows(events: readonly RunEvent[]): LogRow[] {
  const log = new EventLog();
  for (const event of events) log.add(eventRow(event));
  return log.rows();
}

export function eventRow(event: RunEvent): LogRow {
  const link = linkTo(event.place);
  if (event.kind === "log") return { kind: "log", text: event.text.slice(0, LONGEST_LINE), link };
  if (event.kind === "write") return { kind: "write", text: event.description, link };
  const { entity, qualifier, bindings, rows, milliseconds } = event;
  const bound = Object.entries(bindings).map(([name, value]) => `$${name} = ${value}`);
  return {
    kind: "query",
    text: qualifier ? `${entity} where ${qualifier}` : entity,
    detail: bound.join(", ") || undefined,
    records: rows,
    ms: milliseconds,
    link,
  };
}
