import { parseDocument, type ScalarTag, stringify } from "yaml";
import type { Budget } from "../../fscript/runtime";
import { box, FSArray, FSDate, FSDictionary, FSString, NULL_OBJECT, type Value } from "../../fscript/values";
import type { Structure } from "../structure";
import { isoText } from "./json";

/** Writes what readers of YAML 1.1 and 1.2 both take for the same value. */
function written(
  name: string,
  identify: (value: unknown) => boolean,
  text: (value: unknown) => string,
): ScalarTag {
  return {
    tag: `tag:yaml.org,2002:${name}`,
    default: true,
    identify,
    resolve: (source) => source,
    stringify: ({ value }) => text(value),
  };
}

/** Readers of YAML 1.1 take some of these for line breaks, and refuse the others. */
const UNSAFE = /[\u007f-\u009f\u2028\u2029\ufeff\ufffe\uffff]/g;
/** Plain text that only a reader of YAML 1.1 gives a meaning. */
const SPECIAL = /^(=|<<|[\d+.-][\w\s+.:-]*)$|\t|^\s|\s$/;

const TAGS: ScalarTag[] = [
  written(
    "timestamp",
    (value) => value instanceof Date,
    (value) => isoText(new Date(Number(value))),
  ),
  {
    ...written(
      "float",
      (value) => typeof value === "number" && String(value).includes("e"),
      (value) => String(value).replace(/^(-?\d+)e/, "$1.0e"),
    ),
    // Of the tags that fit a value, the library prefers those with a test.
    test: /^-?[\d.]+e[+-]\d+$/,
  },
  written(
    "str",
    (value) => typeof value === "string" && (value.search(UNSAFE) >= 0 || SPECIAL.test(value)),
    (value) =>
      JSON.stringify(value).replace(
        UNSAFE,
        (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
      ),
  ),
];

export function yamlText(structure: Structure): string {
  return stringify(structure, {
    customTags: (usual) => [...TAGS, ...usual],
    compat: "yaml-1.1",
    aliasDuplicateObjects: false,
    indentSeq: false,
    lineWidth: 0,
    doubleQuotedAsJSON: true,
  }).slice(0, -1);
}

/** The structure in a text that starts with YAML's `---`. Undefined if it is malformed or empty. */
export function readYaml(text: string, budget: Budget): Value | undefined {
  if (!/^---(\s|$)/.test(text)) return undefined;
  budget.reserveElements(text.length * 4);
  try {
    // Checking for repeated keys takes time that grows with the square of their number.
    const document = parseDocument(text, { uniqueKeys: false, prettyErrors: false });
    return document.errors.length > 0 ? undefined : (valueOf(document.toJS({ mapAsMap: true })) ?? undefined);
  } catch (error) {
    // Too many aliases, or nesting without end.
    if (error instanceof ReferenceError || error instanceof RangeError) return undefined;
    throw error;
  }
}

function valueOf(data: unknown): Value {
  if (typeof data === "string" || typeof data === "number" || typeof data === "boolean") return box(data);
  if (data instanceof Date) return FSDate.fromEpochMilliseconds(data.getTime());
  if (data instanceof Uint8Array) return FSString.of(new TextDecoder().decode(data));
  if (Array.isArray(data) || data instanceof Set) return FSArray.of(Array.from(data, valueOf));
  if (!(data instanceof Map)) return null;
  const dictionary = new FSDictionary();
  for (const [key, item] of data) dictionary.set(valueOf(key) ?? NULL_OBJECT, valueOf(item) ?? NULL_OBJECT);
  return dictionary;
}
