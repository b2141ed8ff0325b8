import fc from "fast-check";

type Tokens = string[];

const between = (lists: Tokens[], separator: string) =>
  lists.flatMap((list, at) => (at > 0 ? [separator, ...list] : list));

const grammar = fc.letrec<{ operand: Tokens; expression: Tokens; statements: Tokens }>((rule) => ({
  operand: fc.oneof(
    { maxDepth: 3, depthIdentifier: "script" },
    fc.constantFrom(["1"], ["2.5"], ["-", "3"], ["'a  b'"], ["'two\n lines'"], ["a"], ["list"], ["nil"]),
    rule("expression").map((inner) => ["(", ...inner, ")"]),
    fc.array(rule("expression"), { maxLength: 2 }).map((items) => ["{", ...between(items, ","), "}"]),
    rule("operand").map((value) => ["#{", "'k'", "->", ...value, "}"]),
    rule("statements").map((body) => ["(", "[", ...body, "]", "value", ")"]),
    rule("statements").map((body) => ["(", "[", ":x", "|", ...body, "]", "value:", "list", ")"]),
  ),
  expression: fc.oneof(
    rule("operand"),
    fc
      .tuple(rule("operand"), fc.constantFrom("+", "=", "++", "@ ="), rule("operand"))
      .map((parts) => parts.flat()),
    rule("operand").map((value) => ["a", ":=", ...value]),
    rule("operand").map((value) => [...value, "printString", ";", "description"]),
    fc
      .tuple(rule("operand"), rule("operand"))
      .map(([a, b]) => ["true", "ifTrue:", "[", ...a, "]", "ifFalse:", "[", ...b, "]"]),
    fc
      .tuple(rule("operand"), rule("operand"))
      .map(([a, b]) => [
        `'${"x".repeat(60)}'`,
        "stringByReplacingOccurrencesOfString:",
        ...a,
        "withString:",
        ...b,
      ]),
  ),
  statements: fc.array(rule("expression"), { minLength: 1, maxLength: 3 }).map((all) => between(all, ".")),
}));

const gap = fc.constantFrom(
  " ",
  " ",
  " ",
  " ",
  " ",
  " ",
  "  ",
  "\t",
  "\n",
  "\n\n\n   ",
  ' "note" ',
  '\n"two\n lines"\n',
);

/** Scripts with whitespace and comments wherever they may be. Most are valid, and all end. */
export const anyScript = fc
  .tuple(grammar.statements, fc.array(gap, { minLength: 1, maxLength: 30 }))
  .map(([tokens, gaps]) => tokens.map((token, at) => token + gaps[at % gaps.length]).join(""));
