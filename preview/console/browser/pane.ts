import { baseName } from "../../../engine/paths";
import type { SourceLink } from "../../inspection/source-link";
import type { ValueNode } from "../../inspection/value-node";
import { button, element, icon, iconButton } from "../../widgets/browser/element";
import { logRows } from "../../widgets/browser/log-rows";
import { Overlay } from "../../widgets/browser/overlay";
import { Tabs } from "../../widgets/browser/tabs";
import { TreeView } from "../../widgets/browser/tree-view";
import { valueRows } from "../../widgets/browser/value-rows";
import type { FromPane, RunEntry, ToPane, View, ViewRequest } from "../protocol";
import { HistoryList } from "./history-list";
import { drawView, note } from "./views";

const VIEWS = new Map<string, ViewRequest["view"]>([
  ["Text", "text"],
  ["Outline", "outline"],
  ["Table", "table"],
  ["Printed", "print"],
  ["JSON", "json"],
  ["YAML", "yaml"],
  ["Plist", "plist"],
  ["XML", "xml"],
]);
const LOG = "Log";

/** The result pane: the history, and the chosen run in the chosen view. */
export class Pane {
  private readonly content = element("div", { class: "content" });
  private readonly tabs = new Tabs([...VIEWS.keys(), LOG].map((title) => ({ title, content: this.content })));
  private readonly history = new HistoryList((id) => this.choose(id));
  private readonly files = element("div", { class: "files" });
  private readonly stop = iconButton("debug-stop", "Stop", () => this.send({ kind: "stop" }));
  private readonly exports = [
    iconButton("copy", "Copy", () => this.export("copy")),
    iconButton("save", "Save…", () => this.export("save")),
  ];
  private readonly questions = new Map<number, (view: View) => void>();
  private lastQuestion = 0;
  private drawings = 0;
  private runs: readonly RunEntry[] = [];
  private run: RunEntry | undefined;
  private order: ViewRequest["order"] = null;

  constructor(private readonly send: (message: FromPane) => void) {
    const toSource = iconButton("go-to-file", "Go to Script", () => this.run && this.reveal(this.run.link));
    const bar = element("div", { class: "bar" }, this.tabs.list, this.stop, toSource, ...this.exports);
    document.body.append(this.history.element, element("main", {}, bar, this.files, this.tabs.pane));
    // The arrow keys click a tab too.
    this.tabs.list.addEventListener("click", () => void this.draw());
  }

  receive(message: ToPane): void {
    if (message.kind === "answer") {
      this.questions.get(message.question)?.(message.view);
      this.questions.delete(message.question);
      return;
    }
    const [newest] = message.runs;
    const isNew = newest?.id !== this.runs[0]?.id;
    this.runs = message.runs;
    this.choose(isNew ? newest?.id : this.run?.id);
  }

  private choose(id: number | undefined): void {
    if (id !== this.run?.id) {
      this.order = null;
      this.tabs.pane.scrollTo(0, 0);
    }
    this.run = this.runs.find((run) => run.id === id);
    this.history.show(this.runs, id);
    this.stop.hidden = this.runs.every(({ report }) => report);
    this.tabs.setCount(LOG, this.run?.report?.log.length ?? 0);
    const offers = (this.run?.report?.files ?? []).map((path, index) =>
      button(
        { class: "link" },
        () => this.send({ kind: "saveFile", run: id ?? 0, index }),
        icon("desktop-download"),
        `Save ${baseName(path)}…`,
      ),
    );
    this.files.replaceChildren(...offers);
    void this.draw();
  }

  /** Undefined when no result is on show. */
  private get request(): ViewRequest | undefined {
    const view = VIEWS.get(this.tabs.selected);
    if (!view || !this.run?.report || this.run.report.failure) return undefined;
    return { run: this.run.id, view, order: this.order, page: null };
  }

  private async draw(): Promise<void> {
    const drawing = ++this.drawings;
    const { request } = this;
    const parts = request ? await this.result(request) : await this.withoutResult();
    if (drawing !== this.drawings) return;
    for (const each of this.exports) each.disabled = !request;
    // Sorting draws the table anew, and the keyboard should stay on its heading.
    const headings = (): HTMLElement[] => [...this.content.querySelectorAll<HTMLElement>("th button")];
    const focused = headings().findIndex((heading) => heading === document.activeElement);
    this.content.replaceChildren(...parts);
    headings()[focused]?.focus();
  }

  private async result(request: ViewRequest): Promise<HTMLElement[]> {
    const view = await this.ask(request);
    if (view.kind !== "nodes") {
      return drawView(view, this.order, (order) => {
        this.order = order;
        void this.draw();
      });
    }
    const children = async (handle: number, start: number): Promise<readonly ValueNode[]> => {
      const page = await this.ask({ ...request, page: { handle, start } });
      return page.kind === "nodes" ? page.nodes : [];
    };
    const tree = this.tree("Outline", "");
    await tree.show(valueRows(view.nodes, children));
    if (view.remark) return [note(view.remark), tree.element];
    // The first row is the result, which starts open.
    tree.element.querySelector<HTMLElement>("[aria-expanded]:first-child")?.click();
    return [tree.element];
  }

  private async withoutResult(): Promise<HTMLElement[]> {
    const report = this.run?.report;
    if (!report)
      return [
        note(this.run ? "Running…" : "Choose Run F-Script in a script or a page to see its result here."),
      ];
    if (report.failure && this.tabs.selected !== LOG) {
      const overlay = new Overlay((link) => this.reveal(link));
      overlay.showFailure(report.failure);
      return [overlay.element];
    }
    const tree = this.tree(LOG, "The script made no query, wrote nothing and logged nothing.");
    await tree.show(logRows(report.log));
    return [tree.element];
  }

  private tree(label: string, emptyText: string): TreeView {
    return new TreeView({ label, emptyText, reveal: (link) => this.reveal(link) });
  }

  private ask(request: ViewRequest): Promise<View> {
    return new Promise((resolve) => {
      this.questions.set(++this.lastQuestion, resolve);
      this.send({ kind: "ask", question: this.lastQuestion, request });
    });
  }

  private export(kind: "copy" | "save"): void {
    const { request } = this;
    if (request) this.send({ kind, request });
  }

  private reveal(link: SourceLink): void {
    if (this.run) this.send({ kind: "reveal", run: this.run.id, link });
  }
}
