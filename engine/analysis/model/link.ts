import type { Span, Word } from "../../text/span";

/** A URL that starts with `baseURL`, `resources` or `framework`, written out or joined in a script. */
export interface Link {
  readonly kind: "action" | "resource" | "framework";
  /** From the prefix to the end of what is plainly part of the URL. */
  readonly span: Span;
  /** The action's name or the file's path, percent-decoded. It is empty just after the slash. */
  readonly target: Word;
  /** False where a tag or an expression supplies some of the target. */
  readonly isPlain: boolean;
  /**
   * A `variable` is one of JavaScript's that we believe holds the prefix. A `namesake` has that variable's name,
   * in a file that gives the name another meaning too.
   */
  readonly through: "prefix" | "variable" | "namesake";
  /** It takes the reader to another page. Any other link pulls something into this one. */
  readonly navigates: boolean;
  /** After the `?`, if there is one. */
  readonly query: Span | undefined;
  /** The names before each `=`. A half-typed last one has no `=` yet. */
  readonly arguments: readonly Word[];
  /** False where more may be added: by a script, a form, or a tag in place of a name. */
  readonly argumentsAreComplete: boolean;
}

/** `daylite4://ShowObject/Contact/7`, or the newer `daylite://Command=ShowObject&Entity=Contact&ID=7`. */
export interface RecordLink {
  readonly span: Span;
  /** The URL, with `HOLE` in place of each character that a tag or an expression supplies. */
  readonly text: string;
  /** False where it may be the start of a URL, which a script finishes or compares with. */
  readonly isWhole: boolean;
  /** Empty just after `ShowObject/`; undefined where it is absent or computed. */
  readonly entity: Word | undefined;
}

/** Stands for a character that is only known when the report runs. */
export const HOLE = "\u0001";
