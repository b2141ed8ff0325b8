import { parse, parseBinary, parseOpenStep } from "plist";
import type { Problem } from "../../text/problem";
import { FILE_START } from "../../text/span";
import { TextFile } from "../../text/text-file";
import { malformed, type Spot } from "./layout";
import { oldStyleLayout } from "./old-style-layout";
import { xmlLayout } from "./xml-layout";

export type PlistFormat = "xml" | "old-style" | "binary";

export interface Plist {
  /** Its text is empty when the format is binary. */
  readonly file: TextFile;
  readonly format: PlistFormat;
  /** Undefined when there is a problem. */
  readonly value: unknown;
  readonly root?: Spot;
  readonly problem?: Problem;
}

/** Never throws: the file may be half typed, or not a property list at all. */
export function readPlist(path: string, content: Uint8Array | string): Plist {
  if (typeof content !== "string" && String.fromCharCode(...content.subarray(0, 6)) === "bplist") {
    return { file: new TextFile(path, ""), format: "binary", ...attempt(() => parseBinary(content)) };
  }
  const file = TextFile.from(path, content);
  const format = /^\s*[{(/]/.test(file.text) ? "old-style" : "xml";
  const { root, problem } = format === "xml" ? xmlLayout(file.text) : oldStyleLayout(file.text);
  if (problem || !root) return { file, format, root, problem, value: undefined };
  return {
    file,
    format,
    root,
    ...attempt(() => (format === "xml" ? parseXml(file.slice(root.span)) : parseOldStyle(file.text))),
  };
}

function parseXml(rootValue: string): unknown {
  // The XML reader logs to the console about what a Mac accepts: an untidy prolog, a lost character,
  // "--" in a comment. The layout has already found every real fault.
  const bare = rootValue.replace(/(<!\[CDATA\[.*?\]\]>)|<!--.*?-->|<\?.*?\?>/gs, "$1");
  return parse(`<plist>${bare.replaceAll("\ufffd", "&#xfffd;")}</plist>`);
}

function parseOldStyle(text: string): unknown {
  // `defaults read` writes every accented letter as such an escape, which the library does not know.
  const escapes = /\\\\|\\U([\da-f]{4})/gi;
  return parseOpenStep(
    text.replace(escapes, (whole, hex?: string) => (hex ? String.fromCharCode(parseInt(hex, 16)) : whole)),
  );
}

function attempt(read: () => unknown): Pick<Plist, "value" | "problem"> {
  try {
    return { value: read() };
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    return { value: undefined, problem: malformed(`The property list cannot be read: ${cause}`, FILE_START) };
  }
}

export function isDictionary(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype;
}

export function valueAt(root: unknown, keys: readonly string[]): unknown {
  return keys.reduce(
    (value, key) => (isDictionary(value) && Object.hasOwn(value, key) ? value[key] : undefined),
    root,
  );
}
