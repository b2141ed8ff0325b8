import type { Token } from "../../fscript/syntax/lexer";
import { parseScript, type ParsedScript } from "../../fscript/syntax/parser";
import type { Script } from "../../fscript/syntax/tree";
import type { Span, Word } from "../../text/span";
import { unescapeDelimiters } from "../delimiters";
import { templateProblem, type ParseContext } from "./context";
import type { ScriptTag, TagPlace, TemplateProblem } from "./tree";

/** How many later closers are tried as the one that the author meant. */
const CLOSERS_TRIED = 8;
const STRING_COMMENT_OR_CODE = /'(?:[^'\\]|\\[^]|'')*'?|"[^"]*"?|[^'"]+/g;

/** `following` is the plain text after the tag, where the rest of a script that ended early would be. */
export function readScript(
  context: ParseContext,
  { span, inner }: TagPlace,
  keyword: Word,
  following: Span | undefined,
): ScriptTag {
  const code = { start: keyword.span.end, end: inner.end };
  const { script, tokens, problems } = parse(context, code);
  const endedEarly =
    (problems.length > 0 || isOpenComment(tokens.at(-1))) && following && earlyEnd(context, code, following);
  // Daylite reads a script only when it reaches the tag, so the page as a whole may still render.
  const faults = endedEarly ? [endedEarly] : problems.map((problem) => ({ ...problem, aborts: false }));
  for (const fault of faults) context.problems.push(fault);
  return { kind: "fscript", span, inner, keyword, code, script, tokens, fault: problems[0] && faults[0] };
}

/** F-Script lets such a comment run to the end of the script. */
export function isOpenComment(token: Token | undefined): boolean {
  return token?.kind === "comment" && (token.text.length < 2 || !token.text.endsWith('"'));
}

/** Inner tags read as blocks or arrays, which is near enough to show what the script publishes. */
export function guessScript(context: ParseContext, keyword: Word, inner: Span): Script {
  return parse(context, { start: keyword.span.end, end: inner.end }).script;
}

function parse({ text, delimiters, nestingLimit }: ParseContext, code: Span): ParsedScript {
  const limits = { nesting: nestingLimit };
  const source = text.slice(code.start, code.end);
  if (unescapeDelimiters(source, delimiters) === source) return parseScript(text, code, limits);
  // Spaces make up for the dropped backslashes where they do no harm, so that later spans stay true.
  const unescaped = source.replace(STRING_COMMENT_OR_CODE, (piece) =>
    piece.startsWith("'")
      ? unescapeDelimiters(piece, delimiters).padEnd(piece.length)
      : piece
          .replaceAll(`\\${delimiters.open}`, ` ${delimiters.open}`)
          .replaceAll(`\\${delimiters.close}`, ` ${delimiters.close}`),
  );
  return parseScript(" ".repeat(code.start) + unescaped, code, limits);
}

/** Blames the closer if the script would be sound had it gone on to a later one. */
function earlyEnd(context: ParseContext, code: Span, following: Span): TemplateProblem | undefined {
  const { close } = context.delimiters;
  const beyond = context.text.slice(code.end, following.end);
  let at = beyond.indexOf(close, 1);
  for (let tried = 0; at > 0 && tried < CLOSERS_TRIED; tried++, at = beyond.indexOf(close, at + 1)) {
    if (parse(context, { start: code.start, end: code.end + at }).problems.length > 0) continue;
    const message = `This "${close}" ends the tag in the middle of the script, even in a string or comment. Write "${[...close].join(" ")}".`;
    return templateProblem("delimiter-in-script", { start: code.end, end: following.start }, message);
  }
  return undefined;
}
