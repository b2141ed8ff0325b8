import { describeType, isVague, type Page, type Variable } from "../../analysis";
import { type Span, touches } from "../../text/span";

const HINTED: readonly Variable["kind"][] = ["loop", "local", "script", "identify"];
/** After the name: a literal that is the whole value, and so shows its type. */
const PLAIN_VALUE = /^\s*:?=+\s*(?:'[^']*'|-?[\d.]*\d|true|false|YES|NO)\s*(?:[.\]}]|$)|^\s*:=\s*\[/;

/** The inferred type of each variable that is introduced within `span`, and the offset after its name. */
export function typeHintsIn({ file, variables }: Page, span: Span): { offset: number; type: string }[] {
  return variables
    .flatMap(({ kind, occurrences, type }) => {
      const offset = occurrences.find(({ isWrite }) => isWrite)?.span.end;
      if (offset === undefined || !touches(span, offset) || !HINTED.includes(kind)) return [];
      if (isVague(type) || type.kind === "void" || PLAIN_VALUE.test(file.text.slice(offset, offset + 200)))
        return [];
      // The keys would crowd the line. Hover has them.
      return { offset, type: describeType(type).replace(/ \{.*/s, "") };
    })
    .sort((a, b) => a.offset - b.offset);
}
