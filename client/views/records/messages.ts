// Types of their own, so that the page's code is checked without the engine.

export interface Order {
  readonly key: string;
  readonly descending: boolean;
}

/** What the page wants to see. Without a scenario it gets the usual one. */
export interface Question {
  readonly scenario?: string;
  readonly qualifier: string;
  readonly order?: Order;
}

export interface Answer extends Question {
  readonly entity: string;
  readonly scenario: string;
  readonly scenarios: readonly string[];
  readonly table:
    | { readonly problem: string }
    | {
        readonly problem?: undefined;
        readonly columns: string[];
        readonly rows: { readonly text: string; readonly isNumber: boolean }[][];
        readonly count: number;
      };
}

export type FromPage = { readonly kind: "ready" } | { readonly kind: "ask"; readonly question: Question };
