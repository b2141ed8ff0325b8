import { parseQualifier } from "../../daylite/qualifier/parser";
import type { Message, StringLiteral } from "../../fscript/syntax/tree";
import type { Method } from "../../fscript/table";
import type { Word } from "../../text/span";
import { recordOf, UNKNOWN, type Type } from "../../types";
import type { StringUse } from "../model/uses";
import { textOf } from "../types/describe";
import type { Findings } from "./findings";
import type { OpenStringUse, Traced } from "./traced";

interface Call {
  readonly message: Message;
  readonly method: Method;
  readonly owner: Type;
  readonly args: readonly Traced[];
  readonly answer: Traced;
}

/** Notes the strings that a method gives a meaning, and gives its answer with what they add to it. */
export function followStrings(findings: Findings, call: Call): Traced {
  const { message, method, owner, args, answer } = call;
  const argumentFor = (role: string): number => method.params.findIndex((param) => param.role === role);
  let carries: OpenStringUse[] | undefined;
  for (const [at, { literal, carries: awaiting }] of args.entries()) {
    const role = roleOf(call, at);
    if (!awaiting?.length && !(literal && role)) continue;
    const entity = textOf(args[argumentFor("entity")]);
    const subject = entity === undefined ? subjectOf(call, role) : recordOf(entity);
    const uses = [...(awaiting ?? [])];
    if (literal && role) {
      const use: OpenStringUse = { literal, role, owner: UNKNOWN };
      const bindings = message.args[argumentFor("bindings")];
      if (role === "qualifier" && bindings) {
        use.bindings = { expression: bindings, type: args[argumentFor("bindings")] ?? UNKNOWN };
      }
      findings.noteString(use);
      uses.push(use);
    }
    if (subject) for (const use of uses) use.owner = subject;
    else (carries ??= []).push(...uses);
  }
  if (/^valueForKey(Path)?:$/.test(method.selector)) {
    const path = textOf(args[0]);
    // A computed key may be `@count` or a sum, which is no array.
    if (path === undefined) return UNKNOWN;
    const keys = method.selector === "valueForKey:" ? [path] : path.split(".");
    const type = findings.members.follow(
      owner,
      keys.map((text) => ({ text })),
    );
    if (type.kind !== "unknown" || path.startsWith("@")) return type;
  }
  return carries ? { ...answer, carries } : answer;
}

function roleOf({ method, owner }: Call, at: number): StringUse["role"] | undefined {
  const role = method.params[at]?.role;
  if (role === "entity" || role === "qualifier" || role === "keyPath") return role;
  if (owner.kind === "dictionary" && at === 0 && /^(at|objectForKey):$/.test(method.selector))
    return "dictionaryKey";
  return role === "key" ? role : undefined;
}

/** Whose keys the call's strings name. Undefined where it makes an object that is applied later. */
function subjectOf({ method, owner }: Call, role: StringUse["role"] | undefined): Type | undefined {
  if (method.params.some((param) => param.role === "entity")) return UNKNOWN;
  if (owner.kind === "class" || method.selector.startsWith("init")) return undefined;
  return role === undefined && owner.kind === "array" ? owner.element : owner;
}

/** Reads the keys inside a string, once the whole page has had its chance to say whose they are. */
export function followKeysInString(findings: Findings, use: OpenStringUse, text: string): void {
  const { literal, role, owner } = use;
  const { start } = literal.content;
  if (role === "qualifier") {
    use.qualifier = parseQualifier(withEscapesPadded(literal, text), start);
    for (const path of use.qualifier.keyPaths) findings.followKeys(owner, path.keys, "qualifier");
  } else if (role === "keyPath") {
    findings.followKeys(owner, segmentsOf(withEscapesPadded(literal, text), start), "string");
  } else if (role !== "entity") {
    findings.followKeys(owner, [{ text: literal.value, span: literal.content }], "string");
  }
}

/** The string's value with a space for each character that an escape saves, so that offsets stay the file's. */
function withEscapesPadded({ content }: StringLiteral, text: string): string {
  return text
    .slice(content.start, content.end)
    .replace(/''|\\[\\'ntrabfv]/g, (escape) => (/[a-z]/.test(escape) ? "  " : ` ${escape.charAt(1)}`));
}

function segmentsOf(path: string, offset: number): Word[] {
  let start = offset;
  return path.split(".").map((text) => {
    const span = { start, end: start + text.length };
    start = span.end + 1;
    return { text, span };
  });
}
