import type { Basis } from "../../basis";
import { classOfEntity, keyDocumentation, typeOfKey, type DataModel, type Key } from "../../daylite/model";
import { COLLECTION_OPERATORS } from "../../fscript/runtime/key-value-coding";
import { canonicalSelector } from "../../fscript/syntax/selectors";
import { classOfType, type Library, type Method } from "../../fscript/table";
import { keyOfSetter } from "../../fscript/values";
import { arrayOf, NUMBER, UNKNOWN, type Type } from "../../types";
import { innermost, isString, TYPED_TEXT } from "./describe";

export interface KeyInfo {
  readonly name: string;
  /** On an array, that of the mapped result. */
  readonly type: Type;
  /** `method` is a message with no argument, which every key path may use; `operator` is `@count` and its like. */
  readonly source: "entity" | "dictionary" | "method" | "operator";
  readonly doc?: string;
  readonly basis?: Basis;
  /** The data model's own entry. */
  readonly key?: Key;
}

/** Who answers a message. With neither `method` nor `key`, nobody that we know of. */
export interface Understanding {
  /** The receiver, or the elements that an array passes the message on to. */
  readonly owner: Type;
  /** How many arrays passed it on. */
  readonly broadcasts: number;
  readonly method?: Method;
  /** A record's key, as `name` or as `setName:`. */
  readonly key?: Key;
}

const OPERATOR_DOCS = new Map([
  ["@count", "How many elements there are."],
  ["@sum", "The sum of the key that follows, over all elements."],
  ["@avg", "The average of the key that follows."],
  ["@min", "The least value of the key that follows."],
  ["@max", "The greatest value of the key that follows."],
  ["@unionOfObjects", "Every element's value for the key that follows."],
  ["@distinctUnionOfObjects", "The different values of the key that follows."],
  ["@unionOfArrays", "The arrays under the key that follows, joined."],
]);

/** Methods that are keys in principle, and that nobody wants offered as one. */
const PLUMBING =
  /^(alloc|init|new|retain|release|autorelease|self|hash|throw|copy|mutableCopy|clone|enlist)$/;

/** What values of each type understand, by the selector table and one wrapper's data model. */
export class Members {
  private readonly methods = new Map<string, Map<string, Method | undefined>>();
  private allKeys: ReadonlySet<string> | undefined;

  constructor(
    readonly library: Library,
    readonly model: DataModel,
  ) {}

  understand(receiver: Type, selector: string): Understanding {
    for (let owner = receiver, broadcasts = 0; ; broadcasts++) {
      const key = this.entityKey(owner, selector.endsWith(":") ? keyOfSetter(selector) : selector);
      const method = key ? undefined : this.methodOf(owner, selector);
      if (key || method || owner.kind !== "array") return { owner, broadcasts, method, key };
      owner = owner.element;
    }
  }

  /** The table's methods for this type itself, nearest class first. For records, see `keysOf` too. */
  methodsOf(type: Type): Method[] {
    const className = this.classOf(type);
    return className === undefined ? [] : this.library.methodsOf(className);
  }

  /** One segment of a key path. */
  keyOf(owner: Type, name: string): KeyInfo | undefined {
    if (name.startsWith("@")) return this.collectionKey(owner, name);
    if (owner.kind === "array") {
      const key = this.keyOf(owner.element, name);
      return key && { ...key, type: arrayOf(key.type) };
    }
    if (owner.kind === "dictionary") {
      const type = owner.keys.get(name);
      return type && { name, type, source: "dictionary" };
    }
    const key = this.entityKey(owner, name);
    if (key) return entityKeyInfo(key);
    const method = this.methodOf(owner, name);
    return method && methodKeyInfo(method, owner);
  }

  /** Every key that a path may go on with: the type's own first, then the generic ones. */
  keysOf(owner: Type): KeyInfo[] {
    const operators =
      owner.kind === "array" ? COLLECTION_OPERATORS : owner.kind === "dictionary" ? ["@count"] : [];
    return [...this.keyNames(innermost(owner)), ...operators].flatMap(
      (name) => this.keyOf(owner, name) ?? [],
    );
  }

  /** The type at the end of a key path. `visit` sees each segment on the way. */
  follow<Segment extends { readonly text: string }>(
    start: Type,
    segments: readonly Segment[],
    visit?: (segment: Segment, owner: Type, key: KeyInfo | undefined) => void,
  ): Type {
    let type = start;
    let operator: string | undefined;
    for (const segment of segments) {
      const name = segment.text;
      const key = this.keyOf(type, name);
      visit?.(segment, type, key);
      const takesRest = key?.source === "operator" && name !== "@count" && segment !== segments.at(-1);
      if (takesRest) operator ??= name;
      else type = key?.type ?? (type.kind === "array" && !name.startsWith("@") ? arrayOf(UNKNOWN) : UNKNOWN);
    }
    return operator === undefined ? type : aggregate(operator, type);
  }

  /** Some entity has a key of this name, so it is a real word and no slip of the fingers. */
  isKeyAnywhere(name: string): boolean {
    this.allKeys ??= new Set([...this.model.values()].flatMap(({ keys }) => [...keys.keys()]));
    return this.allKeys.has(name);
  }

  keyNames(owner: Type): string[] {
    if (owner.kind === "dictionary") return [...owner.keys.keys()];
    const keys = owner.kind === "record" ? (this.model.get(owner.entity)?.keys.keys() ?? []) : [];
    const getters = this.methodsOf(owner).filter(
      (method) =>
        method.params.length === 0 &&
        !method.isGap &&
        method.origin !== "console" &&
        !PLUMBING.test(method.selector) &&
        method.resultType(owner, []).kind !== "void",
    );
    return [...new Set([...keys, ...getters.map(({ selector }) => selector)])];
  }

  private collectionKey(owner: Type, name: string): KeyInfo | undefined {
    if (COLLECTION_OPERATORS.includes(name)) {
      const doc =
        OPERATOR_DOCS.get(name) ?? "The different elements of the collections under the key that follows.";
      const basis = name === "@count" ? "documented" : "inferred";
      return { name, type: aggregate(name, owner), source: "operator", doc, basis };
    }
    // A collection answers other keys that start with @ by itself.
    const isCollection = owner.kind === "array" || owner.kind === "dictionary";
    const method = isCollection ? this.methodOf(owner, name.slice(1)) : undefined;
    return method && { ...methodKeyInfo(method, owner), name };
  }

  private entityKey(owner: Type, name: string | undefined): Key | undefined {
    return owner.kind === "record" && name !== undefined
      ? this.model.get(owner.entity)?.keys.get(name)
      : undefined;
  }

  private methodOf(owner: Type, selector: string): Method | undefined {
    const className = this.classOf(owner);
    if (className === undefined) return undefined;
    let known = this.methods.get(className);
    if (!known) this.methods.set(className, (known = new Map<string, Method | undefined>()));
    if (!known.has(selector))
      known.set(selector, this.library.lookUp(className, canonicalSelector(selector)));
    return known.get(selector);
  }

  private classOf(type: Type): string | undefined {
    return type.kind === "record" ? classOfEntity(type.entity) : classOfType(type);
  }
}

export function typeOfEntityKey(key: Key): Type {
  const type = typeOfKey(key);
  return isString(type) ? TYPED_TEXT : type;
}

function entityKeyInfo(key: Key): KeyInfo {
  const { name, basis } = key;
  return { name, type: typeOfEntityKey(key), source: "entity", doc: keyDocumentation(key), basis, key };
}

function methodKeyInfo(method: Method, owner: Type): KeyInfo {
  const { selector: name, doc, basis } = method;
  return { name, type: method.resultType(owner, []), source: "method", doc, basis };
}

/** What a collection operator makes of the values that the rest of the path maps to. */
function aggregate(operator: string, values: Type): Type {
  if (/^@(count|sum|avg)$/.test(operator)) return NUMBER;
  const element = values.kind === "array" ? values.element : UNKNOWN;
  return operator.endsWith("OfObjects") ? arrayOf(element) : element;
}
