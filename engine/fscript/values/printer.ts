import { Budget } from "../runtime/budget";
import { DEFAULT_LIMITS } from "../runtime/limits";
import type { FSObject, Value } from "./object";

/** Turns values into text, within the limits, and prints a value that contains itself as `…`. */
export class Printer {
  private readonly open = new Set<FSObject>();

  constructor(private readonly budget: Budget) {}

  description(value: Value): string {
    return this.visit(value, (object) => object.description(this));
  }

  printString(value: Value): string {
    return this.visit(value, (object) => object.printString(this));
  }

  visit(value: Value, print: (object: FSObject) => string): string {
    if (value === null) return "nil";
    if (this.open.has(value)) return "…";
    this.budget.checkNesting(this.open.size);
    this.open.add(value);
    const text = print(value);
    this.open.delete(value);
    return this.counted(text);
  }

  counted(text: string): string {
    this.budget.reserveText(text.length);
    return text;
  }
}

/** Cocoa's `description`; `nil` for nil. Pass the run's budget where there is one. */
export function describe(value: Value, budget = new Budget(DEFAULT_LIMITS)): string {
  return new Printer(budget).description(value);
}

/** The value as F-Script shows it. Pass the run's budget where there is one. */
export function printString(value: Value, budget = new Budget(DEFAULT_LIMITS)): string {
  return new Printer(budget).printString(value);
}
