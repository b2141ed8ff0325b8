import { tokenize } from "../../fscript/syntax";
import type { Problem } from "../../text/problem";
import { insertion, safeFix, suggestedFix } from "../checking/fixes";
import type { Rule, Subject } from "../checking/rule";
import type { Fix } from "../diagnostic";
import { touching } from "../page";

export const fscriptSyntax: Rule = {
  code: "fscript-syntax",
  severity: "error",
  summary: "A script is not valid F-Script.",
  explanation:
    "None of a script runs if any of it is malformed. Statements end with a period, strings take single quotes, and comments take double ones. Curly quotes and non-breaking spaces, which come with text pasted from a word processor or a web page, are named as such and have a fix.",
  wrong: "[[fscript ‘Oslo’ uppercaseString]]",
  right: "[[fscript 'Oslo' uppercaseString]]",
  mend(problem, subject) {
    const { span, message } = problem;
    const { file } = subject;
    const text = file.slice(span);
    if (/^[\p{Z}\p{Cf}]+$/u.test(text)) {
      return [
        safeFix("Replace with an ordinary space", file, {
          span,
          text: text.replace(/\p{Cf}/gu, "").replace(/./gsu, " "),
        }),
      ];
    }
    if (/^[‘’“”]/.test(text)) return straightening(problem, subject);
    return message.startsWith("A period is missing") ? addingPeriod(problem, subject) : [];
  },
};

function straightening({ span }: Problem, { file }: Subject): Fix[] {
  const text = file.slice(span);
  const quoted = (quote: string): string => text.replace(/^.|.$/g, quote);
  if (/^[‘’]/.test(text)) return [safeFix("Use straight quotes", file, { span, text: quoted("'") })];
  const asComment = { span, text: quoted('"') };
  const isOperand = /(:|:=|->|\+\+|=|[{(,])\s*$/.test(
    file.text.slice(Math.max(0, span.start - 20), span.start),
  );
  if (!isOperand) return [safeFix("Use straight quotes", file, asComment)];
  const asString = { span, text: `'${text.slice(1, -1).replaceAll("'", "''")}'` };
  return [
    suggestedFix("Make it a string", file, asString),
    suggestedFix("Make it a comment", file, asComment),
  ];
}

function addingPeriod({ span }: Problem, { report, file }: Subject): Fix[] {
  const script = touching(report.syntax(file.path)?.scripts ?? [], span.start);
  const tokens = script ? tokenize(file.text, { start: script.span.start, end: span.start }) : [];
  const end = tokens.findLast(({ kind }) => kind !== "whitespace" && kind !== "comment")?.span.end;
  if (end === undefined) return [];
  // On one line, a selector is as likely to be what is missing.
  const fix = /[\r\n]/.test(file.text.slice(end, span.start)) ? safeFix : suggestedFix;
  return [fix("Add the period", file, insertion(end, "."))];
}
