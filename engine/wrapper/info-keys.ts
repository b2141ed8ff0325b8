export const REPORT_BEHAVIOR = "MCReportWebReportBehavior";
export const PRINT_LAYOUT_BEHAVIOR = "MCReportWebPrintLayoutBehavior";

/** A key of `Info.plist`. The checks, completion and hover all read this table. */
export interface InfoKey {
  readonly name: string;
  readonly type: "string" | "integer" | "dict";
  readonly doc: string;
  /** The only values allowed. */
  readonly values?: readonly { readonly value: string; readonly doc: string }[];
  /** A dictionary's keys. */
  readonly keys?: readonly InfoKey[];
  /** The keys of each entry, in a dictionary whose own keys the author names. */
  readonly entryKeys?: readonly InfoKey[];
}

export const INFO_KEYS: readonly InfoKey[] = [
  {
    name: "Behavior",
    type: "string",
    doc: "Whether this is a report or a print layout.",
    values: [
      { value: REPORT_BEHAVIOR, doc: "A report, opened from Daylite's list of reports." },
      { value: PRINT_LAYOUT_BEHAVIOR, doc: "A print layout, offered when records are printed." },
    ],
  },
  { name: "DisplayName", type: "string", doc: "What Daylite calls the report in its lists." },
  {
    name: "classTypeName",
    type: "string",
    doc: "For a report, the section that lists it. For a print layout, the entity that it prints.",
  },
  {
    name: "SpecVersion",
    type: "integer",
    doc: "The version of the wrapper format.",
    values: [{ value: "4", doc: "The only version that Daylite 4 reads." }],
  },
  {
    name: "UniqueURLName",
    type: "string",
    doc: "Tells this report from every other. Use letters, digits and hyphens, and begin with a prefix of your own.",
  },
  {
    name: "WebReportProperties",
    type: "dict",
    doc: "The report's actions, and which of them opens first.",
    keys: [
      { name: "InitialAction", type: "string", doc: "The name of the action that opens first." },
      {
        name: "Actions",
        type: "dict",
        doc: "The report's pages, each under the name that links use after `baseURL`.",
        entryKeys: [
          {
            name: "Filename",
            type: "string",
            doc: "The action's file inside the wrapper, with its extension.",
          },
        ],
      },
    ],
  },
];

export const ACTIONS_KEYS: readonly string[] = ["WebReportProperties", "Actions"];
export const INITIAL_ACTION_KEYS: readonly string[] = ["WebReportProperties", "InitialAction"];
