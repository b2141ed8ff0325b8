import { dateLocale } from "./date-locale";

/** A run of one pattern letter of Unicode's date formats, such as `MMM`. */
export interface DateField {
  readonly letter: string;
  readonly width: number;
}

/** Fields, and the literal text between them. Both kinds of date format are read into this. */
export type DatePattern = readonly (DateField | string)[];

/** Calendar formats have two fields that Unicode lacks; no Unicode pattern can spell these letters. */
export const WEEKDAY_FROM_ZERO = "%w";
export const UNIX_SECONDS = "%s";

/** Reads NSDateFormatter's kind of format: `EEE, MMM d 'at' h:mm a`. */
export function unicodePattern(format: string): DatePattern {
  return Array.from(
    format.matchAll(/([A-Za-z])\1*|''|'((?:[^']|'')*)'?|[^A-Za-z']+/g),
    ([text, letter, quoted]) =>
      letter ? { letter, width: text.length } : (quoted ?? text).replaceAll("''", "'"),
  );
}

/** NSCalendarDate's specifiers, then those of strftime that do not clash with them. */
const SPECIFIERS: Readonly<Record<string, string>> = {
  a: "EEE",
  A: "EEEE",
  b: "MMM",
  B: "MMMM",
  d: "dd",
  e: "d",
  F: "SSS",
  H: "HH",
  I: "hh",
  j: "DDD",
  m: "MM",
  M: "mm",
  p: "a",
  S: "ss",
  y: "yy",
  Y: "y",
  z: "Z",
  Z: "VV",
  "%": "%",
  D: "MM/dd/yy",
  h: "MMM",
  k: "H",
  l: "h",
  n: "\n",
  r: "hh:mm:ss a",
  R: "HH:mm",
  t: "\t",
  T: "HH:mm:ss",
};

/** Reads NSCalendarDate's kind of format: `%B %d, %Y`. `%1d` drops the padding. An unknown specifier is text. */
export function calendarPattern(format: string, locale: string): DatePattern {
  return Array.from(format.matchAll(/%([1-]?)(.)|[^%]+|%/gs)).flatMap(([text, unpadded, letter = ""]) => {
    const pattern = specifierPattern(letter, locale) ?? [text];
    return unpadded && "dHIjmMS".includes(letter)
      ? pattern.map((part) => (typeof part === "string" ? part : { ...part, width: 1 }))
      : pattern;
  });
}

function specifierPattern(letter: string, locale: string): DatePattern | undefined {
  if (letter === "w" || letter === "s") return [{ letter: `%${letter}`, width: 1 }];
  if (letter === "c") return unicodePattern(dateLocale(locale).pattern("full", "long"));
  if (letter === "x") return unicodePattern(dateLocale(locale).pattern("short", undefined));
  if (letter === "X") return unicodePattern(dateLocale(locale).pattern(undefined, "medium"));
  const format = SPECIFIERS[letter];
  return format === undefined ? undefined : unicodePattern(format);
}
