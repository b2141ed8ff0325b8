import { baseName } from "../../paths";
import type { FieldTag, Node, SimpleTag, Text } from "../../template";
import type { Step } from "../merge";
import { compileForeach, compileIf, compileLoop, compileWhile } from "./blocks";
import {
  framed,
  mapped,
  passing,
  placeOf,
  stoppable,
  type CompileContext,
  type PageOptions,
} from "./context";
import { compileExpression } from "./expressions";
import { compileNestedTag } from "./nested-tags";
import { compileProcedure } from "./procedures";
import { compileTag } from "./tags";
import { printed } from "./values";

/** Turns a page into closures. Hooks and observation cost nothing unless the options ask for them. */
export function compilePage(nodes: readonly Node[], options: PageOptions): Step {
  const context = { ...options, insideTag: false, whitespace: { mode: "keep" }, compileBody };
  const page = compileBody(nodes, context);
  return framed(context, baseName(options.file.path), page);
}

function compileBody(nodes: readonly Node[], context: CompileContext): Step {
  const steps: Step[] = [];
  const isWatched = context.observe || context.hooks !== undefined;
  let lead = "";
  nodes.forEach((node, at) => {
    const next = nodes[at + 1];
    if (node.kind === "text") {
      const text = context.insideTag
        ? node.text
        : trimmed(node.text, context.whitespace.mode, nodes[at - 1], next);
      if (next?.kind === "field" && !isWatched) lead = text;
      else steps.push(mapped(context, "text", node.span, (merge) => void merge.output.write(text)));
    } else {
      steps.push(
        node.kind === "field" && !isWatched ? compileField(lead, node, context) : compileNode(node, context),
      );
      lead = "";
    }
  });
  const [only] = steps;
  if (only && steps.length === 1) return only;
  return (merge) => {
    for (const step of steps) {
      const jump = step(merge);
      if (jump) return jump;
    }
    return undefined;
  };
}

function compileNode(node: Exclude<Node, Text>, context: CompileContext): Step {
  switch (node.kind) {
    case "if":
      return compileIf(node, context);
    case "foreach":
      return compileForeach(node, context);
    case "loop":
      return compileLoop(node, context);
    case "while":
      return compileWhile(node, context);
    case "procedure":
      return compileProcedure(node, context);
    case "stray":
      return () => undefined;
    default:
      return compileSimpleTag(node, context);
  }
}

function compileSimpleTag(tag: SimpleTag, context: CompileContext): Step {
  const step = tag.kind === "nested" ? compileNestedTag(tag, context) : compileTag(tag, context);
  const place = placeOf(context, tag.span);
  const label = tag.kind === "nested" ? "nested tag" : tag.kind;
  const placed: Step = (merge) => {
    try {
      return step(merge);
    } catch (error) {
      throw passing(error, merge, label, place);
    }
  };
  const kind = tag.kind === "include" || tag.kind === "call" ? "pass" : "tag";
  return mapped(
    context,
    kind,
    tag.span,
    tag.kind === "comment" ? placed : stoppable(context, tag.span, placed),
  );
}

/** A field and the text before it as one step, which halves the steps of a typical table. */
function compileField(lead: string, tag: FieldTag, context: CompileContext): Step {
  const value = compileExpression(tag.value, context);
  const place = placeOf(context, tag.span);
  return (merge) => {
    try {
      return void merge.output.write(lead + printed(value(merge), merge.runtime));
    } catch (error) {
      throw passing(error, merge, tag.kind, place);
    }
  };
}

/** Applies `option betweenWhitespace`. */
function trimmed(text: string, mode: string, before: Node | undefined, after: Node | undefined): string {
  if (mode === "trim") return text.trim();
  if (mode === "keepnonblank") return text.trim() === "" ? "" : text;
  if (mode !== "ignorecommandspaces") return text;
  const lastLine = Math.max(text.lastIndexOf("\n"), text.lastIndexOf("\r")) + 1;
  const indentsCommand = after?.kind !== "field" && lastLine > 0 && text.slice(lastLine).trim() === "";
  const kept = indentsCommand ? text.slice(0, lastLine) : text;
  return before?.kind === "field" ? kept : kept.replace(/^[ \t]*(\r\n?|\n)/, "");
}
