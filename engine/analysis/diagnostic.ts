import type { Edit, FileProblem } from "../text/problem";
import type { TextFile } from "../text/text-file";

export interface FileEdits {
  readonly file: TextFile;
  /** They do not overlap. */
  readonly edits: readonly Edit[];
}

export interface Fix {
  readonly title: string;
  /** There is no doubt about what was meant, so `check --fix` applies it. */
  readonly isSafe: boolean;
  readonly changes: readonly FileEdits[];
  readonly creates: readonly { readonly path: string; readonly text: string }[];
}

export interface Diagnostic extends FileProblem {
  /** The likeliest first. */
  readonly fixes: readonly Fix[];
  /** The code can be left out, so an editor fades it. */
  readonly isUnnecessary: boolean;
}
