import type { Problem } from "../../text/problem";
import type { Span } from "../../text/span";
import type { Fix } from "../diagnostic";
import { touching, type Page } from "../page";
import { RULES } from "../rules";
import { switchedOffTest } from "./markup";
import { withMistypedCommands } from "./mistyped-commands";
import type { Finding, PageSubject, Rule, Subject } from "./rule";

export type Found = Problem & { readonly fixes?: readonly Fix[] };

/** These concern a block as a whole, or a form that works, and leave the inside of the tag readable. */
const LEAVES_TAG_READABLE = /^(unclosed-block|mismatched-tag|stray-end|miscmerge-only)$/;

/** A page with more is too broken for the rules to say anything of use. */
const MOST_SYNTAX_ERRORS = 100;

/** One mistake gives one message: code that is broken gets no other, and no two start at one place. */
export function checkPage(subject: Subject): Found[] {
  const page = subject.report.page(subject.file.path);
  if (!page) return [];
  const broken = new BrokenCode(page);
  const problems = withoutEchoes(page);
  const errors = problems.filter(({ severity }) => severity === "error");
  if (errors.length > MOST_SYNTAX_ERRORS) return errors.slice(0, MOST_SYNTAX_ERRORS);
  const found: Found[] = withMistypedCommands(page, problems);
  for (const { code, span } of found) if (!LEAVES_TAG_READABLE.test(code)) broken.add(span.start);
  const isSwitchedOff = switchedOffTest(subject);
  const pageSubject: PageSubject = { ...subject, page, isInBrokenCode: (name) => broken.mentions(name) };
  const starts = new Set<number>();
  for (const rule of RULES.values()) {
    const findings = [...(rule.check?.(pageSubject) ?? [])].filter(({ span }) => !broken.holds(span.start));
    for (const finding of findings) {
      const { start } = finding.span;
      if (finding.spoilsScript ?? rule.spoilsScript) broken.add(start);
      if (starts.has(start)) continue;
      starts.add(start);
      const isHarmless = rule.isHarmlessUnseen && !page.scriptAt(start) && isSwitchedOff(start);
      found.push(problemOf(rule, isHarmless ? { ...finding, severity: "hint" } : finding));
    }
  }
  return page.template
    ? [...found, ...checkLinks(subject).filter(({ span }) => !broken.holds(span.start))]
    : found;
}

/** The links in a script file or a page. One that is commented out leads nowhere, and does no harm. */
export function checkLinks(subject: Subject): Found[] {
  const isSwitchedOff = switchedOffTest(subject);
  return [...RULES.values()].flatMap((rule) =>
    [...(rule.checkLinks?.(subject) ?? [])]
      .filter(({ span }) => !isSwitchedOff(span.start))
      .map((finding) => problemOf(rule, finding)),
  );
}

/** “Oslo” is read as a comment, so the parser also misses an operand beside it. */
function withoutEchoes({ problems, file: { text } }: Page): Problem[] {
  return problems.filter(({ code, span }) => {
    if (code !== "fscript-syntax" || text[span.start] === "“") return true;
    return (
      !/”\s*$/.test(text.slice(Math.max(0, span.start - 8), span.start)) &&
      !/^\s*“/.test(text.slice(span.end, span.end + 8))
    );
  });
}

function problemOf({ code, severity }: Rule, finding: Finding): Found {
  return { ...finding, code, severity: finding.severity ?? severity, fixes: finding.fixes ?? [] };
}

/** The tags, or the script file, whose syntax is wrong. */
class BrokenCode {
  private readonly parts = new Set<{ readonly span: Span }>();
  private readonly words = new Set<string>();

  constructor(private readonly page: Page) {}

  add(offset: number): void {
    const part = this.partAt(offset);
    if (!part || this.parts.has(part)) return;
    this.parts.add(part);
    const { text } = this.page.file;
    // A script that a stray delimiter ended goes on in the text after it.
    const next =
      this.page.scriptAt(offset) && text.indexOf(this.page.template?.delimiters.close ?? "\0", part.span.end);
    for (const [word] of text.slice(part.span.start, Math.max(part.span.end, next ?? 0)).matchAll(/\w+/g)) {
      this.words.add(word.replace(/^set(?=[A-Z])/, "").toLowerCase());
    }
  }

  holds(offset: number): boolean {
    const part = this.parts.size > 0 ? this.partAt(offset) : undefined;
    return part !== undefined && this.parts.has(part);
  }

  mentions(name: string): boolean {
    return this.words.has(name.toLowerCase()) || this.words.has(name.replace(/Index$/, "").toLowerCase());
  }

  /** Of two tags that touch, the one that starts there. */
  private partAt(offset: number): { readonly span: Span } | undefined {
    const { template, scripts } = this.page;
    return template ? (touching(template.tags, offset + 0.5) ?? touching(template.tags, offset)) : scripts[0];
  }
}
