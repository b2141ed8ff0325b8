/** What a pattern such as `$#,##0.00;($#,##0.00)` says. Prefixes and suffixes keep its quotes and its `¤`, `%` and `-`. */
export interface NumberPattern {
  positivePrefix: string;
  positiveSuffix: string;
  negativePrefix: string;
  negativeSuffix: string;
  minimumIntegerDigits: number;
  minimumFractionDigits: number;
  maximumFractionDigits: number;
  usesSignificantDigits: boolean;
  minimumSignificantDigits: number;
  maximumSignificantDigits: number;
  usesGroupingSeparator: boolean;
  groupingSize: number;
  /** 0 when every group has the same size. */
  secondaryGroupingSize: number;
  alwaysShowsDecimalSeparator: boolean;
  multiplier: number;
  /** 0 when there is no exponent. */
  exponentDigits: number;
}

/** Splits at each semicolon outside quotes. */
export function subpatterns(format: string): string[] {
  const parts = [""];
  for (const [piece] of format.matchAll(/'[^']*'?|;|[^';]+/g)) {
    parts.push(piece === ";" ? "" : `${parts.pop()}${piece}`);
  }
  return parts;
}

export function numberPattern(format: string): NumberPattern {
  const [positive = "", negative] = subpatterns(format);
  const { prefix, digits, exponent, suffix } = splitPattern(positive);
  const minus = negative ? splitPattern(negative) : { prefix: `-${prefix}`, suffix };
  const [whole = "", fraction] = digits.split(".");
  const [last = "", second = "", ...others] = whole.split(",").reverse();
  const count = (text: string, shape: RegExp): number => text.match(shape)?.length ?? 0;
  const significant = /@[@#]*/.exec(whole.replaceAll(",", ""))?.[0] ?? "";
  const symbols = (prefix + suffix).replace(/'[^']*'/g, "");
  return {
    positivePrefix: prefix,
    positiveSuffix: suffix,
    negativePrefix: minus.prefix,
    negativeSuffix: minus.suffix,
    minimumIntegerDigits: significant ? 1 : count(whole, /\d/g),
    minimumFractionDigits: count(fraction ?? "", /\d/g),
    maximumFractionDigits: count(fraction ?? "", /[\d#]/g),
    usesSignificantDigits: significant !== "",
    minimumSignificantDigits: count(significant, /@/g) || 1,
    maximumSignificantDigits: significant.length || 6,
    usesGroupingSeparator: whole.includes(","),
    groupingSize: whole.includes(",") ? last.length : 3,
    secondaryGroupingSize: others.length > 0 ? second.length : 0,
    alwaysShowsDecimalSeparator: fraction === "",
    multiplier: symbols.includes("%") ? 100 : symbols.includes("‰") ? 1000 : 1,
    exponentDigits: count(exponent, /0/g),
  };
}

export function splitPattern(pattern: string): {
  prefix: string;
  digits: string;
  exponent: string;
  suffix: string;
} {
  for (const { 0: text, 1: digits, 2: exponent = "", index } of pattern.matchAll(
    /'[^']*'?|(\.?[#@\d][#@\d,.]*)(E\+?0+)?/g,
  )) {
    if (digits)
      return {
        prefix: pattern.slice(0, index),
        digits,
        exponent,
        suffix: pattern.slice(index + text.length),
      };
  }
  return { prefix: pattern, digits: "", exponent: "", suffix: "" };
}

/** Text that a prefix or suffix shows as it is. */
export function quoted(text: string): string {
  return text.replace(/[-¤%']+/g, (special) => `'${special.replaceAll("'", "''")}'`);
}
