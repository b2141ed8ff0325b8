import type { Problem, Severity } from "../../text/problem";
import type { Span } from "../../text/span";
import type { TextFile } from "../../text/text-file";
import type { Fix } from "../diagnostic";
import type { Page } from "../page";
import type { Report } from "../report";

/** The text of `Main.html`, or a wrapper's files by name. Each page at the top is an action, unless there is an `Info.plist`. */
export type Example = string | Readonly<Record<string, string>>;

export interface Finding {
  readonly span: Span;
  readonly message: string;
  /** The rule's own, if absent. */
  readonly severity?: Severity;
  readonly related?: Problem["related"];
  readonly fixes?: readonly Fix[];
  /** As a rule's, for this finding alone. */
  readonly spoilsScript?: boolean;
}

/** The file under check. */
export interface Subject {
  readonly file: TextFile;
  readonly report: Report;
}

export interface PageSubject extends Subject {
  readonly page: Page;
  /** Whether a tag or script with a syntax error holds the name, and so may well be meant to set or read it. */
  readonly isInBrokenCode: (name: string) => boolean;
}

/** One kind of problem. A parser finds some kinds, and their rules only explain and mend them. */
export interface Rule {
  readonly code: string;
  /** The gravest that it gives. */
  readonly severity: Severity;
  /** One line, in Markdown like the explanation. */
  readonly summary: string;
  readonly explanation: string;
  /** Tests hold that `wrong` gives this problem and `right` does not. */
  readonly wrong: Example;
  readonly right: Example;
  /** The manual's words for an example too long or too odd to print. */
  readonly wrongInWords?: string;
  /** What it reports can be left out. */
  readonly isUnnecessary?: boolean;
  /** What it reports changes how the rest of the script reads, so nothing else there is reported. */
  readonly spoilsScript?: boolean;
  /** In a tag, what it reports only prints the wrong text, so it is no more than a hint where nobody sees that. */
  readonly isHarmlessUnseen?: boolean;
  /** For a page that Daylite merges, or a `.fscript` file. */
  check?(subject: PageSubject): Iterable<Finding>;
  /** For a page that Daylite merges, or the report's own JavaScript. */
  checkLinks?(subject: Subject): Iterable<Finding>;
  /** Fixes for a problem that a parser found. */
  mend?(problem: Problem, subject: Subject): readonly Fix[];
}
