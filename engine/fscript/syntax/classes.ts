import type { Word } from "../../text/span";
import { bodyOf, checkDeclarations, wordOf } from "./bodies";
import type { ScriptParser } from "./statements";
import type { TokenReader } from "./token-reader";
import type { ClassDefinition, MethodNode } from "./tree";

type Members = Pick<ClassDefinition, "instanceVariables" | "classVariables" | "methods">;
type Heading = Pick<MethodNode, "parts" | "parameterTypes"> & { readonly parameters: Word[] };

/** `Name : Superclass {`, or `Name {` with a method or nothing after it. */
export function atClassDefinition(reader: TokenReader): boolean {
  const kindsAre = (...kinds: string[]): boolean =>
    kinds.every((kind, ahead) => reader.peek(ahead).kind === kind);
  if (kindsAre("name", ":", "name", "{") || kindsAre("keyword", "name", "{")) return true;
  return (
    kindsAre("name", "{") && ["-", "+", "}"].includes(reader.peek(2).text) && reader.peek(3).kind !== "number"
  );
}

export function classDefinition(parser: ScriptParser): ClassDefinition {
  const { reader } = parser;
  const first = reader.take();
  const name =
    first.kind === "name"
      ? wordOf(first)
      : { text: first.text.slice(0, -1), span: { ...first.span, end: first.span.end - 1 } };
  const superclass = first.kind === "keyword" || reader.takeIf(":") ? wordOf(reader.take()) : undefined;
  const { inner, span } = reader.bracketed(() => members(parser));
  return { kind: "class", span: { start: first.span.start, end: span.end }, name, superclass, ...inner };
}

function members(parser: ScriptParser): Members {
  const { reader } = parser;
  const instanceVariables: Word[] = [];
  const classVariables: Word[] = [];
  while (reader.at("name")) {
    const variable = wordOf(reader.take());
    const span = reader.current.span;
    const note = typeName(reader);
    if (note !== undefined && note !== "class instance variable")
      reader.report(reader.spanFrom(span), 'Only "(class instance variable)" can follow a variable.');
    (note === undefined ? instanceVariables : classVariables).push(variable);
  }
  checkDeclarations(reader, instanceVariables);
  checkDeclarations(reader, classVariables);

  const methods: MethodNode[] = [];
  const defined = new Set<string>();
  while (!reader.atCloser) {
    if (!reader.at("operator", "-") && !reader.at("operator", "+")) {
      reader.unexpected(
        'A method starts with "-", or with "+" for a class method. Variables come before all methods.',
      );
      if (reader.at("{")) reader.bracketed(() => parser.statements());
      else reader.take();
      continue;
    }
    const node = method(parser);
    const key = `${node.isClassMethod ? "+" : "-"} ${node.selector}`;
    if (defined.has(key))
      reader.report((node.parts[0] ?? node).span, `The method "${node.selector}" is defined twice.`);
    defined.add(key);
    methods.push(node);
  }
  return { instanceVariables, classVariables, methods };
}

function method(parser: ScriptParser): MethodNode {
  const { reader } = parser;
  const sign = reader.take();
  const resultType = typeName(reader);
  const { parts, parameters, parameterTypes } = heading(reader);
  const selector = parts.map((part) => part.text).join("");
  const common = {
    kind: "method",
    isClassMethod: sign.text === "+",
    selector,
    parts,
    resultType,
    parameterTypes,
  } as const;
  const opener = reader.current;
  if (opener.kind !== "{") {
    reader.unexpected("A method's statements must follow, in { }.");
    return { ...common, span: reader.spanFrom(sign.span), parameters, temporaries: [], statements: [] };
  }
  const wasInMethod = parser.inMethod;
  parser.inMethod = true;
  const { inner, span } = reader.bracketed(() => bodyOf(parser, parameters, opener, "method"));
  parser.inMethod = wasInMethod;
  return { ...common, ...inner, span: { start: sign.span.start, end: span.end } };
}

function heading(reader: TokenReader): Heading {
  if (reader.at("name")) return { parts: [wordOf(reader.take())], parameters: [], parameterTypes: [] };
  const parts: Word[] = [];
  const parameters: Word[] = [];
  const parameterTypes: (string | undefined)[] = [];
  while (reader.at("keyword") || reader.at(":") || (reader.at("operator") && parts.length === 0)) {
    const part = reader.take();
    parts.push(wordOf(part));
    parameterTypes.push(typeName(reader));
    if (reader.at("name")) parameters.push(wordOf(reader.take()));
    else reader.report(part.span, `An argument's name must follow "${part.text}".`);
    if (part.kind === "operator") break;
  }
  if (parts.length === 0) reader.unexpected("The method's selector is missing.");
  return { parts, parameters, parameterTypes };
}

function typeName(reader: TokenReader): string | undefined {
  if (!reader.at("(")) return undefined;
  return reader.bracketed(() => {
    const words: string[] = [];
    while (reader.at("name") || reader.at("operator")) words.push(reader.take().text);
    return words.join(" ");
  }).inner;
}
