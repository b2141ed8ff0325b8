import { EventLog, leftOut } from "../inspection/event-log";
import type { LogRow } from "../inspection/log-row";
import { addressLabel } from "../render/addresses";
import type { RunProblem } from "../render/job";
import type { Run } from "./runs";

const MOST_REQUESTS = 200;

interface Request {
  readonly id: number;
  readonly row: LogRow;
  readonly problems: readonly RunProblem[];
}

/** What has happened since the present page was rendered: that render, later requests, and the page's console. */
export class Activity {
  private page: Run | undefined;
  private requests: Request[] = [];
  private dropped = 0;
  private console = new EventLog();

  get rows(): LogRow[] {
    const { page } = this;
    const render = page ? [requestRow(page), ...logOf(page)] : [];
    return [
      ...render,
      ...leftOut(this.dropped),
      ...this.requests.map(({ row }) => row),
      ...this.console.rows(),
    ];
  }

  get problems(): RunProblem[] {
    const all = [
      ...(this.page?.outcome.problems ?? []),
      ...this.requests.flatMap(({ problems }) => problems),
    ];
    return [...new Map(all.map((problem) => [JSON.stringify(problem.link), problem])).values()];
  }

  /** A page's first requests may come before word that it is shown, so those after its run stay. */
  startPage(page: Run | undefined): void {
    this.page = page;
    this.requests = this.requests.filter(({ id }) => page && id > page.id);
    this.dropped = 0;
    this.console = new EventLog();
  }

  addRequest(run: Run): void {
    const row = { ...requestRow(run), children: logOf(run) };
    this.requests.push({ id: run.id, row, problems: run.outcome.problems });
    if (this.requests.length > MOST_REQUESTS && this.requests.shift()) this.dropped++;
  }

  add(row: LogRow): void {
    this.console.add(row);
  }
}

function requestRow({ address, outcome }: Run): LogRow {
  const text = addressLabel({ ...address, arguments: outcome.arguments });
  return { kind: "request", text, detail: outcome.failure && "failed", ms: outcome.ms, link: outcome.page };
}

function logOf({ outcome: { log, failure } }: Run): readonly LogRow[] {
  return failure ? [...log, { kind: "error", text: failure.message, link: failure.link }] : log;
}
