import type {
  Assignment,
  Block,
  Body,
  ClassDefinition,
  Constant,
  Expression,
  Script,
  Send,
  Statement,
  Target,
} from "../../fscript/syntax/tree";
import type { Span, Word } from "../../text/span";
import { BOOLEAN, instanceOf, NIL, NUMBER, STRING, UNKNOWN, VOID, type Type } from "../../types";
import { isVague, textOf } from "../types/describe";
import { isSameSort, join } from "../types/join";
import type { Findings } from "./findings";
import { followMessage } from "./messages";
import { Scope } from "./scope";
import { IN_SCRIPT, ScriptNames } from "./script-names";
import { GrowingArray, GrowingDictionary, storable, type Closure, type Traced } from "./traced";

/** How a block is run: `once` at most and on the spot, or `later`, or under `onException:`. */
export type Running = "once" | "later" | "guarded";

/** Blocks that call each other deeper than this are followed at the end, with no types for their arguments. */
const DEEPEST_CALL = 60;
/** How many times a script's own length is followed again, for blocks that are called more than once. */
const MOST_REPEATS = 20;

/** Follows one script in the order that it would run, and gives each expression a type. */
export class ScriptWalker {
  readonly names: ScriptNames;
  /** How many `return:` messages have been seen: a block with one may answer anything. */
  returns = 0;
  private scope = new Scope();
  private mayRunLater = false;
  private mayHaveEnded = false;
  private readonly stored: Closure[] = [];
  private repeatedLength = 0;

  constructor(
    readonly findings: Findings,
    private readonly script: Script,
    loops: Scope,
  ) {
    this.names = new ScriptNames(findings, script, loops);
  }

  follow(): void {
    const { certainty } = this.findings;
    for (const statement of this.script.statements) {
      this.statement(statement);
      if (this.mayHaveEnded) this.findings.certainty = "sometimes";
    }
    for (const closure of this.stored) if (!closure.call) this.call(closure, [], "later");
    this.findings.certainty = certainty;
  }

  /** A block is left for whoever takes it to call. */
  operand(node: Expression): Traced {
    if (node.kind === "parenthesized") return this.typed(node, this.operand(node.expression));
    return node.kind === "block" ? this.typed(node, this.closureOf(node)) : this.expression(node);
  }

  /** Follows the body of one of this script's blocks for each call, since its arguments and variables may differ. */
  call(closure: Closure, args: readonly Type[], running: Running): Type {
    const { findings, mayRunLater, returns } = this;
    const { node, call: earlier } = closure;
    if (earlier) {
      if (!earlier.result) return UNKNOWN;
      const pairs = node.parameters.map(
        (_, at) => [earlier.args[at] ?? UNKNOWN, args[at] ?? UNKNOWN] as const,
      );
      if (pairs.some(([a, b]) => !isSameSort(a, b) && !isVague(a) && !isVague(b)))
        findings.tentative.push(node.span);
      this.repeatedLength += lengthOf(node.span);
      if (this.repeatedLength > MOST_REPEATS * lengthOf(this.script.span)) return UNKNOWN;
    }
    if (findings.depth > DEEPEST_CALL && (earlier || this.stored.includes(closure))) return UNKNOWN;
    const call: Closure["call"] = (closure.call = { args });
    this.mayRunLater ||= running === "later";
    const result = findings.branch(running === "guarded" ? "guarded" : "sometimes", () =>
      findings.inBlock(node, () => this.body(node, new Scope(closure.scope), args)),
    );
    this.mayRunLater = mayRunLater;
    return (call.result = returns === this.returns ? storable(result) : UNKNOWN);
  }

  private statement(node: Statement): Traced {
    if (node.kind !== "return") return this.expression(node);
    this.expression(node.value);
    this.mayHaveEnded = true;
    return NIL;
  }

  private expression(node: Expression): Traced {
    return node.kind === "send" ? this.chain(node) : this.typed(node, this.valueOf(node));
  }

  private valueOf(node: Exclude<Expression, Send>): Traced {
    switch (node.kind) {
      case "number":
        return NUMBER;
      case "string":
        return { kind: "instance", className: "NSString", text: node.value, literal: node };
      case "constant":
        return constantType(node);
      case "name": {
        const local = this.scope.find(node.text);
        return local
          ? this.findings.read(local, node.span, IN_SCRIPT)
          : this.names.read(node, this.mayRunLater);
      }
      case "parenthesized":
        return this.expression(node.expression);
      case "array":
        return this.array(node.elements);
      case "dictionary":
        return this.dictionary(node.entries);
      case "block":
        return { kind: "block", result: this.call({ node, scope: this.scope, walker: this }, [], "later") };
      case "compactBlock":
        return { kind: "block", result: UNKNOWN };
      case "assignment":
        return this.assignment(node);
      case "cascade": {
        const receiver = this.expression(node.receiver);
        return node.messages.reduce<Type>(
          (_, each) => followMessage(this, each, node.receiver, receiver),
          UNKNOWN,
        );
      }
      case "class":
        return this.classDefinition(node);
      default:
        return UNKNOWN;
    }
  }

  /** A loop, since a long `a ++ b ++ c …` is as deep as it is long. */
  private chain(last: Send): Traced {
    const sends = [last];
    let first = last.receiver;
    for (; first.kind === "send"; first = first.receiver) sends.push(first);
    let type = this.operand(first);
    for (let send = sends.pop(); send; send = sends.pop()) {
      type = this.typed(send, followMessage(this, send, send.receiver, type));
    }
    return type;
  }

  private array(elements: readonly Expression[]): Traced {
    const types = elements.map((element) => this.expression(element));
    const element = types.reduce<Type>((all, type) => join(all, type), NIL);
    const array = new GrowingArray(
      NIL,
      types.flatMap((type) => type.carries ?? []),
    );
    array.add(element);
    array.isFilled = elements.length > 0;
    return array;
  }

  private dictionary(entries: readonly Expression[]): Traced {
    const dictionary = new GrowingDictionary();
    for (const node of entries) {
      const { entry } = this.expression(node);
      dictionary.put(textOf(entry?.key), entry?.value ?? UNKNOWN);
    }
    return dictionary;
  }

  private assignment({ target, value }: Assignment): Type {
    const type = this.operand(value);
    if (type.closure) this.stored.push(type.closure);
    this.assign(target, type);
    return VOID;
  }

  private assign(target: Target, type: Traced): void {
    if (target.kind === "targets") {
      for (const each of target.targets) this.assign(each, type.kind === "array" ? type.element : UNKNOWN);
      return;
    }
    const local = this.scope.find(target.text);
    if (local) this.findings.write(local, target.span, type, IN_SCRIPT);
    else this.names.assign(target, type);
    this.findings.noteType(target, type);
  }

  private closureOf(node: Block): Traced {
    const closure: Closure = { node, scope: this.scope, walker: this };
    return {
      kind: "block",
      closure,
      get result(): Type {
        return closure.call?.result ?? UNKNOWN;
      },
    };
  }

  private body(node: Body, scope: Scope, args: readonly Type[]): Traced {
    for (const [at, word] of node.parameters.entries())
      this.local(scope, word, node.span, args[at] ?? UNKNOWN);
    for (const word of node.temporaries) this.local(scope, word, node.span, NIL);
    const outer = this.scope;
    this.scope = scope;
    let type: Traced = UNKNOWN;
    for (const statement of node.statements) type = this.statement(statement);
    this.scope = outer;
    return type;
  }

  private local(scope: Scope, { text, span }: Word, within: Span, type: Type): void {
    const slot = this.findings.declare(text, "local", within);
    scope.slots.set(text, slot);
    this.findings.write(slot, span, type, IN_SCRIPT);
  }

  private classDefinition(node: ClassDefinition): Type {
    const { findings, mayHaveEnded } = this;
    const className = node.name.text;
    if (node.superclass) {
      this.names.read(node.superclass, false);
      findings.publish(node.name, "class", { kind: "class", className }, IN_SCRIPT);
    } else this.names.read(node.name, false);
    const members = new Scope();
    for (const word of [...node.instanceVariables, ...node.classVariables])
      this.local(members, word, node.span, UNKNOWN);
    for (const method of node.methods) {
      findings.definedSelectors.add(method.selector);
      const scope = new Scope(members);
      const self = findings.declare("self", "reserved", method.span);
      self.type = self.current = method.isClassMethod ? { kind: "class", className } : instanceOf(className);
      scope.slots.set("self", self);
      findings.branch("sometimes", () => this.body(method, scope, []));
    }
    this.mayHaveEnded = mayHaveEnded;
    return node.superclass ? { kind: "class", className } : VOID;
  }

  private typed(node: Expression, type: Traced): Traced {
    this.findings.noteType(node, type);
    return type;
  }
}

function constantType({ value }: Constant): Type {
  if (value === null) return NIL;
  return typeof value === "boolean" ? BOOLEAN : typeof value === "number" ? NUMBER : STRING;
}

function lengthOf({ start, end }: Span): number {
  return end - start;
}
