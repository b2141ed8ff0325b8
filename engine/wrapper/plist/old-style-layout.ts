import type { Problem } from "../../text/problem";
import type { Span, Word } from "../../text/span";
import { malformed, NESTING_LIMIT, type Layout, type Spot, type SpotEntry } from "./layout";

const TOKEN = /\s+|\/\/[^\r\n]*|\/\*.*?(?:\*\/|$)|("(?:[^"\\]|\\.)*"?|<[^>]*>?|[\w./$:-]+|.)/gs;

/** The places in `{ key = value; }`, the form that NeXTSTEP wrote and a Mac still reads. */
export function oldStyleLayout(text: string): Layout {
  return new OldStyleScanner(text).scan();
}

class OldStyleScanner {
  private readonly tokens: Word[] = [];
  private readonly end: Word;
  private at = 0;
  private problem: Problem | undefined;

  constructor(text: string) {
    for (const { 1: token, index } of text.matchAll(TOKEN)) {
      if (token) this.tokens.push({ text: token, span: { start: index, end: index + token.length } });
    }
    this.end = { text: "", span: { start: text.length, end: text.length } };
  }

  scan(): Layout {
    const root = this.value(0);
    if (this.next !== this.end) this.fault("Nothing may follow the closing brace.", this.next.span);
    return { root, problem: this.problem };
  }

  private get next(): Word {
    return this.tokens[this.at] ?? this.end;
  }

  private fault(message: string, span: Span): void {
    this.problem ??= malformed(message, span);
  }

  private expect(mark: string): void {
    if (this.next.text === mark) this.at++;
    else this.fault(`Expected "${mark}" here.`, this.next.span);
  }

  private value(depth: number): Spot {
    const { text, span } = this.next;
    this.at++;
    if (depth > NESTING_LIMIT) this.fault(`Values are nested more than ${NESTING_LIMIT} deep.`, span);
    else if (text === "{") return this.container("dict", "}", span, depth);
    else if (text === "(") return this.container("array", ")", span, depth);
    const quoted = text.startsWith('"');
    if (quoted && !/.+"$/s.test(text)) this.fault("This string is never closed.", span);
    if (!/^["<\w./$:-]/.test(text)) this.fault("Expected a value. Put text in straight double quotes.", span);
    const content = quoted ? { start: span.start + 1, end: Math.max(span.start + 1, span.end - 1) } : span;
    return { kind: "string", span, content, entries: [] };
  }

  private container(kind: string, closer: string, opener: Span, depth: number): Spot {
    const entries: SpotEntry[] = [];
    while (!this.problem && this.next.text !== closer && this.next !== this.end) {
      if (kind === "dict") entries.push(this.entry(depth));
      else this.value(depth + 1);
      if (this.next.text !== closer) this.expect(kind === "dict" ? ";" : ",");
    }
    const last = this.next.span;
    this.expect(closer);
    const content = { start: opener.end, end: last.start };
    return { kind, span: { start: opener.start, end: last.end }, content, entries };
  }

  private entry(depth: number): SpotEntry {
    const text = this.next.text.replace(/^"|"$/g, "").replace(/\\(["\\])/g, "$1");
    const { span, content } = this.value(depth + 1);
    this.expect("=");
    return { key: { text, span: content }, start: span.start, value: this.value(depth + 1) };
  }
}
