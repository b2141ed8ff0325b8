import { describe, expect, test } from "vitest";
import { describeType } from "../../../engine/analysis";
import { pageAt, PEOPLE, script, withPerson } from "./support";

function typeOfScript(code: string) {
  const { page } = pageAt(script(code));
  const last = page.scripts[0]!.statements.at(-1)!;
  return last.kind === "return" ? "return" : describeType(page.typeOf(last));
}

function typeAt(marked: string, others = {}) {
  const { page, offset } = pageAt(marked, others);
  return describeType((page.keyAt(offset)?.key ?? page.occurrenceAt(offset))!.type);
}

function keysAt(marked: string, others = {}) {
  const { page, offset } = pageAt(marked, others);
  return page.members.keysOf(page.keyAt(offset)!.owner).map(({ name }) => name);
}

describe("in a script", () => {
  test.each([
    ["people", "array of Contact"],
    ["people count", "number"],
    ["people cachedName", "array of string"],
    ["people defaultGeoAddress city length", "array of number"],
    ["people at:0", "Contact"],
    ["people at:people cachedName sort", "array of Contact"],
    ["people where:people cachedName length > 3", "array of Contact"],
    [
      "people sortedArrayUsingDescriptors:{NSSortDescriptor sortDescriptorWithKey:'name' ascending:true}",
      "array of Contact",
    ],
    ["[:p | p createDate] value:@people", "array of date"],
    ["people keywords @count", "array of number"],
    ["{1, 2} @1 + @2 {10, 20}", "array of array of number"],
    ["'#' ++ @people cachedName", "array of string"],
    ["people valueForKey:'createDate'", "array of date"],
    ["people valueForKeyPath:'@max.createDate'", "date"],
    ["people valueForKeyPath:'@sum.contactID'", "number"],
    ["people valueForKeyPath:'@distinctUnionOfObjects.category'", "array of Category"],
    ["people valueForKeyPath:'@unionOfArrays.keywords'", "array of Keyword"],
    ["objectContext objectForEntityNamed:'Project' wherePrimaryKeyValueIs:1", "Project"],
    ["name := 'Task'. objectContext objectsForEntityNamed:name", "array of Task"],
    ["#{'a' -> 1, 'b' -> 'x'}", "dictionary {a, b}"],
    ["#{'a' -> people} objectForKey:'a'", "array of Contact"],
    ["d := #{}. d at:'when' put:NSDate date. d at:'when'", "date"],
    ["d := NSMutableDictionary dictionary. d setObject:1 forKey:'n'. d", "dictionary {n}"],
    ["d := #{}. people do:[:p | d at:p cachedName put:p]. d allValues", "array of Contact"],
    ["rows := {}. people do:[:p | rows add:#{'who' -> p} ]. rows", "array of dictionary {who}"],
    [
      "rows := NSMutableArray array. same := rows. same addObject:people lastObject. rows",
      "array of Contact",
    ],
    ["rows := {}. rows add:#{'a' -> 1}; add:#{'b' -> 2}. rows", "array of dictionary {a, b}"],
    ["x := nil. people count > 0 ifTrue:[x := people at:0]. x", "Contact"],
    ["x := 1. people count > 0 ifTrue:[x := 'a']. x", "unknown"],
    ["x := 1. x := 'a'. x", "string"],
    ["people count > 0 ifTrue:['a'] ifFalse:['b']", "string"],
    ["city := [:p | p defaultGeoAddress]. city value:people lastObject", "GeoAddress"],
    ["same := [:x | x]. same value:1. same value:'a'", "string"],
    [
      "all := [:name | objectContext objectsForEntityNamed:name]. all value:'Task'. all value:'Note'",
      "array of Note",
    ],
    ["{#{'a' -> 1} } ++ {#{'b' -> 2} }", "array of dictionary {a, b}"],
    ["f := [:x | x > 1 ifTrue:[f return:'a']. 1]. f value:2", "unknown"],
    ["{a, b} := people. b", "Contact"],
    ["globals setPeople:people. globals people", "array of Contact"],
    ["a := {}. a add:a. a", "array"],
  ])("%s is %s", (code, type) => expect(typeOfScript(`${PEOPLE} ${code}`)).toBe(type));

  test("a block's argument has its element's type", () => {
    expect(typeAt(script(`${PEOPLE} people do:[:p | p roles do:[:ro‸le | 1] ]`))).toBe("Role");
  });

  test("a stored block's argument has the type that it is called with", () => {
    expect(typeAt(script(`f := [:p | ‸p cachedName]. ${PEOPLE} f value:@people`))).toBe("Contact");
  });
});

describe("across tags and scripts", () => {
  test("a loop variable offers its entity's keys, and those of its relationships", () => {
    expect(keysAt(withPerson("[[person.‸]]"))).toEqual(expect.arrayContaining(["cachedName", "roles"]));
    expect(keysAt(withPerson("[[person.defaultGeoAddress.‸]]"))).toContain("city");
  });

  test("a dictionary offers just its own keys and the count, after sorting, slicing and publishing", () => {
    const code = `${PEOPLE} all := {}. people do:[:p | row := #{'name' -> p cachedName, 'id' -> p contactID}. all add:row].
      all count > 1 ifTrue:[top := all at:{0, 1}] ifFalse:[top := all]. globals setTop:top`;
    expect(keysAt(`${script(code)}[[foreach row top do]][[row.‸]][[endforeach do]]`)).toEqual([
      "name",
      "id",
      "@count",
    ]);
  });

  test("an unfinished tag still has its keys", () => {
    const text = `${script("globals setProject:(objectContext objectsForEntityNamed:'Project') lastObject")}\n[[foreach t project.‸\n<p>`;
    expect(keysAt(text)).toContain("tasks");
  });

  test("types go through identify, and back into a later script", () => {
    expect(typeAt(withPerson(`[[identify home = person.defaultGeoAddress]]${script("‸home city")}`))).toBe(
      "GeoAddress",
    );
  });

  test("a loop has an index, a counted loop gives text, and arguments are text", () => {
    expect(typeAt(withPerson("[[person‸Index]]"))).toBe("number");
    expect(typeAt("[[loop n 1 3 1 do]][[‸n]][[endloop do]]")).toBe("string");
    expect(typeAt('<a href="[[baseURL]]/main?page=2">[[pa‸ge]]</a>')).toBe("string");
  });

  test("a script's own assignment does not change a global", () => {
    expect(typeAt(`${script("globals setN:1")}${script("n := n stringValue")}[[‸n]]`)).toBe("number");
  });

  test("mock files add entities, keys and variables", () => {
    const mock = {
      version: 1,
      entities: { Invoice: [{ amount: 5 }] },
      variables: { team: [{ lead: "Ada" }] },
    };
    const others = { "mocks/default.mock.json": JSON.stringify(mock) };
    const invoices = script("globals setAll:(objectContext objectsForEntityNamed:'Invoice')");
    expect(keysAt(`${invoices}[[all.‸]]`, others)).toContain("amount");
    expect(typeAt("[[team.le‸ad]]", others)).toBe("array of string");
  });
});

describe("inside strings", () => {
  test.each([
    ["objectContext objectsForEntityNamed:'‸'", "entity", undefined],
    ["objectContext objectsForEntityNamed:'Task' qualifierLocum:'‸' bindings:nil", "qualifier", "Task"],
    [
      "q := '‸'. objectContext objectsForEntityNamed:'Task' qualifierLocum:q bindings:nil",
      "qualifier",
      "Task",
    ],
    [
      "people filteredArrayUsingQualifier:(BDQualifier qualifierWithLocum:'‸' bindings:nil)",
      "qualifier",
      "Contact",
    ],
    [
      "q := BDQualifier qualifierWithLocum:'‸' bindings:nil. objectContext objectsForEntityNamed:'Note' matchingQualifier:q",
      "qualifier",
      "Note",
    ],
    ["people lastObject valueForKey:'‸'", "key", "Contact"],
    ["people valueForKeyPath:'‸'", "keyPath", "array of Contact"],
    ["#{'a' -> 1} objectForKey:'‸'", "dictionaryKey", "dictionary {a}"],
    [
      "s := (NSSortDescriptor alloc initWithKey:'‸' ascending:true) autorelease. people sortedArrayUsingDescriptors:{s}",
      "keyPath",
      "Contact",
    ],
    [
      "people sortedArrayUsingDescriptors:(NSArray arrayWithObject:(NSSortDescriptor sortDescriptorWithKey:'‸' ascending:true))",
      "keyPath",
      "Contact",
    ],
  ])("%s", (code, role, owner) => {
    const { page, offset } = pageAt(script(`${PEOPLE} ${code}`));
    const use = page.stringAt(offset)!;
    expect([use.role, owner && describeType(use.owner)]).toEqual([role, owner]);
  });

  test("a qualifier's keys keep their places after an escaped quote", () => {
    const code =
      "objectContext objectsForEntityNamed:'Task' qualifierLocum:'title == ''A'' and le‸vel > 1' bindings:nil";
    const { page, offset } = pageAt(script(code));
    expect(page.file.slice(page.keyAt(offset)!.word.span)).toBe("level");
  });
});
