import { linkLabel, type SourceLink } from "../../inspection/source-link";
import { element, icon } from "./element";

export interface TreeRow {
  /** Tells the row from its siblings, so that it is still open when the tree is filled again. */
  readonly key: string;
  readonly cells: readonly HTMLElement[];
  readonly link?: SourceLink;
  readonly children?: () => Promise<readonly TreeRow[]>;
  /** Makes this a "show more" row, which gives way to the rows that it fetches. */
  readonly more?: () => Promise<readonly TreeRow[]>;
}

interface Item {
  readonly row: TreeRow;
  readonly path: string;
  readonly level: number;
}

export interface TreeOptions {
  readonly label: string;
  /** Shown when there are no rows. */
  readonly emptyText: string;
  readonly reveal: (link: SourceLink) => void;
}

/** A tree that is read like VS Code's own: arrows move and fold, and Enter goes to a row's source. */
export class TreeView {
  readonly element: HTMLElement;
  private readonly items = new WeakMap<Element, Item>();
  private readonly open = new Set<string>();
  private currentPath: string | undefined;
  private fills = 0;

  constructor(private readonly options: TreeOptions) {
    const { label, emptyText } = options;
    this.element = element("div", {
      class: "tree",
      role: "tree",
      "aria-label": label,
      "data-empty": emptyText,
    });
    this.element.addEventListener("keydown", (event) => this.onKey(event));
  }

  async show(rows: readonly TreeRow[]): Promise<void> {
    const fill = ++this.fills;
    const lines = await this.build(rows, "", 1);
    if (fill !== this.fills) return;
    const hadFocus = this.element.contains(document.activeElement);
    this.element.replaceChildren(...lines);
    const current = lines.find((line) => this.items.get(line)?.path === this.currentPath) ?? lines[0];
    if (current) current.tabIndex = 0;
    if (hadFocus) current?.focus({ preventScroll: true });
  }

  /** The lines of `rows` and of their open descendants. The tree is flat; `aria-level` gives its shape. */
  private async build(rows: readonly TreeRow[], parent: string, level: number): Promise<HTMLElement[]> {
    const branches = rows.map(async (row) => {
      const path = `${parent}\n${row.key}`;
      const line = this.line({ row, path, level });
      if (!row.children || !this.open.has(path)) return [line];
      return [line, ...(await this.build(await row.children(), path, level + 1))];
    });
    return (await Promise.all(branches)).flat();
  }

  private line(item: Item): HTMLElement {
    const { row, path, level } = item;
    const place = row.link && element("span", { class: "place", title: "Go to source" }, linkLabel(row.link));
    const line = element(
      "div",
      {
        role: "treeitem",
        tabindex: "-1",
        "aria-level": String(level),
        "aria-expanded": row.children && String(this.open.has(path)),
      },
      element("span", { class: "twistie" }, row.children && icon("chevron-right")),
      ...row.cells,
      place,
    );
    line.style.setProperty("--level", String(level - 1));
    line.addEventListener("click", ({ target }) => {
      this.moveTo(line);
      if (row.children && target !== place) void this.toggle(line, item);
      else void this.activate(line, item);
    });
    this.items.set(line, item);
    return line;
  }

  private async activate(line: HTMLElement, item: Item): Promise<void> {
    const { row, path, level } = item;
    if (row.link) return this.options.reveal(row.link);
    if (!row.more) return this.toggle(line, item);
    const lines = await this.build(await row.more(), path.slice(0, -row.key.length - 1), level);
    line.replaceWith(...lines);
    this.moveTo(lines[0]);
  }

  private async toggle(line: HTMLElement, { row, path, level }: Item): Promise<void> {
    if (!row.children) return;
    const opening = !this.open.delete(path);
    if (opening) this.open.add(path);
    line.ariaExpanded = String(opening);
    const lines = opening ? await this.build(await row.children(), path, level + 1) : [];
    while (this.levelOf(line.nextElementSibling) > level) line.nextElementSibling?.remove();
    if (this.open.has(path)) line.after(...lines);
  }

  private onKey(event: KeyboardEvent): void {
    const line = event.target;
    const item = line instanceof HTMLElement && this.items.get(line);
    if (!item || event.altKey) return;
    const isOpen = line.ariaExpanded === "true";
    const keys: Record<string, () => unknown> = {
      ArrowDown: () => this.moveTo(line.nextElementSibling),
      ArrowUp: () => this.moveTo(line.previousElementSibling),
      ArrowRight: () => (isOpen ? this.moveTo(line.nextElementSibling) : this.toggle(line, item)),
      ArrowLeft: () => (isOpen ? this.toggle(line, item) : this.moveTo(this.parentOf(line))),
      Home: () => this.moveTo(this.element.firstElementChild),
      End: () => this.moveTo(this.element.lastElementChild),
      Enter: () => this.activate(line, item),
      " ": () => this.toggle(line, item),
    };
    if (event.key in keys) event.preventDefault();
    keys[event.key]?.();
  }

  private parentOf(line: Element): Element | null {
    let above = line.previousElementSibling;
    while (above && this.levelOf(above) >= this.levelOf(line)) above = above.previousElementSibling;
    return above;
  }

  private levelOf(line: Element | null): number {
    return (line && this.items.get(line)?.level) ?? 0;
  }

  private moveTo(line: Element | null | undefined): void {
    if (!(line instanceof HTMLElement)) return;
    this.element.querySelector('[tabindex="0"]')?.setAttribute("tabindex", "-1");
    this.currentPath = this.items.get(line)?.path;
    line.tabIndex = 0;
    line.focus();
  }
}
