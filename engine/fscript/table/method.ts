import type { Basis } from "../../basis";
import type { Type } from "../../types";
import { fail, raise } from "../runtime/errors";
import type { Runtime } from "../runtime/runtime";
import { summaryOf } from "../runtime/summary";
import { box, type Answer, type FSObject, type Value } from "../values";
import type { ClassPart, MethodDefinition, Origin } from "./definitions";
import type { Parameter } from "./parameters";

/** What a message runs: a method of the table, or one that a script defined. */
export interface Invocable {
  invoke(receiver: FSObject, args: Value[], runtime: Runtime): Value;
}

/** More than a loop's step, so that the clock is read often among library calls of unknown length. */
const STEPS_PER_CALL = 32;

/** An entry of the selector table. */
export class Method implements Invocable {
  readonly selector: string;
  readonly params: readonly Parameter[];
  readonly doc: string;
  readonly example: string | undefined;
  readonly basis: Basis;
  readonly origin: Origin;
  readonly isGap: boolean;
  /** The class that defines it. */
  readonly className: string;
  private readonly run: (...values: unknown[]) => Answer;

  constructor(
    private readonly definition: MethodDefinition,
    part: ClassPart,
    readonly isClassMethod: boolean,
  ) {
    this.selector = definition.selector;
    this.params = definition.params;
    this.doc = definition.doc;
    this.example = definition.example;
    this.basis = definition.basis ?? part.basis ?? "documented";
    this.origin = part.origin;
    this.isGap = definition.isGap ?? false;
    this.className = part.name;
    // `invoke` passes what the parameters convert to, which is what `run` was checked against.
    this.run = definition.run as (...values: unknown[]) => Answer;
  }

  /** As it is written, with its parameters' names: `between:low and:high`, `+ other`. */
  get signature(): string {
    if (!this.selector.endsWith(":"))
      return [this.selector, ...this.params.map(({ name }) => name)].join(" ");
    const keywords = this.selector.split(":");
    return this.params.map(({ name }, index) => `${keywords[index] ?? ""}:${name}`).join(" ");
  }

  resultType(receiver: Type, args: readonly Type[]): Type {
    const { returns } = this.definition;
    return typeof returns === "function" ? returns(receiver, args) : returns;
  }

  invoke(receiver: FSObject, args: Value[], runtime: Runtime): Value {
    const result = box(this.answer(receiver, args, runtime));
    runtime.budget.spend(STEPS_PER_CALL + receiver.weight + (result === null ? 0 : result.weight));
    return result;
  }

  private answer(receiver: FSObject, args: Value[], runtime: Runtime): Answer {
    switch (this.params.length) {
      case 0:
        return this.run(receiver, runtime);
      case 1:
        return this.run(receiver, this.argument(args, 0), runtime);
      case 2:
        return this.run(receiver, this.argument(args, 0), this.argument(args, 1), runtime);
      default:
        return this.run(receiver, ...this.params.map((_, index) => this.argument(args, index)), runtime);
    }
  }

  private argument(args: Value[], index: number): unknown {
    const parameter = this.params[index];
    const value = args[index] ?? null;
    const converted = parameter?.convert(value);
    if (converted !== undefined || !parameter) return converted;
    const which = this.params.length === 1 ? "The argument" : `Argument ${index + 1} (${parameter.name})`;
    const message = `${which} of "${this.selector}" must be ${parameter.expects}, but it is ${summaryOf(value)}.`;
    return this.origin === "F-Script" || parameter.isScalar
      ? fail(message)
      : raise("NSInvalidArgumentException", message);
  }
}
