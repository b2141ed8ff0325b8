import { previewGap } from "../../runtime/errors";
import { FSObject } from "../../values";
import type { FSLocale } from "../locale";
import type { NumberFormat } from "./number-format";
import { currencyIn, numberLocale } from "./number-locale";
import { numberPattern } from "./number-pattern";

const STYLE = { none: 0, decimal: 1, currency: 2, percent: 3, scientific: 4 } as const;

/** What a script has set wins over the pattern, which wins over the style and the locale. */
export class FSNumberFormatter extends FSObject {
  style: number = STYLE.none;
  pattern: string | undefined;
  zeroPattern: string | undefined;
  zeroSymbol: string | null = null;
  nilSymbol: string | null = null;
  notANumberSymbol = "NaN";
  isLenient = false;
  makesDecimals = false;
  readsFractions = true;
  private chosen: Partial<NumberFormat> = {};
  private known: { key: string; format: NumberFormat } | undefined;

  constructor(public locale: FSLocale) {
    super();
  }

  get className(): string {
    return "NSNumberFormatter";
  }

  override copy(): FSNumberFormatter {
    return Object.assign(new FSNumberFormatter(this.locale), this);
  }

  get format(): NumberFormat {
    const key = `${this.style} ${this.locale.identifier} ${this.pattern}`;
    if (this.known?.key !== key) this.known = { key, format: this.formatWith(this.pattern) };
    return this.known.format;
  }

  get stylePattern(): string {
    const { decimalPattern, currencyPattern, percentPattern } = numberLocale(this.locale.tag);
    return (
      ["0", decimalPattern, currencyPattern, percentPattern, "#E0"][this.style] ??
      previewGap(`number style ${this.style}`)
    );
  }

  choose<Key extends keyof NumberFormat>(key: Key, value: NumberFormat[Key] | undefined): void {
    const choices = Object.entries({ ...this.chosen, [key]: value });
    this.chosen = Object.fromEntries(choices.filter(([, choice]) => choice !== undefined));
    this.known = undefined;
    // A minimum pushes its maximum up, and a maximum its minimum down.
    for (const digits of ["Integer", "Fraction", "Significant"] as const) {
      const [least, most] = [`minimum${digits}Digits`, `maximum${digits}Digits`] as const;
      if ((key === least || key === most) && this.format[least] > this.format[most]) {
        this.choose(key === least ? most : least, Number(value));
      }
    }
  }

  /** A new pattern says everything that a pattern can, so earlier choices of those things go. */
  usePattern(pattern: string | undefined): void {
    this.pattern = pattern;
    const said = numberPattern("");
    this.chosen = Object.fromEntries(Object.entries(this.chosen).filter(([key]) => !(key in said)));
    this.known = undefined;
  }

  formatWith(pattern: string | undefined): NumberFormat {
    const { decimalSeparator, groupingSeparator, minusSign, currencyCode } = numberLocale(this.locale.tag);
    const currency = currencyIn(this.locale.tag, this.chosen.currencyCode ?? currencyCode);
    const said = numberPattern(pattern ?? this.stylePattern);
    if (pattern === undefined && this.style === STYLE.currency) {
      said.minimumFractionDigits = said.maximumFractionDigits = currency.decimals;
    }
    if (pattern === undefined && this.locale.isPosix) said.usesGroupingSeparator = false;
    const format = {
      ...said,
      ...{
        decimalSeparator,
        groupingSeparator,
        minusSign,
        currencyCode,
        currencySymbol: currency.symbol,
        percentSymbol: "%",
      },
      ...{ maximumIntegerDigits: 2_000_000_000, roundingMode: 4, roundingIncrement: 0 },
      ...{ formatWidth: 0, paddingCharacter: " ", paddingPosition: 0 },
      ...this.chosen,
    };
    // A chosen limit moves the other one, which came from the pattern.
    if (this.chosen.maximumFractionDigits === undefined) {
      format.maximumFractionDigits = Math.max(format.maximumFractionDigits, format.minimumFractionDigits);
    } else if (this.chosen.minimumFractionDigits === undefined) {
      format.minimumFractionDigits = Math.min(format.maximumFractionDigits, format.minimumFractionDigits);
    }
    return format;
  }
}
