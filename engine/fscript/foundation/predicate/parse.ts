import type { Problem } from "../../../text/problem";
import { type Expression, type Operator, type Predicate, WORD_OPERATORS } from "./syntax";
import { stringValue, type Token, tokenAt } from "./tokens";

export const MAX_PREDICATE_DEPTH = 100;

export type ParsedPredicate =
  | { readonly predicate: Predicate; readonly argumentCount: number; readonly problem?: undefined }
  | { readonly problem: Problem };

/** Reads an NSPredicate format. Never throws; the problem's span is in `format`. */
export function parsePredicate(format: string): ParsedPredicate {
  const parser = new Parser(format);
  try {
    return { predicate: parser.whole(), argumentCount: parser.argumentCount };
  } catch (error) {
    if (!(error instanceof Malformed)) throw error;
    return {
      problem: {
        code: "predicate-syntax",
        severity: "error",
        message: error.message,
        span: error.token.span,
      },
    };
  }
}

class Malformed extends Error {
  constructor(
    message: string,
    readonly token: Token,
  ) {
    super(message);
  }
}

const OPERATORS = new Map<string, Operator>([
  ...WORD_OPERATORS.map((word) => [word, word] as const),
  ...(["==", "!=", "<", "<=", ">", ">="] as const).map((symbol) => [symbol, symbol] as const),
  ["=", "=="],
  ["<>", "!="],
  ["=<", "<="],
  ["=>", ">="],
]);
const LITERALS = new Map(
  Object.entries({ TRUE: true, YES: true, FALSE: false, NO: false, NULL: null, NIL: null }),
);
const RESERVED = new Set([...WORD_OPERATORS, "AND", "OR", "NOT", "ANY", "SOME", "ALL", "NONE"]);
/** From the loosest to the tightest. */
const ARITHMETIC = [["+", "-"], ["*", "/"], ["**"]];
const SELF: Expression = { kind: "self" };

class Parser {
  argumentCount = 0;
  private token: Token;
  private depth = 0;

  constructor(private readonly format: string) {
    this.token = tokenAt(format, 0);
  }

  whole(): Predicate {
    const predicate = this.predicate();
    if (this.token.kind !== "end") this.fail("AND, OR or the end");
    return predicate;
  }

  private predicate(): Predicate {
    return this.joined("or", ["OR", "||"], () => this.joined("and", ["AND", "&&"], () => this.single()));
  }

  private joined(kind: "and" | "or", words: string[], operand: () => Predicate): Predicate {
    const operands: [Predicate, ...Predicate[]] = [operand()];
    while (this.take(...words)) operands.push(operand());
    return operands.length > 1 ? { kind, operands } : operands[0];
  }

  private single(): Predicate {
    return this.nested(() => {
      if (this.take("NOT", "!")) return { kind: "not", operand: this.single() };
      if (this.take("TRUEPREDICATE")) return { kind: "constant", value: true };
      if (this.take("FALSEPREDICATE")) return { kind: "constant", value: false };
      return this.opensPredicate() && this.take("(")
        ? this.closedBy(")", this.predicate())
        : this.comparison();
    });
  }

  /** What follows the closing bracket tells `(a > 1) AND …` from `(a + 1) > 2`. */
  private opensPredicate(): boolean {
    let open = 0;
    for (let token = this.token; token.kind !== "end"; token = tokenAt(this.format, token.span.end)) {
      if (token.text === "(") open++;
      else if (token.text === ")") open--;
      if (open > MAX_PREDICATE_DEPTH) break;
      if (open <= 0) return token !== this.token && !this.continuesExpression(token);
    }
    return true;
  }

  private continuesExpression(closer: Token): boolean {
    const next = tokenAt(this.format, closer.span.end).text.toUpperCase();
    return OPERATORS.has(next) || [...ARITHMETIC.flat(), ".", "["].includes(next);
  }

  private comparison(): Predicate {
    const word = this.take("ANY", "SOME", "ALL", "NONE");
    const left = this.expression();
    const operator =
      OPERATORS.get(this.token.text.toUpperCase()) ?? this.fail("a comparison, such as == or CONTAINS");
    this.advance();
    let options = "";
    if (this.take("[")) {
      if (!/^[cdnl]+$/i.test(this.token.text)) this.fail("c, d or cd");
      options = this.closedBy("]", this.advance().text.toLowerCase());
    }
    const quantifier = word && (word === "ALL" ? "ALL" : "ANY");
    const comparison: Predicate = {
      kind: "comparison",
      quantifier,
      left,
      operator,
      options,
      right: this.expression(),
    };
    return word === "NONE" ? { kind: "not", operand: comparison } : comparison;
  }

  private expression(level = 0): Expression {
    const operators = ARITHMETIC[level];
    if (!operators) return this.nested(() => this.signed());
    // A chain leans left, so each link makes the tree deeper.
    const extend = (left: Expression): Expression => {
      const operator = this.take(...operators);
      if (!operator) return left;
      return this.nested(() =>
        extend({ kind: "arithmetic", left, operator, right: this.expression(level + 1) }),
      );
    };
    return extend(this.expression(level + 1));
  }

  private signed(): Expression {
    if (!this.take("-")) return this.followed(this.primary());
    const right = this.expression(ARITHMETIC.length);
    if (right.kind === "literal" && typeof right.value === "number")
      return { kind: "literal", value: -right.value };
    return { kind: "arithmetic", left: { kind: "literal", value: 0 }, operator: "-", right };
  }

  private followed(of: Expression): Expression {
    if (this.take(".")) return this.nested(() => this.followed(this.key(of)));
    if (!this.take("[")) return of;
    const index = this.take("FIRST", "LAST", "SIZE") ?? this.expression();
    return this.nested(() => this.followed(this.closedBy("]", { kind: "element", of, index })));
  }

  private key(of: Expression): Expression {
    if (this.take("%K")) return { kind: "path", of, path: this.argumentCount++ };
    if (this.token.kind !== "name") this.fail("a key");
    const key = this.advance().text.replace(/^#/, "");
    // One path, so that an operator such as @sum sees the keys after it.
    const goesOn = of.kind === "path" && typeof of.path === "string";
    return goesOn ? { ...of, path: `${of.path}.${key}` } : { kind: "path", of, path: key };
  }

  private primary(): Expression {
    const { kind, text } = this.token;
    if (kind === "number") return { kind: "literal", value: Number(this.advance().text) };
    if (kind === "string") return { kind: "literal", value: stringValue(this.advance()) };
    if (kind === "variable") return { kind: "variable", name: this.advance().text.slice(1) };
    if (text === "%K") return this.key(SELF);
    if (kind === "placeholder" && this.advance()) return { kind: "argument", index: this.argumentCount++ };
    if (this.take("(")) return this.closedBy(")", this.expression());
    if (this.take("{")) return { kind: "list", items: this.listUpTo("}") };
    if (kind !== "name" || RESERVED.has(text.toUpperCase())) this.fail("a key or a value");
    return this.named();
  }

  private named(): Expression {
    const value = LITERALS.get(this.token.text.toUpperCase());
    if (value !== undefined && this.advance()) return { kind: "literal", value };
    if (this.take("SELF")) return SELF;
    if (!["(", ":"].includes(tokenAt(this.format, this.token.span.end).text)) return this.key(SELF);
    const name = this.advance().text.toLowerCase();
    this.take(":");
    this.closedBy("(", name);
    if (name !== "subquery") return { kind: "function", name, operands: this.listUpTo(")") };
    const of = this.closedBy(",", this.expression());
    if (this.token.kind !== "variable") this.fail("a variable, such as $x");
    const variable = this.closedBy(",", this.advance().text.slice(1));
    return this.closedBy(")", { kind: "subquery", of, variable, test: this.predicate() });
  }

  private listUpTo(closer: string): Expression[] {
    if (this.take(closer)) return [];
    const items = [this.expression()];
    while (this.take(",")) items.push(this.expression());
    return this.closedBy(closer, items);
  }

  private nested<Node>(parse: () => Node): Node {
    if (++this.depth > MAX_PREDICATE_DEPTH) {
      throw new Malformed(`The predicate is nested more than ${MAX_PREDICATE_DEPTH} deep.`, this.token);
    }
    const node = parse();
    this.depth--;
    return node;
  }

  private closedBy<const Node>(symbol: string, node: Node): Node {
    return this.take(symbol) ? node : this.fail(`"${symbol}"`);
  }

  /** Words match in any letter case. */
  private take<Text extends string>(...texts: Text[]): Text | undefined {
    const found = texts.find((text) => text === this.token.text.toUpperCase());
    if (found) this.advance();
    return found;
  }

  private advance(): Token {
    const { token } = this;
    this.token = tokenAt(this.format, token.span.end);
    return token;
  }

  private fail(expected: string): never {
    const { kind, text } = this.token;
    if (kind === "stray" && /^['"]/.test(text))
      throw new Malformed("This string is never closed.", this.token);
    const found = kind === "end" ? "the end" : `"${text.slice(0, 40)}"`;
    throw new Malformed(`Expected ${expected}, but found ${found}.`, this.token);
  }
}
