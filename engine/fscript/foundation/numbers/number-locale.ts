/** How a locale writes numbers. In its patterns `¤` stands for the currency. */
export interface NumberLocale {
  readonly decimalSeparator: string;
  readonly groupingSeparator: string;
  readonly minusSign: string;
  readonly currencyCode: string;
  readonly decimalPattern: string;
  readonly currencyPattern: string;
  readonly percentPattern: string;
}

/** Spelled out, so that the usual report does not wait for Intl to start. */
const AMERICAN: NumberLocale = {
  decimalSeparator: ".",
  groupingSeparator: ",",
  minusSign: "-",
  currencyCode: "USD",
  decimalPattern: "#,##0.###",
  currencyPattern: "¤#,##0.00",
  percentPattern: "#,##0%",
};

/** Intl does not say which currency a country uses. */
const COUNTRIES = Object.entries({
  EUR: "AT BE CY DE EE ES FI FR GR HR IE IT LT LU LV MC MT NL PT SI SK",
  CHF: "CH LI",
});
/** Each of these starts with the code of its country. */
const NATIONAL_CURRENCIES =
  `AED ARS AUD BRL CAD CLP CNY COP CZK DKK EGP GBP HKD HUF IDR ILS INR ISK JPY KRW MXN MYR
  NGN NOK NZD PHP PLN RON RUB SAR SEK SGD THB TRY TWD UAH USD VND ZAR`.split(/\s+/);

const locales = new Map([["en-US", AMERICAN]]);

/** @param tag a tag from `languageTag`. */
export function numberLocale(tag: string): NumberLocale {
  const locale = locales.get(tag) ?? fromIntl(tag);
  locales.set(tag, locale);
  return locale;
}

function fromIntl(tag: string): NumberLocale {
  const country = new Intl.Locale(tag).maximize().region ?? "US";
  const currencyCode =
    COUNTRIES.find(([, countries]) => countries.includes(country))?.[0] ??
    NATIONAL_CURRENCIES.find((code) => code.startsWith(country)) ??
    "USD";
  const parts = (options: Intl.NumberFormatOptions, sign: number): Intl.NumberFormatPart[] =>
    new Intl.NumberFormat(tag, { ...options, numberingSystem: "latn" }).formatToParts(sign * 1234567.5);
  const symbol = (type: string): string => parts({}, -1).find((part) => part.type === type)?.value ?? "";
  const pattern = (options: Intl.NumberFormatOptions, fraction: string): string =>
    [1, -1].map((sign) => patternOf(parts(options, sign), fraction)).join(";");
  return {
    decimalSeparator: symbol("decimal"),
    groupingSeparator: symbol("group"),
    minusSign: symbol("minusSign"),
    currencyCode,
    decimalPattern: pattern({}, ".###"),
    currencyPattern: pattern({ style: "currency", currency: currencyCode }, ".00"),
    percentPattern: pattern({ style: "percent" }, ""),
  };
}

const SYMBOLS: Partial<Record<string, string>> = { currency: "¤", percentSign: "%", minusSign: "-" };

function patternOf(parts: readonly Intl.NumberFormatPart[], fraction: string): string {
  const groups = parts.filter(({ type }) => type === "integer");
  const digits = (groups.at(-2)?.value.length === 2 ? "#,##,##0" : "#,##0") + fraction;
  return parts
    .map((part) =>
      part === groups[0] ? digits : part.type === "literal" ? part.value : (SYMBOLS[part.type] ?? ""),
    )
    .join("");
}

/** A currency's symbol in a locale, and how many decimals it has. An unknown code is its own symbol. */
export function currencyIn(tag: string, code: string): { symbol: string; decimals: number } {
  if (tag === "en-US" && code === "USD") return { symbol: "$", decimals: 2 };
  if (!/^[A-Za-z]{3}$/.test(code)) return { symbol: code, decimals: 2 };
  const format = new Intl.NumberFormat(tag, { style: "currency", currency: code });
  return {
    symbol: format.formatToParts(1).find(({ type }) => type === "currency")?.value ?? code,
    decimals: format.resolvedOptions().maximumFractionDigits ?? 2,
  };
}
