import { isBlockTag, type Tag } from "../../engine/template";
import type { Span } from "../../engine/text/span";
import { blanked, prints } from "./masking";

/** A comment, a string, something in parentheses, or else one character: semicolons count only as the last. */
const PIECE = /\/\*[^]*?(?:\*\/|$)|"(?:[^"\\\n]|\\[^])*"?|'(?:[^'\\\n]|\\[^])*'?|\([^(){}]*\)|[^]/y;

/**
 * The masked CSS at `span` with each declaration or selector that a tag takes part in blanked, so that what is
 * left can be validated as it stands. Undefined where blocks of the template decide the very structure.
 * The statement at `cursor` is kept whatever it holds.
 */
export function certainCss(text: string, span: Span, tags: readonly Tag[], cursor = -1): string | undefined {
  const css = text.slice(span.start, span.end);
  /** How many braces were open at each block that is open. */
  const blocks: number[] = [];
  let [result, braces, next] = ["", 0, 0];
  let statement: { start: number; blocks: number; hasTag: boolean } | undefined;

  for (let at = 0; at <= css.length;) {
    PIECE.lastIndex = at;
    const piece = PIECE.exec(css)?.[0] ?? ";";
    const isComment = piece.startsWith("/*");
    if (!isComment && piece.trim() !== "") statement ??= { start: at, blocks: blocks.length, hasTag: false };
    for (let tag; (tag = tags[next]) && tag.span.start - span.start < at + piece.length; next++) {
      if (statement && !(isComment && prints(tag))) statement.hasTag = true;
      if (isBlockTag(tag) && !followBlock(tag, blocks, braces)) return undefined;
    }
    braces += Number(piece === "{") - Number(piece === "}");
    // In `color: [[if a]]red;[[else]]blue;[[endif]]` the first semicolon ends nothing for certain.
    if (
      statement &&
      (piece === "{" || piece === "}" || (piece === ";" && blocks.length <= statement.blocks))
    ) {
      const isAtCursor = cursor >= span.start + statement.start && cursor <= span.start + at;
      if (statement.hasTag && !isAtCursor) {
        result += css.slice(result.length, statement.start) + standIn(css.slice(statement.start, at), piece);
        if (piece === ";" && at < css.length) result += " ";
      }
      statement = undefined;
    }
    at += piece.length;
  }
  return blocks.length > 0 ? undefined : result + css.slice(result.length);
}

/** False if the block does not lie within the CSS, or one of its branches opens or closes a rule. */
function followBlock(tag: Tag, blocks: number[], braces: number): boolean {
  if (tag.kind.startsWith("end")) return blocks.pop() === braces;
  if (tag.kind.startsWith("else")) return blocks.at(-1) === braces;
  blocks.push(braces);
  return true;
}

/** A rule needs a prelude, and its kind decides what the rule may hold. */
function standIn(statement: string, end: string): string {
  const spaces = blanked(statement);
  if (end !== "{") return spaces;
  const atRule = /@[\w-]+/.exec(statement)?.[0];
  const prelude = atRule === undefined ? "_" : /media|keyframes/i.test(atRule) ? `${atRule} _` : "@unknown";
  // Only offsets are mapped back, so line breaks may go.
  return prelude.padEnd(statement.length).slice(0, statement.length);
}
