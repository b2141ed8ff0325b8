import { loadConfiguration } from "../../engine/analysis/configuration";
import { isScriptName } from "../../engine/analysis/syntax";
import type { Files } from "../../engine/files";
import { parseScript, type Script, tokenize, walk } from "../../engine/fscript/syntax";
import { parentOf } from "../../engine/paths";
import type { RunSettings } from "../../engine/report";
import {
  chooseDelimiters,
  isBlock,
  parseTemplate,
  sectionsOf,
  type Template,
  walkNodes,
} from "../../engine/template";
import type { Position, SourceFile } from "../../engine/text/source-file";
import type { Span } from "../../engine/text/span";
import { readTextFile } from "../../engine/text/text-file";
import { wrapperOf } from "../../engine/wrapper/names";
import { loadWrapper } from "../../engine/wrapper/wrapper";

/** Tags that the run passes without a stop. */
const IDLE_KINDS = ["text", "stray", "comment", "else", "procedure"];

/** Reads a page as a run would. */
export function parseAsRun(file: SourceFile, files: Files, settings: RunSettings): Template {
  const folder = wrapperOf(file.path);
  const configuration = loadConfiguration(files, folder ?? parentOf(file.path));
  const otherPages = (): string[] =>
    (folder === undefined ? [] : loadWrapper(files, folder).actions).map(
      ({ path }) => (path !== undefined && readTextFile(files, path)?.text) || "",
    );
  return parseTemplate(file.text, {
    delimiters: settings.delimiters ?? configuration.delimiters ?? chooseDelimiters(file.text, otherPages),
    rulings: [...configuration.rulings, ...(settings.rulings ?? [])],
    recover: false,
  });
}

/** The tags and statements of one file, before each of which a run can stop. */
export class StoppingPlaces {
  private readonly spans: Span[] = [];

  constructor(
    readonly file: SourceFile,
    files: Files,
    settings: RunSettings,
  ) {
    if (isScriptName(file.path)) this.addStatements(parseScript(file.text).script);
    else {
      walkNodes(parseAsRun(file, files, settings).body, (node) => {
        const tags = isBlock(node) ? sectionsOf(node).map(({ opener }) => opener) : [node];
        for (const { kind, span } of tags) if (!IDLE_KINDS.includes(kind)) this.spans.push(span);
        if (node.kind === "fscript" && !node.fault) this.addStatements(node.script);
      });
    }
    this.spans.sort((a, b) => a.start - b.start);
  }

  between(from: Position, to: Position): Span[] {
    const [first, last] = [this.file.offsetAt(from), this.file.offsetAt(to)];
    return this.spans.filter(({ start }) => first <= start && start <= last);
  }

  /** Where a breakpoint belongs. Undefined if no code is at or after it. */
  placeFor(line: number, character?: number): Span | undefined {
    if (line >= this.file.lineCount) return undefined;
    const whole = this.file.lineSpan(line);
    const offset = this.file.offsetAt({ line, character: character ?? 0 });
    const next = this.spans.find(({ start }) => start >= offset);
    const around = this.spans.findLast(({ start, end }) => start <= offset && offset < end);
    if (character !== undefined && around && around.start >= whole.start) return around;
    if (next && next.start <= whole.end) return next;
    const earlierOnLine = this.spans.findLast(({ start }) => whole.start <= start && start < offset);
    if (earlierOnLine) return earlierOnLine;
    // A later line of a long statement has code, and that runs when the statement does.
    const isContinuation = around && (!next || next.start >= around.end) && this.hasCode(around, whole);
    return isContinuation ? around : next;
  }

  private hasCode(statement: Span, line: Span): boolean {
    return tokenize(this.file.text, statement).some(
      ({ kind, text, span }) =>
        kind !== "comment" && /\w/.test(text) && span.end > line.start && span.start < line.end,
    );
  }

  private addStatements(script: Script): void {
    walk(script, (node) => {
      if ("statements" in node) for (const { span } of node.statements) this.spans.push(span);
    });
  }
}
