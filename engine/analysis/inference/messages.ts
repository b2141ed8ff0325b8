import type { Expression, Marks, Message } from "../../fscript/syntax/tree";
import { arrayOf, BOOLEAN, instanceOf, STRING, NIL, NUMBER, UNKNOWN, VOID, type Type } from "../../types";
import { GLOBALS } from "../model/reserved";
import { isString, isVague, textOf, TYPED_TEXT } from "../types/describe";
import { typeOfEntityKey, type Understanding } from "../types/members";
import { collectionResult } from "./collections";
import { followGlobals } from "./globals";
import { followPrecautions } from "./precautions";
import type { Running, ScriptWalker } from "./script-walker";
import { followStrings } from "./strings";
import { snapshot, storable, type Traced } from "./traced";

/** For a receiver of unknown type: the class whose method it must be, or be like. */
const LIKELY_RECEIVERS = new Map<string, Type>([
  ...["ifTrue:", "ifFalse:", "ifTrue:ifFalse:", "ifFalse:ifTrue:", "and:", "or:"].map(
    (selector) => [selector, BOOLEAN] as const,
  ),
  ...["to:do:", "to:by:do:", "timesRepeat:"].map((selector) => [selector, NUMBER] as const),
  ...["count", "do:", "JSONRepresentation", "componentsJoinedByString:", "sort"].map(
    (selector) => [selector, arrayOf(UNKNOWN)] as const,
  ),
]);
const ANY_OBJECT = instanceOf("NSObject");
const CALL = /^(value|(value:)+)$/;
const RUNS_ONCE = /^(if(True|False):|and:$|or:$|onException:$)/;

/** Follows one message, with its arguments and the blocks that it runs, and gives the type of its answer. */
export function followMessage(
  walker: ScriptWalker,
  message: Message,
  receiver: Expression,
  whole: Traced,
): Traced {
  const { findings } = walker;
  const { pattern, selector } = message;
  const receiverType = unmarked(whole, pattern?.[0]);
  const args = message.args.map((node, at) => unmarked(walker.operand(node), pattern?.[at + 1]));
  const understanding = findings.members.understand(receiverType, selector);
  const acting = actingAs(walker, understanding, selector);
  if (selector === "return:") walker.returns++;

  followPrecautions(findings, message, receiver, args);
  const called = runBlocks(message, acting, args);
  const answer =
    called ??
    (receiverType === GLOBALS ? followGlobals(walker, message, args) : undefined) ??
    answerOf(walker, message, acting, args);
  let type: Traced = answer;
  for (let level = acting.broadcasts + loopsOf(pattern); level > 0 && type.kind !== "void"; level--) {
    type = arrayOf(storable(type));
  }
  // What is put into a collection afterwards is no part of its JSON.
  const seen = selector === "JSONRepresentation" ? snapshot(receiverType) : receiverType;
  findings.noteMessage({ message, receiver, receiverType: seen, argumentTypes: args, understanding, type });
  return type;
}

function actingAs({ findings }: ScriptWalker, understanding: Understanding, selector: string): Understanding {
  const { owner, broadcasts } = understanding;
  if (!isVague(owner)) return understanding;
  const likely = LIKELY_RECEIVERS.get(selector);
  const { method } = findings.members.understand(likely ?? ANY_OBJECT, selector);
  return { owner: likely ?? owner, broadcasts, method };
}

/** Gives the answer where the message is a call of the receiver. */
function runBlocks(
  { selector }: Message,
  { owner, method }: Understanding,
  args: readonly Traced[],
): Type | undefined {
  const { closure }: Traced = owner;
  const isCall = CALL.test(selector);
  let answer: Type | undefined;
  if (closure) {
    const running = /^(onException|guardedValue):$/.test(selector) ? "guarded" : "later";
    answer = closure.walker.call(closure, isCall ? args : [], running);
  }
  const running: Running = RUNS_ONCE.test(selector) ? "once" : "later";
  for (const [at, arg] of args.entries()) {
    const passed = arg.closure && method?.params[at]?.blockArguments?.(owner, args);
    // A block that is handed to another block has been called by now, if it ever is.
    if (passed ?? !arg.closure?.call) arg.closure?.walker.call(arg.closure, passed ?? [], running);
  }
  return isCall ? answer : undefined;
}

function answerOf(
  walker: ScriptWalker,
  message: Message,
  acting: Understanding,
  args: readonly Traced[],
): Traced {
  const { owner, method, key, broadcasts } = acting;
  const [first = UNKNOWN] = args;
  if (message.selector === "->")
    return { ...instanceOf("FSAssociation"), entry: { key: owner, value: first } };
  if (key) return message.args.length > 0 ? VOID : typeOfEntityKey(key);
  if (!method) return owner.kind === "nil" ? NIL : followUnfinished(walker, message, owner, args);
  // An array that passes a message on steps through its array arguments too.
  const passed = broadcasts > 0 ? args.map((arg) => (arg.kind === "array" ? arg.element : arg)) : args;
  const stated =
    collectionResult(walker.findings, message, owner, passed) ?? method.resultType(owner, passed);
  if (message.selector === "mutableCopy" && owner.kind === "instance") {
    return instanceOf(owner.className.replace(/^NS(?=String$|Set$|IndexSet$|CharacterSet$)/, "NSMutable"));
  }
  if (isString(stated) && [owner, first].includes(TYPED_TEXT) && isString(owner)) return TYPED_TEXT;
  // The table may hand back a literal's own type for another string.
  if (stated === owner && textOf(owner) !== undefined) return STRING;
  return followStrings(walker.findings, { message, method, owner, args: passed, answer: stated });
}

/** A keyword message that is still being typed already gives its strings their meaning. */
function followUnfinished(
  { findings }: ScriptWalker,
  message: Message,
  owner: Type,
  args: readonly Traced[],
): Type {
  const candidates = message.form === "keyword" ? findings.members.methodsOf(owner) : [];
  const method = candidates.find(({ selector }) => selector.startsWith(message.selector));
  if (method) followStrings(findings, { message, method, owner, args, answer: UNKNOWN });
  return UNKNOWN;
}

function unmarked(type: Traced, marks: Marks = []): Traced {
  return marks.reduce<Traced>((each) => (each.kind === "array" ? each.element : each), type);
}

/** Operands whose marks have one number advance together; each other number is a loop of its own. */
function loopsOf(pattern: readonly Marks[] | undefined): number {
  if (!pattern) return 0;
  return new Set(pattern.flatMap((marks) => marks.map((level, depth) => `${depth}.${level}`))).size;
}
