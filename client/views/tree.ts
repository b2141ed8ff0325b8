import * as vscode from "vscode";

interface Facts {
  readonly icon: string;
  /** Tells it from its siblings, where its label does not. */
  readonly key?: string;
  readonly description?: string;
  /** Markdown, made when the pointer rests on the item. */
  readonly doc?: () => string;
  /** What `viewItem` is in the manifest's menus. */
  readonly kind?: string;
  readonly children?: () => readonly Item[];
  readonly isOpen?: boolean;
  /** The file that a click opens. */
  readonly opens?: { readonly path: string; readonly selection?: vscode.Range };
}

export class Item extends vscode.TreeItem {
  parent: Item | undefined;
  private made: readonly Item[] | undefined;

  constructor(
    readonly name: string,
    readonly facts: Facts,
  ) {
    const { None, Collapsed, Expanded } = vscode.TreeItemCollapsibleState;
    super(name, facts.children ? (facts.isOpen ? Expanded : Collapsed) : None);
    this.id = facts.key ?? name;
    this.iconPath = new vscode.ThemeIcon(facts.icon);
    this.description = facts.description;
    this.contextValue = facts.kind;
    if (facts.opens) {
      const { path, selection } = facts.opens;
      this.command = {
        title: "Open",
        command: "vscode.open",
        arguments: [vscode.Uri.file(path), { selection }],
      };
    }
  }

  /** Their ids outlast a refresh, so that what is open stays open. */
  get children(): readonly Item[] {
    return (this.made ??= (this.facts.children?.() ?? []).map((child) =>
      Object.assign(child, { parent: this, id: `${this.id}\n${child.id}` }),
    ));
  }
}

export class Tree implements vscode.TreeDataProvider<Item>, vscode.Disposable {
  private readonly changed = new vscode.EventEmitter<undefined>();
  readonly onDidChangeTreeData = this.changed.event;
  readonly view: vscode.TreeView<Item>;
  private roots: Promise<readonly Item[]> | undefined;

  constructor(
    id: string,
    private readonly makeRoots: () => readonly Item[] | Promise<readonly Item[]>,
  ) {
    this.view = vscode.window.createTreeView(id, { treeDataProvider: this, showCollapseAll: true });
  }

  refresh(): void {
    this.roots = undefined;
    this.changed.fire(undefined);
  }

  async getChildren(item?: Item): Promise<Item[]> {
    return [...(item ? item.children : await (this.roots ??= Promise.resolve(this.makeRoots())))];
  }

  getTreeItem(item: Item): Item {
    return item;
  }

  getParent(item: Item): Item | undefined {
    return item.parent;
  }

  resolveTreeItem(item: Item): Item {
    const doc = item.facts.doc?.();
    return doc ? Object.assign(item, { tooltip: new vscode.MarkdownString(doc) }) : item;
  }

  dispose(): void {
    this.view.dispose();
    this.changed.dispose();
  }
}
