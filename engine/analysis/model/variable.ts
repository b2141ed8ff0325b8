import type { Span } from "../../text/span";
import type { Type } from "../../types";

export type VariableKind =
  | "reserved"
  /** Sent by a link, given by a mock file's `arguments`, or read under a guard. */
  | "argument"
  /** From a mock file's `variables`. */
  | "mock"
  | "global"
  | "identify"
  | "loop"
  /** `itemIndex` and `itemKey`, which follow their loop variable's name. */
  | "loopIndex"
  /** Assigned in one script, and gone at its end. */
  | "script"
  /** An argument or temporary of a block, method or procedure, or an instance variable. */
  | "local"
  /** A class that a script defines. */
  | "class"
  /** Read, though nothing that we can see sets it. */
  | "unresolved";

/** One name, across tags and scripts: `globals setTotal:`, `globals total` and `[[total]]` are one variable. */
export interface Variable {
  readonly name: string;
  readonly kind: VariableKind;
  /** What all of its values have in common. An occurrence knows the type at its own place. */
  readonly type: Type;
  /** In the order of the text. */
  readonly occurrences: readonly Occurrence[];
  /** Where it can be named. */
  readonly scope: Span;
  /** For `itemIndex` and `itemKey`: the loop variable. */
  readonly loopVariable?: Variable;
  /** For a script variable that `globals setTotal:total` publishes under its own name: that global. */
  readonly publishedAs?: Variable;
}

/** Whether a read runs, and what it does when the name is absent. */
export type Certainty =
  /** It runs whenever the page does. */
  | "always"
  /** It is in a branch or a block. */
  | "sometimes"
  /** It copes with absence: under `onException:`, through `globals`, or in a comparison. */
  | "guarded"
  /** The word may well be meant as text, as in `if status == won`. */
  | "maybeText";

export interface Occurrence {
  readonly variable: Variable;
  /** The name alone. For a setter it is all of `setTotal:`. */
  readonly span: Span;
  /** `getter` is `globals total`; `key` is the inside of the string in `globals valueForKey:'total'`. */
  readonly form: "plain" | "setter" | "getter" | "key";
  readonly isWrite: boolean;
  readonly inScript: boolean;
  readonly certainty: Certainty;
  /** For a read: the page itself has set the variable by now, or may have. */
  readonly isSet: boolean;
  readonly type: Type;
}
