import type { Rule } from "../checking/rule";

export const OTHER_FILE_RULES: readonly Rule[] = [
  {
    code: "configuration",
    severity: "error",
    summary: "`dlreport.json` has a mistake.",
    explanation:
      "The setting that is wrong is left out, and the others still hold. If the file is not valid JSON, none does.",
    wrong: { "Main.html": "<h1>People</h1>", "dlreport.json": '{ "rules": { "empty-foreach": "never" } }' },
    right: { "Main.html": "<h1>People</h1>", "dlreport.json": '{ "rules": { "empty-foreach": "off" } }' },
  },
  {
    code: "unreadable-file",
    severity: "error",
    summary: "A file cannot be read, or is over the size limit.",
    explanation: "The report's other files are still checked. `dlreport check` then exits with 2.",
    wrong: "<h1>People</h1>",
    wrongInWords: "The page below, in a file that you have no permission to read.",
    right: "<h1>People</h1>",
  },
];
