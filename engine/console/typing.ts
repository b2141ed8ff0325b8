import type { DataModel } from "../daylite/model";
import type { Workspace } from "../fscript/compiler";
import type { Runtime } from "../fscript/runtime";
import { CONSTANTS, type Token, tokenize } from "../fscript/syntax";

const tokensOf = (text: string): Token[] =>
  tokenize(text).filter(({ kind }) => kind !== "whitespace" && kind !== "end");

const isOpenString = (token: Token | undefined): boolean =>
  token?.text.startsWith("'") === true && token.fault !== undefined;

/** Whether a console should wait for another line: a bracket, string or comment is open, or an operand is due. */
export function isUnfinished(text: string): boolean {
  const tokens = tokensOf(text);
  const count = (...kinds: string[]): number => tokens.filter(({ kind }) => kinds.includes(kind)).length;
  const last = tokens.at(-1);
  if (last?.kind === "comment")
    return last.text.length === 1 || !last.text.endsWith('"') || isUnfinished(text.slice(0, last.span.start));
  const awaitsOperand = last !== undefined && ["keyword", "operator", ":=", ";", "^"].includes(last.kind);
  return awaitsOperand || isOpenString(last) || count("(", "[", "{", "#{") > count(")", "]", "}");
}

/** Whether there is anything to run, besides spaces and comments. */
export function holdsCode(text: string): boolean {
  return tokensOf(text).some(({ kind }) => kind !== "comment");
}

/** The same script without a line break. */
export function onOneLine(script: string): string {
  const pieces = tokenize(script).map(({ kind, text }) =>
    kind === "string" ? text.replaceAll("\n", "\\n") : text.replace(/\n\s*/g, " "),
  );
  return pieces.join("").trim();
}

const LITERALS = ["true", "false", "nil"];
const RECEIVER_ENDS = ["name", "number", "string", ")", "]", "}", ";", "mark"];

/** The word being typed at the end of `text`, and what it may become. A variable's own value says what it understands. */
export function completionsAt(
  text: string,
  workspace: Workspace,
  runtime: Runtime,
  model: DataModel,
): { word: string; names: string[] } {
  const word = /\w*$/.exec(text.slice(-200))?.[0] ?? "";
  const [before, previous] = [undefined, ...tokensOf(text.slice(0, text.length - word.length))].slice(-2);
  const names = new Set(candidates());
  return { word, names: [...names].filter((name) => /^\w/.test(name) && name.startsWith(word)).sort() };

  function candidates(): Iterable<string> {
    if (isOpenString(previous)) return model.keys();
    if (!previous || !RECEIVER_ENDS.includes(previous.kind)) {
      // Before the first letter, hundreds of classes and constants would bury the variables.
      const builtIn = word === "" ? [] : [...runtime.classes.names(), ...CONSTANTS.keys(), ...LITERALS];
      return [...workspace.knownNames(), "sys", ...builtIn];
    }
    const isVariable = previous.kind === "name" && !RECEIVER_ENDS.includes(before?.kind ?? "");
    const receiver = isVariable
      ? (workspace.get(previous.text) ?? runtime.classNamed(previous.text))
      : undefined;
    const literal =
      previous.kind === "string" ? "NSString" : previous.kind === "number" ? "FSNumber" : undefined;
    const className = receiver?.className ?? literal;
    const selectors = className
      ? runtime.classes.selectorsOf(className)
      : [...runtime.library.selectors.keys()];
    const keys = receiver
      ? receiver.keyNames()
      : literal
        ? []
        : [...model.values()].flatMap((entity) => [...entity.keys.keys()]);
    // The rest of a keyword selector follows its first argument.
    return [...selectors.map((selector) => selector.replace(/:.+/, ":")), ...keys];
  }
}
