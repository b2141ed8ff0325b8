// Types of their own, so that the pane's code is checked without the engine.

/** What one of KosmicTask's keys marks: `error` for `kosmicError`. */
export type Role = "name" | "data" | "file" | "info" | "error" | "style";

export interface Colours {
  readonly color?: string;
  readonly background?: string;
}

export interface TextLine {
  readonly depth: number;
  readonly key?: string;
  readonly text: string;
  readonly role?: Role;
  readonly colours: Colours;
  /** Every other item of the outermost list, so that they can be told apart. */
  readonly isStriped?: boolean;
}
