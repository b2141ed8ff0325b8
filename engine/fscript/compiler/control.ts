import type { Block, Expression, Send } from "../syntax/tree";
import { NO, VOID_OBJECT, YES } from "../values";
import { compileBlock } from "./bodies";
import type { Scope } from "./context";
import { compileExpression } from "./expressions";
import type { Code } from "./frame";
import { CallSite } from "./sends";

/**
 * Conditions and loops whose blocks are written in place run without block objects. Nothing can name such
 * a block, so no script can tell. Any receiver but a Boolean gets the real message. Undefined for other sends.
 */
export function compileControl(node: Send, scope: Scope): Code | undefined {
  const { receiver, args, selector } = node;
  if (node.pattern || receiver.kind === "super" || !args.every(isPlainBlock)) return undefined;
  if (/^(ifTrue:(ifFalse:)?|ifFalse:(ifTrue:)?)$/.test(selector)) return compileCondition(node, args, scope);
  const [body] = args;
  if (/^while(True|False):$/.test(selector) && isPlainBlock(receiver) && body)
    return compileWhile(node, receiver, body, scope);
  return undefined;
}

function isPlainBlock(node: Expression): node is Block {
  return node.kind === "block" && node.parameters.length === 0;
}

function compileCondition(node: Send, args: readonly Block[], scope: Scope): Code {
  const condition = compileExpression(node.receiver, scope);
  const blocks = args.map((block) => compileBlock(block, scope));
  const site = new CallSite(node, scope);
  const [first, second] = blocks.map((block) => block.inline);
  const [whenTrue, whenFalse] = node.selector.startsWith("ifTrue") ? [first, second] : [second, first];
  return (frame) => {
    const value = condition(frame);
    if ((value !== YES && value !== NO) || !frame.runtime.mayInline) {
      return site.send(
        value,
        blocks.map((block) => block.create(frame)),
        frame,
      );
    }
    const branch = value === YES ? whenTrue : whenFalse;
    try {
      return branch ? branch(frame) : null;
    } catch (thrown) {
      throw site.spot.mark(thrown, frame.runtime);
    }
  };
}

function compileWhile(node: Send, conditionNode: Block, bodyNode: Block, scope: Scope): Code {
  const condition = compileBlock(conditionNode, scope);
  const body = compileBlock(bodyNode, scope);
  const site = new CallSite(node, scope);
  const wanted = node.selector === "whileTrue:" ? YES : NO;
  return (frame) => {
    const { budget, mayInline } = frame.runtime;
    if (!mayInline) return site.send(condition.create(frame), [body.create(frame)], frame);
    try {
      while (condition.inline(frame) === wanted) {
        body.inline(frame);
        budget.spend();
      }
      return VOID_OBJECT;
    } catch (thrown) {
      throw site.spot.mark(thrown, frame.runtime);
    }
  };
}
