import type { ParsedQualifier } from "../../daylite/qualifier/syntax";
import type { Expression, Message, StringLiteral } from "../../fscript/syntax/tree";
import type { Word } from "../../text/span";
import type { Type } from "../../types";
import type { KeyInfo, Understanding } from "../types/members";

/** A message in a script. Each part of a cascade is one. */
export interface MessageUse {
  readonly message: Message;
  readonly receiver: Expression;
  /** The types of receiver and arguments are those of their elements where `@` marks them. */
  readonly receiverType: Type;
  readonly argumentTypes: readonly Type[];
  readonly understanding: Understanding;
  readonly type: Type;
}

/** One segment of a key path, in a tag or in a string. The variable that starts a tag's path is none. */
export interface KeyUse {
  /** Its text is empty after a final dot. */
  readonly word: Word;
  readonly owner: Type;
  /** Undefined if `owner` is not known to have it. */
  readonly key: KeyInfo | undefined;
  readonly within: "tag" | "string" | "qualifier";
}

/** A string literal that a method gives a meaning, whether it is passed directly or through a variable. */
export interface StringUse {
  readonly literal: StringLiteral;
  /** A `dictionaryKey` is one entry's key, as `objectForKey:` takes: no path, and no generic key. */
  readonly role: "entity" | "qualifier" | "key" | "keyPath" | "dictionaryKey";
  /** The type whose keys it names: for a qualifier, the record. */
  readonly owner: Type;
  readonly qualifier?: ParsedQualifier;
  /** The argument that supplies a qualifier's `$bindings`. */
  readonly bindings?: { readonly expression: Expression; readonly type: Type };
}
