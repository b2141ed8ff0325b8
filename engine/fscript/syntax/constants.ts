import { NOT_FOUND } from "../values/scalars";

type Entry = [string, boolean | number | string | null];

/** `names` count up from `first`; or, as `flags`, double. */
function series(pattern: string, names: string, first = 0, step: "count" | "flags" = "count"): Entry[] {
  return names
    .split(" ")
    .map((name, index) => [
      pattern.replace("…", name),
      step === "count" ? first + index : first * 2 ** index,
    ]);
}

function ownNames(pattern: string, names: string): Entry[] {
  return names.split(" ").map((name) => [pattern.replace("…", name), pattern.replace("…", name)]);
}

/** Names that are literals: F-Script's own, and those of Cocoa's constants that a report could use. */
export const CONSTANTS: ReadonlyMap<string, Entry[1]> = new Map<string, Entry[1]>([
  ["true", true],
  ["YES", true],
  ["false", false],
  ["NO", false],
  ["nil", null],
  ["NSNotFound", NOT_FOUND],
  ["NSIntegerMax", 2 ** 63],
  ["NSIntegerMin", -(2 ** 63)],
  ["NSUIntegerMax", 2 ** 64],
  ["NSUndefinedDateComponent", 2 ** 63],
  ["NSTimeIntervalSince1970", 978_307_200],
  ...series("NSOrdered…", "Ascending Same Descending", -1),
  ...series("NS…Search", "CaseInsensitive Literal Backwards Anchored", 1, "flags"),
  ...series("NS…Search", "Numeric DiacriticInsensitive WidthInsensitive ForcedOrdering", 64, "flags"),
  ...series(
    "NS…CalendarUnit",
    "Era Year Month Day Hour Minute Second Week Weekday WeekdayOrdinal Quarter",
    2,
    "flags",
  ),
  ["NSWrapCalendarComponents", 1],
  ["NSDecimalNoScale", 32767],
  ["NSGregorianCalendar", "gregorian"],
  ["NSISO8601Calendar", "iso8601"],
  ...series("NSDateFormatter…Style", "No Short Medium Long Full"),
  ...series("NSNumberFormatter…Style", "No Decimal Currency Percent Scientific SpellOut"),
  ...["Date", "Number"].flatMap((kind): Entry[] => [
    [`NS${kind}FormatterBehaviorDefault`, 0],
    [`NS${kind}FormatterBehavior10_0`, 1000],
    [`NS${kind}FormatterBehavior10_4`, 1040],
  ]),
  ...series("NSNumberFormatterRound…", "Ceiling Floor Down Up HalfEven HalfDown HalfUp"),
  ...series("NSNumberFormatterPad…", "BeforePrefix AfterPrefix BeforeSuffix AfterSuffix"),
  ...series("NSRound…", "Plain Down Up Bankers"),
  ...series(
    "NS…StringEncoding",
    "ASCII NEXTSTEP JapaneseEUC UTF8 ISOLatin1 Symbol NonLossyASCII ShiftJIS ISOLatin2 Unicode WindowsCP1251 WindowsCP1252",
    1,
  ),
  ["NSUTF16StringEncoding", 10],
  ["NSMacOSRomanStringEncoding", 30],
  ["NSLocaleIdentifier", "kCFLocaleIdentifierKey"],
  ["NSLocaleLanguageCode", "kCFLocaleLanguageCodeKey"],
  ["NSLocaleCountryCode", "kCFLocaleCountryCodeKey"],
  ["NSLocaleCurrencyCode", "currency"],
  ["NSLocaleCurrencySymbol", "kCFLocaleCurrencySymbolKey"],
  ["NSLocaleDecimalSeparator", "kCFLocaleDecimalSeparatorKey"],
  ["NSLocaleGroupingSeparator", "kCFLocaleGroupingSeparatorKey"],
  ["NSLocalizedDescriptionKey", "NSLocalizedDescription"],
  ["NSUndefinedKeyException", "NSUnknownKeyException"],
  ...ownNames(
    "NS…Exception",
    "Generic Range InvalidArgument InternalInconsistency Malloc ParseError CharacterConversion",
  ),
  ...ownNames("NSDecimalNumber…Exception", "Exactness Overflow Underflow DivideByZero"),
]);
