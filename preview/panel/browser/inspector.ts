import type { LogRow } from "../../inspection/log-row";
import type { SourceLink } from "../../inspection/source-link";
import type { ValueNode } from "../../inspection/value-node";
import type { DataChanges, FromPanel, Inspection } from "../../protocol/panel-messages";
import { element } from "../../widgets/browser/element";
import { logRows } from "../../widgets/browser/log-rows";
import { Tabs } from "../../widgets/browser/tabs";
import { type TreeRow, TreeView } from "../../widgets/browser/tree-view";
import { valueRows } from "../../widgets/browser/value-rows";
import { sash } from "./sash";

const EMPTY_TEXTS = {
  Variables: "This page has no variables.",
  Scripts: "No script ran.",
  Events: "Nothing has happened yet.",
  Changes: "The data is as the scenario gives it.",
};

type Title = keyof typeof EMPTY_TEXTS;

/** The drawer under the report: what the page's render knew and did. */
export class Inspector {
  readonly element = element("aside", { class: "inspector", "aria-label": "Inspector", hidden: true });
  private readonly trees = new Map<string, TreeView>();
  private readonly tabs: Tabs;
  /** Rows that came while the drawer was shut. Drawing them then would only slow typing down. */
  private readonly waiting = new Map<Title, () => readonly TreeRow[]>();
  private readonly questions = new Map<number, (nodes: readonly ValueNode[]) => void>();
  private lastQuestion = 0;

  constructor(
    private readonly send: (message: FromPanel) => void,
    reveal: (link: SourceLink) => void,
  ) {
    for (const [label, emptyText] of Object.entries(EMPTY_TEXTS)) {
      this.trees.set(label, new TreeView({ label, emptyText, reveal }));
    }
    this.tabs = new Tabs([...this.trees].map(([title, tree]) => ({ title, content: tree.element })));
    this.element.append(sash(this.element), this.tabs.list, this.tabs.pane);
  }

  show(shown: boolean, tab?: string): void {
    this.element.hidden = !shown;
    if (tab) this.tabs.select(tab);
    for (const [title, rows] of this.waiting) this.fill(title, rows);
  }

  showValues({ run, variables, scripts }: Inspection): void {
    const children = (handle: number, start: number): Promise<readonly ValueNode[]> =>
      new Promise((resolve) => {
        this.questions.set(++this.lastQuestion, resolve);
        this.send({ kind: "expand", question: this.lastQuestion, run, handle, start });
      });
    this.fill("Variables", () => valueRows(variables, children));
    this.fill("Scripts", () => valueRows(scripts, children));
  }

  showLog(rows: readonly LogRow[]): void {
    this.tabs.setCount("Events", rows.length);
    this.fill("Events", () => logRows(rows));
  }

  showChanges({ count, rows }: DataChanges): void {
    this.tabs.setCount("Changes", count);
    this.fill("Changes", () => logRows(rows));
  }

  answer(question: number, nodes: readonly ValueNode[]): void {
    this.questions.get(question)?.(nodes);
    this.questions.delete(question);
  }

  private fill(title: Title, rows: () => readonly TreeRow[]): void {
    if (this.element.hidden) return void this.waiting.set(title, rows);
    this.waiting.delete(title);
    void this.trees.get(title)?.show(rows());
  }
}
