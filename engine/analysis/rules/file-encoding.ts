import type { Problem } from "../../text/problem";
import { FILE_START } from "../../text/span";
import type { Rule, Subject } from "../checking/rule";

const NAMES = {
  "utf-16le": "UTF-16",
  "utf-16be": "UTF-16",
  macintosh: "Mac Roman",
  "windows-1252": "Windows-1252",
};

export const fileEncoding: Rule = {
  code: "file-encoding",
  severity: "hint",
  summary: "A page or script is not saved as UTF-8.",
  explanation:
    "The editor, the preview and the command line also read UTF-16, Mac Roman and Windows-1252. How Daylite reads them is unknown, so accents may come out wrong there. The vendor's own pages are UTF-8.",
  wrong: "<p>Café</p>",
  wrongInWords: "The page below, saved as Windows-1252.",
  right: "<p>Café</p>",
};

/** Mock files and the configuration never reach Daylite. */
export function encodingProblems({ report, file }: Subject): Problem[] {
  const { name } = report.savedEncoding(file.path);
  if (name === "utf-8" || /\.json$/i.test(file.path)) return [];
  const start = name.startsWith("utf-16") ? -1 : file.text.search(/[^\0-\x7f]/);
  const message = `This file is saved as ${NAMES[name]}, which Daylite may read differently. UTF-8 is the safe choice.`;
  return [
    {
      code: fileEncoding.code,
      severity: "hint",
      message,
      span: start < 0 ? FILE_START : { start, end: start + 1 },
    },
  ];
}
