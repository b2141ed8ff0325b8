import { fail } from "../runtime/errors";
import { CaretReturn, unwind } from "../runtime/returns";
import type { Held } from "../runtime/workspace";
import type { Block, Return, Statement } from "../syntax/tree";
import { FSBlock, type Value } from "../values";
import type { Scope } from "./context";
import { withDebugFrame, withDebugStep } from "./debugging";
import { compileExpression } from "./expressions";
import type { Code, Frame } from "./frame";

/** @param isOutermost The statements are a script's or a method's own, so a last `^` need not unwind. */
export function compileStatements(statements: readonly Statement[], scope: Scope, isOutermost = false): Code {
  const codes = statements.map((statement, index) => {
    const isPlain = isOutermost && index === statements.length - 1;
    const code =
      statement.kind !== "return"
        ? compileExpression(statement, scope)
        : isPlain
          ? compileExpression(statement.value, scope)
          : compileReturn(statement, scope);
    return withDebugStep(statement.span, scope, code);
  });
  const [first, second] = codes;
  if (first && !second) return first;
  if (first && second && codes.length === 2) {
    return (frame) => {
      first(frame);
      return second(frame);
    };
  }
  return (frame) => {
    let value: Value = null;
    for (const code of codes) value = code(frame);
    return value;
  };
}

function compileReturn(node: Return, scope: Scope): Code {
  const value = compileExpression(node.value, scope);
  const spot = scope.spot("^", node.span);
  return (frame) => {
    const result = value(frame);
    if (frame.home?.hasReturned)
      spot.run(frame.runtime, () =>
        fail("This block cannot return from its method, which has already ended."),
      );
    return unwind(new CaretReturn(frame.home, result));
  };
}

export interface CompiledBlock {
  /** Makes the block object. */
  readonly create: Code;
  /** Runs the statements where no object is needed. The block must have no parameter. */
  readonly inline: Code;
}

export function compileBlock(node: Block, scope: Scope): CompiledBlock {
  const arity = node.parameters.length;
  const locals = [...node.parameters, ...node.temporaries].map(({ text }) => text);
  // A block that declares nothing runs in the frame around it.
  const inner = locals.length === 0 ? scope : scope.nested(locals);
  const statements = compileStatements(node.statements, inner);
  const header = node.parameters.map(({ text }) => `:${text} `).join("");
  const body = withDebugFrame(`[${header}${header && "| "}…]`, inner, statements);
  const source = scope.unit.file.slice(node.span);
  const enter = (frame: Frame, args: Held[]): Frame => frame.child(slotsFor(args, arity, locals.length));
  if (locals.length === 0) {
    return {
      create: (frame) => new FSBlock({ arity, source, workspace: frame.workspace, run: () => body(frame) }),
      inline: statements,
    };
  }
  return {
    create: (frame) =>
      new FSBlock({ arity, source, workspace: frame.workspace, run: (args) => body(enter(frame, args)) }),
    inline: (frame) => body(enter(frame, [])),
  };
}

/** The arguments themselves where they fit; otherwise without the extra ones, and with nil for each temporary. */
export function slotsFor(args: Held[], arity: number, count: number): Held[] {
  if (arity === count) return args;
  const slots = args.slice(0, arity);
  while (slots.length < count) slots.push(null);
  return slots;
}
