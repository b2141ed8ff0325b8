import { describeType, isVague, type Occurrence, type Page } from "../../analysis";
import { type ClassDefinition, type Script } from "../../fscript/syntax";
import { type Block, isBlock, type Node, sectionsOf } from "../../template";
import type { Span } from "../../text/span";
import { ACTIONS_KEYS } from "../../wrapper/info-keys";
import { entryAt } from "../../wrapper/plist/layout";
import type { Plist } from "../../wrapper/plist/read-plist";
import { plistOf, type Source } from "../cursor";

export interface OutlineEntry {
  readonly name: string;
  readonly detail?: string;
  readonly kind:
    "action" | "loop" | "condition" | "procedure" | "script" | "global" | "variable" | "class" | "method";
  readonly span: Span;
  /** The part of `span` to put the cursor on. */
  readonly selection: Span;
  readonly children: readonly OutlineEntry[];
}

const BLOCK_KINDS: Record<Block["kind"], OutlineEntry["kind"]> = {
  if: "condition",
  foreach: "loop",
  loop: "loop",
  while: "loop",
  procedure: "procedure",
};

export function outlineOf(source: Source): OutlineEntry[] {
  const { page } = source;
  const plist = plistOf(source);
  if (plist) return actionEntries(plist);
  if (!page) return [];
  const outliner = new Outliner(page);
  return page.template
    ? outliner.nodes(page.template.body)
    : page.scripts.flatMap((script) => outliner.script(script));
}

function actionEntries({ root, file }: Plist): OutlineEntry[] {
  const entries = entryAt(root, ACTIONS_KEYS)?.value?.entries ?? [];
  return entries
    .filter(({ key }) => key.text.trim() !== "")
    .map(({ key, start, value }) => {
      const filename = entryAt(value, ["Filename"])?.value?.content;
      const span = { start, end: value?.span.end ?? key.span.end };
      return {
        name: key.text,
        detail: filename && file.slice(filename),
        kind: "action",
        span,
        selection: key.span,
        children: [],
      };
    });
}

class Outliner {
  /** Where each script publishes a global or first sets a variable. */
  private readonly writes = new Map<Script | undefined, Occurrence[]>();

  constructor(private readonly page: Page) {
    for (const { kind, occurrences } of page.variables) {
      const writes = occurrences.filter(
        ({ isWrite, form }) => isWrite && (kind === "script" || form !== "plain"),
      );
      for (const write of kind === "script" ? writes.slice(0, 1) : writes) {
        const script = page.scriptAt(write.span.start);
        this.writes
          .set(script, this.writes.get(script) ?? [])
          .get(script)
          ?.push(write);
      }
    }
  }

  nodes(nodes: readonly Node[]): OutlineEntry[] {
    return nodes.flatMap((node): OutlineEntry | OutlineEntry[] => {
      const { span } = node;
      if (isBlock(node)) {
        const name = this.page.file.slice(node.opener.inner).trim().replace(/\s+/g, " ");
        const children = sectionsOf(node).flatMap(({ body }) => this.nodes(body));
        return { name, kind: BLOCK_KINDS[node.kind], span, selection: node.opener.span, children };
      }
      if (node.kind === "fscript") {
        return {
          name: "fscript",
          kind: "script",
          span,
          selection: node.keyword.span,
          children: this.script(node.script),
        };
      }
      const write = "operator" in node && node.variable && this.page.occurrenceAt(node.variable.span.start);
      return write && write.variable.name.trim() !== "" ? { ...variableEntry(write), span } : [];
    });
  }

  script(script: Script): OutlineEntry[] {
    const variables = (this.writes.get(script) ?? []).filter(({ variable }) => variable.name.trim() !== "");
    const classes = script.statements.filter((statement) => statement.kind === "class");
    return [...variables.map(variableEntry), ...classes.map(classEntry)].sort(
      (a, b) => a.span.start - b.span.start,
    );
  }
}

function variableEntry({ variable, span, type, form }: Occurrence): OutlineEntry {
  const detail = isVague(type) ? undefined : describeType(type);
  return {
    name: variable.name,
    detail,
    kind: form === "plain" ? "variable" : "global",
    span,
    selection: span,
    children: [],
  };
}

function classEntry({ name, superclass, span, methods }: ClassDefinition): OutlineEntry {
  const children = methods.flatMap(({ selector, span, parts: [first] }): OutlineEntry[] =>
    first ? [{ name: selector, kind: "method", span, selection: first.span, children: [] }] : [],
  );
  return { name: name.text, detail: superclass?.text, kind: "class", span, selection: name.span, children };
}
