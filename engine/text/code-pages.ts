export type CodePage = "macintosh" | "windows-1252";

const HIGH_BYTES = Uint8Array.from({ length: 128 }, (_, index) => 128 + index);

/** The characters of bytes 128 to 255. */
export function upperHalf(page: CodePage): string {
  if (page === "macintosh") return new TextDecoder(page).decode(HIGH_BYTES);
  // Some releases of Node 20 and 22 decode this page as Latin-1, which differs in these 32 places.
  const differing = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";
  return differing + String.fromCharCode(...HIGH_BYTES.subarray(differing.length));
}

export function decodeCodePage(bytes: Uint8Array, page: CodePage): string {
  const upper = upperHalf(page);
  return Array.from(bytes, (byte) => (byte < 128 ? String.fromCharCode(byte) : upper[byte - 128])).join("");
}

/** Shapes that real prose has and that the wrong code page seldom makes, each with its weight. */
const SIGNS: readonly (readonly [RegExp, number])[] = [
  [/(?<=\p{L})[àáâãäåæçèéêëíîïñóôõöøúûüß]|[àáâäåæçèéêíóöøúü](?=\p{Ll})/gu, 2],
  [/(?<!\p{L})[àåèéó](?!\p{L})/gu, 1],
  [/(?<!\p{Ll})[ÀÁÄÅÆÇÉÍÓÖØÜ](?=\p{L})/gu, 1],
  [/(?<=\p{L})’(?:[stdm]|ll|re|ve)\b|(?<!\p{L})\p{L}’(?=\p{L})/gu, 3],
  [/“[^“”\n]*”|‘[^‘’\n]*’|«[^«»\n]*»/gu, 5],
  [/(?<=[\s\d])[–—•·à](?=[\s\d])|(?<=\p{L})…(?!\p{L})/gu, 2],
  [/[€£¥©°](?= ?\d)|(?<=\d[ \xa0]?)[€°]|(?<=[\s>'"])[€£©](?=[\s<'"])/gu, 2],
  [/(?<=[!-~])\xa0(?=[!-~])/gu, 1],
  [/(?<=\p{Ll})(?![A-Z])\p{Lu}/gu, -2],
];

/** Neither page marks its files, so this takes the one in which the text reads more like language. */
export function guessCodePage(bytes: Uint8Array): CodePage {
  const mac = decodeCodePage(bytes, "macintosh");
  const lead = plausibility(mac) - plausibility(decodeCodePage(bytes, "windows-1252"));
  if (lead === 0) return mac.includes("\r\n") ? "windows-1252" : "macintosh";
  return lead > 0 ? "macintosh" : "windows-1252";
}

function plausibility(text: string): number {
  return SIGNS.reduce((sum, [sign, weight]) => sum + weight * (text.match(sign)?.length ?? 0), 0);
}
