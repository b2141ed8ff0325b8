import * as vscode from "vscode";
import { argumentsRead, type Report } from "../../engine/analysis";
import { actionDoc, argumentDoc } from "../../engine/assist/hover/docs";
import { fileNamed } from "../../engine/assist/cursor";
import { baseName } from "../../engine/paths";
import { InputError } from "../../engine/text/problem";
import { type Action, actionNamed, type Wrapper } from "../../engine/wrapper/wrapper";
import { Item } from "./tree";

/** A report or an action, which can be previewed. */
export class PreviewableItem extends Item {
  constructor(
    name: string,
    facts: Item["facts"],
    readonly folder: string,
    readonly action?: string,
  ) {
    super(name, facts);
    // The view tints an item by the problems of this file.
    this.resourceUri = vscode.Uri.file(action === undefined ? folder : (facts.opens?.path ?? folder));
  }
}

export function reportItem(report: Report, isOpen: boolean): Item {
  const { root } = report;
  const wrapper = readableWrapper(report);
  const facts = {
    key: root,
    kind: "report",
    description: vscode.workspace.asRelativePath(root).replace(root, baseName(root)),
  };
  if (!wrapper?.actionsAreKnown) {
    const opens = wrapper?.plist && { path: wrapper.plist.file.path };
    return new PreviewableItem(
      baseName(root),
      { ...facts, icon: "warning", description: "Info.plist lists no actions", opens },
      root,
    );
  }
  const children = (): Item[] => wrapper.actions.map((action) => actionItem(report, wrapper, action));
  return new PreviewableItem(
    wrapper.displayName,
    { ...facts, icon: wrapper.isPrintLayout ? "layout" : "graph", children, isOpen },
    root,
  );
}

function readableWrapper(report: Report): Wrapper | undefined {
  try {
    return report.wrapper();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

function actionItem(report: Report, wrapper: Wrapper, action: Action): Item {
  const { name, filename, path } = action;
  const isInitial = action === wrapper.initialAction;
  const details =
    path === undefined
      ? []
      : [...argumentItems(report, name.text, path), ...linkItems(report, wrapper, path)];
  const file = path === undefined ? `${filename?.text ?? "its file"} is missing` : report.nameOf(path);
  const facts = {
    kind: "action",
    icon: path === undefined ? "warning" : isInitial ? "home" : "file-code",
    description: file,
    doc: (): string => actionDoc(report, action),
    children: details.length > 0 ? (): Item[] => details : undefined,
    isOpen: true,
    opens: placeOf(wrapper, action),
  };
  return new PreviewableItem(name.text, facts, report.root, name.text);
}

/** Its page, or else its entry in Info.plist. */
function placeOf({ plist }: Wrapper, { path, name }: Action): Item["facts"]["opens"] {
  if (path !== undefined || !plist) return path === undefined ? undefined : { path };
  const { line, character } = plist.file.positionAt(name.span.start);
  return { path: plist.file.path, selection: new vscode.Range(line, character, line, character) };
}

function argumentItems(report: Report, action: string, path: string): Item[] {
  const page = report.page(path);
  return (page ? argumentsRead(page) : []).map(({ variable: { name, occurrences }, unguarded }) => {
    const { line = 0, character = 0 } = page?.file.positionAt(occurrences[0]?.span.start ?? 0) ?? {};
    return new Item(name, {
      key: `argument ${name}`,
      icon: "symbol-parameter",
      description: unguarded ? "argument" : "optional argument",
      doc: () => argumentDoc(report, action, name),
      opens: { path, selection: new vscode.Range(line, character, line, character + name.length) },
    });
  });
}

/** The actions that a page links to, itself or from the scripts and fragments that it loads. */
function linkItems(report: Report, wrapper: Wrapper, page: string): Item[] {
  const sources = new Set([page]);
  const sent = new Map<string, Set<string>>();
  for (const path of sources) {
    for (const included of report.templates().includes(path) ? report.includes(path) : [])
      sources.add(included);
    for (const { kind, target, isPlain, arguments: names } of report.links.in(path)) {
      const loaded = isPlain && kind === "resource" ? fileNamed(report, target.text) : undefined;
      if (loaded !== undefined && report.links.paths().includes(loaded)) sources.add(loaded);
      if (!isPlain || kind !== "action") continue;
      sent.set(target.text, new Set([...(sent.get(target.text) ?? []), ...names.map(({ text }) => text)]));
    }
  }
  return [...sent].map(([name, names]) => {
    const action = actionNamed(wrapper, name);
    return new Item(name, {
      key: `link ${name}`,
      icon: action ? "arrow-right" : "warning",
      description: action
        ? ["link", [...names].join(", ")].filter(Boolean).join(" with ")
        : "link to no action",
      opens: action && placeOf(wrapper, action),
    });
  });
}
