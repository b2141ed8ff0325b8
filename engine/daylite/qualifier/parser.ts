import type { Problem } from "../../text/problem";
import type { Span } from "../../text/span";
import type { Condition, Operand, ParsedQualifier } from "./syntax";
import { type Token, tokenize } from "./tokens";

/** How deep parentheses and `not` may nest. */
export const QUALIFIER_NESTING_LIMIT = 100;

const OPERATOR_LIST = "==, !=, <, <=, >, >=, like or caseInsensitiveLike";

/**
 * Never throws: half-typed text is the usual input.
 * @param offset Added to every span.
 */
export function parseQualifier(text: string, offset = 0): ParsedQualifier {
  const tokens = tokenize(text, offset);
  const parser = new Parser(tokens);
  const condition = tokens.length > 0 ? parser.whole() : undefined;
  return {
    condition,
    keyPaths: tokens.filter((token) => token.kind === "keyPath"),
    bindings: tokens.filter((token) => token.kind === "binding"),
    problems: parser.problems,
  };
}

/** Each method answers undefined once there is a problem. */
class Parser {
  readonly problems: Problem[] = [];
  private at = 0;

  constructor(private readonly tokens: readonly Token[]) {}

  whole(): Condition | undefined {
    const condition = this.list("or", 0);
    const rest = this.tokens[this.at];
    if (!condition || !rest) return condition;
    return rest.kind === ")" ? this.fail('This ")" has no "(".', rest.span) : this.expected('"and" or "or"');
  }

  private list(kind: "and" | "or", depth: number): Condition | undefined {
    const parts: Condition[] = [];
    do {
      const part = kind === "or" ? this.list("and", depth) : this.single(depth);
      if (!part) return undefined;
      parts.push(part);
    } while (this.take(kind));
    return parts.length === 1 ? parts[0] : { kind, parts };
  }

  private single(depth: number): Condition | undefined {
    const opener = this.take("not") ?? this.take("(");
    if (!opener) return this.comparison();
    if (depth >= QUALIFIER_NESTING_LIMIT) {
      return this.fail(`The qualifier nests more than ${QUALIFIER_NESTING_LIMIT} deep.`, opener.span);
    }
    if (opener.kind === "not") {
      const part = this.single(depth + 1);
      return part && { kind: "not", part };
    }
    const inner = this.list("or", depth + 1);
    if (!inner || this.take(")")) return inner;
    if (this.tokens[this.at]) return this.expected('"and", "or" or ")"');
    return this.fail('This "(" is never closed.', opener.span);
  }

  private comparison(): Condition | undefined {
    const left = this.operand("a key");
    if (!left) return undefined;
    const token = this.tokens[this.at];
    if (token?.kind !== "operator") return this.expected(`a comparison (${OPERATOR_LIST})`);
    this.at++;
    const right = this.operand("a value, a $binding or a key");
    return right && { kind: "comparison", left, operator: token.operator, right };
  }

  private operand(what: string): Operand | undefined {
    const token = this.tokens[this.at];
    if (token?.kind !== "keyPath" && token?.kind !== "binding" && token?.kind !== "literal") {
      return this.expected(what);
    }
    if (token.kind === "binding" && token.name.text === "") {
      return this.fail('A name must follow "$".', token.span);
    }
    if (token.kind === "keyPath" && token.keys.some((key) => key.text === "")) {
      return this.fail("A key must follow each dot.", token.span);
    }
    this.at++;
    return token;
  }

  private take(kind: Token["kind"]): Token | undefined {
    return this.tokens[this.at]?.kind === kind ? this.tokens[this.at++] : undefined;
  }

  private expected(what: string): undefined {
    const token = this.tokens[this.at];
    if (token)
      return this.fail(token.kind === "mistake" ? token.message : `Expected ${what} here.`, token.span);
    const span = this.tokens.at(-1)?.span ?? { start: 0, end: 0 };
    return this.fail(`The qualifier ends where ${what} should follow.`, span);
  }

  private fail(message: string, span: Span): undefined {
    this.problems.push({ code: "qualifier-syntax", severity: "error", message, span });
    return undefined;
  }
}
