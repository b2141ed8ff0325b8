/** What is known of a value before it runs. The selector table and the data model state these; analysis combines them. */
export type Type =
  | { readonly kind: "unknown" }
  | { readonly kind: "nil" }
  | { readonly kind: "void" }
  /** An instance of a class in the selector table. `text` is set for a string literal. */
  | { readonly kind: "instance"; readonly className: string; readonly text?: string }
  | { readonly kind: "class"; readonly className: string }
  | { readonly kind: "array"; readonly element: Type }
  /** `complete` says that there are no keys but these. */
  | { readonly kind: "dictionary"; readonly keys: ReadonlyMap<string, Type>; readonly complete: boolean }
  | { readonly kind: "record"; readonly entity: string }
  | { readonly kind: "block"; readonly result: Type };

export const UNKNOWN: Type = { kind: "unknown" };
export const NIL: Type = { kind: "nil" };
export const VOID: Type = { kind: "void" };
export const STRING: Type = instanceOf("NSString");
export const NUMBER: Type = instanceOf("NSNumber");
export const BOOLEAN: Type = instanceOf("FSBoolean");
export const DATE: Type = instanceOf("NSDate");
export const DICTIONARY: Type = { kind: "dictionary", keys: new Map(), complete: false };

export function instanceOf(className: string): Type {
  return { kind: "instance", className };
}

export function arrayOf(element: Type): Type {
  return { kind: "array", element };
}

export function recordOf(entity: string): Type {
  return { kind: "record", entity };
}
