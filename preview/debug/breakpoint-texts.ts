import { parseScript } from "../../engine/fscript/syntax";
import type { Breakpoint } from "./messages";

const HIT_TESTS: Readonly<Record<string, (hits: number, wanted: number) => boolean>> = {
  "=": (hits, wanted) => hits === wanted,
  ">": (hits, wanted) => hits > wanted,
  ">=": (hits, wanted) => hits >= wanted,
  "<": (hits, wanted) => hits < wanted,
  "<=": (hits, wanted) => hits <= wanted,
  "%": (hits, wanted) => hits % wanted === 0,
};

/** Reads `3`, `>= 3` or `% 3`. Undefined for anything else. */
export function hitTestOf(text: string): ((hits: number) => boolean) | undefined {
  const [, operator = "", number] = /^(?:=*|([<>]=?|%))\s*(\d+)$/.exec(text.trim()) ?? [];
  const test = number === undefined ? undefined : HIT_TESTS[operator || "="];
  return test && ((hits): boolean => test(hits, Number(number)));
}

export interface LogPart {
  readonly text: string;
  readonly isScript: boolean;
}

/** Cuts a log message at its `{scripts}`, which may hold braces and strings of their own. `\{` is a plain brace. */
export function logPartsOf(message: string): LogPart[] {
  const parts: LogPart[] = [];
  let [text, depth, inString] = ["", 0, false];
  for (const [piece] of message.matchAll(/\\.|[^]/g)) {
    if (depth > 0 && piece === "'") inString = !inString;
    const change = inString ? 0 : piece === "{" ? 1 : piece === "}" && depth > 0 ? -1 : 0;
    depth += change;
    if (change !== 0 && depth === Math.max(change, 0)) {
      parts.push({ text, isScript: change < 0 });
      text = "";
    } else text += depth === 0 && /^\\[{}]$/.test(piece) ? piece.slice(1) : piece;
  }
  return [...parts, { text: depth > 0 ? `{${text}` : text, isScript: false }];
}

/** Why a breakpoint's texts cannot be used, if they cannot. */
export function faultIn({
  condition,
  hitCondition,
  logMessage,
}: Pick<Breakpoint, "condition" | "hitCondition" | "logMessage">): string | undefined {
  if (hitCondition && !hitTestOf(hitCondition))
    return `"${hitCondition}" is no hit count. Write one like 3, >= 3, < 3 or % 3.`;
  const inMessage = logPartsOf(logMessage ?? "").filter(({ isScript }) => isScript);
  for (const script of [...(condition ? [condition] : []), ...inMessage.map(({ text }) => text)]) {
    const [problem] = isKeyPath(script) ? [] : parseScript(script).problems;
    if (problem) return `"${script}" is not F-Script. ${problem.message}`;
  }
  return undefined;
}

/** Such as `deal.owner.name`. As F-Script it would be three statements, which nobody means. */
export function isKeyPath(text: string): boolean {
  return /^[A-Za-z_]\w*(\.@?[A-Za-z_]\w*)+$/.test(text.trim());
}
