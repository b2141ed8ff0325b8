import { expect, test } from "vitest";
import { debugPage, debugScript, lines, NESTED } from "./support";

/** On Ben's pass, at the second number. */
async function inBlock() {
  const session = await debugPage(NESTED, [{ line: 9, hitCondition: "4" }], { arguments: { size: 10 } });
  await session.next();
  return session;
}

test("each kind of variable has its scope, and each frame sees its own", async () => {
  const session = await inBlock();
  const ofPage = ["Template variables", "Globals", "Output"];
  expect(Object.keys(await session.scopes())).toEqual(["Locals", "Script variables", ...ofPage]);
  expect(Object.keys(await session.scopes(2))).toEqual(ofPage);
  expect(await session.valuesIn("Locals")).toEqual({ n: "2" });
  expect(await session.valuesIn("Script variables")).toEqual({ total: "2", double: "4" });
  expect(await session.valuesIn("Template variables")).toEqual({
    person: expect.stringContaining("Ben Cole"),
    personIndex: "1",
  });
  expect(await session.valuesIn("Globals")).toMatchObject({
    size: "'10'",
    people: expect.stringMatching(/^\(3\)/),
  });
  expect(await session.valuesIn("Output")).toEqual({
    "output so far": "'\n<ul>\n\n  6\n  <li>Ada Brook</li>\n\n  '",
  });
  expect((await session.variable("Output", "output so far", "5")).value).toBe("'  <li>Ada Brook</li>'");
});

test("records open along their relationships, and each key can be watched", async () => {
  const session = await inBlock();
  const city = await session.variable("Globals", "people", "0", "defaultGeoAddress", "city");
  expect(city).toMatchObject({ value: "'Oslo'", evaluateName: "(people at:0) defaultGeoAddress city" });
  expect(await session.value(city.evaluateName!)).toBe("'Oslo'");
  expect((await session.variable("Template variables", "person")).type).toBe("Contact");
});

test("a long array comes in pages", async () => {
  const session = await debugScript("all := 1000000 iota.\nall count", [2]);
  await session.next();
  const { variablesReference, indexedVariables } = await session.variable("Script variables", "all");
  expect(indexedVariables).toBe(1_000_000);
  const page = await session.variables(variablesReference, { filter: "indexed", start: 999_998, count: 100 });
  expect(page.map(({ name, value }) => `${name}=${value}`)).toEqual(["999998=999998", "999999=999999"]);
  expect(await session.variables(variablesReference, { filter: "named" })).toEqual([]);
  expect((await session.variables(variablesReference)).at(-1)?.value).toBe("990,000 more");
});

test("F-Script and key paths are evaluated in the chosen frame", async () => {
  const session = await inBlock();
  expect(await session.value("n * 10 + total")).toBe("22");
  expect(await session.value("[:each | each + n] value:@{10, 20}", 0, "repl")).toBe("(2) {12, 22}");
  expect(await session.value("person.defaultGeoAddress.city", 0, "hover")).toBe("'Lima'");
  expect(await session.value("people.@count", 3)).toBe("3");
  expect(await session.value("person cachedName", 2, "clipboard")).toBe("Ben Cole");
  await expect(session.value("n", 1)).rejects.toThrow('"n" is not defined.');
  await expect(session.value("total", 2)).rejects.toThrow('"total" is not defined.');
  const { body } = await session.completionsRequest({ text: "person cachedN + 1", column: 15 });
  expect(body.targets).toContainEqual({ label: "cachedName" });
});

test("an expression that is wrong, never ends or meets a breakpoint leaves the run as it was", async () => {
  const script = lines("twice := [:n |", "  n * 2].", "outer := [", "  twice value:4].", "outer value");
  const session = await debugScript(script, [2], {}, ["--limit", "time=3"]);
  await session.next();
  await expect(session.value("1 +")).rejects.toThrow();
  await expect(session.value("{1} at:7")).rejects.toThrow(/index/i);
  await expect(session.value("outer return:1")).rejects.toThrow(
    "cannot make a stopped block or method return",
  );
  await expect(session.value("[true] whileTrue:[1]")).rejects.toThrow("time limit");
  expect(await session.value("twice value:50")).toBe("100");
  expect(await session.go()).toBe("end");
  expect(session.text("stdout")).toBe("8\n");
});

test("a variable of any scope can be set, and the page shows it", async () => {
  const page = lines(
    "[[fscript globals setTitle:'old'. globals setList:{1, 2}. globals setPrices:#{'a' -> 1} ]][[loop row 1 1 1 t]]",
    "[[fscript own := 1. ada := objectContext objectForEntityNamed:'Contact' wherePrimaryKeyValueIs:1. [:n |",
    "  {n, own, row, title, list, prices objectForKey:'a', ada firstname} printString] value:1 ]]",
    "[[row]] [[title]][[endloop t]]",
  );
  const session = await debugPage(page, [3]);
  await session.next();
  const set = async (way: [string, ...string[]], name: string, value: string) => {
    const { variablesReference } = await session.variable(...way);
    return (await session.setVariableRequest({ variablesReference, name, value })).body.value;
  };
  expect(await set(["Locals"], "n", "n + 1")).toBe("2");
  await set(["Script variables"], "own", "3");
  await set(["Template variables"], "row", "'four'");
  await set(["Globals"], "title", "'new'");
  await set(["Globals", "list"], "1", "5");
  await set(["Globals", "prices"], "a", "6");
  await set(["Script variables", "ada"], "firstname", "'Adele'");
  await expect(set(["Output"], "output so far", "''")).rejects.toThrow("cannot be changed");
  await expect(set(["Locals"], "n", "nothing")).rejects.toThrow("not defined");
  await session.go();
  expect(session.text("stdout")).toBe("\n{2, 3, 'four', 'new', {1, 5}, 6, 'Adele'}\nfour new");
});

test("the console assigns to the frame's variables, and keeps new ones", async () => {
  const session = await inBlock();
  await session.value("total := 100. n := 7. extra := n + 1", 0, "repl");
  expect(await session.valuesIn("Locals")).toEqual({ n: "7" });
  expect(await session.valuesIn("Script variables")).toEqual({ total: "100", double: "4", extra: "8" });
  await session.go();
  expect(session.text("stdout")).toContain("104\n  <li>Ben Cole");
});

test("a watch follows a global that changes", async () => {
  const session = await debugPage("[[fscript globals setA:1.\nglobals setA:2.\n3]]", [2, 3]);
  await session.next();
  expect(await session.value("a")).toBe("1");
  await session.go();
  expect(await session.value("a")).toBe("2");
});
