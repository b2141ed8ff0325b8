import type { Failure as RunFailure } from "../../engine/report";
import type { Place } from "../../engine/text/source-file";
import type { Failure } from "../protocol/failure";
import { linkTo } from "./source-link";

const TITLES: Readonly<Record<string, string>> = {
  "run-error": "Daylite would fail here",
  "preview-gap": "The preview does not implement this",
  "limit-exceeded": "Stopped at a limit",
  interrupted: "Stopped",
  "unreadable-input": "A file cannot be used",
  "unknown-action": "No such action",
  "missing-file": "A file is missing",
};
const MOST_STEPS = 8;
const EXCERPT_MARGIN = 80;

export function titleOf(code: string): string {
  return TITLES[code] ?? "Error";
}

export function plainFailure(failure: RunFailure): Failure {
  const { code, message, trace, undefinedName } = failure;
  return {
    title: titleOf(code),
    message,
    code,
    link: linkTo(failure),
    excerpt: excerptOf(failure),
    chain: trace
      .slice(0, MOST_STEPS)
      .map(({ label, place }) => ({ label: `in ${label}`, link: linkTo(place) })),
    missingName: undefinedName,
  };
}

function excerptOf({ file, span }: Place): Failure["excerpt"] {
  if (span.end === 0) return undefined;
  const line = file.lineSpan(file.positionAt(span.start).line);
  const end = Math.min(span.end, line.end, span.start + 2 * EXCERPT_MARGIN);
  return {
    before: file.text.slice(Math.max(line.start, span.start - EXCERPT_MARGIN), span.start).trimStart(),
    marked: file.text.slice(span.start, end),
    after: file.text.slice(end, Math.min(line.end, end + EXCERPT_MARGIN)),
  };
}
