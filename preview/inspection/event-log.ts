import type { LogRow } from "./log-row";

const MOST_ROWS = 1000;
const MOST_MEMBERS = 50;

interface Group {
  readonly members: LogRow[];
  count: number;
  records?: number;
  ms?: number;
}

/** Gathers rows in order. What one place repeats, such as a query in a loop, becomes one counted row. */
export class EventLog {
  private readonly groups = new Map<string, Group>();
  private dropped = 0;

  add(row: LogRow): void {
    const key = groupKey(row);
    const group = this.groups.get(key) ?? { members: [], count: 0 };
    if (group.count === 0 && this.groups.size >= MOST_ROWS) return void this.dropped++;
    this.groups.set(key, group);
    group.count++;
    if (group.members.length < MOST_MEMBERS) group.members.push(row);
    if (row.records !== undefined) group.records = (group.records ?? 0) + row.records;
    if (row.ms !== undefined) group.ms = (group.ms ?? 0) + row.ms;
  }

  rows(): LogRow[] {
    const rows = [...this.groups.values()].flatMap(({ members, count, records, ms }): LogRow[] => {
      const [first] = members;
      if (!first || count === 1) return members;
      const children = [...members, ...leftOut(count - members.length)];
      return [{ ...first, detail: undefined, count, records, ms, children }];
    });
    return [...rows, ...leftOut(this.dropped)];
  }
}

/** A row that stands for those past a limit, if there are any. */
export function leftOut(count: number): LogRow[] {
  return count > 0 ? [{ kind: "log", text: `… and ${count.toLocaleString("en")} more` }] : [];
}

/** A query's bindings are its detail, so its passes group however they differ. Writes group by place alone. */
function groupKey({ kind, text, link }: LogRow): string {
  const place = link && `${link.path}:${link.line}:${link.character}`;
  return [kind, place, kind === "write" && place ? "" : text].join("\n");
}
