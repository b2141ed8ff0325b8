import { describe, expect, test } from "vitest";
import { accepted, offered } from "./completion-support";

const PEOPLE = "people := objectContext objectsForEntityNamed:'Contact'. ";
const QUERY = "objectContext objectsForEntityNamed:'Contact' qualifierLocum:";
const inScript = (code: string, trigger?: string) => offered(`[[fscript ${code} ]]`, trigger);
const inFile = (code: string, label: string) => accepted({ "try.fscript": code }, label);

describe("an operand", () => {
  test("is a variable, innermost first, a class or a constant", async () => {
    const labels = await inScript(`${PEOPLE} people do:[:each | n := ‸ ]`);
    expect(labels[0]).toBe("each");
    expect(labels).toEqual(expect.arrayContaining(["people", "objectContext", "NSDate", "nil", "true"]));
    expect(labels).not.toContain("count");
  });

  test("may be the template's variable", async () => {
    expect(await offered("[[foreach row rows do]][[fscript r‸]][[endforeach do]]")).toContain("row");
  });

  test.each(['"a comm‸ent"', "{1} do:[:‸", "[:a | |t‸| 1]", "12‸", "'plain ‸text'"])(
    "is not asked for in %s",
    async (code) => expect(await inScript(code)).toEqual([]),
  );

  test("does not pop up after the period that ends a statement", async () => {
    expect(await inScript("a := 1.‸", ".")).toEqual([]);
  });
});

describe("a selector", () => {
  test("is one of the receiver's", async () => {
    const labels = await inScript("'text' ‸");
    expect(labels).toEqual(expect.arrayContaining(["uppercaseString", "hasPrefix:", "++"]));
    expect(labels).not.toContain("objectAtIndex:");
    expect(labels.indexOf("length")).toBeLessThan(labels.indexOf("retain"));
  });

  test("may be a key or a setter of a block's argument, or passed on by an array", async () => {
    expect(await inScript(`${PEOPLE} people do:[:each | each ca‸ ]`)).toEqual(
      expect.arrayContaining(["cachedName", "setFirstname:", "valueForKey:"]),
    );
    expect(await inScript(`${PEOPLE} people ‸`)).toEqual(expect.arrayContaining(["count", "cachedName"]));
  });

  test("follows precedence: unary to the last operand, keyword to the whole", async () => {
    const labels = await inScript("1 < 2 ‸");
    expect(labels).toEqual(expect.arrayContaining(["negated", "ifTrue:"]));
    expect(labels).not.toContain("to:do:");
    expect(await inScript("1 < 2 if‸")).toContain("ifTrue:");
  });

  test("is a class method after a class, and goes to the first receiver in a cascade", async () => {
    expect(await inScript("NSDate ‸")).toContain("distantPast");
    expect(await inScript("{} add:1; ‸")).toContain("add:");
  });

  test("is any that the table has where the receiver is unknown", async () => {
    expect(await inScript("mystery ‸")).toEqual(expect.arrayContaining(["hasPrefix:", "objectAtIndex:"]));
  });

  test("comes as a snippet, with quotes for a name and a block for a block", async () => {
    expect(await inFile("objectContext ob‸", "objectForEntityNamed:wherePrimaryKeyValueIs:")).toMatch(
      /^objectContext objectForEntityNamed:'\$\{1:\w+\}' wherePrimaryKeyValueIs:\$\{2:\w+\}$/,
    );
    expect(await inFile("{1} d‸", "do:")).toBe("{1} do:[:${1:each} | $2 ]");
  });

  test("goes on with the keywords that can follow", async () => {
    expect((await inScript("true ifTrue:[1] ‸"))[0]).toBe("ifFalse:");
    const labels = await inScript("objectContext objectsForEntityNamed:'Task' qu‸");
    expect(labels.filter((label) => label.endsWith(":")).sort()).toEqual([
      "matchingQualifier:",
      "qualifierLocum:bindings:",
    ]);
  });

  test("keeps the argument of a keyword that is being changed", async () => {
    expect(await inFile("'a' hasP‸refix:'b'", "hasSuffix:")).toBe("'a' hasSuffix:'b'");
  });

  test("to globals publishes a variable or reads one", async () => {
    expect(await inScript("globals setTop:1. total := 2. globals ‸")).toEqual([
      "setTotal:",
      "setTop:",
      "top",
    ]);
  });

  test("is offered in a script whose tag is not closed", async () => {
    expect(await offered("<p>\n[[fscript x := 'a'. x ‸\n</p>")).toContain("uppercaseString");
  });
});

describe("in a string", () => {
  test("an entity's name, closed or not", async () => {
    expect(await inScript("objectContext objectsForEntityNamed:'‸'", "'")).toContain("Organization");
    expect(await inFile("objectContext objectsForEntityNamed:'Con‸", "Contact")).toMatch(/'Contact$/);
  });

  test("a qualifier's keys, words and bindings", async () => {
    expect(await inScript(`${QUERY}'‸' bindings:nil`)).toContain("cachedName");
    expect(await inScript(`${QUERY}'lastname == $a and defaultGeoAddress.‸' bindings:nil`)).toContain("city");
    expect(await inScript(`${QUERY}'lastname == $a ‸' bindings:nil`)).toContain("and");
    expect(await inScript(`${QUERY}'lastname == $‸' bindings:#{'who' -> 'a', 'n' -> 1}`, "$")).toEqual([
      "who",
      "n",
    ]);
  });

  test("a qualifier's keys before its bindings are typed", async () => {
    expect(await inScript(`${QUERY}'‸'`)).toContain("cachedName");
  });

  test("the bindings that a qualifier still needs", async () => {
    expect(await inScript(`${QUERY}'a == $one or b == $two' bindings:#{'one' -> 1, '‸'}`)).toEqual(["two"]);
  });

  test("keys for key-value coding, sort descriptors and dictionaries", async () => {
    expect(await inScript(`${PEOPLE} (people at:0) valueForKey:'‸'`)).toContain("lastname");
    expect(await inScript(`${PEOPLE} people valueForKeyPath:'defaultGeoAddress.‸'`)).toContain("city");
    expect(
      await inScript(
        `${PEOPLE} people sortedArrayUsingDescriptors:{NSSortDescriptor sortDescriptorWithKey:'‸' ascending:true}`,
      ),
    ).toContain("lastname");
    expect(await inScript("#{'a' -> 1, 'b' -> 2} objectForKey:'‸'")).toEqual(["a", "b"]);
    expect(await inScript("globals setTop:1. globals valueForKey:'‸'")).toEqual(["top"]);
  });
});
