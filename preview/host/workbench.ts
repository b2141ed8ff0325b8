import type { SourceLink } from "../inspection/source-link";
import type { FromPage } from "../protocol/page-messages";
import { type Argument, type FromPanel, isFromPanel, type ToPanel } from "../protocol/panel-messages";
import { actionUrl } from "../render/addresses";
import type { RunProblem } from "../render/job";
import type { Progress } from "../supervision/calls";
import { Activity } from "./activity";
import type { Preview } from "./preview";
import { reportState, scenarioChoices } from "./report-state";
import type { Run } from "./runs";
import { SourceSync } from "./source-sync";
import { Viewer } from "./viewer";

/** What the place that holds a panel does for it: an editor, or a plain browser. */
export interface Surroundings {
  reveal(link: SourceLink): void;
  viewHtml(run: Run): void;
  openInBrowser(url: string): void;
  /** Told of each page that is shown, and of the problems that running it met. */
  onUpdate?(): void;
  /** Absent where there is no editor to follow. */
  readonly following?: { locked: boolean };
}

/** A burst of requests or console lines reaches the panel as one update. */
const UPDATE_PAUSE_MS = 40;

/** The host's side of one panel. */
export class Workbench {
  readonly sync: SourceSync;
  private readonly viewer: Viewer;
  private readonly activity = new Activity();
  /** The run that the inspector shows: the page's, or a later one that failed. */
  private inspected: Run | undefined;
  private isReady = false;
  private destination: string | undefined;
  private openings = 0;
  private logged = Promise.resolve();
  /** The arguments with which each action last worked. */
  readonly visited = new Map<string, readonly Argument[]>();
  private timer: NodeJS.Timeout | undefined;

  constructor(
    readonly preview: Preview,
    private readonly send: (message: ToPanel) => void,
    private readonly surroundings: Surroundings,
  ) {
    this.viewer = new Viewer(preview, send, (run) => this.inspect(run));
    this.sync = new SourceSync(preview, this.viewer, send);
    preview.runs.on("ran", this.onRun).on("progress", this.onProgress);
    preview.on("missed", this.onMissed);
  }

  /** The run that made the page on show. */
  get shown(): Run | undefined {
    return this.viewer.shown;
  }

  get problems(): readonly RunProblem[] {
    return this.activity.problems;
  }

  /** True if the page on show was made without `file`, and no other is on its way. */
  hasLeft(file: string): boolean {
    const outcome = this.destination === undefined ? this.shown?.outcome : undefined;
    return outcome?.page !== undefined && !outcome.filesRead.includes(file);
  }

  /** Shows an action, with `given` or else arguments that work, if any can be found. Without one, the initial action. */
  async open(action = this.preview.initialAction, given?: readonly Argument[]): Promise<void> {
    const opening = ++this.openings;
    const { runs, gate } = this.preview;
    const found =
      given ??
      this.visited.get(action) ??
      (await runs.ask("findArguments", { situation: runs.situation, root: gate.root, action }));
    if (opening === this.openings) this.navigate(action, found ?? []);
  }

  receive(message: unknown): void {
    if (isFromPanel(message)) this.act(message).catch((error: unknown) => this.showError(error));
  }

  viewHtml(): void {
    if (this.shown) this.surroundings.viewHtml(this.shown);
  }

  openInBrowser(): void {
    this.surroundings.openInBrowser(this.shown ? actionUrl(this.shown.address) : this.preview.initialUrl());
  }

  dispose(): void {
    clearTimeout(this.timer);
    this.viewer.dispose();
    this.preview.runs.off("ran", this.onRun).off("progress", this.onProgress);
    this.preview.off("missed", this.onMissed);
  }

  private async act(message: FromPanel): Promise<void> {
    const { preview } = this;
    switch (message.kind) {
      case "ready":
        return this.onReady();
      case "page":
        return this.onPageMessage(message.message);
      case "chooseAction":
        return this.open(message.action);
      case "open":
        return this.navigate(message.action, message.arguments);
      case "chooseScenario":
        return this.chooseScenario(message.scenario);
      case "resetData":
        return preview.resetData();
      case "pickRecords":
        return preview.choose({ picked: message.ids });
      case "findRecords": {
        const found = await preview.runs.ask("findRecords", {
          situation: preview.runs.situation,
          ...message,
        });
        return this.send({ kind: "records", search: message.search, records: [], total: 0, ...found });
      }
      case "expand": {
        const nodes = await preview.runs.ask("children", message);
        return this.send({ kind: "children", question: message.question, nodes: nodes ?? [] });
      }
      case "reveal":
        return this.reveal(message.link);
      case "lock":
        if (this.surroundings.following) this.surroundings.following.locked = message.locked;
        return this.surroundings.onUpdate?.();
      case "viewHtml":
        return this.viewHtml();
      case "openInBrowser":
        return this.openInBrowser();
    }
  }

  /** A panel starts afresh when it is moved to another window, and then gets its page back. */
  private async onReady(): Promise<void> {
    this.isReady = true;
    this.update();
    const url = this.destination ?? (this.shown && actionUrl(this.shown.address));
    if (url !== undefined) this.send({ kind: "navigate", url });
    else if (this.openings === 0) await this.open();
  }

  private async onPageMessage(message: FromPage): Promise<void> {
    this.viewer.receive(message);
    if (message.kind === "shown") this.onShown();
    if (message.kind === "picked") this.reveal(await this.sync.sourceOf(message.point));
    if (message.kind === "console") this.log(message);
  }

  /** Some lines' sources take longer to find than others', and the log must keep its order. */
  private log({ level, text, place }: Extract<FromPage, { kind: "console" }>): void {
    const source = place ? this.sync.sourceOfScript(place).catch(() => undefined) : undefined;
    this.logged = this.logged.then(async () => {
      this.activity.add({ kind: level, text, link: await source });
      this.updateSoon();
    });
  }

  private onShown(): void {
    const { shown } = this;
    this.destination = undefined;
    this.inspect(shown);
    if (!shown) return;
    const { address, outcome } = shown;
    const action = address.action || this.preview.initialAction;
    if (outcome.failure) this.visited.delete(action);
    else this.visited.set(action, address.arguments);
    if (outcome.failure) this.send({ kind: "failure", failure: outcome.failure });
    this.send({ kind: "address", action, arguments: outcome.arguments });
    void this.sync.highlightAgain();
  }

  private inspect(run: Run | undefined): void {
    this.inspected = run;
    this.activity.startPage(run);
    const inspection = run?.outcome.inspection ?? { run: 0, variables: [], scripts: [] };
    this.send({ kind: "inspection", inspection });
    this.updateSoon();
  }

  private navigate(action: string, given: readonly Argument[]): void {
    this.viewer.leave();
    this.destination = actionUrl({ root: this.preview.gate.root, action, arguments: given });
    if (this.isReady) this.send({ kind: "navigate", url: this.destination });
  }

  private chooseScenario(scenario: string): void {
    const data = scenarioChoices(this.preview).get(scenario);
    if (data === undefined) return;
    this.visited.clear();
    this.preview.choose({ data });
  }

  private reveal(link: SourceLink | undefined): void {
    if (link && this.preview.sources.mayOpen(link.path)) this.surroundings.reveal(link);
  }

  private readonly onRun = (run: Run): void => {
    if (!run.asPage) this.activity.addRequest(run);
    this.updateSoon();
  };

  private readonly onMissed = (text: string): void => {
    this.activity.add({ kind: "warning", text });
    this.updateSoon();
  };

  private readonly onProgress = (progress: Progress | null): void =>
    this.send({ kind: "progress", progress });

  private updateSoon(): void {
    this.timer ??= setTimeout(() => {
      try {
        this.update();
      } catch (error) {
        this.showError(error);
      }
    }, UPDATE_PAUSE_MS);
  }

  /** Such as an Info.plist that cannot be read. It must not end the process that holds the host. */
  private showError(error: unknown): void {
    this.send({ kind: "notice", notice: { text: error instanceof Error ? error.message : String(error) } });
  }

  private update(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    const locked = this.surroundings.following?.locked;
    this.send({ kind: "report", report: { ...reportState(this.preview, this.inspected), locked } });
    this.send({ kind: "log", rows: this.activity.rows });
    this.send({ kind: "changes", changes: this.preview.runs.journal.changes });
    this.surroundings.onUpdate?.();
  }
}
