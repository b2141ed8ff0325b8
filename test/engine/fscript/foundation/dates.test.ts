import { describe } from "vitest";
import { zoneNamed } from "../../../../engine/fscript/foundation/time";
import { cases } from "../cases";

// Monday 2 March 2026, 10:05:09 in Oslo.
const inOslo = {
  now: () => Date.parse("2026-03-02T09:05:09Z"),
  region: { zone: zoneNamed("Europe/Oslo")!, locale: "en-US" },
};

describe("dates", () => {
  cases(
    String.raw`
    {NSDate date, NSDate now, NSDate new} distinct → {2026-03-02 09:05:09 +0000}
    (NSDate dateWithTimeIntervalSinceNow:-60) timeIntervalSinceNow → -60
    {0 asDate timeIntervalSince1970, 1 asDate compare:2 asDate, 1 asDate isEqualToDate:nil} → {978307200, -1, NO}
    NSDate distantFuture → 4001-01-01 00:00:00 +0000
    (NSDate distantPast earlierDate:NSDate date) = NSDate distantPast → YES
    0 asDate - 60 ✗ must be a date
    0 asDate < nil ✗ must be a date
    0 asDate = 0 → NO
    {'2026-07-04', 'July 4th, 2026', '4 jul 2026', '7/4/26', '7/4/2026'} asDate distinct → {2026-07-04 10:00:00 +0000}
    {'2026-07-04T08:00:00Z', '2026-07-04 10:00', 'July 4, 2026 at 10 am'} asDate distinct → {2026-07-04 08:00:00 +0000}
    {'tomorrow', 'soon', '', '2026-02-30'} asDate → {2026-03-03 11:00:00 +0000, nil, nil, nil}
    NSDate dateWithString:'2026-03-02' → nil
    NSDate date descriptionWithCalendarFormat:'%a %A %b %B %d %e %H %I %1I %j %m %M %p %S %w %y %Y %z %Z %% %Q' timeZone:nil locale:nil → 'Mon Monday Mar March 02 2 10 10 10 061 03 05 AM 09 1 26 2026 +0100 Europe/Oslo % %Q'
    d := NSCalendarDate date. {d yearOfCommonEra, d monthOfYear, d dayOfMonth, d dayOfWeek, d hourOfDay} → {2026, 3, 2, 1, 10}
    (NSCalendarDate dateWithYear:2028 month:1 day:31 hour:0 minute:0 second:0 timeZone:nil) dateByAddingYears:0 months:1 days:0 hours:0 minutes:0 seconds:0 → 2028-02-29 00:00:00 +0100
    NSCalendarDate dateWithString:'02.03.2026' calendarFormat:'%d.%m.%Y' → 02.03.2026
    (1e300 asDate descriptionWithCalendarFormat:'%Y' timeZone:nil locale:nil) length > 0 → YES
  `,
    "",
    inOslo,
  );
});

describe("time zones and locales", () => {
  cases(
    String.raw`
    {NSTimeZone localTimeZone name, NSTimeZone timeZoneWithName:'Mars/Olympus', (NSTimeZone timeZoneWithName:'UTC') name} → {'Europe/Oslo', nil, 'GMT'}
    z := NSTimeZone timeZoneWithAbbreviation:'EST'. {z secondsFromGMT, z abbreviationForDate:'2026-07-04' asDate, z isDaylightSavingTime} → {-18000, 'EDT', NO}
    (NSTimeZone timeZoneWithName:'Australia/Sydney') isDaylightSavingTime → YES
    {NSLocale currentLocale localeIdentifier, NSLocale currentLocale objectForKey:NSLocaleCurrencySymbol} → {'en_US', '$'}
    (NSLocale alloc initWithLocaleIdentifier:'no such thing') decimalSeparator → '.'
  `,
    "",
    inOslo,
  );
});

describe("calendars", () => {
  cases(
    String.raw`
    p := c components:NSHourCalendarUnit + NSWeekdayCalendarUnit + NSWeekCalendarUnit fromDate:now. {p hour, p weekday, p week, p year = NSUndefinedDateComponent} → {10, 2, 10, YES}
    p setYear:2026; setMonth:3; setDay:0. c dateFromComponents:p → 2026-02-27 23:00:00 +0000
    p setYear:2026; setMonth:14. c dateFromComponents:p → 2027-01-31 23:00:00 +0000
    p setYear:2026; setMonth:11; setWeekday:5; setWeekdayOrdinal:4. day value:(c dateFromComponents:p) → '2026-11-26'
    p setYear:2026; setMonth:5; setWeekday:2; setWeekdayOrdinal:-1. day value:(c dateFromComponents:p) → '2026-05-25'
    p setYear:2026; setWeek:10; setWeekday:2. day value:(c dateFromComponents:p) → '2026-03-02'
    p setYear:2026; setMonth:3; setDay:29; setHour:2; setMinute:30. c dateFromComponents:p → 2026-03-29 01:30:00 +0000
    p setYear:1e15. c dateFromComponents:p → nil
    p setMonth:1. day value:(c dateByAddingComponents:p toDate:'2026-01-31' asDate options:0) → '2026-02-28'
    p setDay:1. (c dateByAddingComponents:p toDate:'2026-03-28' asDate options:0) - '2026-03-28' asDate / 3600 → 23
    c dateByAddingComponents:p toDate:now options:1 ✗ preview-gap
    p := c components:NSYearCalendarUnit + NSMonthCalendarUnit + NSDayCalendarUnit fromDate:'2024-01-31' asDate toDate:'2026-03-02' asDate options:0. {p year, p month, p day} → {2, 1, 2}
    (c components:NSDayCalendarUnit fromDate:'2026-04-01' asDate toDate:'2026-03-01' asDate options:0) day → -31
    (c components:NSDayCalendarUnit fromDate:now toDate:(now dateByAddingTimeInterval:-5) options:0) day → 0
    c ordinalityOfUnit:NSDayCalendarUnit inUnit:NSYearCalendarUnit forDate:now → 61
    c setFirstWeekday:2; setMinimumDaysInFirstWeek:4. (c components:NSWeekCalendarUnit fromDate:'2027-01-01' asDate) week → 53
    c setLocale:(NSLocale localeWithLocaleIdentifier:'de_DE'). c firstWeekday → 2
    c components:4 fromDate:nil ✗ NSInvalidArgumentException
    NSCalendar alloc initWithCalendarIdentifier:'hebrew' ✗ preview-gap
  `,
    `c := NSCalendar currentCalendar. p := NSDateComponents new. now := NSDate date.
     day := [:date | date descriptionWithCalendarFormat:'%Y-%m-%d' timeZone:nil locale:nil].`,
    inOslo,
  );
});

describe("date formatters", () => {
  cases(
    String.raw`
    {f stringFromDate:now, f stringFromDate:nil, f dateFromString:''} → {'', nil, nil}
    [:style | f setDateStyle:style. f stringFromDate:now] value:@{1, 2, 3, 4} → {'3/2/26', 'Mar 2, 2026', 'March 2, 2026', 'Monday, March 2, 2026'}
    [:style | f setTimeStyle:style. f stringFromDate:now] value:@{1, 2, 3} → {'10:05 AM', '10:05:09 AM', '10:05:09 AM GMT+1'}
    f setDateStyle:3; setTimeStyle:1. f stringFromDate:now → 'March 2, 2026 at 10:05 AM'
    f setDateStyle:4; setLocale:(NSLocale localeWithLocaleIdentifier:'de_DE'). f stringFromDate:now → 'Montag, 2. März 2026'
    f setDateStyle:1; setLocale:(NSLocale localeWithLocaleIdentifier:'en_GB'). f dateFromString:'04/07/2026' → 2026-07-03 22:00:00 +0000
    write value:'yy yyyy M MM MMM MMMM MMMMM d dd D E EEEE QQQ w a h HH mm ss SSS G' → '26 2026 3 03 Mar March M 2 02 61 Mon Monday Q1 10 AM 10 10 05 09 000 AD'
    write value:'Z ZZZZ ZZZZZ X VV' → '+0100 GMT+01:00 +01:00 +01 Europe/Oslo'
    write value:'h ''o''''clock'' ''''yy' → '10 o'clock '26'
    f setDateFormat:'YYYY yyyy'. f stringFromDate:'2025-12-30' asDate → '2026 2025'
    read value:'yyyy-MM-dd' value:@{'2026-02-29', '2026-13-01', '2026-03-02 x', '2026-03', '2026-3-2'} → {nil, nil, nil, nil, 2026-03-01 23:00:00 +0000}
    read value:'yyyyMMddHHmm' value:'202603020905' → 2026-03-02 08:05:00 +0000
    read value:'MMM d, yy h:mm a z' value:'march 2, 99 12:30 AM PST' → 1999-03-02 08:30:00 +0000
    read value:'yyyy-MM-dd''T''HH:mm:ssZ' value:'2026-03-02T09:00:00+05:30' → 2026-03-02 03:30:00 +0000
    f monthSymbols at:2 → 'March'
    (NSDateFormatter alloc initWithDateFormat:'%d.%m.' allowNaturalLanguage:false) stringFromDate:now → '02.03.'
    NSDateFormatter localizedStringFromDate:now dateStyle:2 timeStyle:0 → 'Mar 2, 2026'
  `,
    `f := NSDateFormatter new. now := NSDate date.
     write := [:format | f setDateFormat:format. f stringFromDate:now].
     read := [:format :text | f setDateFormat:format. f dateFromString:text].`,
    inOslo,
  );
});
