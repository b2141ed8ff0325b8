import { arrayOf, BOOLEAN, STRING } from "../../../types";
import { previewGap } from "../../runtime/errors";
import { classMethod, type ClassPart, gaps, type MethodDefinition, methodsOf, param } from "../../table";
import { FSArray, type FSString } from "../../values";
import { inferred } from "../inferred";
import { characterSet } from "./character-set";
import { joined, stringArray } from "./script-string";

const { method } = methodsOf<FSString>();

const namesIn = (path: string): string[] => path.split("/").filter(Boolean);
const rootOf = (path: string): string => (path.startsWith("/") ? "/" : "");
/** Without doubled slashes, or one at the end. */
const tidied = (path: string): string => rootOf(path) + namesIn(path).join("/");

/** The period that starts a hidden file's name begins no extension. */
function extensionOf(path: string): string {
  const name = namesIn(path).at(-1) ?? "";
  return name.lastIndexOf(".") > 0 ? name.slice(name.lastIndexOf(".")) : "";
}

const UTF8 = 4;

function escaped(text: string, isAllowed: (character: string) => boolean): string | null {
  if (/\p{Surrogate}/u.test(text)) return null;
  const escape = (byte: number): string => `%${byte.toString(16).toUpperCase().padStart(2, "0")}`;
  return text.replace(/./gsu, (character) =>
    character < "\x80" && isAllowed(character)
      ? character
      : Array.from(new TextEncoder().encode(character), escape).join(""),
  );
}

function unescaped(text: string): string | null {
  try {
    return decodeURIComponent(text);
  } catch {
    return null;
  }
}

/** All encodings agree on ASCII. */
function checkEncoding(encoding: number, text: string): void {
  if (encoding !== UTF8 && /[\u0080-\uffff]|%[89a-f]/i.test(text))
    previewGap("percent escapes in an encoding other than UTF-8");
}

const part = (
  selector: string,
  doc: string,
  read: (path: string) => string,
  example?: string,
): MethodDefinition => method({ selector, returns: STRING, doc, example, run: ({ text }) => read(text) });

const paths = (): MethodDefinition[] => [
  part(
    "lastPathComponent",
    "The name after the last slash.",
    (path) => namesIn(path).at(-1) ?? rootOf(path),
    "'docs/plan.txt' lastPathComponent → 'plan.txt'",
  ),
  part(
    "pathExtension",
    "What follows the last period of the last name.",
    (path) => extensionOf(path).slice(1),
    "'plan.txt' pathExtension → 'txt'",
  ),
  part("stringByDeletingPathExtension", "The path without its extension.", (path) =>
    tidied(path).slice(0, -extensionOf(path).length || undefined),
  ),
  method({
    selector: "stringByAppendingPathComponent:",
    params: [param.orNil(param.string("name"))],
    returns: STRING,
    doc: "The path with a name added after one slash.",
    example: "'docs/' stringByAppendingPathComponent:'plan.txt' → 'docs/plan.txt'",
    run: ({ text }, name, runtime) => tidied(joined(text && `${text}/`, name ?? "", runtime)),
  }),
  ...inferred(
    part(
      "stringByDeletingLastPathComponent",
      "The path of the enclosing folder.",
      (path) => rootOf(path) + namesIn(path).slice(0, -1).join("/"),
    ),
    method({
      selector: "stringByAppendingPathExtension:",
      params: [param.string("extension")],
      returns: STRING,
      doc: "The path with a period and an extension added.",
      run: ({ text }, extension, runtime) => joined(`${tidied(text)}.`, extension, runtime),
    }),
    method({
      selector: "pathComponents",
      returns: arrayOf(STRING),
      doc: "The names in the path. A slash at either end counts as one.",
      run: ({ text }, runtime) => {
        const end = text.length > 1 && text.endsWith("/") ? "/" : "";
        return FSArray.foundation(
          stringArray([rootOf(text), ...namesIn(text), end].filter(Boolean), runtime),
        );
      },
    }),
    method({
      selector: "isAbsolutePath",
      returns: BOOLEAN,
      doc: "Whether the path begins with a slash or a tilde.",
      run: ({ text }) => /^[/~]/.test(text),
    }),
  ),
  ...gaps(
    "stringByExpandingTildeInPath stringByAbbreviatingWithTildeInPath stringByStandardizingPath stringByResolvingSymlinksInPath",
    "Looks at the Mac's folders.",
  ),
];

const addresses = (): MethodDefinition[] => [
  method({
    selector: "stringByAddingPercentEscapesUsingEncoding:",
    params: [param.unsigned("encoding")],
    returns: STRING,
    doc: "The text with what no URL may hold escaped. It leaves `&`, `=`, `+`, `?` and `/` as they are.",
    example: "'R&D Zoë' stringByAddingPercentEscapesUsingEncoding:NSUTF8StringEncoding → 'R&D%20Zo%C3%AB'",
    run: ({ text }, encoding) => {
      checkEncoding(encoding, text.replaceAll("%", ""));
      return escaped(text, (character) => /[\w!$&'()*+,\-./:;=?@~]/.test(character));
    },
  }),
  ...inferred(
    method({
      selector: "stringByReplacingPercentEscapesUsingEncoding:",
      params: [param.unsigned("encoding")],
      returns: STRING,
      doc: "The text with its percent escapes read, or nil if one is malformed.",
      run: ({ text }, encoding) => {
        checkEncoding(encoding, text);
        return unescaped(text);
      },
    }),
    method({
      selector: "stringByAddingPercentEncodingWithAllowedCharacters:",
      params: [characterSet("allowed")],
      returns: STRING,
      doc: "The text with every character outside a set escaped.",
      example:
        "'R&D' stringByAddingPercentEncodingWithAllowedCharacters:NSCharacterSet alphanumericCharacterSet → 'R%26D'",
      run: ({ text }, allowed) => escaped(text, allowed.has),
    }),
    method({
      selector: "stringByRemovingPercentEncoding",
      returns: STRING,
      doc: "The text with its percent escapes read, or nil if one is malformed.",
      run: ({ text }) => unescaped(text),
    }),
  ),
];

export const STRING_PATHS: ClassPart = {
  name: "NSString",
  origin: "Foundation",
  methods: () => [...paths(), ...addresses()],
  classMethods: () =>
    inferred(
      classMethod({
        selector: "pathWithComponents:",
        params: [param.array("names", STRING)],
        returns: STRING,
        doc: "The names joined by slashes.",
        run: (_, names, runtime) => tidied(names.items.map((name) => runtime.describe(name)).join("/")),
      }),
    ),
};
