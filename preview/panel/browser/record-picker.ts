import type { FromPanel, RecordChoice, ReportState } from "../../protocol/panel-messages";
import { button, counted, element, icon } from "../../widgets/browser/element";

/** Picks the records that a print layout is shown with, as a selection in Daylite's list would. */
export class RecordPicker {
  private readonly summary = element("span");
  private readonly search = element("input", {
    type: "search",
    "aria-label": "Search records",
    autofocus: true,
  });
  private readonly list = element("div", { class: "choices" });
  private readonly footnote = element("p");
  private readonly popover = element(
    "div",
    { id: "records", class: "card", popover: true, role: "dialog", "aria-label": "Records to print" },
    this.search,
    this.list,
    this.footnote,
  );
  readonly element = element("div", { class: "record-picker", hidden: true });
  private picked: readonly number[] = [];

  constructor(private readonly send: (message: FromPanel) => void) {
    const find = (): void => send({ kind: "findRecords", search: this.search.value });
    const opener = button(
      { popovertarget: "records", title: "Pick Records" },
      find,
      icon("checklist"),
      this.summary,
    );
    this.search.addEventListener("input", find);
    this.popover.addEventListener("beforetoggle", () => {
      this.popover.style.top = `${opener.getBoundingClientRect().bottom + 4}px`;
      this.popover.style.setProperty("--left", `${opener.getBoundingClientRect().left}px`);
    });
    // A click in the report's frame is no click outside the popover, as far as the browser is concerned.
    addEventListener("blur", () => this.popover.togglePopover(false));
    this.element.append(opener, this.popover);
  }

  showLayout(layout: ReportState["layout"]): void {
    this.element.hidden = !layout;
    if (!layout) return;
    this.picked = layout.picked;
    this.summary.textContent = counted(layout.picked.length, "record");
    this.search.placeholder = `Search ${layout.entity} records`;
  }

  showChoices(found: { search: string; records: readonly RecordChoice[]; total: number }): void {
    const { search, records, total } = found;
    if (search !== this.search.value) return;
    this.list.replaceChildren(...records.map((record) => this.choice(record)));
    const more = total - records.length;
    this.footnote.textContent =
      total === 0 ? "No record matches." : `Search to find ${counted(more, "other")}.`;
    this.footnote.hidden = total > 0 && more === 0;
  }

  private choice({ id, label }: RecordChoice): HTMLElement {
    const box = element("input", { type: "checkbox", checked: this.picked.includes(id) });
    box.addEventListener("change", () => {
      this.picked = box.checked ? [...this.picked, id] : this.picked.filter((other) => other !== id);
      this.send({ kind: "pickRecords", ids: this.picked });
    });
    return element("label", {}, box, element("bdi", {}, label));
  }
}
