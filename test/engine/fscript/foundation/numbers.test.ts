import { Decimal } from "decimal.js";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { prints } from "../run-script";
import { cases } from "../cases";

describe("decimal numbers", () => {
  cases(
    String.raw`
    (d value:'0.1') decimalNumberByAdding:(d value:'0.2') → 0.3
    (d value:'0.1') + (d value:'0.2') = 0.3 → NO
    (d value:'1') decimalNumberByDividingBy:(d value:'3') → 0.33333333333333333333333333333333333333
    (d value:'12345678901234567890.10') stringValue → '12345678901234567890.1'
    (d value:'1.5') decimalNumberByMultiplyingBy:2 → 3
    (d value:'1.1') decimalNumberByRaisingToPower:2 → 1.21
    d value:@{'abc', '12 kg', '1,5', '-0', '1e2', '1e999', nil} → {NaN, 12, 1, 0, 100, NaN, NaN}
    [NSDecimalNumber one decimalNumberByDividingBy:NSDecimalNumber zero] onException:[:e | e name] → 'NSDecimalNumberDivideByZeroException'
    (d value:'x') decimalNumberByAdding:NSDecimalNumber one ✗ NSDecimalNumberOverflowException
    NSDecimalNumber one decimalNumberByAdding:nil ✗ NSInvalidArgumentException
    NSDecimalNumber one decimalNumberByDividingBy:NSDecimalNumber zero withBehavior:(h value:0 value:2) → NaN
    (d value:'1.25') decimalNumberByRoundingAccordingToBehavior:@(h value:@{NSRoundPlain, NSRoundDown, NSRoundUp, NSRoundBankers} value:1) → {1.3, 1.2, 1.3, 1.2}
    (d value:'-1.35') decimalNumberByRoundingAccordingToBehavior:@(h value:@{NSRoundPlain, NSRoundDown, NSRoundUp, NSRoundBankers} value:1) → {-1.4, -1.4, -1.3, -1.4}
    (d value:'1250') decimalNumberByRoundingAccordingToBehavior:(h value:NSRoundPlain value:-2) → 1300
    {(d value:'2.50') = 2.5, 2.5 = (d value:'2.5'), (d value:'1.00000000000000000001') compare:1} → {YES, YES, 1}
    (d value:'x') = NSDecimalNumber notANumber → YES
    NSDecimalNumber decimalNumberWithMantissa:1995 exponent:-2 isNegative:true → -19.95
    (NSDecimalNumber numberWithDouble:0.1) class → NSDecimalNumber
    {0.1, 0.2} valueForKeyPath:'@sum.self' → 0.3
  `,
    `d := [:text | NSDecimalNumber decimalNumberWithString:text].
     h := [:mode :scale | NSDecimalNumberHandler decimalNumberHandlerWithRoundingMode:mode scale:scale
       raiseOnExactness:false raiseOnOverflow:false raiseOnUnderflow:false raiseOnDivideByZero:false].`,
  );
});

describe("number formatters", () => {
  cases(
    String.raw`
    f stringFromNumber:@{1234.5, 1235.5, 0.2, -7} → {'1234', '1236', '0', '-7'}
    f stringFromNumber:@{nil, 'a'} → {nil, nil}
    f setNumberStyle:NSNumberFormatterDecimalStyle. f stringFromNumber:@{1234567.8912, 0.5, -1000} → {'1,234,567.891', '0.5', '-1,000'}
    f setNumberStyle:NSNumberFormatterCurrencyStyle. f stringFromNumber:@{1234.5, -0.125, 0} → {'$1,234.50', '-$0.12', '$0.00'}
    f setNumberStyle:NSNumberFormatterPercentStyle. f stringFromNumber:@{0.256, 12.5, 0.07} → {'26%', '1,250%', '7%'}
    f setNumberStyle:4. f stringFromNumber:1234.5 → '1.2345E3'
    f setNumberStyle:5. f stringFromNumber:1 ✗ preview-gap
    f setNumberStyle:2; setMaximumFractionDigits:0. f stringFromNumber:1234.56 → '$1,235'
    f setMaximumFractionDigits:0; setNumberStyle:2. f stringFromNumber:1234.56 → '$1,235'
    f setMinimumFractionDigits:2. f stringFromNumber:3 → '3.00'
    f setMaximumFractionDigits:1; setMinimumFractionDigits:3. f maximumFractionDigits → 3
    f setMaximumFractionDigits:2. f stringFromNumber:0.5 → '0.5'
    f setNumberStyle:1; setUsesGroupingSeparator:false. f stringFromNumber:12345 → '12345'
    f setUsesGroupingSeparator:true. f stringFromNumber:12345 → '12,345'
    f setNumberStyle:2; setCurrencyCode:'EUR'. f stringFromNumber:5 → '€5.00'
    f setNumberStyle:2; setCurrencyCode:'JPY'. f stringFromNumber:1234.4 → '¥1,234'
    f setNumberStyle:2; setCurrencyCode:'CHF'. f stringFromNumber:5 → 'CHF␣5.00'
    f setNumberStyle:2; setCurrencySymbol:''. f stringFromNumber:5 → '5.00'
    f setNumberStyle:2; setLocale:(in value:'de_DE'). f stringFromNumber:-1234.5 → '-1.234,50␣€'
    f setNumberStyle:2; setLocale:(in value:'en_GB'). f stringFromNumber:1234.5 → '£1,234.50'
    f setNumberStyle:1; setLocale:(in value:'en_IN'). f stringFromNumber:12345678 → '1,23,45,678'
    f setNumberStyle:1; setLocale:(in value:'en_US_POSIX'). f stringFromNumber:12345 → '12345'
    f setFormat:'$#,##0.00;($#,##0.00)'. f stringFromNumber:@{1234, -5} → {'$1,234.00', '($5.00)'}
    f setFormat:'#,##0.00;--;-#,##0.00'. f stringFromNumber:@{0, -5} → {'--', '-5.00'}
    f setFormat:'0.0;0.000;-0.0'. f stringFromNumber:0 → '0.000'
    f setPositiveFormat:'0.0%'. f stringFromNumber:@{0.1234, -0.5} → {'12.3%', '-50.0%'}
    f setPositiveFormat:'0 ''%'' ''#1'''. f stringFromNumber:5 → '5 % #1'
    f setPositiveFormat:'000'. f stringFromNumber:7 → '007'
    f setPositiveFormat:'#.00'. f stringFromNumber:0.5 → '.50'
    f setPositiveFormat:'@@'. f stringFromNumber:@{1234, 0.5} → {'1200', '0.50'}
    f setPositiveFormat:'0.00E0'. f stringFromNumber:@{9999, 0.00123} → {'1.00E4', '1.23E-3'}
    f setNumberStyle:2; setNegativeFormat:'(¤#,##0.00)'. f stringFromNumber:-5 → '($5.00)'
    f setRoundingMode:NSNumberFormatterRoundHalfUp. f stringFromNumber:2.5 → '3'
    f setPositiveSuffix:'%'. f stringFromNumber:5 → '5%'
    f setFormatWidth:4; setPaddingCharacter:'*'. f stringFromNumber:5 → '***5'
    f setNumberStyle:1. f numberFromString:@{'1,234.5', '-2', ' 7 ', '12abc', '', '1.2.3'} → {1234.5, -2, 7, nil, nil, nil}
    f setNumberStyle:2. f numberFromString:@{'$1,234.50', '-$1', '12'} → {1234.5, -1, nil}
    f setNumberStyle:3. (f numberFromString:'7%') = 0.07 → YES
    f setNumberStyle:1; setLocale:(in value:'de_DE'). f numberFromString:'1.234,5' → 1234.5
    NSNumberFormatter localizedStringFromNumber:1234 numberStyle:1 → '1,234'
  `,
    "f := NSNumberFormatter new. in := [:name | NSLocale alloc initWithLocaleIdentifier:name].",
  );

  test("styles agree with Intl, and read back", () => {
    const places = fc.constantFrom(
      ["en-US", "USD"],
      ["de-DE", "EUR"],
      ["fr-FR", "EUR"],
      ["nb-NO", "NOK"],
      ["en-IN", "INR"],
    );
    fc.assert(
      fc.property(
        places,
        fc.integer({ min: -1e9, max: 1e9 }).filter(Boolean),
        ([locale, currency], cents) => {
          const amount = new Decimal(cents).dividedBy(100).toNumber();
          const expected = new Intl.NumberFormat(locale, { style: "currency", currency }).format(amount);
          const setUp = `f := NSNumberFormatter new. f setNumberStyle:2; setLocale:(NSLocale localeWithLocaleIdentifier:'${locale}').`;
          expect(prints(`${setUp} f stringFromNumber:${amount}`)).toBe(`'${expected}'`);
          expect(prints(`${setUp} (f numberFromString:'${expected}') = ${amount}`)).toBe("YES");
        },
      ),
    );
  });
});
