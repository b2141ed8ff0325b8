import { describe } from "vitest";
import { cases } from "../cases";

describe("a Cocoa programmer's habits", () => {
  cases(String.raw`
    pool := NSAutoreleasePool alloc init. pool drain. NSAutoreleasePool new release. 1 → 1
    {3 isGreaterThan:2, 'a' isLessThanOrEqualTo:'a', 0 asDate isGreaterThan:1 asDate} → {YES, YES, NO}
    a := NSNumberFormatter new. a setFormat:'0.0'. b := a copy. b setMinimumFractionDigits:3. {a, b} stringFromNumber:1 → {'1.0', '1.000'}
    a := NSDateFormatter new. a setDateFormat:'y'. b := a copy. b setDateFormat:'M'. {a, b} stringFromDate:0 asDate → {'2001', '1'}
    f := NSNumberFormatter new. f setNumberStyle:1; setAllowsFloats:NO. f numberFromString:@{'2', '2.5'} → {2, nil}
    NSException raise:'Oops' format:'100%%' ✗ Oops: 100%
    'a' isLike:'*' ✗ preview-gap
  `);
});
