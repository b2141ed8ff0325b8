import { didYouMean } from "../../text/nearest";
import type { Word } from "../../text/span";
import { COMMANDS, OPTIONS, type CommandEntry } from "../vocabulary";
import { spell, templateProblem, type ParseContext } from "./context";
import { ExpressionReader } from "./expressions";
import { TagReader } from "./tag-reader";
import type { FieldTag, OptionTag, Parameter, Tag, TagPlace } from "./tree";

/** The command that a tag starts with, if any. The reader is left after its name. */
export function readKeyword(reader: TagReader): { keyword: Word; command: CommandEntry } | undefined {
  const keyword = reader.word();
  const command = keyword && COMMANDS.get(keyword.text.toLowerCase());
  return command && { keyword, command };
}

export function readField(context: ParseContext, { span, inner }: TagPlace): FieldTag {
  const { problems, delimiters } = context;
  const known = problems.length;
  const value = new ExpressionReader(new TagReader(context, inner)).expression();
  if (value?.kind === "list" && !problems.at(known)?.aborts) {
    const spaced = [...delimiters.open].join(" ");
    const message = `Daylite reads this as a tag and prints only its last item. For JavaScript, write "${spaced}" or "\\${delimiters.open}".`;
    problems.splice(known, Infinity, templateProblem("array-read-as-tag", span, message));
  } else if (!value && inner.end > inner.start) {
    const message = `This tag holds no key or command. To print "${delimiters.open}" itself, write "\\${delimiters.open}".`;
    problems.push(templateProblem("malformed-command", span, message));
  }
  return { kind: "field", span, inner, keyword: undefined, value };
}

/** Any command but `fscript`. */
export function readCommand(reader: TagReader, place: TagPlace, keyword: Word, command: CommandEntry): Tag {
  const { context } = reader;
  const known = context.problems.length;
  const tag = readParts(reader, place, keyword, command);
  const fault = faultOf(tag);
  if (fault !== undefined) {
    const form = spell(context, [command.name, ...command.parameters].join(" "));
    context.problems.splice(
      known,
      Infinity,
      templateProblem("malformed-command", place.span, `${fault} Write ${form}.`),
    );
  } else if (command.origin === "miscmerge" && !command.name.startsWith("end")) {
    const message = `"${command.name}" is a MiscMerge command that Daylite may lack. If so, the tag prints the word "${keyword.text}".`;
    if (!context.problems.at(known)?.aborts) context.problems.length = known;
    // So basic a command is very likely there.
    const severity = command.name === "comment" ? "hint" : "warning";
    context.problems.push(templateProblem("miscmerge-only", keyword.span, message, { severity }));
  }
  return tag;
}

function readParts(
  reader: TagReader,
  { span, inner }: TagPlace,
  keyword: Word,
  { name: kind }: CommandEntry,
): Tag {
  const values = new ExpressionReader(reader);
  switch (kind) {
    case "field":
      return { kind, span, inner, keyword, value: values.expression() };
    case "if":
    case "elseif":
    case "while":
      return { kind, span, inner, keyword, condition: values.condition() };
    case "foreach":
      return {
        kind,
        span,
        inner,
        keyword,
        variable: reader.word(),
        list: values.operands(),
        label: reader.word(),
      };
    case "loop": {
      const variable = reader.word();
      const [from, to, step] = [values.operand(), values.operand(), values.operand()];
      return { kind, span, inner, keyword, variable, from, to, step, label: reader.word() };
    }
    case "endforeach":
    case "endloop":
      return { kind, span, inner, keyword, label: reader.word() };
    case "endif":
    case "endwhile":
    case "endprocedure":
      return { kind, span, inner, keyword, label: undefined };
    case "identify":
    case "set":
    case "setglobal":
    case "setengine":
    case "setmerge":
    case "setlocal": {
      const variable = /["']/.test(reader.peek()) ? reader.quotableWord() : reader.bareWord();
      return {
        kind,
        span,
        inner,
        keyword,
        variable,
        operator: reader.sign(["==", "="]),
        value: values.expression(),
      };
    }
    case "index":
      return { kind, span, inner, keyword, list: values.operand(), position: values.operand() };
    case "date":
      return { kind, span, inner, keyword, rest: readDateFormat(reader) };
    case "comment":
    case "copy":
    case "debug":
      return { kind, span, inner, keyword, rest: reader.rest() };
    case "procedure":
      return {
        kind,
        span,
        inner,
        keyword,
        name: reader.word(),
        parameters: all(() => reader.word()).map(parameter),
      };
    case "call":
      return { kind, span, inner, keyword, name: reader.word(), arguments: all(() => values.operand()) };
    case "include": {
      const [file, open, close] = all(() => reader.quotableWord());
      const delimiters = open?.text && close?.text ? { open: open.text, close: close.text } : undefined;
      return { kind, span, inner, keyword, file, delimiters };
    }
    case "option":
      return { kind, span, inner, keyword, name: reader.word(), values: all(() => reader.quotableWord()) };
    case "else":
    case "break":
    case "continue":
    case "omit":
    case "next":
      return { kind, span, inner, keyword };
    case "fscript":
      throw new Error("Scripts have a reader of their own.");
  }
}

function all<Part>(read: () => Part | undefined): Part[] {
  const parts = [];
  for (let part; (part = read());) parts.push(part);
  return parts;
}

function readDateFormat(reader: TagReader): Word {
  const quoted = /["']/.test(reader.peek()) ? reader.quotableWord() : undefined;
  if (quoted) return quoted;
  const { text, span } = reader.rest();
  const format = text.trimEnd();
  return { text: format, span: { start: span.start, end: span.end - (text.length - format.length) } };
}

function parameter({ text, span }: Word): Parameter {
  const mark = /(\?|\.\.\.)$/.exec(text)?.[0] ?? "";
  const name = {
    text: text.slice(0, text.length - mark.length),
    span: { ...span, end: span.end - mark.length },
  };
  return { name, takes: mark === "" ? "one" : mark === "?" ? "optional" : "rest" };
}

/** A missing end tag's label is left to the block builder, which knows the one that is due. */
function faultOf(tag: Tag): string | undefined {
  const lacks = (part: unknown, what: string): string | undefined =>
    part ? undefined : `This ${tag.kind} has no ${what}.`;
  switch (tag.kind) {
    case "field":
      return lacks(tag.value, "key path");
    case "if":
    case "elseif":
    case "while":
      return lacks(tag.condition, "value to test");
    case "foreach":
      return (
        lacks(tag.variable, "variable") ?? lacks(tag.list, "list") ?? lacks(tag.label, "tag after its list")
      );
    case "loop":
      return tag.label ? undefined : "A loop needs all five of its parts.";
    case "index":
      return lacks(tag.list, "list") ?? lacks(tag.position, "position");
    case "procedure":
    case "call":
      return lacks(tag.name, "name");
    case "include":
      return lacks(tag.file?.text, "file");
    case "option":
      return lacks(tag.name, "name") ?? faultOfOption(tag);
    default:
      if (!("operator" in tag)) return undefined;
      return lacks(tag.variable, "name") ?? lacks(tag.operator, '"="') ?? lacks(tag.value, "value");
  }
}

function faultOfOption({ name, values: [first, second] }: OptionTag): string | undefined {
  const typed = name?.text ?? "";
  const [option, choices] = [...OPTIONS].find(([known]) => known.toLowerCase() === typed.toLowerCase()) ?? [];
  if (!choices) return `There is no option "${typed}".${didYouMean(typed, OPTIONS.keys())}`;
  if (option === "delimiters") {
    return first?.text && second?.text ? undefined : "The option delimiters needs an opener and a closer.";
  }
  const value = first?.text.toLowerCase() ?? "";
  if (option === "recursiveLookups" && /^\d+$/.test(value)) return undefined;
  if (choices.some((choice) => choice.toLowerCase() === value)) return undefined;
  return `The option ${option} takes one of ${choices.join(", ")}.`;
}
