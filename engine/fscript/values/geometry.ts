import { formatNumber } from "./number-text";
import type { FSObject } from "./object";
import { ImmutableObject } from "./scalars";

/** An NSValue: a few numbers that are equal when their kind and parts are. */
abstract class Structure extends ImmutableObject {
  get className(): string {
    return "NSValue";
  }

  abstract override description(): string;

  override isEqual(other: FSObject): boolean {
    return other instanceof Structure && other.hashKey() === this.hashKey();
  }

  override hashKey(): unknown {
    return `\0${this.description()}`;
  }
}

export class FSRange extends Structure {
  constructor(
    readonly location: number,
    readonly length: number,
  ) {
    super();
  }

  description(): string {
    return `NSRange: {${unsigned(this.location)}, ${unsigned(this.length)}}`;
  }

  override printString(): string {
    return `(Range location = ${unsigned(this.location)} length = ${unsigned(this.length)})`;
  }
}

export class FSPoint extends Structure {
  constructor(
    readonly x: number,
    readonly y: number,
  ) {
    super();
  }

  description(): string {
    return `NSPoint: ${pair(this.x, this.y)}`;
  }

  override printString(): string {
    return `(${point(this.x, this.y)})`;
  }
}

export class FSSize extends Structure {
  constructor(
    readonly width: number,
    readonly height: number,
  ) {
    super();
  }

  description(): string {
    return `NSSize: ${pair(this.width, this.height)}`;
  }

  override printString(): string {
    return `(Size width = ${formatNumber(this.width)} height = ${formatNumber(this.height)})`;
  }
}

export class FSRectangle extends Structure {
  constructor(
    readonly origin: FSPoint,
    readonly extent: FSPoint,
  ) {
    super();
  }

  description(): string {
    return `NSRect: {${pair(this.origin.x, this.origin.y)}, ${pair(this.extent.x, this.extent.y)}}`;
  }

  override printString(): string {
    return `(${point(this.origin.x, this.origin.y)} extent:${point(this.extent.x, this.extent.y)})`;
  }
}

/** NSNotFound is one less than the double that holds it. */
function unsigned(value: number): string {
  return value === 2 ** 63 ? "9223372036854775807" : BigInt(value).toString();
}

function pair(first: number, second: number): string {
  return `{${formatNumber(first)}, ${formatNumber(second)}}`;
}

/** With a negative y, spaces keep `<>` and `-` from reading as one operator. */
function point(x: number, y: number): string {
  return `${formatNumber(x)}${y < 0 ? " <> " : "<>"}${formatNumber(y)}`;
}
