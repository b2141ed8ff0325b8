import type { Block, Message, StringLiteral } from "../../fscript/syntax/tree";
import { NIL, UNKNOWN, type Type } from "../../types";
import type { StringUse } from "../model/uses";
import { join } from "../types/join";
import type { Scope } from "./scope";
import type { ScriptWalker } from "./script-walker";

/** A string's use while its owner may still be found: a sort key learns it only when the sort is sent. */
export type OpenStringUse = { -readonly [Name in keyof StringUse]: StringUse[Name] };

/** A block whose body is followed when it is called, so that its arguments have types. */
export interface Closure {
  readonly node: Block;
  readonly scope: Scope;
  /** That of the script which holds the block. A later script may call it through `globals`. */
  readonly walker: ScriptWalker;
  /** The latest call that was followed. It has no result while it is under way. */
  call?: { readonly args: readonly Type[]; result?: Type };
}

/** A type with where its value came from. That travels with it through variables, until a join loses it. */
export type Traced = Type & {
  readonly literal?: StringLiteral;
  /** For a sort descriptor, a qualifier, or an array of them: the strings inside that await their owner. */
  readonly carries?: readonly OpenStringUse[];
  readonly closure?: Closure;
  /** For one of the indexes that a `sort` answered: that message. */
  readonly indexFrom?: Message;
  /** For an association. */
  readonly entry?: { readonly key: Traced; readonly value: Traced };
};

/** Far more parts than a report's data has. */
const MOST_PARTS = 400;
const DEEPEST = 100;

// Collections are changed in place, so that every variable that holds one sees what is added to it.

export class GrowingArray {
  readonly kind = "array";
  /** It was written with elements. */
  isFilled = false;
  /** How many collections are around it, at most. */
  depth = 0;

  constructor(
    public element: Type = NIL,
    readonly carries?: readonly OpenStringUse[],
  ) {}

  add(element: Type): void {
    this.element = placedIn(this, growable(join(this.element, storable(element, this))));
  }
}

export class GrowingDictionary {
  readonly kind = "dictionary";
  depth = 0;
  /** What is stored under computed keys. */
  private others: Type;

  constructor(
    readonly keys = new Map<string, Type>(),
    public complete = true,
  ) {
    this.others = complete ? NIL : UNKNOWN;
  }

  /** With no key, what any of its values may be. */
  get(key?: string): Type {
    if (key !== undefined) return this.keys.get(key) ?? this.others;
    return this.keys.size > MOST_PARTS
      ? UNKNOWN
      : [...this.keys.values()].reduce((a, b) => join(a, b), this.others);
  }

  /** The key stays known, since code above may read it. */
  remove(key: string | undefined): void {
    for (const name of this.keys.keys()) if (key === undefined || name === key) this.keys.set(name, UNKNOWN);
  }

  put(key: string | undefined, value: Type): void {
    const stored = storable(value, this);
    if (key !== undefined) this.keys.set(key, placedIn(this, join(this.keys.get(key) ?? NIL, stored)));
    else [this.complete, this.others] = [false, placedIn(this, growable(join(this.others, stored)))];
  }
}

/** A collection from the tables is shared by every page, so a variable gets a copy that may grow. */
export function growable(type: Traced): Traced {
  if (type instanceof GrowingArray || type instanceof GrowingDictionary) return type;
  if (type.kind === "array") return new GrowingArray(storable(type.element), type.carries);
  return type.kind === "dictionary" ? new GrowingDictionary(new Map(type.keys), type.complete) : type;
}

/** A collection may be stored while it is empty and filled afterwards, so each knows how deep it lies. */
function placedIn({ depth }: { depth: number }, type: Type): Type {
  if (depth >= DEEPEST) return UNKNOWN;
  if (type.kind !== "array" && type.kind !== "dictionary") return type;
  const place = type instanceof GrowingArray || type instanceof GrowingDictionary ? type : { depth: 0 };
  if (place.depth > depth) return type;
  place.depth = depth + 1;
  for (const part of type.kind === "array" ? [type.element] : type.keys.values()) placedIn(place, part);
  return type;
}

/** A copy that later changes to a collection do not reach. */
export function snapshot(type: Type): Type {
  const copy = (part: Type): Type => {
    if (part.kind === "array") return { kind: "array", element: copy(part.element) };
    if (part.kind !== "dictionary") return part;
    const keys = new Map([...part.keys].map(([key, value]) => [key, copy(value)]));
    return { kind: "dictionary", keys, complete: part.complete };
  };
  return copy(storable(type));
}

/** No type may hold itself or grow without bound, since everything that reads types recurses over them. */
export function storable(type: Type, container?: Type): Type {
  if (type.kind !== "array" && type.kind !== "dictionary") return type;
  const parts: Type[] = [type];
  for (const part of parts) {
    if (part === container || parts.length > MOST_PARTS) return UNKNOWN;
    if (part.kind === "array") parts.push(part.element);
    else if (part.kind === "dictionary") for (const value of part.keys.values()) parts.push(value);
  }
  return type;
}
