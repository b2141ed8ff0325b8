import type { Page } from "../../analysis";
import { BRACKETS, type CommandEntry, COMMANDS, endTagText, type Tag, withDelimiters } from "../../template";
import type { Span } from "../../text/span";
import { blocksAround } from "../blocks";
import { commandDoc } from "../hover/docs";
import type { Suggestion } from "./suggestion";

/** For a tag's first word. `due` is the end tag that an open block is waiting for. */
export function suggestCommands(page: Page, tag: Tag, word: Span): Record<"due" | "others", Suggestion[]> {
  const { file, template } = page;
  const delimiters = template?.delimiters ?? BRACKETS;
  const blocks = template ? blocksAround(template, word.start).filter(({ opener }) => opener !== tag) : [];
  const innermost = blocks.at(-1);
  const rest = file.text.slice(word.end, tag.inner.end);
  const isClosed = tag.inner.end < tag.span.end;
  // A suggestion brings its own closer, so it takes the place of the one that the editor has added.
  const isWhole = isClosed ? /^[ \t]*$/.test(rest) : !/\w/.test(rest);
  const span = isWhole && isClosed ? { start: word.start, end: tag.span.end } : word;

  const suggestion = (command: CommandEntry, label: string = command.name): Suggestion => ({
    label,
    kind: "command",
    detail: label === command.name ? command.parameters.join(" ") || undefined : undefined,
    doc: commandDoc(command, delimiters),
    span,
    text: isWhole ? label + delimiters.close : command.name,
    snippet:
      isWhole && label === command.name
        ? withDelimiters(command.snippet, delimiters).slice(delimiters.open.length)
        : undefined,
  });

  const fits = ({ name }: CommandEntry): boolean =>
    !name.startsWith("end") && (!name.startsWith("else") || innermost?.kind === "if");
  const others = [...COMMANDS.values()].filter(fits).map((command) => suggestion(command));
  const ending = innermost && COMMANDS.get(`end${innermost.kind}`);
  if (!ending) return { due: [], others };
  const endTag = suggestion(ending, endTagText(innermost.opener));
  // With an end tag missing, the parser may have paired this block with an outer one's.
  const isDue = innermost.closer === tag || blocks.some(({ closer }) => !closer);
  return isDue ? { due: [endTag], others } : { due: [], others: [endTag, ...others] };
}
