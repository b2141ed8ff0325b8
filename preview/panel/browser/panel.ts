import type { SourceLink } from "../../inspection/source-link";
import type { Failure } from "../../protocol/failure";
import type { FromPage, PanelKey } from "../../protocol/page-messages";
import type { FromPanel, ToPanel } from "../../protocol/panel-messages";
import type { Progress } from "../../supervision/calls";
import { element } from "../../widgets/browser/element";
import { Overlay } from "../../widgets/browser/overlay";
import { ArgumentBar } from "./argument-bar";
import { Inspector } from "./inspector";
import { RecordPicker } from "./record-picker";
import { ReportFrame } from "./report-frame";
import { Toolbar } from "./toolbar";

/** The preview's window: toolbar, report and inspector. It holds nothing that the host cannot tell it again. */
export class Panel {
  readonly frame = new ReportFrame(
    (message) => this.receiveFromPage(message),
    () => this.toolbar.pageShown(),
  );
  private readonly overlay = new Overlay((link) => this.reveal(link));
  private readonly progress = element("div", { class: "progress", role: "status", hidden: true });
  private readonly argumentBar: ArgumentBar;
  private readonly records: RecordPicker;
  private readonly inspector: Inspector;
  private readonly toolbar: Toolbar;

  constructor(private readonly send: (message: FromPanel) => void) {
    this.argumentBar = new ArgumentBar(send);
    this.records = new RecordPicker(send);
    this.inspector = new Inspector(send, (link) => this.reveal(link));
    this.toolbar = new Toolbar(send, {
      frame: this.frame,
      recordPicker: this.records.element,
      addArgument: (): void => this.argumentBar.add(),
      showInspector: (shown, tab): void => this.inspector.show(shown, tab),
    });
    const stage = element("main", {}, this.frame.element, this.progress, this.overlay.element);
    document.body.append(this.toolbar.element, this.argumentBar.element, stage, this.inspector.element);
    addEventListener("keydown", (event) => this.onKey(event));
  }

  receive(message: ToPanel): void {
    switch (message.kind) {
      case "report":
        this.records.showLayout(message.report.layout);
        return this.toolbar.showReport(message.report);
      case "address":
        this.argumentBar.show(message.action, message.arguments);
        return this.toolbar.showAction(message.action);
      case "changes":
        this.inspector.showChanges(message.changes);
        return this.toolbar.showChanges(message.changes.count);
      case "navigate":
        return this.frame.show(message.url);
      case "failure":
        return this.showFailure(message.failure);
      case "notice":
        return this.overlay.showNotice(message.notice);
      case "progress":
        return this.showProgress(message.progress);
      case "inspection":
        return this.inspector.showValues(message.inspection);
      case "log":
        return this.inspector.showLog(message.rows);
      case "children":
        return this.inspector.answer(message.question, message.nodes);
      case "records":
        return this.records.showChoices(message);
      default:
        return this.frame.send(message);
    }
  }

  private receiveFromPage(message: FromPage): void {
    if (message.kind === "key") return this.act(message.key);
    if (message.kind === "shown") {
      this.overlay.showFailure(null);
      this.toolbar.pageShown();
    }
    if (message.kind === "picked") this.toolbar.stopInspecting();
    this.send({ kind: "page", message });
  }

  private onKey({ key, altKey, target }: KeyboardEvent): void {
    if (key === "Escape") this.act("escape");
    if (!altKey || target instanceof HTMLInputElement) return;
    if (key === "ArrowLeft") this.act("back");
    if (key === "ArrowRight") this.act("forward");
  }

  private act(key: PanelKey): void {
    if (key === "toolbar") return this.toolbar.focus();
    if (key !== "escape") return this.frame.go(key === "back" ? -1 : 1);
    this.toolbar.stopInspecting();
    this.overlay.showFailure(null);
  }

  private showFailure(failure: Failure | null): void {
    const name = failure?.missingName;
    this.overlay.showFailure(failure, name === undefined ? undefined : this.argumentBar.question(name));
  }

  private showProgress(progress: Progress | null): void {
    this.progress.hidden = !progress;
    if (!progress) return;
    const bar = element("progress", { value: String(progress.fraction), "aria-label": progress.label });
    this.progress.replaceChildren(element("div", { class: "card" }, progress.label, bar));
  }

  private reveal(link: SourceLink): void {
    this.send({ kind: "reveal", link });
  }
}
