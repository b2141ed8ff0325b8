import { spanning, type Span, type Word } from "../../text/span";
import { templateProblem } from "./context";
import type { TagReader } from "./tag-reader";
import type { Expression, Operator } from "./tree";

const SPELLINGS: readonly (readonly [Operator, precedence: number, ...spellings: string[]])[] = [
  ["or", 1, "or", "||"],
  ["and", 2, "and", "&&"],
  ["in", 3, "in"],
  ["notin", 3, "notin"],
  ["==", 3, "==", "=", "eq"],
  ["!=", 3, "!=", "<>", "><", "ne", "neq"],
  ["<", 3, "<", "lt"],
  ["<=", 3, "<=", "=<", "le"],
  [">", 3, ">", "gt"],
  [">=", 3, ">=", "=>", "ge"],
  ["+", 4, "+"],
  ["-", 4, "-"],
  ["*", 5, "*"],
  ["/", 5, "/"],
  ["%", 5, "%"],
];
const COMPARING = 3;
const OPERATORS = new Map(
  SPELLINGS.flatMap(([operator, precedence, ...words]) =>
    words.map((word) => [word, { operator, precedence }] as const),
  ),
);
/** The vendor's comparisons, longest first. */
const COMPARISON_SIGNS = ["<=", "=<", ">=", "=>", "==", "!=", "<>", "><", "<", ">", "="];
const SIGNS = [...COMPARISON_SIGNS, "&&", "||"];
const LOGIC_WORDS = new Set(["and", "or", "not"]);

/** Reads the expressions of one tag, and reports at most one problem for each. */
export class ExpressionReader {
  /** Operators so far. Counting them all bounds the depth of the tree, whatever its shape. */
  private operators = 0;
  private inCondition = false;
  /** The first form that only MiscMerge is known to have. */
  private extension: Word | undefined;
  /** The first `and`, `or` or `not`. */
  private logic: Word | undefined;
  private comparisons = 0;

  constructor(private readonly reader: TagReader) {}

  /** One value: a key, quoted text or something in parentheses. */
  operand(): Expression | undefined {
    return this.checked(this.unary());
  }

  /** Operands with commas between them. No operator is read, so any word may follow. */
  operands(): Expression | undefined {
    return this.checked(this.list(() => this.unary()));
  }

  expression(): Expression | undefined {
    return this.checked(this.list(() => this.binary(0)));
  }

  condition(): Expression | undefined {
    this.inCondition = true;
    const condition = this.list(() => this.binary(0));
    // Surplus words are ignored, but not `if a b and c`.
    while (!this.logic && !this.reader.context.allowsLogic && this.reader.peek() !== "") {
      const before = this.reader.at;
      this.logic = this.reader.sign(["&&", "||"]);
      if (!this.logic && !this.plainOperand() && this.reader.at === before) this.reader.at++;
    }
    return this.checked(condition);
  }

  private checked(expression: Expression | undefined): Expression | undefined {
    const { problems, allowsLogic, nestingLimit } = this.reader.context;
    if (expression && this.operators > nestingLimit) {
      const message = `This expression has more than ${nestingLimit} operators, which is the nesting limit.`;
      problems.push(templateProblem("too-deep", expression.span, message));
    } else if (this.logic && !allowsLogic) {
      const advice = /^(not|!)$/i.test(this.logic.text)
        ? "Test the opposite, or put the content after an else."
        : "Nest one if inside another, or work the answer out in F-Script.";
      const message = `Daylite does not allow "${this.logic.text}" in a condition. ${advice}`;
      problems.push(templateProblem("logical-operator", this.logic.span, message));
    } else if (this.extension) {
      const message = `"${this.extension.text}" makes this a MiscMerge expression, which Daylite may not support.`;
      problems.push(templateProblem("miscmerge-only", this.extension.span, message));
    }
    this.logic = this.extension = undefined;
    return expression;
  }

  private list(readItem: () => Expression | undefined): Expression | undefined {
    const first = readItem();
    if (!first || this.reader.peek() !== ",") return first;
    const items = [first];
    let span: Span = first.span;
    for (let comma; (comma = this.reader.sign([","]));) {
      const item = readItem();
      if (!item) break;
      this.extension ??= comma;
      items.push(item);
      span = spanning(span, item.span);
    }
    return items.length > 1 ? { kind: "list", span, items } : first;
  }

  private binary(above: number): Expression | undefined {
    const { reader } = this;
    let left = this.unary();
    while (left && reader.peek() !== "") {
      const before = reader.at;
      const word = reader.sign(SIGNS) ?? reader.bareWord();
      const meaning = word && OPERATORS.get(word.text.toLowerCase());
      const applies = meaning && meaning.precedence > above && this.admits(meaning.precedence);
      const right = applies ? this.rightSide(word, meaning.operator, meaning.precedence) : undefined;
      if (!applies || !right) {
        if (!applies || !this.inCondition) reader.at = before;
        break;
      }
      left = {
        kind: "binary",
        span: spanning(left.span, right.span),
        operator: meaning.operator,
        word,
        left,
        right,
      };
    }
    return left;
  }

  private admits(precedence: number): boolean {
    const readsLogic = this.inCondition || this.reader.context.allowsLogic;
    return (precedence >= COMPARING || readsLogic) && this.hasRoom();
  }

  private rightSide(word: Word, operator: Operator, precedence: number): Expression | undefined {
    const isLogic = precedence < COMPARING;
    const isVendors = COMPARISON_SIGNS.includes(word.text);
    if (isLogic) this.logic ??= word;
    const earlier = this.extension;
    if (isLogic) this.comparisons = 0;
    else if (!isVendors || !this.inCondition || this.comparisons++ > 0) this.extension ??= word;

    const read = (): Expression | undefined => this.binary(precedence);
    const right = operator === "in" || operator === "notin" ? this.list(read) : read();
    if (right) return right;
    this.extension = earlier;
    if (this.inCondition && !isLogic) {
      // JavaScript's `===` and `!==`.
      const surplus = this.reader.sign(["="]);
      const message = surplus
        ? `"${word.text}=" is no operator, so the left side is tested alone. Write "${word.text}".`
        : `Nothing follows "${word.text}", so the left side is tested alone.`;
      const span = spanning(word.span, (surplus ?? word).span);
      this.reader.context.problems.push(templateProblem("incomplete-comparison", span, message));
    }
    return undefined;
  }

  private unary(): Expression | undefined {
    const { reader } = this;
    const next = reader.peek();
    if (next === "(") return this.group();
    const before = reader.at;
    const word = this.prefix(next);
    if (word && this.hasRoom()) {
      const operator = word.text === "-" ? "-" : "not";
      const { logic, extension } = this;
      if (operator === "-") this.extension ??= word;
      else this.logic ??= word;
      const operand = word.text.length > 1 ? this.binary(COMPARING - 1) : this.unary();
      if (operand) return { kind: "unary", span: spanning(word.span, operand.span), operator, word, operand };
      [this.logic, this.extension] = [logic, extension];
    }
    reader.at = before;
    return this.plainOperand();
  }

  private prefix(next: string): Word | undefined {
    const { reader } = this;
    // A negative number is a plain word, which the vendor's language has too.
    if (next === "-")
      return /[\d.]/.test(reader.context.text.charAt(reader.at + 1)) ? undefined : reader.sign(["-"]);
    if (!this.inCondition && !reader.context.allowsLogic) return undefined;
    const word = next === "n" || next === "N" ? reader.bareWord() : reader.sign(["!=", "!"]);
    return word && /^(not|!)$/i.test(word.text) ? word : undefined;
  }

  private plainOperand(): Expression | undefined {
    const operand = this.reader.operand();
    if (this.inCondition && operand?.kind === "key" && !operand.quoted && LOGIC_WORDS.has(operand.text)) {
      this.logic ??= operand;
    }
    return operand;
  }

  private group(): Expression | undefined {
    const opening = this.reader.sign(["("]);
    if (!opening) return undefined;
    this.extension ??= opening;
    const inner = this.hasRoom() ? this.list(() => this.binary(0)) : { kind: "literal" as const, ...opening };
    if (!inner) {
      if (this.extension === opening) this.extension = undefined;
      return undefined;
    }
    const closing = this.reader.sign([")"]);
    return { kind: "group", span: spanning(opening.span, (closing ?? inner).span), inner };
  }

  private hasRoom(): boolean {
    return ++this.operators <= this.reader.context.nestingLimit;
  }
}
