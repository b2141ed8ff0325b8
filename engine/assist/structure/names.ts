import type { Occurrence, Page, Report } from "../../analysis";
import { walk } from "../../fscript/syntax";
import type { Span } from "../../text/span";
import { actionNamed } from "../../wrapper/wrapper";

// These are LSP's standard words, which every colour theme knows.
export const NAME_KINDS = [
  "variable",
  "parameter",
  "property",
  "method",
  "class",
  "type",
  "function",
] as const;
export const NAME_TRAITS = ["declaration", "readonly", "static", "defaultLibrary"] as const;

export interface Name {
  readonly span: Span;
  readonly kind: (typeof NAME_KINDS)[number];
  readonly traits: readonly (typeof NAME_TRAITS)[number][];
}

/** The names whose meaning is known, which a grammar cannot tell. They are in order, and do not overlap. */
export function namesIn(report: Report, page: Page): Name[] {
  const { library, model } = page.members;
  const names = page.occurrences.flatMap(variableName);
  const add = (span: Span, kind: Name["kind"]): number => names.push({ span, kind, traits: [] });

  for (const { word, key } of page.keys) if (key) add(word.span, "property");
  for (const { message, understanding } of page.messages) {
    if (message.form === "binary" || !(understanding.key ?? understanding.method)) continue;
    // The grammar colours these as control flow, which is what they are.
    if (understanding.method?.params.some(({ type }) => type.kind === "block")) continue;
    for (const { span } of message.parts) add(span, understanding.key ? "property" : "method");
  }
  for (const { role, literal, qualifier } of page.strings) {
    if (role === "entity" && model.has(literal.value)) add(literal.content, "type");
    for (const { span } of qualifier?.bindings ?? []) add(span, "parameter");
  }
  for (const script of page.scripts) {
    walk(script, (node) => node.kind === "name" && library.classes.has(node.text) && add(node.span, "class"));
  }
  const wrapper = report.wrapper();
  for (const link of report.links.in(page.file.path)) {
    if (link.kind !== "action" || !link.isPlain || !wrapper || !actionNamed(wrapper, link.target.text))
      continue;
    add(link.target.span, "function");
    for (const { span } of link.arguments) add(span, "parameter");
  }

  let reached = 0;
  return names
    .sort((a, b) => a.span.start - b.span.start)
    .filter(({ span }) => span.start >= reached && span.end > span.start && (reached = span.end) > 0);
}

function variableName({ variable, span, isWrite }: Occurrence): Name[] {
  const declared: Name["traits"] = isWrite ? ["declaration"] : [];
  switch (variable.kind) {
    case "unresolved":
      return [];
    case "reserved":
      return [{ span, kind: "variable", traits: ["readonly", "defaultLibrary"] }];
    case "class":
      return [{ span, kind: "class", traits: declared }];
    case "argument":
    case "local":
      return [{ span, kind: "parameter", traits: declared }];
    case "global":
      return [{ span, kind: "variable", traits: [...declared, "static"] }];
    default:
      return [{ span, kind: "variable", traits: declared }];
  }
}
