import {
  createScanner,
  getNodeValue,
  type Node,
  type ParseError,
  parseTree,
  printParseErrorCode,
} from "jsonc-parser";
import type { FileProblem, Severity } from "../../text/problem";
import type { SourceFile } from "../../text/source-file";
import type { Span } from "../../text/span";
import type { Plain } from "../store/cell";

/** How deep a mock file's brackets may nest. */
export const MOCK_NESTING_LIMIT = 100;

export type MockProblemCode =
  | "mock-syntax"
  | "mock-version"
  | "mock-extends"
  | "mock-wrong-type"
  | "mock-repeated-key"
  | "mock-dangling-reference"
  | "mock-unknown-name";

export interface Property {
  readonly name: string;
  readonly key: Node;
  readonly value: Node;
}

/** Collects the problems of one mock file. */
export class MockProblems {
  readonly found: FileProblem[] = [];

  constructor(readonly file: SourceFile) {}

  add(
    code: MockProblemCode,
    at: Pick<Node, "offset" | "length">,
    message: string,
    severity: Severity = "error",
  ): void {
    this.found.push({ code, severity, message, file: this.file, span: this.spanOf(at) });
  }

  wrongType(node: Node, subject: string, wanted: string): void {
    this.add("mock-wrong-type", node, `${subject} must be ${wanted}, but this is ${describeNode(node)}.`);
  }

  lineOf(node: Node): number {
    return this.file.positionAt(node.offset).line + 1;
  }

  /** No more than a line, so that a record's problem does not underline all of it. */
  private spanOf({ offset, length }: Pick<Node, "offset" | "length">): Span {
    const lineEnd = this.file.lineSpan(this.file.positionAt(offset).line).end;
    return { start: offset, end: Math.max(offset, Math.min(offset + length, lineEnd)) };
  }
}

const SYNTAX_MESSAGES: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  InvalidSymbol: "This is not JSON. Names and text need straight double quotes.",
  InvalidNumberFormat: "This is not a number.",
  PropertyNameExpected: "Expected a name in double quotes.",
  ValueExpected: "Expected a value.",
  ColonExpected: "Expected a colon.",
  CommaExpected: "Expected a comma before this.",
  CloseBraceExpected: 'Expected "}".',
  CloseBracketExpected: 'Expected "]".',
  EndOfFileExpected: "Expected the end of the file.",
  UnexpectedEndOfComment: "This comment is never closed.",
  UnexpectedEndOfString: "This text has no closing quote.",
  UnexpectedEndOfNumber: "This number is unfinished.",
};

/** As much of the tree as can be made out. Only the first syntax error is reported: the rest follow from it. */
export function parseJson(problems: MockProblems): Node | undefined {
  const { text } = problems.file;
  const tooDeep = firstTooDeep(text);
  if (tooDeep !== undefined) {
    problems.add(
      "mock-syntax",
      { offset: tooDeep, length: 1 },
      `Brackets nest more than ${MOCK_NESTING_LIMIT} deep.`,
    );
    return undefined;
  }
  const errors: ParseError[] = [];
  const root = parseTree(text, errors, { allowTrailingComma: true });
  const [first] = errors;
  if (first) {
    const message = SYNTAX_MESSAGES[printParseErrorCode(first.error)] ?? "This character must be escaped.";
    problems.add(
      "mock-syntax",
      first,
      root || text.trim() ? message : 'The file is empty. Start with { "version": 1 }.',
    );
  } else if (root) reportRepeatedNames(root, problems);
  return root;
}

/** Empty unless the node is an object. */
export function propertiesOf(node: Node | undefined): Property[] {
  const properties: Property[] = [];
  for (const { children } of node?.type === "object" ? (node.children ?? []) : []) {
    const [key, value] = children ?? [];
    if (key && value) properties.push({ name: String(key.value), key, value });
  }
  return properties;
}

/** Empty unless the node is an array. */
export function itemsOf(node: Node | undefined): readonly Node[] {
  return node?.type === "array" ? (node.children ?? []) : [];
}

export function plainOf(node: Node): Plain {
  return getNodeValue(node) as Plain;
}

function describeNode(node: Node): string {
  if (node.type === "string") return `the text ${JSON.stringify(String(node.value).slice(0, 40))}`;
  if (node.type === "number") return `the number ${String(node.value)}`;
  return node.type === "array" ? "a list" : node.type === "object" ? "an object" : String(node.value);
}

/** The parser recurses, so depth is measured first. A closer counts only if it matches, as for the parser. */
function firstTooDeep(text: string): number | undefined {
  const scanner = createScanner(text, true);
  const closers: string[] = [];
  for (scanner.scan(); scanner.getTokenOffset() < text.length; scanner.scan()) {
    const character = text[scanner.getTokenOffset()];
    if (character === "{" || character === "[") closers.push(character === "{" ? "}" : "]");
    else if (character === closers.at(-1)) closers.pop();
    if (closers.length > MOCK_NESTING_LIMIT) return scanner.getTokenOffset();
  }
  return undefined;
}

function reportRepeatedNames(node: Node, problems: MockProblems): void {
  for (const item of itemsOf(node)) reportRepeatedNames(item, problems);
  if (node.type !== "object") return;
  const seen = new Map<string, Node>();
  for (const { name, key, value } of propertiesOf(node)) {
    const first = seen.get(name);
    if (first)
      problems.add(
        "mock-repeated-key",
        key,
        `"${name}" is repeated: line ${problems.lineOf(first)} has it already.`,
      );
    else seen.set(name, key);
    reportRepeatedNames(value, problems);
  }
}
