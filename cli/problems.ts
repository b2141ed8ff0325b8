import path from "node:path";
import colours from "picocolors";
import type { FileProblem, Severity } from "../engine/text/problem";
import type { Place } from "../engine/text/source-file";

export type Printable = Place &
  Pick<FileProblem, "message"> &
  Partial<Pick<FileProblem, "severity" | "code">>;
type Colours = ReturnType<typeof colours.createColors>;

const FRAME_WIDTH = 120;
const TINTS = { error: "red", warning: "yellow", info: "blue", hint: "cyan" } as const satisfies Record<
  Severity,
  string
>;

/** Colour on a terminal that wants it, and none in a pipe. */
export function coloursFor(stream: NodeJS.WriteStream): Colours {
  return colours.createColors(stream.isTTY === true && stream.hasColors());
}

/** Relative to the working folder where it lies inside that. */
export function displayPath(file: string): string {
  if (!path.isAbsolute(file)) return file;
  const relative = path.relative(process.cwd(), file);
  return relative === "" || relative.split(path.sep)[0] === ".." ? path.normalize(file) : relative;
}

export function displayPlace({ file, span }: Place): string {
  const { line, character } = file.positionAt(span.start);
  return `${displayPath(file.path)}:${line + 1}:${character + 1}`;
}

/** Writes `file:line:column: message`, and on a terminal the line itself, underlined. */
export function printProblem(problem: Printable, stream: NodeJS.WriteStream = process.stderr): void {
  const paint = coloursFor(stream);
  const tint = paint[TINTS[problem.severity ?? "error"]];
  const severity = problem.severity ? `${tint(problem.severity)}: ` : "";
  const code = problem.code ? paint.dim(` [${problem.code}]`) : "";
  stream.write(`${paint.bold(inert(displayPlace(problem)))}: ${severity}${inert(problem.message)}${code}\n`);
  if (stream.isTTY && problem.file.text !== "") stream.write(codeFrame(problem, paint.dim, tint));
}

function codeFrame({ file, span }: Place, dim: Colours["dim"], tint: Colours["red"]): string {
  const { line } = file.positionAt(span.start);
  const whole = file.lineSpan(line);
  const start = Math.max(whole.start, span.start - FRAME_WIDTH / 2);
  const end = Math.min(whole.end, start + FRAME_WIDTH);
  const shown = (from: number, to: number): string => inert(file.text.slice(from, to)).replaceAll("\t", "  ");
  const underline = "^".repeat(Math.max(1, shown(span.start, Math.min(span.end, end)).length));
  const number = String(line + 1).padStart(5);
  const margin = dim(`${" ".repeat(number.length)} |`);
  return `${dim(`${number} |`)} ${shown(start, end)}\n${margin} ${" ".repeat(shown(start, span.start).length)}${tint(underline)}\n`;
}

/** A report's text must not be able to steer the terminal. */
export function inert(text: string): string {
  return text.replace(/(?![\n\t])\p{Cc}/gu, "\ufffd");
}
