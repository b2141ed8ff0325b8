import { instanceOf, STRING, UNKNOWN } from "../../types";
import { previewGap } from "../runtime/errors";
import type { Runtime } from "../runtime/runtime";
import { classMethod, type ClassPart, gaps, type MethodDefinition, methodsOf, param } from "../table";
import { type FSObject, ImmutableObject } from "../values";
import { inferred } from "./inferred";
import { languageTag } from "./language-tag";
import { currencyIn, numberLocale } from "./numbers/number-locale";

export class FSLocale extends ImmutableObject {
  static of(runtime: Runtime): FSLocale {
    return new FSLocale(runtime.region.locale.replaceAll("-", "_"));
  }

  readonly tag: string;

  constructor(readonly identifier: string) {
    super();
    this.tag = languageTag(identifier);
  }

  get className(): string {
    return "NSLocale";
  }

  /** The locale that programs use for fixed formats, and that groups no digits. */
  get isPosix(): boolean {
    return this.identifier.endsWith("POSIX");
  }

  override isEqual(other: FSObject): boolean {
    return other instanceof FSLocale && other.identifier === this.identifier;
  }

  override hashKey(): unknown {
    return `\0${this.identifier}`;
  }
}

export const localeParameter = param.instance("locale", "NSLocale", FSLocale);

const { method } = methodsOf<FSLocale>();
const LOCALE = instanceOf("NSLocale");

/** Each is a selector, and also a key for `objectForKey:`, such as `NSLocaleCurrencyCode`. */
const FACTS: Record<string, [doc: string, read: (locale: FSLocale) => string | null]> = {
  languageCode: [
    "The language, such as `en`.",
    ({ identifier }): string | null => identifier.split(/[_-]/)[0] ?? null,
  ],
  countryCode: [
    "The country, such as `US`.",
    ({ identifier }): string | null => /[_-]([A-Z]{2})(?![A-Za-z])/.exec(identifier)?.[1] ?? null,
  ],
  currencyCode: [
    "The country's currency, such as `USD`.",
    ({ tag }): string | null => numberLocale(tag).currencyCode,
  ],
  currencySymbol: [
    "The symbol of the country's currency.",
    ({ tag }): string | null => currencyIn(tag, numberLocale(tag).currencyCode).symbol,
  ],
  decimalSeparator: [
    "What comes before a fraction.",
    ({ tag }): string | null => numberLocale(tag).decimalSeparator,
  ],
  groupingSeparator: [
    "What separates thousands.",
    ({ tag }): string | null => numberLocale(tag).groupingSeparator,
  ],
};

function factFor(locale: FSLocale, key: string): string | null {
  const name = key.replace(/^(kCF|NS)Locale|Key$/g, "").toLowerCase();
  if (name === "identifier") return locale.identifier;
  const [, fact] = Object.entries(FACTS).find(([selector]) => selector.toLowerCase() === name) ?? [];
  return fact ? fact[1](locale) : previewGap(`the locale key "${key}"`);
}

const current = (selector: string): MethodDefinition =>
  classMethod({
    selector,
    returns: LOCALE,
    doc: "The user's locale, which the mock data sets.",
    run: (_, runtime) => FSLocale.of(runtime),
  });

export const NS_LOCALE: ClassPart = {
  name: "NSLocale",
  origin: "Foundation",
  doc: "A language and country, which decide how dates and numbers are written.",
  create: (runtime) => FSLocale.of(runtime),
  classMethods: () => [
    current("currentLocale"),
    ...inferred(
      current("autoupdatingCurrentLocale"),
      classMethod({
        selector: "systemLocale",
        returns: LOCALE,
        doc: "The locale of no language.",
        run: () => new FSLocale(""),
      }),
      classMethod({
        selector: "localeWithLocaleIdentifier:",
        params: [param.string("identifier")],
        returns: LOCALE,
        doc: "The locale with an identifier such as `en_GB`.",
        run: (_, identifier) => new FSLocale(identifier),
      }),
    ),
    ...gaps(
      "availableLocaleIdentifiers preferredLanguages ISOCountryCodes ISOCurrencyCodes ISOLanguageCodes",
      "Lists what the Mac knows.",
    ),
  ],
  methods: () => [
    method({
      selector: "initWithLocaleIdentifier:",
      params: [param.string("identifier")],
      returns: LOCALE,
      doc: "The locale with an identifier such as `en_GB`.",
      example: "(NSLocale alloc initWithLocaleIdentifier:'de_DE') decimalSeparator → ','",
      run: (_, identifier) => new FSLocale(identifier),
    }),
    ...inferred(
      method({
        selector: "localeIdentifier",
        returns: STRING,
        doc: "Its identifier, such as `en_US`.",
        run: (self) => self.identifier,
      }),
      method({
        selector: "objectForKey:",
        params: [param.string("key")],
        returns: UNKNOWN,
        doc: "A fact about the locale, such as `NSLocaleCurrencySymbol`.",
        run: factFor,
      }),
      ...Object.entries(FACTS).map(([selector, [doc, run]]) =>
        method({ selector, returns: STRING, doc, run }),
      ),
    ),
    ...gaps("displayNameForKey:value:", "Names a language, country or currency."),
  ],
};
