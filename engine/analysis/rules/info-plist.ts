import type { Example, Rule } from "../checking/rule";

const ENTRIES = {
  Behavior: "<string>MCReportWebReportBehavior</string>",
  DisplayName: "<string>People</string>",
  classTypeName: "<string>Contact</string>",
  SpecVersion: "<integer>4</integer>",
  UniqueURLName: "<string>acme-people</string>",
  WebReportProperties: `<dict>
    <key>InitialAction</key><string>main</string>
    <key>Actions</key>
    <dict><key>main</key><dict><key>Filename</key><string>Main.html</string></dict></dict>
  </dict>`,
};

function wrapperWith(
  changes: Partial<Record<keyof typeof ENTRIES, string | null>>,
  path = "Info.plist",
): Example {
  const entries = Object.entries({ ...ENTRIES, ...changes }).flatMap(([key, value]) =>
    value === null ? [] : `  <key>${key}</key>${value}\n`,
  );
  return {
    [path]: `<plist version="1.0">\n<dict>\n${entries.join("")}</dict>\n</plist>`,
    "Main.html": "<h1>People</h1>",
  };
}

const right = wrapperWith({});

/** What the reader of `Info.plist` finds, and no fix can mend. */
export const INFO_PLIST_RULES: readonly Rule[] = [
  {
    code: "malformed-plist",
    severity: "error",
    summary: "`Info.plist` is not a property list.",
    explanation: "It may be XML, binary or old-style text. In XML, write `&` as `&amp;` and `<` as `&lt;`.",
    wrong: wrapperWith({ DisplayName: "<string>People</strong>" }),
    right,
  },
  {
    code: "missing-plist-key",
    severity: "error",
    summary: "`Info.plist` lacks a required key.",
    explanation: "The vendor describes no key as optional. The message says what the missing one is for.",
    wrong: wrapperWith({ SpecVersion: null }),
    right,
  },
  {
    code: "plist-type",
    severity: "error",
    summary: "A value in `Info.plist` has the wrong type.",
    explanation:
      "`SpecVersion` is an integer; `WebReportProperties`, `Actions` and each action are dictionaries; the rest are strings.",
    wrong: wrapperWith({ SpecVersion: "<string>4</string>" }),
    right,
  },
  {
    code: "plist-value",
    severity: "error",
    summary: "`Behavior` or `SpecVersion` has a value that Daylite does not take.",
    explanation:
      "`Behavior` is `MCReportWebReportBehavior` or `MCReportWebPrintLayoutBehavior`, and `SpecVersion` is 4.",
    wrong: wrapperWith({ SpecVersion: "<integer>3</integer>" }),
    right,
  },
  {
    code: "unique-url-name",
    severity: "error",
    summary: "`UniqueURLName` is not fit for a URL.",
    explanation:
      "Use letters, digits and hyphens, and start with a prefix of your own. A period, an underscore or the vendor's prefix `mc-dl4` is a hint.",
    wrong: wrapperWith({ UniqueURLName: "<string>Acme people</string>" }),
    right,
  },
  {
    code: "application-bundle",
    severity: "error",
    summary: "The wrapper is laid out like an application.",
    explanation:
      "A report has `Info.plist` directly inside its folder, with no `Contents` folder and no `CFBundle` keys.",
    wrong: wrapperWith({}, "Contents/Info.plist"),
    right,
  },
];
