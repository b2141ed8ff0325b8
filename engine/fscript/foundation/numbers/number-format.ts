import { Decimal } from "decimal.js";
import type { NumberPattern } from "./number-pattern";

/** Everything that decides how a number is written. The names are those of NSNumberFormatter's settings. */
export interface NumberFormat extends NumberPattern {
  decimalSeparator: string;
  groupingSeparator: string;
  minusSign: string;
  percentSymbol: string;
  currencySymbol: string;
  currencyCode: string;
  maximumIntegerDigits: number;
  /** Foundation's numbering: ceiling, floor, down, up, half even, half down, half up. */
  roundingMode: number;
  /** 0 for none. */
  roundingIncrement: number;
  formatWidth: number;
  paddingCharacter: string;
  /** Before the prefix, after it, before the suffix, after it. */
  paddingPosition: number;
}

const ROUNDINGS = [
  Decimal.ROUND_CEIL,
  Decimal.ROUND_FLOOR,
  Decimal.ROUND_DOWN,
  Decimal.ROUND_UP,
  Decimal.ROUND_HALF_EVEN,
  Decimal.ROUND_HALF_DOWN,
  Decimal.ROUND_HALF_UP,
];

export function writeNumber(value: Decimal, format: NumberFormat): string {
  if (value.isNaN()) return "NaN";
  const [prefix, suffix] = affixes(value.isNegative(), format);
  const parts = [prefix, value.isFinite() ? digitsOf(value.times(format.multiplier), format) : "∞", suffix];
  // A currency written in letters stands apart from the digits.
  if (format.positivePrefix.endsWith("¤") && /\p{L}$/u.test(prefix)) parts[0] += "\u00a0";
  const missing = format.formatWidth - parts.join("").length;
  if (missing > 0) parts.splice(format.paddingPosition, 0, format.paddingCharacter.charAt(0).repeat(missing));
  return parts.join("");
}

function affixes(negative: boolean, format: NumberFormat): [prefix: string, suffix: string] {
  return negative
    ? [affixText(format.negativePrefix, format), affixText(format.negativeSuffix, format)]
    : [affixText(format.positivePrefix, format), affixText(format.positiveSuffix, format)];
}

export function affixText(affix: string, format: NumberFormat): string {
  const symbols: Record<string, string> = {
    "¤": format.currencySymbol,
    "¤¤": format.currencyCode,
    "%": format.percentSymbol,
    "-": format.minusSign,
    "''": "'",
  };
  return affix.replace(/'((?:[^']|'')+)'|''|¤¤?|[-%]/g, (text, inside?: string) =>
    inside ? inside.replaceAll("''", "'") : (symbols[text] ?? text),
  );
}

function digitsOf(value: Decimal, format: NumberFormat): string {
  if (format.exponentDigits === 0) return plainDigits(rounded(value, format), format);
  const scaled = (power: number): Decimal => rounded(value.times(`1e${-power}`), format);
  // 9.99 may round up to 10, which belongs to the next power.
  const power = value.e + (scaled(value.e).abs().gte(10) ? 1 : 0);
  const exponent = String(Math.abs(power)).padStart(format.exponentDigits, "0");
  return `${plainDigits(scaled(power), format)}E${power < 0 ? format.minusSign : ""}${exponent}`;
}

function rounded(value: Decimal, format: NumberFormat): Decimal {
  const rounding = ROUNDINGS[format.roundingMode] ?? Decimal.ROUND_HALF_EVEN;
  if (format.usesSignificantDigits)
    return value.toSignificantDigits(format.maximumSignificantDigits || 1, rounding);
  const stepped = format.roundingIncrement > 0 ? value.toNearest(format.roundingIncrement, rounding) : value;
  const keepsAll =
    format.exponentDigits > 0 && format.maximumFractionDigits === 0 && format.minimumIntegerDigits === 0;
  return keepsAll ? stepped : stepped.toDecimalPlaces(format.maximumFractionDigits, rounding);
}

function plainDigits(value: Decimal, format: NumberFormat): string {
  const wanted = format.usesSignificantDigits
    ? format.minimumSignificantDigits - value.e - 1
    : format.minimumFractionDigits;
  const [units = "", fraction = ""] = value.abs().toFixed(Math.max(wanted, value.decimalPlaces())).split(".");
  const shown = units.slice(Math.max(0, units.length - format.maximumIntegerDigits)).replace(/^0+/, "");
  const whole = shown.padStart(Math.max(format.minimumIntegerDigits, fraction ? 0 : 1), "0");
  const point = fraction || format.alwaysShowsDecimalSeparator ? format.decimalSeparator : "";
  return grouped(whole, format) + point + fraction;
}

function grouped(digits: string, format: NumberFormat): string {
  if (!format.usesGroupingSeparator || format.groupingSize === 0) return digits;
  const groups: string[] = [];
  for (let end = digits.length; end > 0;) {
    const size = (groups.length > 0 && format.secondaryGroupingSize) || format.groupingSize;
    groups.unshift(digits.slice(Math.max(0, end - size), end));
    end -= size;
  }
  return groups.join(format.groupingSeparator);
}

/** The number as JavaScript spells it, or undefined. Only a lenient reading does without the prefix and suffix. */
export function readNumber(text: string, format: NumberFormat, lenient: boolean): string | undefined {
  const squeezed = (part: string): string => part.replace(/\s/g, "").replaceAll(format.minusSign, "-");
  const whole = squeezed(text);
  const shapes = [true, false].map((negative) => ({
    negative,
    ends: affixes(negative, format).map(squeezed),
  }));
  if (lenient) shapes.push({ negative: true, ends: ["-", ""] }, { negative: false, ends: ["", ""] });
  for (const { negative, ends } of shapes) {
    const [prefix = "", suffix = ""] = ends;
    if (!whole.startsWith(prefix) || !whole.endsWith(suffix)) continue;
    const [units = "", ...fraction] = whole
      .slice(prefix.length, whole.length - suffix.length)
      .split(format.decimalSeparator);
    const ungrouped =
      format.usesGroupingSeparator || lenient ? units.replaceAll(format.groupingSeparator, "") : units;
    const digits = [ungrouped, ...fraction].join(".");
    const readable = !ungrouped.includes(".") && /^(\d+(\.\d*)?|\.\d+)(E[+-]?\d{1,3})?$/i.test(digits);
    if (readable)
      return new Decimal(digits).dividedBy(negative ? -format.multiplier : format.multiplier).toString();
  }
  return undefined;
}
