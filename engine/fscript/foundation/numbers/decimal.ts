import { Decimal } from "decimal.js";
import { FSNumber, type FSObject } from "../../values";

/** NSDecimalNumber keeps 38 digits. */
export const Exact = Decimal.clone({ precision: 38, rounding: Decimal.ROUND_DOWN });

/** An NSDecimalNumber. F-Script's own arithmetic sees only the nearest double, in `value`. */
export class FSDecimal extends FSNumber {
  readonly exact: Decimal;

  constructor(value: Decimal.Value) {
    const exact = new Exact(value).toSignificantDigits();
    // A decimal number has no infinity and no negative zero.
    const kept = exact.isFinite() ? exact.plus(0) : new Exact(NaN);
    super(kept.toNumber() + 0);
    this.exact = kept;
  }

  override get className(): string {
    return "NSDecimalNumber";
  }

  override description(): string {
    return this.exact.toFixed();
  }

  override isEqual(other: FSObject): boolean {
    if (!(other instanceof FSDecimal)) return super.isEqual(other);
    return this.exact.equals(other.exact) || (this.exact.isNaN() && other.exact.isNaN());
  }
}

/** A double counts as the shortest decimal that names it, so 0.1 is one tenth. */
export function exactOf(number: FSNumber): Decimal {
  return number instanceof FSDecimal ? number.exact : new Exact(number.value);
}

/** The exact sum divided by `divisor`: what `@sum` and `@avg` answer. */
export function decimalSum(numbers: readonly FSNumber[], divisor = 1): FSDecimal {
  let whole = 0;
  let rest = new Exact(0);
  for (const number of numbers) {
    // Doubles add whole numbers exactly, and far faster.
    const isWhole = Number.isSafeInteger(number.value) && !(number instanceof FSDecimal);
    if (isWhole && Number.isSafeInteger(whole + number.value)) whole += number.value;
    else rest = rest.plus(exactOf(number));
  }
  return new FSDecimal(rest.plus(whole).dividedBy(divisor));
}
