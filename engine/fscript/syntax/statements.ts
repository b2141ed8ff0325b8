import { spanning, type Word } from "../../text/span";
import { bodyOf } from "./bodies";
import { atClassDefinition, classDefinition } from "./classes";
import type { Token } from "./lexer";
import { literal } from "./literals";
import { MessageParser } from "./messages";
import { isCloser, type TokenReader } from "./token-reader";
import type { Block, Expression, Statement, Target } from "./tree";

/** Reads statements and operands. `MessageParser` reads what joins the operands. */
export class ScriptParser {
  /** Whether `super` means anything here. */
  inMethod = false;
  private readonly messages: MessageParser;
  private openAssignments = 0;

  constructor(readonly reader: TokenReader) {
    this.messages = new MessageParser(reader, () => this.primary());
  }

  /** Reads up to a closing bracket or the end. */
  statements(): Statement[] {
    const { reader } = this;
    const statements: Statement[] = [];
    while (!reader.atCloser) {
      if (reader.at(".")) this.extraPeriod(statements.length === 0);
      else if (reader.at("operator", "|")) this.strayTemporaries();
      else {
        this.declarationWord();
        statements.push(this.statement());
        if (reader.takeIf(".")) {
          if (!reader.atCloser) reader.startStatement();
        } else if (!reader.atCloser) this.skipToOperand("A period is missing before this, or a selector.");
      }
    }
    return statements;
  }

  private declarationWord(): void {
    const { reader } = this;
    const isAssignment = reader.peek(1).kind === "name" && reader.peek(2).kind === ":=";
    if (!isAssignment || !["var", "let", "const"].includes(reader.current.text)) return;
    const { span, text } = reader.take();
    reader.report(span, `A variable needs no declaration: leave out "${text}".`);
  }

  private extraPeriod(isFirst: boolean): void {
    const period = this.reader.take();
    const next = this.reader.current;
    const startsNumber = next.kind === "number" && next.span.start === period.span.end;
    this.reader.report(
      period.span,
      startsNumber
        ? `A number starts with a digit: write 0.${next.text}.`
        : isFirst
          ? "No statement comes before this period."
          : "There are two periods in a row.",
    );
  }

  private strayTemporaries(): void {
    const { reader } = this;
    const bar = reader.take();
    while (reader.takeIf("name"));
    reader.takeIf("operator", "|");
    reader.report(
      reader.spanFrom(bar.span),
      "Temporaries can be declared only at the start of a block. Other variables need no declaration.",
    );
  }

  /** Reports what cannot follow an expression, and moves on to where another can start. */
  private skipToOperand(missingSeparator: string): void {
    const { reader } = this;
    const { kind, text } = reader.current;
    if (kind === ",")
      reader.unexpected("A comma only separates the elements in { }. Strings are joined with ++.");
    else if (isCloser(reader.current)) reader.unexpected(`This "${text}" closes nothing.`);
    else
      reader.unexpected(
        startsOperand(reader.current) || kind === "^" ? missingSeparator : `"${text}" cannot stand here.`,
      );
    while (
      !reader.atCloser &&
      !startsOperand(reader.current) &&
      !reader.at("^") &&
      reader.take().kind !== "."
    );
  }

  private statement(): Statement {
    const caret = this.reader.takeIf("^");
    const value = this.expression();
    return caret ? { kind: "return", span: spanning(caret.span, value.span), value } : value;
  }

  private expression(): Expression {
    const { reader } = this;
    const left = this.messages.cascade();
    if (!reader.at(":=")) return left;
    const argument = this.bareArgument(left);
    if (argument)
      reader.report(argument.span, `A block's argument needs a colon before it: ":${argument.text}".`);
    const target = this.target(left);
    reader.checkNesting(++this.openAssignments, reader.take().span);
    const value = this.expression();
    this.openAssignments--;
    const span = spanning(left.span, value.span);
    return target
      ? { kind: "assignment", span, target, value }
      : { kind: "array", span, elements: [left, value] };
  }

  /** The `each` of `[each | x := …]`, which reads as the operator `|`. */
  private bareArgument(node: Expression): Word | undefined {
    if (node.kind !== "send" || node.selector !== "|" || node.receiver.kind !== "name") return undefined;
    return this.reader.peek(-4).kind === "[" ? node.receiver : undefined;
  }

  private target(node: Expression): Target | undefined {
    if (node.kind === "name" && node.text !== "sys") return node;
    if (node.kind === "array") {
      return {
        kind: "targets",
        span: node.span,
        targets: node.elements.flatMap((element) => this.target(element) ?? []),
      };
    }
    const isReserved = node.kind === "name" || node.kind === "constant";
    this.reader.report(
      node.span,
      isReserved ? `"${node.text}" is reserved and cannot be assigned.` : "Only a variable can be assigned.",
    );
    return undefined;
  }

  private primary(): Expression {
    const { reader } = this;
    switch (reader.current.kind) {
      case "(": {
        const { inner, span } = reader.bracketed(() => this.parenthesized());
        return { kind: "parenthesized", span, expression: inner };
      }
      case "{": {
        const { inner, span } = reader.bracketed(() => this.elements());
        return { kind: "array", span, elements: inner };
      }
      case "#{": {
        const { inner, span } = reader.bracketed(() => this.elements());
        return { kind: "dictionary", span, entries: inner };
      }
      case "[":
        return this.block();
      default:
        if (atClassDefinition(reader)) return classDefinition(this);
        if (reader.at("name", "super") && !this.inMethod)
          reader.unexpected('"super" can be used only in a method.');
        return literal(reader);
    }
  }

  private parenthesized(): Expression {
    const { reader } = this;
    const expression = this.expression();
    while (
      startsOperand(reader.current) ||
      (reader.at(",") && !reader.leavesParenthesis) ||
      reader.at("invalid")
    ) {
      if (reader.at("name") && reader.peek(1).kind === ":=") break;
      this.skipToOperand("A selector or an operator is missing before this.");
      if (startsOperand(reader.current)) this.expression();
    }
    return expression;
  }

  private elements(): Expression[] {
    const { reader } = this;
    const elements: Expression[] = [];
    const isOver = (): boolean => reader.at("end") || isCloser(reader.current) || reader.at("^");
    while (!isOver()) {
      elements.push(this.expression());
      const comma = reader.takeIf(",");
      if (comma && isOver()) reader.report(comma.span, "No element comes after this comma.");
      if (reader.at(".") && reader.peek(1).kind === "}")
        reader.report(reader.take().span, "A period cannot stand inside { }.");
      if (reader.at(".") || (reader.at("name") && reader.peek(1).kind === ":=" && !comma)) break;
      if (!comma && !isOver()) this.skipToOperand("A comma is missing before this element.");
    }
    return elements;
  }

  private block(): Block {
    const { reader } = this;
    const opener = reader.current;
    const { inner, span } = reader.bracketed(() => bodyOf(this, this.blockParameters(), opener, "block"));
    return { kind: "block", span, ...inner };
  }

  private blockParameters(): Word[] {
    const { reader } = this;
    const parameters: Word[] = [];
    // In `[:a:b | …]` the lexer has joined each name to the next colon.
    for (let more = reader.takeIf(":") !== undefined; more;) {
      if (!reader.at("name") && !reader.at("keyword")) {
        reader.report(
          reader.previous?.span ?? reader.current.span,
          "An argument's name must follow this colon.",
        );
        break;
      }
      const { kind, text, span } = reader.take();
      parameters.push(
        kind === "name" ? { text, span } : { text: text.slice(0, -1), span: { ...span, end: span.end - 1 } },
      );
      more = kind === "keyword" || reader.takeIf(":") !== undefined;
    }
    if (reader.at("operator", "||") && parameters.length > 0) reader.takeFirstCharacter();
    else if (reader.previous?.kind !== "[" && !reader.takeIf("operator", "|")) {
      const isJoined = reader.at("operator") && reader.current.text.startsWith("|");
      reader.unexpected(
        isJoined
          ? `Put a space after the bar: "${reader.current.text}" is one operator.`
          : 'A "|" must follow the arguments of a block.',
      );
      if (isJoined) reader.takeFirstCharacter();
    }
    return parameters;
  }
}

function startsOperand({ kind }: Token): boolean {
  return ["name", "number", "string", "compactBlock", "(", "[", "{", "#{"].includes(kind);
}
