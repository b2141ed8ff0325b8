import { withReferences } from "../../text/character-references";
import { isScalar, type Scalar, type Structure } from "../structure";
import { isoText } from "./json";

const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>';
const PLIST_TYPE =
  '<!DOCTYPE plist PUBLIC "-//Apple//DTD PLIST 1.0//EN" "http://www.apple.com/DTDs/PropertyList-1.0.dtd">';

/** XML has no way to hold most control characters or half a surrogate pair. */
function escaped(text: string, special = /[&<>\r]/g): string {
  const writable = text.replace(/[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, "\ufffd");
  return withReferences(writable, special);
}

const leaf = (name: string, text: string): string => `<${name}>${escaped(text)}</${name}>`;

function branch(name: string, children: readonly string[], indent: string, attributes = ""): string {
  if (children.length === 0) return `${indent}<${name}${attributes}/>`;
  return `${indent}<${name}${attributes}>\n${children.join("\n")}\n${indent}</${name}>`;
}

/** @param names What the dialect calls a string and a number with a fraction. */
function scalarElement(scalar: Exclude<Scalar, boolean>, names: { text: string; real: string }): string {
  if (scalar instanceof Date) return leaf("date", isoText(scalar));
  if (typeof scalar !== "number") return leaf(names.text, scalar ?? "");
  if (Number.isSafeInteger(scalar)) return leaf("integer", String(scalar));
  return leaf(names.real, Number.isFinite(scalar) ? String(scalar) : String(scalar).toLowerCase());
}

/** A property list has no nil, so an empty string stands for it. */
export function plistText(root: Structure): string {
  function element(structure: Structure, indent: string): string {
    const inner = `${indent}\t`;
    if (typeof structure === "boolean") return `${indent}<${structure}/>`;
    if (isScalar(structure)) return indent + scalarElement(structure, { text: "string", real: "real" });
    if (Array.isArray(structure))
      return branch(
        "array",
        structure.map((item) => element(item, inner)),
        indent,
      );
    return branch(
      "dict",
      Array.from(structure, ([key, item]) => `${inner}${leaf("key", key)}\n${element(item, inner)}`),
      indent,
    );
  }
  return [DECLARATION, PLIST_TYPE, '<plist version="1.0">', element(root, ""), "</plist>"].join("\n");
}

/** Names that every edition of XML accepts. */
const NAME = /^(?![Xx][Mm][Ll])[A-Za-z_\xc0-\xd6\xd8-\xf6\xf8-\xff][\w.\-\xc0-\xd6\xd8-\xf6\xf8-\xff]*$/;
const STEP = "    ";

/** KosmicTask's XML, in which a key names its element. One that cannot becomes `<key name="…">`. */
export function kosmicXmlText(root: Structure): string {
  function element(structure: Structure, indent: string): string {
    const inner = indent + STEP;
    if (typeof structure === "boolean") return indent + leaf("bool", structure ? "1" : "0");
    if (isScalar(structure)) return indent + scalarElement(structure, { text: "text", real: "number" });
    if (Array.isArray(structure))
      return branch(
        "array",
        structure.map((item) => element(item, inner)),
        indent,
      );
    const entries = Array.from(structure, ([key, item]) => {
      const content = [element(item, inner + STEP)];
      return NAME.test(key)
        ? branch(key, content, inner)
        : branch("key", content, inner, ` name="${escaped(key, /[&<>"\t\n\r]/g)}"`);
    });
    return branch("dictionary", entries, indent);
  }
  return `${DECLARATION}\n${branch("results", [element(root, STEP)], "")}`;
}
