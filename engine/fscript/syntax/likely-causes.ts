import type { Problem } from "../../text/problem";
import type { Span } from "../../text/span";
import type { Token } from "./lexer";

/**
 * Some slips turn the text after them into nonsense, of which the parser's problems say nothing useful.
 * Where one explains them, it takes their place. A script without problems is never touched.
 * @param problems In the order of the text.
 */
export function withLikelyCause(problems: Problem[], tokens: readonly Token[], text: string): Problem[] {
  const first = problems[0];
  if (first?.code !== "fscript-syntax") return problems;
  const cause =
    quoteInString(first, tokens) ?? foreignComment(first, tokens, text) ?? runawayString(first, tokens);
  return cause ? [{ ...first, ...cause }] : problems;
}

interface Cause {
  readonly span: Span;
  readonly message: string;
}

/** `'status == 'New''`: words with a string touching them on each side, all on one line. */
function quoteInString({ span }: Problem, tokens: readonly Token[]): Cause | undefined {
  const closing = tokens.findIndex((token) => token.kind === "string" && token.span.end > span.start);
  const opening = tokens.findLastIndex((token, index) => index < closing && token.kind === "string");
  const [before, after] = [tokens[opening], tokens[closing]];
  if (!before || !after || before.text.includes("\n")) return undefined;
  const between = tokens
    .slice(opening + 1, closing)
    .map((token) => token.text)
    .join("");
  if (!/^\w([\w -]*\w)?$/.test(between)) return undefined;
  return {
    span: { start: before.span.end - 1, end: after.span.start + 1 },
    message: `A quote inside a string is written twice: ''${between}''.`,
  };
}

function foreignComment({ span }: Problem, tokens: readonly Token[], text: string): Cause | undefined {
  const opener = tokens.find((token) => token.kind === "operator" && /^\/[/*]/.test(token.text));
  if (!opener || opener.span.start > span.start) return undefined;
  const { start } = opener.span;
  const end = Math.min(
    start + (/^(\/\/.*|\/\*[^]*?(\*\/|$))/.exec(text.slice(start))?.[0].length ?? 0),
    tokens.at(-1)?.span.end ?? 0,
  );
  return { span: { start, end }, message: 'A comment is written in double quotes: "like this".' };
}

/** With a quote missing, the last string is open; one that runs over a line's end just before the trouble is to blame. */
function runawayString({ span }: Problem, tokens: readonly Token[]): Cause | undefined {
  const last = tokens.at(-1);
  if (last?.kind !== "string" || !last.fault || !last.text.startsWith("'")) return undefined;
  const suspect = tokens.findLast(
    (token) => token.kind === "string" && token.span.start < span.start && /[\r\n]/.test(token.text),
  );
  if (!suspect) return undefined;
  const { start } = suspect.span;
  return { span: { start, end: start + suspect.text.search(/[\r\n]/) }, message: last.fault };
}
