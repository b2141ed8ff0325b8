import type { Marks } from "../syntax/tree";
import { FSArray, type Value } from "../values";
import { fail } from "./errors";
import type { Runtime } from "./runtime";
import { collect } from "./send";

/** The indexes of the operands that advance together in each loop of an `@` pattern, outermost loop first. */
export type Loops = readonly (readonly number[])[];

export function loopsOf(pattern: readonly Marks[]): Loops {
  const loops: number[][] = [];
  for (let depth = 0; pattern.some((marks) => depth < marks.length); depth++) {
    const levels = new Set(pattern.flatMap((marks) => marks[depth] ?? []));
    for (const level of [...levels].sort((a, b) => a - b)) {
      loops.push(pattern.flatMap((marks, operand) => (marks[depth] === level ? [operand] : [])));
    }
  }
  return loops;
}

/** `operands` are the receiver and then the arguments. */
export function sendInLoops(
  loops: Loops,
  operands: readonly Value[],
  deliver: (operands: readonly Value[]) => Value,
  runtime: Runtime,
): Value {
  const [loop, ...inner] = loops;
  if (!loop) return deliver(operands);
  const lists = operands.map((operand, index) => (loop.includes(index) ? asList(operand) : undefined));
  const counts = lists.flatMap((list) => list?.count ?? []);
  const count = counts[0] ?? 0;
  if (counts.some((other) => other !== count)) {
    fail(
      `Operands with the same @ mark must be the same size, but they have ${counts.join(" and ")} elements.`,
    );
  }
  return collect(count, runtime, (index) => {
    const stepped = lists.map((list, operand) => (list ? list.at(index) : (operands[operand] ?? null)));
    return inner.length === 0 ? deliver(stepped) : sendInLoops(inner, stepped, deliver, runtime);
  });
}

function asList(operand: Value): FSArray {
  if (operand instanceof FSArray) return operand;
  return FSArray.foundation(operand === null ? [] : [operand]);
}
