import { fail } from "../runtime/errors";
import { CaretReturn, unwind } from "../runtime/returns";
import type { Held } from "../runtime/workspace";
import type { Block, Return, Statement } from "../syntax/tree";
import { FSBlock, type Value } from "../values";
import type { Scope } from "./context";
import { withDebugFrame, withDebugStep } from "./debugging";
import { compileExpression } from "./expressions";
import { Statements, type Code, type Frame, type Step } from "./frame";
import { compileNumberStep } from "./numbers";

/** @param isOutermost The statements are a script's or a method's own, so a last `^` need not unwind. */
export function compileStatements(
  statements: readonly Statement[],
  scope: Scope,
  isOutermost = false,
): Statements {
  const last = statements.at(-1);
  return new Statements(
    statements.map((statement) => {
      const step = compileStatement(
        isOutermost && statement === last && statement.kind === "return" ? statement.value : statement,
        scope,
      );
      return withDebugStep(statement.span, scope, step);
    }),
  );
}

function compileStatement(node: Statement, scope: Scope): Step {
  if (node.kind === "return") return compileReturn(node, scope);
  return compileNumberStep(node, scope) ?? compileExpression(node, scope);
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
  readonly inline: Statements;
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
      create: (frame) =>
        new FSBlock({ arity, source, workspace: frame.workspace, run: () => body.run(frame) }),
      inline: statements,
    };
  }
  return {
    create: (frame) =>
      new FSBlock({ arity, source, workspace: frame.workspace, run: (args) => body.run(enter(frame, args)) }),
    inline: new Statements([(frame): Value => body.run(enter(frame, []))]),
  };
}

/** The arguments themselves where they fit; otherwise without the extra ones, and with nil for each temporary. */
export function slotsFor(args: Held[], arity: number, count: number): Held[] {
  if (arity === count) return args;
  const slots = args.slice(0, arity);
  while (slots.length < count) slots.push(null);
  return slots;
}
