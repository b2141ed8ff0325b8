import { ACTIONS_KEYS, type InfoKey } from "../../wrapper/info-keys";
import { replaceWord } from "../../wrapper/info-plist-edits";
import { isPageName } from "../../wrapper/names";
import { entryAt } from "../../wrapper/plist/layout";
import type { Plist } from "../../wrapper/plist/read-plist";
import { entityOffers } from "../completion/offers";
import { type Offer, replacing, type Suggestion } from "../completion/suggestion";
import type { Cursor } from "../cursor";
import { type PlistPosition, plistPositionAt } from "./position";

export function suggestInPlist(cursor: Cursor, plist: Plist): Suggestion[] | undefined {
  const { file, offset } = cursor;
  const position = plistPositionAt(plist.root, offset);
  if (!position) return undefined;
  const { part, entry, key } = position;
  if (part === "between") return plist.format === "xml" ? suggestEntries(cursor, position) : undefined;
  const content = part === "key" ? entry?.key.span : entry?.value?.content;
  if (!content) return undefined;
  // An element that is not closed yet runs on to the next tag.
  const span = /[\r\n]/.test(file.slice(content)) ? { start: content.start, end: offset } : content;
  const offers =
    part === "key" ? absentKeys(position).map(keyOffer) : key ? valueOffers(cursor, plist, key) : [];
  const spelled = (offer: Offer): Offer => ({
    ...offer,
    text: replaceWord(plist, { text: "", span }, offer.label)?.text,
  });
  return replacing(span, offers.map(spelled));
}

function absentKeys({ dictionary, described, entry }: PlistPosition): InfoKey[] {
  const present = dictionary.entries.filter((other) => other !== entry).map(({ key }) => key.text);
  return (described?.keys ?? []).filter(({ name }) => !present.includes(name));
}

function keyOffer({ name, type, doc }: InfoKey): Offer {
  return { label: name, kind: "key", detail: type, doc };
}

function valueOffers({ report }: Cursor, plist: Plist, key: InfoKey): Offer[] {
  switch (key.name) {
    case "InitialAction": {
      const actions = entryAt(plist.root, ACTIONS_KEYS)?.value?.entries ?? [];
      return actions.map(({ key: name }) => ({ label: name.text, kind: "action" }));
    }
    case "Filename":
      return report
        .paths()
        .filter(isPageName)
        .map((path) => ({ label: report.nameOf(path), kind: "file" }));
    case "classTypeName":
      return entityOffers(report.members().model);
    default:
      return (key.values ?? []).map(({ value, doc }) => ({ label: value, kind: "value", doc }));
  }
}

/** Whole entries, each a key with its value's element. */
function suggestEntries({ file, offset }: Cursor, position: PlistPosition): Suggestion[] {
  const typed = /<?\w*$/.exec(file.text.slice(Math.max(0, offset - 40), offset))?.[0] ?? "";
  const start = offset - typed.length;
  const end = typed.startsWith("<") && file.text[offset] === ">" ? offset + 1 : offset;
  const offers = position.described?.entryKeys ? [NEW_ACTION] : absentKeys(position).map(entryOffer);
  const filtered = offers.map((offer) => ({
    ...offer,
    filter: typed.startsWith("<") ? `<key>${offer.label}` : undefined,
  }));
  return replacing({ start, end }, filtered);
}

const NEW_ACTION: Offer = {
  label: "action",
  kind: "action",
  detail: "a name and its file",
  text: "<key></key><dict><key>Filename</key><string></string></dict>",
  snippet: "<key>${1:name}</key>\n<dict>\n\t<key>Filename</key>\n\t<string>${2:Page.html}</string>\n</dict>",
};

function entryOffer(key: InfoKey): Offer {
  const choices = key.values?.map(({ value }) => value);
  const content = key.type === "dict" ? "\n\t$0\n" : choices ? `\${1|${choices.join(",")}|}` : "$0";
  const text = `<key>${key.name}</key>`;
  return { ...keyOffer(key), text, snippet: `${text}\n<${key.type}>${content}</${key.type}>` };
}
