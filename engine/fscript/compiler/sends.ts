import { spanning } from "../../text/span";
import type { Classes } from "../runtime/classes";
import { loopsOf, sendInLoops, type Loops } from "../runtime/patterns";
import { sendToNil, sendUnlisted } from "../runtime/send";
import { canonicalSelector } from "../syntax/selectors";
import type { Cascade, Message, Send } from "../syntax/tree";
import type { Invocable } from "../table/method";
import { FSBlock, type FSObject, type Value } from "../values";
import type { Scope, Spot } from "./context";
import { compileExpression } from "./expressions";
import type { Code, Frame } from "./frame";

/** One message in the source, which remembers the method that it last found. */
export class CallSite {
  readonly spot: Spot;
  private readonly selector: string;
  private readonly loops: Loops | undefined;
  private classes: Classes | undefined;
  private className = "";
  private method: Invocable | undefined;

  constructor(
    { selector, parts, pattern }: Message,
    scope: Scope,
    private readonly isToSuper = false,
  ) {
    this.selector = canonicalSelector(selector);
    this.loops = pattern && loopsOf(pattern);
    this.spot = scope.spot(selector, spanning(parts[0].span, (parts.at(-1) ?? parts[0]).span));
  }

  send(receiver: Value, args: Value[], frame: Frame): Value {
    try {
      return this.loops
        ? this.sendInLoops(this.loops, [receiver, ...args], frame)
        : this.deliver(receiver, args, frame);
    } catch (thrown) {
      throw this.spot.mark(thrown, frame.runtime);
    }
  }

  private sendInLoops(loops: Loops, operands: Value[], frame: Frame): Value {
    return sendInLoops(
      loops,
      operands,
      (each) => this.deliver(each[0] ?? null, each.slice(1), frame),
      frame.runtime,
    );
  }

  private deliver(receiver: Value, args: Value[], frame: Frame): Value {
    if (receiver === null) return sendToNil(this.selector, args);
    const method = this.isToSuper ? this.inherited(frame) : this.lookUp(receiver, frame.runtime.classes);
    return method
      ? method.invoke(receiver, args, frame.runtime)
      : sendUnlisted(receiver, this.selector, args, frame.runtime);
  }

  private lookUp({ className }: FSObject, classes: Classes): Invocable | undefined {
    if (className !== this.className || classes !== this.classes) {
      this.method = classes.lookUp(className, this.selector);
      this.className = className;
      this.classes = classes;
    }
    return this.method;
  }

  private inherited({ home, runtime: { classes } }: Frame): Invocable | undefined {
    return home && classes.search(classes.ancestry(home.owner).slice(1), this.selector);
  }
}

export function compileSend(node: Send, scope: Scope): Code {
  const receiver = compileExpression(node.receiver, scope);
  const args = node.args.map((argument) => compileExpression(argument, scope));
  const site = new CallSite(node, scope, node.receiver.kind === "super");
  const [first, second] = args;
  if (/^value$|^(value:){1,12}$/.test(node.selector) && !node.pattern)
    return compileCall(receiver, args, site);
  if (!first) return (frame) => site.send(receiver(frame), [], frame);
  if (!second) return (frame) => site.send(receiver(frame), [first(frame)], frame);
  return (frame) =>
    site.send(
      receiver(frame),
      args.map((argument) => argument(frame)),
      frame,
    );
}

/** Goes straight to the block, which halves the stack that recursion takes. */
function compileCall(receiver: Code, args: readonly Code[], site: CallSite): Code {
  return (frame) => {
    const block = receiver(frame);
    const values = args.map((argument) => argument(frame));
    if (!(block instanceof FSBlock) || !frame.runtime.mayInline) return site.send(block, values, frame);
    try {
      return frame.runtime.call(block, values);
    } catch (thrown) {
      throw site.spot.mark(thrown, frame.runtime);
    }
  };
}

export function compileCascade(node: Cascade, scope: Scope): Code {
  const receiver = compileExpression(node.receiver, scope);
  const messages = node.messages.map((message) => ({
    site: new CallSite(message, scope, node.receiver.kind === "super"),
    args: message.args.map((argument) => compileExpression(argument, scope)),
  }));
  return (frame) => {
    const target = receiver(frame);
    let result: Value = null;
    for (const { site, args } of messages)
      result = site.send(
        target,
        args.map((argument) => argument(frame)),
        frame,
      );
    return result;
  };
}
