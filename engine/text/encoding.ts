import { decodeCodePage, guessCodePage, upperHalf, type CodePage } from "./code-pages";

export interface Encoding {
  readonly name: "utf-8" | "utf-16le" | "utf-16be" | CodePage;
  readonly byteOrderMark: boolean;
}

export const UTF_8: Encoding = { name: "utf-8", byteOrderMark: false };

const MARK = "\ufeff";

export function decodeText(bytes: Uint8Array): { text: string; encoding: Encoding } {
  const name = utf16Order(bytes) ?? "utf-8";
  try {
    const text = new TextDecoder(name, { fatal: name === "utf-8", ignoreBOM: true }).decode(bytes);
    return unicode(text, name);
  } catch {
    const text = withStrayBytes(bytes);
    if (text !== undefined) return unicode(text, "utf-8");
    const page = declaredCodePage(bytes) ?? guessCodePage(bytes);
    return { text: decodeCodePage(bytes, page), encoding: { name: page, byteOrderMark: false } };
  }
}

function unicode(text: string, name: Encoding["name"]): { text: string; encoding: Encoding } {
  return { text: withoutMark(text), encoding: { name, byteOrderMark: text.startsWith(MARK) } };
}

/** UTF-8 with a few characters pasted in from a code page. Undefined unless most of its accents are UTF-8. */
function withStrayBytes(bytes: Uint8Array): string | undefined {
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  const runs: { start: number; end: number; isStray: boolean }[] = [];
  for (let start = 0; start < bytes.length; start++) {
    if ((bytes[start] ?? 0) < 0x80) continue;
    let end = start;
    while ((bytes[end] ?? 0) >= 0x80) end++;
    runs.push({ start, end, isStray: decoder.decode(bytes.subarray(start, end)).includes("\ufffd") });
    start = end;
  }
  const strays = runs.filter(({ isStray }) => isStray);
  if (strays.length * 2 >= runs.length) return undefined;
  let [text, copied] = ["", 0];
  for (const { start, end } of strays) {
    text += decoder.decode(bytes.subarray(copied, start));
    text += decodeCodePage(bytes.subarray(start, end), "windows-1252");
    copied = end;
  }
  return text + decoder.decode(bytes.subarray(copied));
}

export function withoutMark(text: string): string {
  return text.startsWith(MARK) ? text.slice(1) : text;
}

/** The first character of `text` that `encoding` has no bytes for. */
export function unencodable(text: string, { name }: Encoding): string | undefined {
  if (name !== "macintosh" && name !== "windows-1252") return undefined;
  const upper = upperHalf(name);
  return [...text].find((character) => character > "\x7f" && !upper.includes(character));
}

/** Ask `unencodable` first: a code page has only 256 characters. */
export function encodeText(text: string, { name, byteOrderMark }: Encoding): Uint8Array {
  const marked = byteOrderMark ? MARK + text : text;
  if (name === "utf-8") return new TextEncoder().encode(marked);
  if (name === "utf-16le" || name === "utf-16be") {
    const view = new DataView(new ArrayBuffer(marked.length * 2));
    for (let at = 0; at < marked.length; at++)
      view.setUint16(at * 2, marked.charCodeAt(at), name === "utf-16le");
    return new Uint8Array(view.buffer);
  }
  const upper = upperHalf(name);
  return Uint8Array.from(text, (each) => (each <= "\x7f" ? each.charCodeAt(0) : 128 + upper.indexOf(each)));
}

/** By its mark, or else by the zero bytes that pad its ASCII. */
function utf16Order(bytes: Uint8Array): "utf-16le" | "utf-16be" | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const head = bytes.subarray(0, 512);
  const zerosAt = (parity: number): number =>
    head.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  if (zerosAt(1) > head.length / 4) return "utf-16le";
  return zerosAt(0) > head.length / 4 ? "utf-16be" : undefined;
}

function declaredCodePage(bytes: Uint8Array): CodePage | undefined {
  const head = String.fromCharCode(...bytes.subarray(0, 4096));
  const label =
    /(?:<meta[^<>]{0,200}charset|<\?xml[^<>]{0,200}encoding)\s*=\s*["']?([\w-]+)/i.exec(head)?.[1] ?? "";
  if (/mac/i.test(label)) return "macintosh";
  return /1252|8859-1$|latin-?1/i.test(label) ? "windows-1252" : undefined;
}
