import type { Problem } from "../../text/problem";
import type { Span } from "../../text/span";
import { DEFAULT_LIMITS, type Limits } from "../runtime/limits";
import { tokenize, type Token } from "./lexer";
import { withLikelyCause } from "./likely-causes";
import { ScriptParser } from "./statements";
import { TokenReader } from "./token-reader";
import type { Script } from "./tree";

export interface ParsedScript {
  readonly script: Script;
  /** They tile the span, whitespace and comments included. */
  readonly tokens: readonly Token[];
  /** In the order of the text. A script with any must not be run. */
  readonly problems: readonly Problem[];
}

/** Never throws: half-typed text is the usual input. `span` is the script's place in `text`. */
export function parseScript(
  text: string,
  span: Span = { start: 0, end: text.length },
  limits: Pick<Limits, "nesting"> = DEFAULT_LIMITS,
): ParsedScript {
  const tokens = tokenize(text, span);
  const reader = new TokenReader(text, tokens, span, Math.min(limits.nesting, DEEPEST_NESTING));
  const statements = new ScriptParser(reader).statements();
  if (statements.length === 0 && reader.problems.length === 0) reportEmpty(reader, tokens, span);
  const problems = withLikelyCause(
    reader.problems.toSorted((a, b) => a.span.start - b.span.start),
    tokens,
    text,
  );
  return { script: { kind: "script", span, statements }, tokens, problems };
}

function reportEmpty(reader: TokenReader, tokens: readonly Token[], span: Span): void {
  const last = tokens.at(-1);
  if (last?.kind === "comment" && !last.text.includes('"', 1)) {
    const { start } = last.span;
    reader.report({ start, end: start + 1 }, "This comment is never closed, which leaves the script empty.");
  } else reader.report(span, "The script is empty: it needs at least one statement.");
}

/** What the parser's stack has room for, however high the limit is set. */
const DEEPEST_NESTING = 500;
