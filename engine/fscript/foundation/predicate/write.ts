import { FSArray, FSDate, FSString, NULL_OBJECT, type Printer, type Value } from "../../values";
import { type Meanings, pathText } from "./evaluate";
import type { Expression, Predicate } from "./syntax";

type Known = Pick<Meanings, "args" | "variable">;

/** The format as Foundation writes it back, with the values that it has been given. */
export function predicateText(whole: Predicate, { args, variable }: Known, printer: Printer): string {
  function text(predicate: Predicate): string {
    const operand = (part: Predicate): string =>
      ["comparison", "constant"].includes(part.kind) ? text(part) : `(${text(part)})`;
    switch (predicate.kind) {
      case "constant":
        return predicate.value ? "TRUEPREDICATE" : "FALSEPREDICATE";
      case "not":
        return `NOT ${operand(predicate.operand)}`;
      case "and":
      case "or":
        return predicate.operands.map(operand).join(` ${predicate.kind.toUpperCase()} `);
      case "comparison": {
        const { quantifier, left, operator, options, right } = predicate;
        return `${quantifier ? `${quantifier} ` : ""}${term(left)} ${operator}${options && `[${options}]`} ${term(right)}`;
      }
    }
  }

  function term(expression: Expression): string {
    const operand = (part: Expression): string =>
      part.kind === "arithmetic" ? `(${term(part)})` : term(part);
    switch (expression.kind) {
      case "literal":
        return typeof expression.value === "string"
          ? JSON.stringify(expression.value)
          : String(expression.value === null ? "nil" : Number(expression.value));
      case "self":
        return "SELF";
      case "argument":
        return constant(args[expression.index] ?? null);
      case "variable": {
        const value = variable(expression.name);
        return value === undefined ? `$${expression.name}` : constant(value);
      }
      case "path":
        return (
          (expression.of.kind === "self" ? "" : `${operand(expression.of)}.`) +
          pathText(expression.path, args)
        );
      case "list":
        return `{${expression.items.map(term).join(", ")}}`;
      case "element":
        return `${operand(expression.of)}[${typeof expression.index === "string" ? expression.index : term(expression.index)}]`;
      case "arithmetic":
        return `${operand(expression.left)} ${expression.operator} ${operand(expression.right)}`;
      case "function":
        return `${expression.name}:(${expression.operands.map(term).join(", ")})`;
      case "subquery":
        return `SUBQUERY(${term(expression.of)}, $${expression.variable}, ${text(expression.test)})`;
    }
  }

  function constant(value: Value): string {
    if (value instanceof FSString) return JSON.stringify(value.text);
    if (value instanceof FSDate) return `CAST(${value.seconds.toFixed(6)}, "NSDate")`;
    if (value instanceof FSArray)
      return printer.visit(value, () => `{${value.items.map(constant).join(", ")}}`);
    return printer.description(value === NULL_OBJECT ? null : value);
  }

  return text(whole);
}
