import type { Attribute } from "../model";
import { nth } from "../sample/seeder";
import { COMPANY_NAMES, FIRST_NAMES, INDUSTRIES, list, STREETS } from "../sample/vocabulary";

const NAME_STARTS =
  list(`Amber, Birch, Bramble, Cloud, Copper, Dew, Elder, Fern, Fox, Frost, Glimmer, Hazel, Ink, Iron,
  Kestrel, Kettle, Larch, Linden, Moon, Moss, Nettle, Quill, Raven, Salt, Thistle, Tide, Willow, Wren, Yarrow`);
const NAME_ENDS =
  list(`barrow, berry, bough, brook, combe, feather, fen, gate, glen, hollow, leaf, mantle, meadow, mere,
  moor, petal, reed, shade, spindle, thatch, water, whistle, wick`);

/** Entities whose text may identify someone. The others are pick lists. */
const PERSONAL =
  /^(Contact|Organization|User|Group|Project|Opportunity|Task|Timeblock|Note|LargeData|CustomRecord|ElectronicAddress|GeoAddress|Phone)$/;
/** Text that reports group by, and that many share. */
const KEPT = /^(city|state|country|prefix|suffix|statusString|opportunityStateString|cachedDefaultRoleName)$/;

/**
 * A stand-in for a personal detail. It depends on the value alone, so that one person or company is the
 * same in every row and in every import. Text of unknown meaning is replaced too: it may be anything.
 */
export function anonymous(entity: string, key: Attribute, value: string | number): string | number {
  if (typeof value === "number") return value;
  if (key.type === "date") return /^(birthday|anniversary)$/.test(key.name) ? otherDayOfYear(value) : value;
  if (!key.fromMock && (!PERSONAL.test(entity) || KEPT.test(key.name))) return value;
  const kind = key.name === "name" ? entity : key.name;
  for (let attempt = 0; ; attempt++) {
    const standIn = standInFor(kind, key, value, attempt);
    if (standIn.toLowerCase() !== value.toLowerCase()) return standIn;
  }
}

function standInFor(kind: string, key: Attribute, value: string, attempt: number): string {
  const hash = hashOf(value) + attempt;
  const tag = hash.toString(36);
  switch (key.fromMock ? "" : kind) {
    case "firstname":
    case "middlename":
    case "nickname":
      return nth(FIRST_NAMES, hash);
    case "lastname":
      return nth(NAME_STARTS, hash) + nth(NAME_ENDS, hash);
    case "cachedName":
    case "Contact":
    case "username": {
      const [first = "", ...rest] = value.split(/\s+/);
      const last = rest.length > 0 ? [standInFor("lastname", key, rest.join(" "), attempt)] : [];
      return [standInFor("firstname", key, first, attempt), ...last].join(" ");
    }
    case "Organization":
    case "cachedDefaultOrganizationName":
      return `${nth(COMPANY_NAMES, hash)} ${nth(INDUSTRIES, hash).word} ${hash % 9973}`;
    case "url":
      return value.includes("@") ? `person.${tag}@mail.example` : `https://${tag}.example`;
    case "number":
      return `(${200 + (hash % 787)}) 555-01${String(hash % 100).padStart(2, "0")}`;
    case "street":
      return `${1 + (hash % 239)} ${nth(STREETS, hash)}`;
    case "postalCode":
      return String(10000 + (hash % 90000));
    default:
      return `${key.name === "name" ? kind : key.displayName} ${tag}`;
  }
}

function otherDayOfYear(date: string): string {
  const hash = hashOf(date);
  const month = 1 + ((Number(date.slice(5, 7)) + (hash % 11)) % 12);
  return [date.slice(0, 4), ...[month, 1 + (hash % 28)].map((part) => String(part).padStart(2, "0"))].join(
    "-",
  );
}

/** FNV-1a. */
function hashOf(text: string): number {
  let hash = 0x811c9dc5;
  for (const character of text.toLowerCase())
    hash = Math.imul(hash ^ (character.codePointAt(0) ?? 0), 0x01000193);
  return hash >>> 0;
}
