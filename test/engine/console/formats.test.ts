import { DOMParser, type Element, onErrorStopParsing } from "@xmldom/xmldom";
import fc from "fast-check";
import { load } from "js-yaml";
import { parse as parsePlist } from "plist";
import { describe, expect, test } from "vitest";
import { ResultTable, tableText } from "../../../engine/console/formats/table";
import { formatStructure } from "../../../engine/console/result";
import type { Scalar, Structure } from "../../../engine/console/structure";

/** Texts that a careless writer would let a reader take for something else. */
const TRAPS = [
  ...`yes No ON ~ null true 010 0x1F 1e3 1_000 12:30 2026-03-02 .inf = << --- ... #a &a *a !a %a @a [a] {a} ]]> &amp; <a> 😀 é ' "`.split(
    " ",
  ),
  ...["", " ", " a ", "a: b", "- a", "a #b", "a\nb", "a\n\n", "\n a", "a\r\nb", "\t", "\u00a0"],
];
const xmlText = fc.oneof(fc.constantFrom(...TRAPS), fc.string(), fc.string({ unit: "grapheme" }));
const anyText = fc.oneof(
  xmlText,
  fc.string({ unit: "binary" }),
  fc.constantFrom("\0", "\x1b", "a\u0085b", "\u2028"),
);
const number = fc.oneof(
  fc.integer(),
  fc.double({ noNaN: true, noDefaultInfinity: true }).map((n) => n + 0),
);
const date = fc.integer({ min: -2e9, max: 4e9 }).map((seconds) => new Date(seconds * 1000));

function structures(text: fc.Arbitrary<string>, ...more: fc.Arbitrary<Scalar>[]) {
  // The readers make plain objects, in which this key is no key.
  const key = text.filter((name) => name !== "__proto__");
  return fc.letrec<{ node: Structure }>((tie) => ({
    node: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(text, number, fc.boolean(), date, ...more),
      fc.array(tie("node"), { maxLength: 4 }),
      fc.array(fc.tuple(key, tie("node")), { maxLength: 4 }).map((entries) => new Map(entries)),
    ),
  })).node;
}

function plain(structure: Structure, dateAs = (value: Date): unknown => value): unknown {
  if (structure instanceof Date) return dateAs(structure);
  if (Array.isArray(structure)) return structure.map((item) => plain(item, dateAs));
  if (!(structure instanceof Map)) return structure;
  return Object.fromEntries(Array.from(structure, ([key, item]) => [key, plain(item, dateAs)]));
}

const map = (entries: Record<string, Structure>) => new Map(Object.entries(entries));
const parseXml = (text: string) =>
  new DOMParser({ onError: onErrorStopParsing }).parseFromString(text, "text/xml").documentElement!;
const childrenOf = (parent: Element) =>
  [...parent.childNodes].filter((node): node is Element => node.nodeType === node.ELEMENT_NODE);

function readKosmicXml(element: Element): unknown {
  const [text, children] = [element.textContent ?? "", childrenOf(element)];
  const entry = (key: Element) => [
    key.getAttribute("name") ?? key.tagName,
    readKosmicXml(childrenOf(key)[0]!),
  ];
  const readers: Record<string, () => unknown> = {
    results: () => readKosmicXml(children[0]!),
    array: () => children.map(readKosmicXml),
    dictionary: () => Object.fromEntries(children.map(entry)),
    text: () => text,
    integer: () => Number(text),
    number: () => Number(text),
    bool: () => text === "1",
    date: () => new Date(text),
  };
  return readers[element.tagName]!();
}

describe("an independent parser reads back the same value", () => {
  const withNil = structures(anyText, fc.constant(null));
  const inSeconds = (value: Date) => value.toISOString().replace(".000", "");

  test("JSON", () => {
    fc.assert(
      fc.property(withNil, (value) => {
        expect(JSON.parse(formatStructure(value, "json"))).toEqual(plain(value, inSeconds));
      }),
    );
  });

  test("YAML", () => {
    fc.assert(
      fc.property(withNil, (value) => {
        expect(load(formatStructure(value, "yaml"))).toEqual(plain(value));
      }),
    );
  });

  test("property list", () => {
    fc.assert(
      fc.property(structures(xmlText), (value) => {
        expect(parsePlist(formatStructure([value], "plist"))).toEqual([plain(value)]);
      }),
    );
  });

  test("KosmicTask's XML, whatever the keys", () => {
    fc.assert(
      fc.property(structures(xmlText), (value) => {
        expect(readKosmicXml(parseXml(formatStructure(value, "xml")))).toEqual(plain(value));
      }),
    );
  });
});

test("YAML leaves ordinary words plain", () => {
  expect(formatStructure(new Map([["name", "Jupiter"]]), "yaml")).toBe("name: Jupiter\n");
});

test("YAML quotes what only a reader of version 1.1 would take for no text", () => {
  expect(formatStructure(["yes", "Off", "12:30", "010", "=", 1e21], "yaml")).toBe(
    '- "yes"\n- "Off"\n- "12:30"\n- "010"\n- "="\n- 1.0e+21\n',
  );
});

test("what a format cannot hold has a stand-in, and the document stays well formed", () => {
  expect(formatStructure([null, "a\0b"], "plist")).toContain(
    "<string></string>\n\t<string>a\ufffdb</string>",
  );
  expect(formatStructure(map({ "\x1b": "\ud800" }), "xml")).toMatch(/<key name="\ufffd">\s+<text>\ufffd</);
  expect(JSON.parse(formatStructure([Infinity, NaN], "json"))).toEqual([null, null]);
});

test("a key names its XML element where it can", () => {
  expect(formatStructure(map({ name: ["Mars"], "2 moons": true }), "xml")).toBe(
    `<?xml version="1.0" encoding="UTF-8"?>
<results>
    <dictionary>
        <name>
            <array>
                <text>Mars</text>
            </array>
        </name>
        <key name="2 moons">
            <bool>1</bool>
        </key>
    </dictionary>
</results>
`,
  );
});

test("text shows the values, and the outline where each lies", () => {
  const planets = [map({ name: "Mars", moons: ["Phobos", "Deimos"] }), map({ name: null, moons: [] })];
  expect(formatStructure(planets, "text")).toBe("name: Mars\nmoons:\n  Phobos\n  Deimos\nname:\nmoons:\n");
  expect(formatStructure(planets, "outline")).toBe(
    "0:\n  name: Mars\n  moons:\n    0: Phobos\n    1: Deimos\n1:\n  name: nil\n  moons:\n",
  );
});

describe("a table", () => {
  const rows = [map({ name: "item 10", size: 9 }), map({ name: "Item 2" }), map({ name: "a", size: 10 })];
  const names = (column: number, descending: boolean) =>
    ResultTable.of(rows)!
      .rows({ column, descending })
      .map(([name]) => name);

  test("sorts numbers by size and text naturally, with empty cells last", () => {
    expect(names(0, false)).toEqual(["a", "Item 2", "item 10"]);
    expect(names(1, false)).toEqual(["item 10", "a", "Item 2"]);
    expect(names(1, true)).toEqual(["a", "item 10", "Item 2"]);
  });

  test("is made of a list of dictionaries, also under kosmicData, and of nothing else", () => {
    expect(ResultTable.of(map({ kosmicData: rows }))?.columns).toEqual(["name", "size"]);
    for (const other of [[], [1], [...rows, 1], rows[0]!]) expect(ResultTable.of(other)).toBeUndefined();
    expect(tableText(["a", "b"])).toBe("a\nb");
  });

  test("pastes into a spreadsheet as text, never as a formula", () => {
    expect(tableText([map({ "=a": '"x"\ty', b: "=1+1", c: -1 })])).toBe(`'=a\tb\tc\n"""x""\ty"\t'=1+1\t-1`);
  });
});
