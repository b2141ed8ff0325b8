import { moveByArrows } from "./arrow-keys";
import { button, element } from "./element";

export interface Tab {
  readonly title: string;
  readonly content: HTMLElement;
}

/** A row of tabs and the pane under it, like those of VS Code's bottom panel. */
export class Tabs {
  readonly list = element("div", { class: "tabs", role: "tablist" });
  readonly pane = element("div", { class: "tab-pane", role: "tabpanel" });
  private readonly parts = new Map<string, { tab: HTMLButtonElement; badge: HTMLElement; content: Node }>();

  constructor(tabs: readonly Tab[]) {
    for (const { title, content } of tabs) {
      const badge = element("span", { class: "badge", hidden: true });
      const tab = button({ role: "tab" }, () => this.select(title), element("span", {}, title), badge);
      this.parts.set(title, { tab, badge, content });
      this.list.append(tab);
    }
    moveByArrows(this.list, (tab) => tab.click());
    if (tabs[0]) this.select(tabs[0].title);
  }

  get selected(): string {
    return this.pane.ariaLabel ?? "";
  }

  select(chosen: string): void {
    for (const [title, { tab, content }] of this.parts) {
      tab.ariaSelected = String(title === chosen);
      tab.tabIndex = title === chosen ? 0 : -1;
      if (title === chosen) this.pane.replaceChildren(content);
    }
    this.pane.ariaLabel = chosen;
  }

  setCount(title: string, count: number): void {
    const badge = this.parts.get(title)?.badge;
    if (!badge) return;
    badge.textContent = count.toLocaleString("en");
    badge.hidden = count === 0;
  }
}
