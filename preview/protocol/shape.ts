/** Checks a message from a frame or a socket. Whoever sent it, it is input. */
export type Shape<T> = (value: unknown) => value is T;
export type Checked<S> = S extends Shape<infer T> ? T : never;

type Fields = Readonly<Record<string, Shape<unknown>>>;
type Filled<F extends Fields> = { readonly [Key in keyof F]: Checked<F[Key]> };
type Tagged<Kinds extends Readonly<Record<string, Fields>>> = {
  [Kind in keyof Kinds]: { readonly kind: Kind } & Filled<Kinds[Kind]>;
}[keyof Kinds];

export const MAX_TEXT_LENGTH = 100_000;

export const text: Shape<string> = (value): value is string =>
  typeof value === "string" && value.length <= MAX_TEXT_LENGTH;

export const whole: Shape<number> = (value): value is number =>
  typeof value === "number" && Number.isSafeInteger(value) && value >= 0;

export const flag: Shape<boolean> = (value) => typeof value === "boolean";

export function oneOf<const T extends string>(...choices: readonly T[]): Shape<T> {
  return (value): value is T => choices.some((choice) => choice === value);
}

/** Null, not undefined, so that a message means the same after a trip through JSON. */
export function orNull<T>(shape: Shape<T>): Shape<T | null> {
  return (value): value is T | null => value === null || shape(value);
}

export function listOf<T>(shape: Shape<T>): Shape<readonly T[]> {
  return (value): value is T[] => Array.isArray(value) && value.every(shape);
}

export function fields<F extends Fields>(shapes: F): Shape<Filled<F>> {
  return (value): value is Filled<F> =>
    typeof value === "object" &&
    value !== null &&
    Object.entries(shapes).every(([key, shape]) => shape(Reflect.get(value, key)));
}

/** A closed set of messages, told apart by `kind`. */
export function messages<Kinds extends Readonly<Record<string, Fields>>>(kinds: Kinds): Shape<Tagged<Kinds>> {
  const shapes = Object.entries(kinds).map(([kind, rest]) => fields({ kind: oneOf(kind), ...rest }));
  return (value): value is Tagged<Kinds> => shapes.some((shape) => shape(value));
}
