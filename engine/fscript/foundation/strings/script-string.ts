import { arrayOf, DATE, STRING } from "../../../types";
import { fail } from "../../runtime/errors";
import { equalityMethods } from "../../library/any-object";
import type { Runtime } from "../../runtime/runtime";
import { summaryOf } from "../../runtime/summary";
import { type ClassPart, type MethodDefinition, methodsOf, param, sameAsReceiver } from "../../table";
import { FSArray, FSBoolean, FSDate, FSMutableString, FSNumber, FSString, type Value } from "../../values";
import { ordering } from "../ordering";
import { readNaturalDate } from "../time/read-date";
import { compareText } from "./compare-text";

const { method, command } = methodsOf<FSString>();

export function joined(first: string, second: string, runtime: Runtime): string {
  runtime.budget.reserveText(first.length + second.length);
  return first + second;
}

export function stringArray(texts: readonly string[], runtime: Runtime): FSString[] {
  runtime.budget.reserveElements(texts.length * 2);
  return texts.map((text) => FSString.of(text));
}

function checkedIndex(index: Value, limit: number, selector: string): number {
  if (!(index instanceof FSNumber) || !Number.isInteger(index.value)) {
    fail(`An index for "${selector}" must be a whole number, but it is ${summaryOf(index)}.`);
  }
  if (index.value >= 0 && index.value < limit) return index.value;
  const indexes = limit === 0 ? "it is empty" : `its indexes run from 0 to ${limit - 1}`;
  return fail(`Index ${index.value} is outside the string: ${indexes}.`);
}

function charactersAt(text: string, indexes: FSArray, runtime: Runtime): string {
  const { items } = indexes;
  if (items.some((item) => item instanceof FSBoolean) && items.length !== text.length) {
    fail(`The string has ${text.length} characters, but there are ${items.length} Booleans to filter it by.`);
  }
  // The rules for an array of indexes are an array's.
  const picked = runtime.send(FSArray.of(stringArray(text.split(""), runtime)), "at:", [indexes]);
  if (text === "" && items.some((item) => item !== null)) checkedIndex(items.find(Boolean) ?? null, 0, "at:");
  return picked instanceof FSArray ? picked.items.map((item) => runtime.describe(item)).join("") : "";
}

const methods = (): MethodDefinition[] => [
  method({
    selector: "++",
    params: [param.string("other")],
    returns: STRING,
    doc: "The two strings joined. Send a number `stringValue` first.",
    example: "'Total: ' ++ 12 stringValue → 'Total: 12'",
    run: (self, other, runtime) => joined(self.text, other, runtime),
  }),
  ...ordering<FSString>(
    { ...param.instance("other", "NSString", FSString), expects: "a string" },
    (a, b) => compareText(a.text, b.text),
    "sorts before",
    "sorts after",
  ),
  ...equalityMethods(),
  method({
    selector: "clone",
    returns: sameAsReceiver,
    doc: "A copy, which is mutable if the string is.",
    run: (self) => (self instanceof FSMutableString ? FSMutableString.of(self.text) : self.text),
  }),
  method({
    selector: "reverse",
    returns: STRING,
    doc: "The UTF-16 units in reverse order.",
    example: "'abc' reverse → 'cba'",
    run: (self, runtime) => {
      runtime.budget.reserveElements(self.text.length);
      return self.text.split("").reverse().join("");
    },
  }),
  method({
    selector: "at:",
    params: [param.object("index")],
    returns: STRING,
    doc: "The character at an index counted from 0, or those that an array of indexes or Booleans picks.",
    example: "'report' at:{5, 0, 1} → 'tre'",
    run: ({ text }, index, runtime) =>
      index instanceof FSArray && index.className === "FSArray"
        ? charactersAt(text, index, runtime)
        : text.charAt(checkedIndex(index, text.length, "at:")),
  }),
  method({
    selector: "asArray",
    returns: arrayOf(STRING),
    doc: "A string for each character, with its accents.",
    example: "'abc' asArray → {'a', 'b', 'c'}",
    run: ({ text }, runtime) => {
      runtime.budget.reserveElements(text.length);
      return FSArray.of(stringArray(text.match(COMPOSED_CHARACTER) ?? [], runtime));
    },
  }),
  method({
    selector: "asArrayOfCharacters",
    returns: arrayOf(STRING),
    doc: "A string for each UTF-16 unit.",
    run: ({ text }, runtime) => {
      runtime.budget.reserveElements(text.length);
      return FSArray.of(stringArray(text.split(""), runtime));
    },
  }),
  method({
    selector: "asDate",
    returns: DATE,
    doc: "The date that the text names, such as `2026-03-02`, `March 2, 2026` or `tomorrow`, or nil. With no time it is noon.",
    example: "'2026-03-02 09:30:00 +0100' asDate → 2026-03-02 08:30:00 +0000",
    run: ({ text }, runtime) => {
      const instant = readNaturalDate(text, runtime.now().epochMilliseconds, runtime.region);
      return instant === undefined ? null : FSDate.fromEpochMilliseconds(instant);
    },
  }),
];

/** A letter with its accents, a flag, or emoji joined into one. */
const COMPOSED_CHARACTER = /\p{RI}{2}|.(?:\p{M}|\p{Emoji_Modifier}|\u200d\p{Extended_Pictographic})*/gsu;

const mutableMethods = (): MethodDefinition[] => [
  command({
    selector: "insert:at:",
    params: [param.string("text"), param.number("index")],
    doc: "Inserts text before an index, which may be the length.",
    example: "s := 'ad' mutableCopy. s insert:'bc' at:1. s → 'abcd'",
    run: (self, text, index, runtime) => {
      const at = checkedIndex(new FSNumber(index), self.text.length + 1, "insert:at:");
      self.text = joined(self.text.slice(0, at) + text, self.text.slice(at), runtime);
    },
  }),
  command({
    selector: "setValue:",
    params: [param.string("text")],
    doc: "Replaces the contents.",
    run: (self, text) => (self.text = text),
  }),
];

export const SCRIPT_STRING: readonly ClassPart[] = [
  { name: "NSString", origin: "F-Script", methods },
  { name: "NSMutableString", origin: "F-Script", methods: mutableMethods },
];
