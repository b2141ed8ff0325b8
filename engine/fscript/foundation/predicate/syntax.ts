export type Predicate =
  | { readonly kind: "constant"; readonly value: boolean }
  | { readonly kind: "not"; readonly operand: Predicate }
  | { readonly kind: "and" | "or"; readonly operands: readonly Predicate[] }
  | Comparison;

export interface Comparison {
  readonly kind: "comparison";
  readonly quantifier: "ANY" | "ALL" | undefined;
  readonly left: Expression;
  readonly operator: Operator;
  /** `c` ignores letter case and `d` accents. */
  readonly options: string;
  readonly right: Expression;
}

export const WORD_OPERATORS = [
  "BETWEEN",
  "IN",
  "CONTAINS",
  "BEGINSWITH",
  "ENDSWITH",
  "LIKE",
  "MATCHES",
] as const;
export type Operator = "==" | "!=" | "<" | "<=" | ">" | ">=" | (typeof WORD_OPERATORS)[number];

export type Expression =
  | { readonly kind: "literal"; readonly value: string | number | boolean | null }
  | { readonly kind: "self" }
  | { readonly kind: "variable"; readonly name: string }
  /** `%@` and its kin; `index` counts them from 0. */
  | { readonly kind: "argument"; readonly index: number }
  /** The path is written out, or is the index of the argument that `%K` stands for. */
  | { readonly kind: "path"; readonly of: Expression; readonly path: string | number }
  | { readonly kind: "list"; readonly items: readonly Expression[] }
  | {
      readonly kind: "element";
      readonly of: Expression;
      readonly index: Expression | "FIRST" | "LAST" | "SIZE";
    }
  | {
      readonly kind: "arithmetic";
      readonly left: Expression;
      readonly operator: string;
      readonly right: Expression;
    }
  | { readonly kind: "function"; readonly name: string; readonly operands: readonly Expression[] }
  | {
      readonly kind: "subquery";
      readonly of: Expression;
      readonly variable: string;
      readonly test: Predicate;
    };
