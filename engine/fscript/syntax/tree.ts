import type { Span, Word } from "../../text/span";

export type Expression =
  | NumberLiteral
  | StringLiteral
  | Constant
  | Name
  | Super
  | Parenthesized
  | ArrayLiteral
  | DictionaryLiteral
  | Block
  | CompactBlock
  | Assignment
  | Send
  | Cascade
  | ClassDefinition
  | Missing;

export type Statement = Expression | Return;
export type Node = Script | Statement | MethodNode;

export interface Script {
  readonly kind: "script";
  readonly span: Span;
  readonly statements: readonly Statement[];
}

export interface NumberLiteral {
  readonly kind: "number";
  readonly span: Span;
  readonly value: number;
}

export interface StringLiteral {
  readonly kind: "string";
  /** With its quotes. */
  readonly span: Span;
  /** Between the quotes. It is as long as `value` unless the string has escapes. */
  readonly content: Span;
  readonly value: string;
}

/** `true`, `YES`, `false`, `NO`, `nil`, or one of Cocoa's constants. */
export interface Constant {
  readonly kind: "constant";
  readonly span: Span;
  readonly text: string;
  readonly value: boolean | number | string | null;
}

/** A variable or a class. */
export interface Name extends Word {
  readonly kind: "name";
}

export interface Super {
  readonly kind: "super";
  readonly span: Span;
}

export interface Parenthesized {
  readonly kind: "parenthesized";
  readonly span: Span;
  readonly expression: Expression;
}

export interface ArrayLiteral {
  readonly kind: "array";
  readonly span: Span;
  readonly elements: readonly Expression[];
}

/** Its entries are any expressions; usually each is a send of `->`. */
export interface DictionaryLiteral {
  readonly kind: "dictionary";
  readonly span: Span;
  readonly entries: readonly Expression[];
}

/** What blocks and methods share. */
export interface Body {
  readonly span: Span;
  /** Without their colons. */
  readonly parameters: readonly Word[];
  readonly temporaries: readonly Word[];
  readonly statements: readonly Statement[];
}

export interface Block extends Body {
  readonly kind: "block";
}

/** `#+`, `#between:and:`. */
export interface CompactBlock {
  readonly kind: "compactBlock";
  readonly span: Span;
  readonly selector: string;
}

export interface Assignment {
  readonly kind: "assignment";
  readonly span: Span;
  readonly target: Target;
  readonly value: Expression;
}

export type Target =
  Name | { readonly kind: "targets"; readonly span: Span; readonly targets: readonly Target[] };

export interface Return {
  readonly kind: "return";
  readonly span: Span;
  readonly value: Expression;
}

/** The `@` marks on one operand, outermost first: `@` is 1, `@2` is 2. Empty if it has none. */
export type Marks = readonly number[];

export interface Message {
  readonly form: "unary" | "binary" | "keyword";
  /** `count`, `<=`, `at:put:`. */
  readonly selector: string;
  /** The selector as written: one word, or one for each keyword with its colon. */
  readonly parts: readonly [Word, ...Word[]];
  readonly args: readonly Expression[];
  /** The receiver's marks, then each argument's. Undefined if there is no `@`. */
  readonly pattern: readonly Marks[] | undefined;
}

export interface Send extends Message {
  readonly kind: "send";
  readonly span: Span;
  readonly receiver: Expression;
}

/** `receiver first; second; third`. */
export interface Cascade {
  readonly kind: "cascade";
  readonly span: Span;
  readonly receiver: Expression;
  /** Each goes to `receiver`. */
  readonly messages: readonly Message[];
}

export interface ClassDefinition {
  readonly kind: "class";
  readonly span: Span;
  readonly name: Word;
  /** Undefined where methods are added to an existing class. */
  readonly superclass: Word | undefined;
  readonly instanceVariables: readonly Word[];
  readonly classVariables: readonly Word[];
  readonly methods: readonly MethodNode[];
}

export interface MethodNode extends Body {
  readonly kind: "method";
  readonly isClassMethod: boolean;
  readonly selector: string;
  readonly parts: readonly Word[];
  /** C types as written, such as `BOOL` or `NSString *`. */
  readonly resultType: string | undefined;
  readonly parameterTypes: readonly (string | undefined)[];
}

/** Where an operand should be. Only a tree with problems has one. */
export interface Missing {
  readonly kind: "missing";
  readonly span: Span;
}

/** In the order of the source. An assignment's names are not among them: see `targetNames`. */
export function childrenOf(node: Node): readonly Node[] {
  switch (node.kind) {
    case "script":
    case "block":
    case "method":
      return node.statements;
    case "parenthesized":
      return [node.expression];
    case "array":
      return node.elements;
    case "dictionary":
      return node.entries;
    case "assignment":
    case "return":
      return [node.value];
    case "send":
      return [node.receiver, ...node.args];
    case "cascade":
      return [node.receiver, ...node.messages.flatMap((message) => message.args)];
    case "class":
      return node.methods;
    default:
      return [];
  }
}

export function targetNames(target: Target): Name[] {
  return target.kind === "name" ? [target] : target.targets.flatMap(targetNames);
}

/** Visits parents before their children. */
export function walk(root: Node, visit: (node: Node) => void): void {
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    visit(node);
    for (const child of childrenOf(node).toReversed()) pending.push(child);
  }
}
