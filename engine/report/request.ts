import type { Scenario } from "../daylite/scenario";
import type { Files } from "../files";
import type { DebugHooks, Limits } from "../fscript/runtime";
import type { Library } from "../fscript/table";
import type { Value } from "../fscript/values";
import type { Delimiters, Ruling } from "../template";

export interface UrlPrefixes {
  readonly baseURL: string;
  readonly resources: string;
  readonly framework: string;
}

/** What an author can adjust. For a page, these go before `dlreport.json`, and add to its rulings. */
export interface RunSettings {
  readonly limits?: Partial<Limits>;
  readonly rulings?: readonly Ruling[];
  /** Overrides detection. */
  readonly delimiters?: Delimiters;
  /** The variable in which a print layout gets its records. Daylite's own name for it is not known. */
  readonly recordsVariable?: string;
}

export interface RunRequest extends RunSettings {
  readonly files: Files;
  /** Scripts write to its database. */
  readonly scenario: Scenario;
  /** As a link sends them. An action that is given none gets the scenario's. */
  readonly arguments?: ReadonlyMap<string, string>;
  /** Report variables on top of the scenario's. */
  readonly variables?: ReadonlyMap<string, Value>;
  /** A print layout's records. Without them it gets the first few of its `classTypeName`. */
  readonly records?: readonly Value[];
  readonly urls?: UrlPrefixes;
  /** For a host that adds classes to those that Daylite has. */
  readonly library?: Library;
  /** Asks for the result's `observation`, which costs time and memory. */
  readonly observe?: boolean;
  readonly hooks?: DebugHooks;
  /** Asked now and then; answering true ends the run with the code `interrupted`. */
  readonly interrupted?: () => boolean;
  /** Receives what `sys log:` and `debug` write. */
  readonly log?: (text: string) => void;
}

/** For output that no host serves. They are the same on every machine, so that it can be compared. */
export const DEFAULT_URLS: UrlPrefixes = {
  baseURL: "dlreport://report",
  resources: "dlreport://resources",
  framework: "dlreport://framework",
};
