import { isScriptName } from "../../engine/analysis/syntax";
import { DAYLITE_MODEL } from "../../engine/daylite/model";
import type { Files } from "../../engine/files";
import { type Node, parseScript, type Script, targetNames, walk } from "../../engine/fscript/syntax";
import type { RunSettings } from "../../engine/report";
import { expressionsOf, keyPathsOf, tagAt } from "../../engine/template";
import type { SourceFile } from "../../engine/text/source-file";
import { type Span, spanning, touches } from "../../engine/text/span";
import { parseAsRun } from "./stopping-places";

const MEASURES = ["count", "length"];

/** What a hover at `offset` should evaluate: a variable, with the keys that follow it up to there. */
export function expressionAt(
  file: SourceFile,
  offset: number,
  files: Files,
  settings: RunSettings,
): Span | undefined {
  if (isScriptName(file.path)) return inScript(parseScript(file.text).script, offset);
  const tag = tagAt(parseAsRun(file, files, settings), offset);
  if (!tag) return undefined;
  if (tag.kind === "fscript") return inScript(tag.script, offset);
  if ("variable" in tag && tag.variable && touches(tag.variable.span, offset)) return tag.variable.span;
  const path = expressionsOf(tag)
    .flatMap(keyPathsOf)
    .find(({ span, quoted }) => !quoted && touches(span, offset));
  const last = path?.segments.findLast(({ span }) => span.start <= offset);
  return path && last && spanning(path.span, last.span);
}

function inScript(script: Script, offset: number): Span | undefined {
  let found: Span | undefined;
  walk(script, (node) => {
    const names =
      node.kind === "assignment"
        ? targetNames(node.target)
        : "parameters" in node
          ? [...node.parameters, ...node.temporaries]
          : [];
    found ??= names.find(({ span }) => touches(span, offset))?.span;
    if (touches(node.kind === "send" ? node.parts[0].span : node.span, offset) && onlyReads(node))
      found ??= node.span;
  });
  return found;
}

/** Resting the pointer on `deal delete` must not delete the deal. */
function onlyReads(node: Node): boolean {
  if (node.kind !== "send") return node.kind === "name";
  const isKey = [...DAYLITE_MODEL.values()].some(({ keys }) => keys.has(node.selector));
  return (isKey || MEASURES.includes(node.selector)) && onlyReads(node.receiver);
}
