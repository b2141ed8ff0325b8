import type { Message } from "../../fscript/syntax/tree";
import { keyOfSetter } from "../../fscript/values";
import type { Span } from "../../text/span";
import { instanceOf, UNKNOWN, VOID } from "../../types";
import type { Occurrence } from "../model/variable";
import { KEY_READERS, KEY_WRITERS } from "./collections";
import type { ScriptWalker } from "./script-walker";
import type { Traced } from "./traced";

/** A message to `globals`. Undefined if it is one that any object has. */
export function followGlobals(
  walker: ScriptWalker,
  message: Message,
  args: readonly Traced[],
): Traced | undefined {
  const { findings } = walker;
  const { selector, parts } = message;
  const read = (name: string, span: Span, form: Occurrence["form"]): Traced =>
    findings.read(findings.pageSlot(name), span, { inScript: true, form, certainty: "guarded" });
  const publish = (text: string, span: Span, form: Occurrence["form"], at: number): Traced => {
    const global = findings.publish({ text, span }, "global", args[at] ?? UNKNOWN, { inScript: true, form });
    // By Objective-C's pattern, `setURL:` is the setter of `URL` too.
    if (form === "setter" && /^set[A-Z]{2}/.test(selector))
      findings.alias(selector.slice("set".length, -1), global);
    const value = message.args[at];
    if (value?.kind === "name" && value.text === text) walker.names.published(text, global);
    return VOID;
  };

  const writer = KEY_WRITERS.get(selector);
  if (writer) {
    const literal = args[writer.key]?.literal;
    if (literal) return publish(literal.value, literal.content, "key", writer.value);
    findings.publishesComputedNames = true;
    return VOID;
  }
  if (KEY_READERS.has(selector)) {
    const literal = args[0]?.literal;
    if (literal) return read(literal.value, literal.content, "key");
    findings.readsComputedNames = true;
    return UNKNOWN;
  }
  const name = keyOfSetter(selector);
  if (name !== undefined) return publish(name, parts[0].span, "setter", 0);
  if (message.form !== "unary") return undefined;
  const isInherited = findings.members.understand(instanceOf("NSObject"), selector).method !== undefined;
  return isInherited && !findings.findPageSlot(selector)
    ? undefined
    : read(selector, parts[0].span, "getter");
}
