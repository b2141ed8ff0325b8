import { spanning, type Word } from "../../text/span";
import { wordOf } from "./bodies";
import type { Token } from "./lexer";
import { isReserved } from "./literals";
import type { TokenReader } from "./token-reader";
import type { Expression, Marks, Message, Send } from "./tree";

/** Each message of a chain holds the one before, so whatever walks the tree goes this deep. */
const LONGEST_CHAIN = 1000;
const NO_MARKS: Marks = [];

/** Reads unary, binary and keyword messages, their `@` marks, and cascades. */
export class MessageParser {
  private readonly depths = new Map<Expression, number>();

  constructor(
    private readonly reader: TokenReader,
    private readonly primary: () => Expression,
  ) {}

  cascade(): Expression {
    const { reader } = this;
    const first = this.messagesTo(this.primary());
    if (!reader.at(";")) return first;
    if (first.kind !== "send")
      reader.unexpected(
        'A ";" sends another message to the last receiver, but no message comes before it. Statements end with a period.',
      );
    const receiver = first.kind === "send" ? first.receiver : first;
    const messages: Message[] = first.kind === "send" ? [first] : [];
    for (let semicolon = reader.takeIf(";"); semicolon; semicolon = reader.takeIf(";")) {
      // Of a chain after the semicolon, F-Script sends only the last message.
      const part = this.messagesTo({
        kind: "missing",
        span: { start: reader.current.span.start, end: reader.current.span.start },
      });
      if (part.kind === "send") messages.push(part);
      else reader.report(semicolon.span, 'A message must follow ";". Statements end with a period.');
    }
    // A missing argument or an unclosed bracket reaches past the last token.
    const end = Math.max(reader.spanFrom(first.span).end, messages.at(-1)?.args.at(-1)?.span.end ?? 0);
    return { kind: "cascade", span: { start: first.span.start, end }, receiver, messages };
  }

  private messagesTo(operand: Expression): Expression {
    const { reader } = this;
    const receiver = this.binary(operand);
    const marks = [this.marks()];
    if (!this.atKeyword()) return receiver;
    const parts: [Word, ...Word[]] = [wordOf(reader.take())];
    const args: Expression[] = [];
    for (;;) {
      marks.push(this.marks());
      args.push(this.binary(this.primary()));
      this.marks();
      if (!this.atKeyword()) break;
      parts.push(wordOf(reader.take()));
    }
    return this.send("keyword", receiver, parts, args, marks);
  }

  private atKeyword(): boolean {
    return this.reader.at("keyword") || this.reader.at(":");
  }

  private binary(operand: Expression): Expression {
    let receiver = this.unary(operand);
    while (this.afterMarks().kind === "operator") {
      const receiverMarks = this.marks();
      const operator = wordOf(this.reader.take());
      const argumentMarks = this.marks();
      receiver = this.send(
        "binary",
        receiver,
        [operator],
        [this.unary(this.primary())],
        [receiverMarks, argumentMarks],
      );
    }
    return receiver;
  }

  private unary(operand: Expression): Expression {
    const { reader } = this;
    let receiver = operand;
    while (this.afterMarks().kind === "name") {
      const marks = this.marks();
      if (reader.peek(1).kind === ":=" || (isReserved(reader.current.text) && receiver.kind !== "missing"))
        break;
      receiver = this.send("unary", receiver, [wordOf(reader.take())], [], [marks]);
    }
    return receiver;
  }

  private afterMarks(): Token {
    let ahead = 0;
    while (this.reader.peek(ahead).kind === "mark") ahead++;
    return this.reader.peek(ahead);
  }

  private marks(): Marks {
    if (!this.reader.at("mark")) return NO_MARKS;
    const levels: number[] = [];
    for (let mark = this.reader.takeIf("mark"); mark; mark = this.reader.takeIf("mark")) {
      levels.push(Number(mark.text.slice(1) || 1));
      this.reader.checkNesting(levels.length, mark.span);
    }
    return levels;
  }

  private send(
    form: Send["form"],
    receiver: Expression,
    parts: Send["parts"],
    args: Expression[],
    marks: Marks[],
  ): Send {
    const send: Send = {
      kind: "send",
      span: spanning(receiver.span, (args.at(-1) ?? parts[0]).span),
      form,
      selector: parts.map((part) => part.text).join(""),
      parts,
      receiver,
      args,
      pattern: marks.some((levels) => levels.length > 0) ? marks : undefined,
    };
    const depth = this.depthOf(receiver) + 1;
    this.depths.set(send, depth);
    this.reader.checkNesting(depth, parts[0].span, LONGEST_CHAIN);
    return send;
  }

  private depthOf(node: Expression): number {
    return node.kind === "parenthesized" ? this.depthOf(node.expression) : (this.depths.get(node) ?? 0);
  }
}
