import * as vscode from "vscode";
import { Entry } from "./dictionary";
import type { Item } from "./tree";

interface Found extends vscode.QuickPickItem {
  readonly entry: Entry;
}

/** Searches all of the dictionary, where the view's own Find sees only what is opened. */
export function searchEntries(
  roots: readonly Item[],
): Promise<{ entry: Entry; inserts: boolean } | undefined> {
  const buttons = [{ iconPath: new vscode.ThemeIcon("insert"), tooltip: "Insert at Cursor" }];
  const found = (item: Item): Found[] => {
    const inner = item.children.flatMap(found);
    if (!(item instanceof Entry)) return inner;
    const description = [item.parent instanceof Entry && item.parent.name, item.facts.description]
      .filter(Boolean)
      .join(" · ");
    return [
      {
        label: item.name,
        description,
        iconPath: new vscode.ThemeIcon(item.facts.icon),
        buttons,
        entry: item,
      },
      ...inner,
    ];
  };
  const picker = vscode.window.createQuickPick<Found>();
  picker.placeholder = "An entity, key, class, selector or command";
  picker.matchOnDescription = true;
  picker.items = roots.flatMap(found);
  return new Promise((resolve) => {
    const finish = (chosen: Found | undefined, inserts: boolean): void => {
      resolve(chosen && { entry: chosen.entry, inserts });
      picker.dispose();
    };
    picker.onDidAccept(() => finish(picker.selectedItems[0], false));
    picker.onDidTriggerItemButton(({ item }) => finish(item, true));
    picker.onDidHide(() => finish(undefined, false));
    picker.show();
  });
}
