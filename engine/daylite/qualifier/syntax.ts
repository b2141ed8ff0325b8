import type { Problem } from "../../text/problem";
import type { Span, Word } from "../../text/span";

export interface KeyPath {
  readonly kind: "keyPath";
  /** A half-typed `category.` ends in an empty key. */
  readonly keys: readonly Word[];
  readonly span: Span;
}

export interface Binding {
  readonly kind: "binding";
  /** Without the `$`, which `span` includes. */
  readonly name: Word;
  readonly span: Span;
}

export interface Literal {
  readonly kind: "literal";
  readonly value: string | number | null;
  readonly span: Span;
}

export type Operand = KeyPath | Binding | Literal;

export type Operator = "==" | "!=" | "<" | "<=" | ">" | ">=" | "like" | "caseInsensitiveLike";

export interface Comparison {
  readonly kind: "comparison";
  readonly left: Operand;
  readonly operator: Operator;
  readonly right: Operand;
}

export type Condition =
  | Comparison
  | { readonly kind: "and" | "or"; readonly parts: readonly Condition[] }
  | { readonly kind: "not"; readonly part: Condition };

export interface ParsedQualifier {
  /** Absent if the text has a problem, or is blank, which matches every record. */
  readonly condition?: Condition;
  /** Every key path and binding in the text, those after a mistake too. */
  readonly keyPaths: readonly KeyPath[];
  readonly bindings: readonly Binding[];
  /** The first mistake, if any. */
  readonly problems: readonly Problem[];
}
