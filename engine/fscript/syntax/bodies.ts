import type { Word } from "../../text/span";
import type { Token } from "./lexer";
import { isReserved } from "./literals";
import type { ScriptParser } from "./statements";
import type { TokenReader } from "./token-reader";
import type { Body } from "./tree";

/** The temporaries and statements of a block or a method. */
export function bodyOf(
  parser: ScriptParser,
  parameters: Word[],
  opener: Token,
  what: "block" | "method",
): Omit<Body, "span"> {
  const { reader } = parser;
  const temporaries: Word[] = [];
  if (reader.takeIf("operator", "|")) {
    while (reader.at("name") && reader.peek(1).kind !== ":=") temporaries.push(wordOf(reader.take()));
    if (!reader.takeIf("operator", "|")) reader.unexpected('A "|" must follow the temporaries.');
  }
  checkDeclarations(reader, [...parameters, ...temporaries]);
  const statements = parser.statements();
  if (statements.length === 0 && !reader.at("end")) {
    reader.report(
      { start: opener.span.start, end: reader.current.span.end },
      `A ${what} cannot be empty. Write nil in it to do nothing.${what === "block" && parameters.length === 0 ? " An empty array is written {}." : ""}`,
    );
  }
  return { parameters, temporaries, statements };
}

export function checkDeclarations(reader: TokenReader, names: readonly Word[]): void {
  const seen = new Set<string>();
  for (const { text, span } of names) {
    if (isReserved(text)) reader.report(span, `"${text}" is reserved and cannot name a variable.`);
    else if (seen.has(text)) reader.report(span, `"${text}" is declared twice.`);
    seen.add(text);
  }
}

export function wordOf({ text, span }: Token): Word {
  return { text, span };
}
