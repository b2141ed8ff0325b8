import { describeInstant } from "../../fscript/foundation/time";
import type { Runtime } from "../../fscript/runtime";
import { type ClassPart, type MethodDefinition, methodsOf, param } from "../../fscript/table";
import type { FSDictionary, FSObject, FSString } from "../../fscript/values";
import { STRING } from "../../types";
import { plainFromValue } from "../store/plain-values";

function jsonOf(value: FSObject, runtime: Runtime): string {
  const { zone } = runtime.region;
  // The replacer's own argument has been through `toJSON`, so the date is read from its holder.
  function withDatesAsText(this: Record<string, unknown>, key: string, item: unknown): unknown {
    const original = this[key];
    return original instanceof Date ? describeInstant(original.getTime(), zone) : item;
  }
  // `\/` is JSON for a slash, and keeps a `</script>` in the data from ending the page's script.
  return JSON.stringify(plainFromValue(value, "JSON", runtime), withDatesAsText).replaceAll("</", "<\\/");
}

function jsonRepresentation(example: string): MethodDefinition {
  return methodsOf<FSObject>().method({
    selector: "JSONRepresentation",
    returns: STRING,
    doc: "The contents as JSON, to hand to JavaScript. Records do not convert: copy their values into dictionaries.",
    example,
    run: jsonOf,
  });
}

/** What Daylite adds to Foundation's classes, but for dates. */
export const ADDITION_PARTS: readonly ClassPart[] = [
  {
    name: "NSArray",
    origin: "Daylite",
    methods: () => [jsonRepresentation(`{1, 'a'} JSONRepresentation → '[1,"a"]'`)],
  },
  {
    name: "NSDictionary",
    origin: "Daylite",
    methods: () => [jsonRepresentation(`#{'n' -> 2} JSONRepresentation → '{"n":2}'`)],
  },
  {
    name: "NSMutableDictionary",
    origin: "Daylite",
    basis: "observed",
    methods: () => [
      methodsOf<FSDictionary>().command({
        selector: "setObject:forKey:defaultObject:",
        params: [param.any("value"), param.object("key"), param.any("default")],
        doc: "Stores the value. That the default is stored in place of nil is inferred.",
        example: "row setObject:person nickname forKey:'nickname' defaultObject:''",
        run: (dictionary, value, key, fallback) => {
          const stored = value ?? fallback;
          if (stored) dictionary.set(key, stored);
        },
      }),
    ],
  },
  {
    name: "NSString",
    origin: "Daylite",
    basis: "observed",
    methods: () => [
      methodsOf<FSString>().method({
        selector: "stringByRemovingPrefix:",
        params: [param.string("prefix")],
        returns: STRING,
        doc: "The string without this beginning, or all of it if it begins otherwise.",
        example: "'Contact-12' stringByRemovingPrefix:'Contact-' → '12'",
        run: ({ text }, prefix) => (text.startsWith(prefix) ? text.slice(prefix.length) : text),
      }),
    ],
  },
];
