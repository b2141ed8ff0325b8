export const DECIMAL_MARKS = ["point", "comma"] as const;
export type DecimalMark = (typeof DECIMAL_MARKS)[number];

const FORMS: Record<DecimalMark, RegExp> = {
  point: /^(\d*|[1-9]\d{0,2}(,\d{2,3})*,\d{3})(\.\d+)?(e[-+]?\d+)?$/i,
  comma: /^(\d*|[1-9]\d{0,2}(\.\d{3})+)(,\d+)?(e[-+]?\d+)?$/i,
};

const CURRENCY = /^(?:[A-Z]{0,2}\p{Sc}|[A-Z]{3}|kr\.?)|(?:\p{Sc}|[A-Z]{3}|kr\.?|%)$/gu;
const LONGEST_NUMBER = 60;

/** A number as a spreadsheet shows it, with its currency, grouping and sign. Undefined if it is none. */
export function readNumber(cell: string, mark: DecimalMark): number | undefined {
  if (cell.length > LONGEST_NUMBER) return undefined;
  const compact = cell
    .normalize("NFKC")
    .replace(/[\s'’]/g, "")
    .replace(/[−–]/g, "-")
    .replace(/[.,]-$/, "");
  const unsigned = (text: string): string => text.replace(/^\((.*)\)$/, "$1").replace(/^[-+]|-$/, "");
  const withoutCurrency = unsigned(compact).replace(CURRENCY, "");
  const digits = unsigned(withoutCurrency);
  if (!/^[.,]?\d/.test(digits) || !FORMS[mark].test(digits)) return undefined;
  const size = Number(
    mark === "point" ? digits.replaceAll(",", "") : digits.replaceAll(".", "").replace(",", "."),
  );
  const isNegative = [compact, withoutCurrency].some((text) => /^[-(]|-$/.test(text));
  return Number.isFinite(size) ? (isNegative ? -size : size) : undefined;
}
