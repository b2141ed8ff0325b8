import { linkLabel } from "../../inspection/source-link";
import { element, icon } from "../../widgets/browser/element";
import type { RunEntry } from "../protocol";

/** The runs, newest first. The arrow keys move through them. */
export class HistoryList {
  readonly element = element("div", { class: "history", role: "listbox", "aria-label": "Runs" });

  constructor(private readonly choose: (id: number) => void) {
    this.element.addEventListener("keydown", (event) => {
      const current = this.element.querySelector('[aria-selected="true"]');
      const moves: Record<string, Element | null | undefined> = {
        ArrowDown: current?.nextElementSibling,
        ArrowUp: current?.previousElementSibling,
        Home: this.element.firstElementChild,
        End: this.element.lastElementChild,
      };
      const target = moves[event.key];
      if (!(target instanceof HTMLElement)) return;
      event.preventDefault();
      target.click();
    });
  }

  show(runs: readonly RunEntry[], chosen: number | undefined): void {
    const hadFocus = this.element.contains(document.activeElement);
    const lines = runs.map((run) => this.line(run, run.id === chosen));
    this.element.replaceChildren(...lines);
    if (hadFocus) lines.find((line) => line.tabIndex === 0)?.focus();
  }

  private line({ id, title, link, report }: RunEntry, isChosen: boolean): HTMLElement {
    const state = !report ? "running" : report.failure || report.hasErrors ? "failed" : "done";
    const symbol = { running: "loading codicon-modifier-spin", failed: "error", done: "pass" }[state];
    const facts = [
      linkLabel(link),
      report?.scenario,
      report && !report.failure && `${Math.ceil(report.ms)} ms`,
    ];
    const line = element(
      "div",
      { role: "option", "aria-selected": String(isChosen), tabindex: isChosen ? "0" : "-1", title },
      element("span", { class: `state ${state}`, role: "img", "aria-label": state }, icon(symbol)),
      element("bdi", { class: report?.name ? "title" : "title code" }, report?.name || title),
      element("span", { class: "facts" }, facts.filter(Boolean).join(" · ")),
    );
    line.addEventListener("click", () => this.choose(id));
    return line;
  }
}
