import fc from "fast-check";
import { expect, test } from "vitest";
import { decodeText, encodeText, unencodable, type Encoding } from "../../../engine/text/encoding";

const PROSE = [
  "O total é 12",
  "<h1>Résumé</h1>",
  "Zoë O’Neil",
  "María Núñez",
  "Größe für Müller",
  "it’s “quoted” – twice",
  "Total: €120",
  "Søren på Ærø",
  "© 2026 Société Générale",
];

test.each(PROSE)("%s reads the same in either code page", (text) => {
  for (const name of ["macintosh", "windows-1252"] as const) {
    const encoding = { name, byteOrderMark: false };
    expect(decodeText(encodeText(text, encoding))).toEqual({ text, encoding });
  }
});

test("the code pages have their real bytes", () => {
  expect([...encodeText("é€’", { name: "macintosh", byteOrderMark: false })]).toEqual([0x8e, 0xdb, 0xd5]);
  expect([...encodeText("é€’", { name: "windows-1252", byteOrderMark: false })]).toEqual([0xe9, 0x80, 0x92]);
});

test("a page's declared code page beats the guess", () => {
  const bytes = Buffer.from('<meta charset="macintosh">caf\xe9', "latin1");
  expect(decodeText(bytes).text).toBe('<meta charset="macintosh">cafÈ');
});

test("a character pasted in from a code page does not spoil the rest of a UTF-8 file", () => {
  const bytes = Buffer.concat([Buffer.from("Zoë’s café in "), Buffer.from("Orléans", "latin1")]);
  expect(decodeText(bytes)).toMatchObject({ text: "Zoë’s café in Orléans", encoding: { name: "utf-8" } });
});

test("any text survives each Unicode encoding, with or without a mark", () => {
  const encodings = fc.record<Encoding>({
    name: fc.constantFrom("utf-8", "utf-16le", "utf-16be"),
    byteOrderMark: fc.boolean(),
  });
  fc.assert(
    fc.property(fc.string({ unit: "grapheme", maxLength: 5 }), encodings, (some, encoding) => {
      const text = `<!DOCTYPE html><html lang="en"><body>${some}`;
      expect(decodeText(encodeText(text, encoding))).toEqual({ text, encoding: { ...encoding } });
    }),
  );
});

test("names the character that a code page lacks", () => {
  expect(unencodable("é ✓", { name: "macintosh", byteOrderMark: false })).toBe("✓");
  expect(unencodable("é ✓", { name: "utf-8", byteOrderMark: false })).toBeUndefined();
});
