import { describe, expect, test } from "vitest";
import { fixed, found, only, PEOPLE, script, withPerson } from "../support";

const inScript = (code: string) => found(script(`${PEOPLE} p := people at:0. ${code}`));

describe("keys", () => {
  test.each([
    ["[[person.cachedname]]", "warning unknown-key «cachedname»"],
    ["[[person.defaultGeoAdress.city]]", "warning unknown-key «defaultGeoAdress»"],
    ["[[person.defaultGeoAddress.ctiy]]", "warning unknown-key «ctiy»"],
    ["[[person.cachedName.lenght]]", "warning unknown-key «lenght»"],
    ["[[people.@cuont]]", "warning unknown-key «@cuont»"],
    ["[[people.@sum.contactId]]", "warning unknown-key «contactId»"],
    ["[[person.shoeSize.anything]]", "hint unknown-key «shoeSize»"],
    ["[[person.extra13]]", "hint unknown-key «extra13»"],
    ["[[person.organization]]", "hint unknown-key «organization»"],
    ["[[objectContext.user.isActive]]", "hint unknown-key «isActive»"],
    ["[[if people.count > 0]][[endif]]", "warning count-of-list «count»"],
  ])("%s", (tag, problem) => expect(found(withPerson(tag))).toEqual([problem]));

  test.each([
    ["p valueForKey:'cachedNam'", "warning unknown-key «cachedNam»"],
    [
      "people sortedArrayUsingDescriptors:{NSSortDescriptor sortDescriptorWithKey:'createDat' ascending:true}",
      "warning unknown-key «createDat»",
    ],
    [
      "objectContext objectsForEntityNamed:'Task' qualifierLocum:'category.nmae == 1' bindings:nil",
      "warning unknown-key «nmae»",
    ],
    ["#{'total' -> 1} at:'totl'", "warning unknown-key «totl»"],
  ])("%s", (code, problem) => expect(inScript(code)).toEqual([problem]));

  test.each([
    "d := #{'a' -> 1}. d setValue:2 forKey:'ab'. d valueForKey:'ab'",
    "d := #{'name' -> 1}. d at:p cachedName put:2. d at:'names'",
    "rows := {#{'name' -> 1}, #{'name' -> 2} }. fill := [:r | r at:'names' put:1]. fill value:#{}. fill value:rows lastObject. rows valueForKey:'names'",
    "({#{'count' -> 1} } valueForKeyPath:'@sum.count') + ({#{'count' -> 1} } valueForKey:'count') count",
    "objectContext optionsCache valueForKey:'publicTeams'",
    "(objectContext objectsForEntityNamed:'Contact') valueForKey:'@count'",
  ])("%s is fine", (code) => expect(inScript(code)).toEqual([]));
});

describe("entities and classes", () => {
  test.each([
    ["objectContext objectsForEntityNamed:'Contacts'", "warning unknown-entity «Contacts»"],
    ["objectContext objectsForEntityNamed:'Person'", "warning unknown-entity «Person»"],
    [
      "(objectContext objectsForEntityNamed:'Letter' qualifierLocum:'x == 1' bindings:nil) body",
      "hint unknown-entity «Letter»",
    ],
    ["NSdate date", "warning unknown-class «NSdate»"],

    ["NSCalendarUnitYear", "hint unknown-class «NSCalendarUnitYear»"],
    ["DLPSomethingPrivate shared", "hint unknown-class «DLPSomethingPrivate»"],
  ])("%s", (code, problem) => expect(inScript(code)).toEqual([problem]));
});

describe("selectors", () => {
  test.each([
    ["p cachedNme", "warning unknown-selector «cachedNme»"],
    ["people cachedNme", "warning unknown-selector «cachedNme»"],
    ["people coutn", "warning unknown-selector «coutn»"],
    ["p setCachedname:'Ada'", "warning unknown-selector «setCachedname:»"],
    ["p setFirstName:'Ada'", "hint unknown-selector «setFirstName:»"],
    [
      "objectContext objectsForEntityNamed:'Task' qualifierLocus:nil bindings:nil",
      "warning unknown-selector «qualifierLocus:»",
    ],
    ["p mystery ifTure:[1]", "warning unknown-selector «ifTure:»"],
    ["'a' + 'b'", "warning unknown-selector «+»"],
    ["3*-2", "warning unknown-selector «*-»"],
    ["people count ifTrue:[1]", "warning unknown-selector «ifTrue:»"],
    ["#{'total' -> 1} total", "warning unknown-selector «total»"],
    ["NSDate date mcDateAsBeginningOfQuarter", "hint unknown-selector «mcDateAsBeginningOfQuarter»"],
    [
      "objectContext objectForEntityNamed:'Task' qualifierLocum:nil bindings:nil",
      "hint unknown-selector «objectForEntityNamed:»",
    ],
    ["people select:[:x | true]", "warning foreign-selector «select:»"],
    ["p isNil", "warning foreign-selector «isNil»"],
    ["p size", "hint foreign-selector «size»"],
  ])("%s", (code, problem) =>
    expect(inScript(code).filter((line) => !line.includes("mystery"))).toEqual([problem]),
  );

  test.each([
    "x := p = p. #{} ~= #{}. nil anything. p setCachedName:'x'",
    "NSString { - shout { ^ self uppercaseString } }. 'a' shout",
    "last := 0. people do:[:each | last = 0 ifFalse:[last cachedName]. last := each]",
    "3 operator_plus:4",
    "Tally : NSObject { - isEmpty { ^ true } }. Tally new isEmpty",
    "sys log:'a'. globals className",
  ])("%s is fine", (code) => expect(inScript(code)).toEqual([]));

  test.each([
    ["1 isNil ifTrue:[1]", "(1 == nil) ifTrue:[1]"],
    ["('a' notEmpty) not", "('a' length > 0) not"],
    ["{1} size", "{1} count"],
    ["1 != 2", "1 ~= 2"],
    ["{1} select:[:n | n > 0]", "{1} where:([:n | n > 0] value:@{1})"],
  ])("%s becomes %s", (before, after) =>
    expect(fixed(script(before), "foreign-selector")).toBe(script(after)),
  );

  test("a foreign selector's message gives the F-Script way", () => {
    expect(only(script("{1} collect:[:n | n]"), "foreign-selector").message).toContain("value:@list");
  });
});
