/** Foundation's options for comparing and searching, which scripts add together. */
export const TEXT_OPTION = {
  ignoresCase: 1,
  literal: 2,
  backwards: 4,
  anchored: 8,
  numeric: 64,
  ignoresAccents: 128,
  regularExpression: 1024,
} as const;

const PLAIN = /^[ -~]*$/;

/** The form in which texts that the options call equal are the same. */
export function folded(text: string, options: number): string {
  const cased = options & TEXT_OPTION.ignoresCase ? text.toLowerCase() : text;
  if (PLAIN.test(cased)) return cased;
  const spelled =
    options & TEXT_OPTION.ignoresCase ? cased.replaceAll("ß", "ss").replaceAll("ς", "σ") : cased;
  if (options & TEXT_OPTION.ignoresAccents) return spelled.normalize("NFD").replace(/\p{Mn}/gu, "");
  return options & TEXT_OPTION.literal ? spelled : spelled.normalize();
}

export function orderOf<T>(a: T, b: T): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** `compare:options:`: by character code, so capitals come first. */
export function compareText(a: string, b: string, options = 0): number {
  const [left, right] = [folded(a, options), folded(b, options)];
  return options & TEXT_OPTION.numeric
    ? orderOf(withEvenNumbers(left), withEvenNumbers(right))
    : orderOf(left, right);
}

/** Puts each number's length before it, so that 9 sorts before 10. */
function withEvenNumbers(text: string): string {
  return text.replace(/\d+/g, (digits) => {
    const number = digits.replace(/^0+/, "");
    return String(number.length).padStart(10, "0") + number;
  });
}

const collators = new Map<string, Intl.Collator>();

/** The order of a dictionary in the locale's language. */
export function collator(locale: string, options: number): Intl.Collator {
  const key = `${locale} ${options}`;
  const sensitivities = ["variant", "accent", "case", "base"] as const;
  const sensitivity =
    sensitivities[(options & TEXT_OPTION.ignoresCase) + (options & TEXT_OPTION.ignoresAccents ? 2 : 0)];
  const found =
    collators.get(key) ??
    new Intl.Collator(locale, { sensitivity, numeric: (options & TEXT_OPTION.numeric) > 0 });
  collators.set(key, found);
  return found;
}
