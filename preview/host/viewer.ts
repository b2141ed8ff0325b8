import { type FromPage, isFromPage, type ToPage } from "../protocol/page-messages";
import { dialogNotice, leavingNotice } from "./notices";
import type { Preview } from "./preview";
import type { Run } from "./runs";
import type { SourceChange } from "./sources";

/** Edits that come together, such as a paste's or a formatter's, are rendered as one. */
export const TYPING_PAUSE_MS = 8;
/** A page that is still loading has yet to say which writes are its own. One that waits on the web may never. */
const LOADING_PAUSE_MS = 1000;
/** Most errors are tags that are still being typed, and are gone again before this. */
const ERROR_PAUSE_MS = 300;

/** Keeps one page in a browser up to date. An edit that does not render leaves the last good page up, under the error. */
export class Viewer {
  /** The run that made the page. Undefined while it shows a plain file. */
  shown: Run | undefined;
  private state: "no page" | "showing" | "reloading" = "no page";
  /** Set if a change came while there was no page to tell. */
  private missedChange = false;
  private isLoading = false;
  private timer: NodeJS.Timeout | undefined;
  private refreshing: AbortController | undefined;

  /** @param onFailed Told of a render that failed after an edit, and so never reached the browser. */
  constructor(
    private readonly preview: Preview,
    private readonly send: (message: ToPage) => void,
    private readonly onFailed?: (run: Run) => void,
  ) {
    preview.sources.on("changed", this.onChange);
    preview.runs.on("ran", this.onRun);
  }

  /** True if the page is what the sources give now. */
  get isCurrent(): boolean {
    return this.state === "showing" && this.refreshing === undefined;
  }

  receive(message: unknown): void {
    if (!isFromPage(message)) return;
    if (message.kind === "shown") this.onShown(message);
    if (message.kind === "loaded") this.onLoaded();
    if (message.kind === "loadRequest") this.shown?.own.add(message.run);
    if (message.kind === "dialog") this.send({ kind: "notice", notice: dialogNotice(message) });
    if (message.kind === "leaving") {
      void leavingNotice(message.url, this.preview.runs).then((notice) =>
        this.send({ kind: "notice", notice }),
      );
    }
  }

  /** The page is about to be replaced, so rendering it again would be wasted. */
  leave(): void {
    this.stopRefreshing();
    this.state = "no page";
  }

  dispose(): void {
    this.leave();
    this.preview.sources.off("changed", this.onChange);
    this.preview.runs.off("ran", this.onRun);
  }

  private onShown({ run }: Extract<FromPage, { kind: "shown" }>): void {
    const { runs, sources } = this.preview;
    this.stopRefreshing();
    this.state = "showing";
    this.isLoading = true;
    this.shown = run === null ? undefined : runs.page(run);
    // A tab that was hidden for long shows a run that has been forgotten.
    const isStale = run === null ? this.missedChange : this.shown?.edition !== sources.edition;
    this.missedChange = false;
    if (isStale) this.onChange("page");
  }

  private onLoaded(): void {
    const editIsWaiting = this.isLoading && this.refreshing !== undefined;
    this.isLoading = false;
    if (editIsWaiting) this.onChange("page");
  }

  private readonly onChange = (change: SourceChange): void => {
    const { shown } = this;
    if (this.state !== "showing") return void (this.missedChange = true);
    if (change === "style") return this.send({ kind: "restyle" });
    if (!shown) return this.reload();
    this.stopRefreshing();
    const { signal } = (this.refreshing = new AbortController());
    const pause = this.isLoading ? LOADING_PAUSE_MS : TYPING_PAUSE_MS;
    this.timer = setTimeout(() => void this.refresh(shown, signal), pause);
  };

  /** An action that a script called has no page on which to say that it failed. */
  private readonly onRun = ({ asPage, outcome: { failure } }: Run): void => {
    if (!asPage && failure) this.send({ kind: "failure", failure });
  };

  private async refresh(shown: Run, signal: AbortSignal): Promise<void> {
    this.isLoading = false;
    const run = await this.preview.runs.again(shown, signal);
    if (!run) return;
    const { failure } = run.outcome;
    if (!failure) return this.reload();
    if (signal.aborted) return;
    this.timer = setTimeout(() => {
      this.send({ kind: "failure", failure });
      this.onFailed?.(run);
    }, ERROR_PAUSE_MS);
  }

  private reload(): void {
    this.stopRefreshing();
    this.state = "reloading";
    this.send({ kind: "reload" });
  }

  private stopRefreshing(): void {
    clearTimeout(this.timer);
    this.refreshing?.abort();
    this.refreshing = undefined;
  }
}
