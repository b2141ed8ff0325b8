import { BRACKETS, withDelimiters } from "../../template";
import type { Report } from "../report";

/** The page of an action that a fix creates, in the delimiters of the report's other pages. */
export function newPage(report: Report, action: string): string {
  const [other] = report.templates();
  const delimiters =
    (other === undefined ? undefined : report.syntax(other)?.template?.delimiters) ?? BRACKETS;
  const title = action.replace(/[^\p{L}\d]+/gu, " ").replace(/^./, (first) => first.toUpperCase());
  const lines = [
    "<!DOCTYPE html>",
    '<meta charset="utf-8">',
    `<title>${title}</title>`,
    withDelimiters('<link rel="stylesheet" href="[[framework]]/default.css">', delimiters),
    `<h1>${title}</h1>`,
  ];
  return `${lines.join("\n")}\n`;
}
