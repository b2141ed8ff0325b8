import type { Attribute, DataModel, Entity, Relationship } from "../model";
import { ADDRESS_TYPES } from "../model/entities/people";
import { lowerInitial, nameKeyOf, upperInitial } from "../model/names";

/** Where a column's values go. */
export type Destination =
  /** A key of the record itself. `isNew` if the model lacks it. */
  | { readonly kind: "own"; readonly key: Attribute; readonly isNew?: boolean }
  /** A key of a record that is written inline, such as the city of the main address. */
  | {
      readonly kind: "part";
      readonly via: Relationship;
      readonly key: Attribute;
      readonly fixed?: Record<string, number>;
    }
  /** The names of records that are shared, such as a company or keywords. */
  | { readonly kind: "named"; readonly via: Relationship; readonly key: Attribute };

export interface Column {
  readonly header: string;
  readonly index: number;
  readonly destination: Destination;
}

/** Other usual headers. Each stands for the first of its paths that the entity has, and that no earlier column took. */
const ALIASES: Record<string, string> = {
  "name|full name|display name|contact name|person": "cachedName name title subject",
  "first|given name|forename": "firstname",
  "last|surname|family name": "lastname",
  "date of birth|birth date|dob": "birthday",
  "email|emails|email address|default email|primary email|work email|home email|email 2":
    "defaultEmailAddress.url electronicAddresses.url",
  "website|web site|web|url|home page": "url electronicAddresses.url",
  "phone|telephone|tel|phone number|default phone|work phone|home phone|business phone|mobile|mobile phone|cell":
    "defaultPhone.number phones.number number",
  "street|address|street address|address 1": "defaultGeoAddress.street",
  "city|town": "defaultGeoAddress.city",
  "state|province|state/province": "defaultGeoAddress.state opportunityStateString",
  "postal code|postcode|zip|zip code|zip/postal code": "defaultGeoAddress.postalCode postalCode",
  country: "defaultGeoAddress.country",
  "company|companies|company name|organization|organisation|organization name":
    "defaultOrganization organizations organization name",
  "people|contact": "contact contacts",
  "title|job title|position": "title subject roles.title name",
  department: "department roles.department",
  "keyword|tags": "keyword keywords",
  status: "statusString opportunityStateString",
  "notes|note|description|comments": "details",
  "created date|date created|created on": "createDate",
  "modified date|date modified|last modified": "modifyDate",
  "value|amount": "value total",
  "close date|forecasted close": "forecastedCloseDate",
  due: "dueDate",
  start: "startDate",
  end: "endDate",
  "stage|pipeline stage": "currentPipelineStage",
  project: "project projects",
  opportunity: "opportunity opportunities",
};

/** Records of these belong to one other record, and are not shared by name. */
const PARTS = ["ElectronicAddress", "GeoAddress", "Phone", "LargeData"];

/** What is compared: "First Name", "first_name" and "firstname" are one. */
export function plainName(text: string): string {
  return text
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");
}

/** Matches headers to one entity's keys. */
export class ColumnMatcher {
  private readonly paths = new Map<string, string[]>();

  constructor(
    private readonly model: DataModel,
    private readonly entity: Entity,
  ) {
    // A key that an earlier import kept wins over every alias.
    for (const key of entity.keys.values()) if (key.fromMock) this.offer(key.name, [key.name]);
    for (const [headers, paths] of Object.entries(ALIASES)) {
      for (const header of headers.split("|")) this.offer(header, paths.split(" "));
    }
    for (const key of entity.keys.values()) {
      for (const header of [key.name, key.displayName, `${entity.displayName} ${key.displayName}`])
        this.offer(header, [key.name]);
      const target = key.kind === "to-one" ? model.get(key.target) : undefined;
      for (const inner of target?.keys.keys() ?? [])
        this.offer(`${key.name}.${inner}`, [`${key.name}.${inner}`]);
    }
  }

  isKnown(header: string): boolean {
    return this.paths.get(plainName(header))?.some((path) => this.destination(path, header)) ?? false;
  }

  /** A header that matches nothing, or a key that is taken, gets a new key made from its words. */
  columns(headers: readonly string[]): Column[] {
    const taken = new Set<string>();
    return headers.map((header, index) => {
      for (const path of this.paths.get(plainName(header)) ?? []) {
        const destination = taken.has(path) ? undefined : this.destination(path, header);
        if (!destination) continue;
        // A person may have any number of other addresses.
        if (!/^(phones|electronicAddresses)\./.test(path)) taken.add(path);
        return { header, index, destination };
      }
      const key = this.newKey(header, index, taken);
      taken.add(key.name);
      return { header, index, destination: { kind: "own", key, isNew: true } };
    });
  }

  private offer(header: string, paths: readonly string[]): void {
    const name = plainName(header);
    if (name) this.paths.set(name, [...(this.paths.get(name) ?? []), ...paths]);
  }

  private destination(path: string, header: string): Destination | undefined {
    const [first = "", second] = path.split(".");
    const via = this.entity.keys.get(first);
    if (!via || via.kind === "attribute")
      return via && !second && via.type !== "image" ? { kind: "own", key: via } : undefined;
    const target = this.model.get(via.target);
    const nameKey = target && nameKeyOf(target);
    const key = second ? target?.keys.get(second) : nameKey;
    if (key?.kind !== "attribute" || key.name.endsWith("ID")) return undefined;
    if (via.target === "Role")
      return second && this.entity.name === "Contact" ? { kind: "part", via, key } : undefined;
    if (!PARTS.includes(via.target)) return key === nameKey ? { kind: "named", via, key } : undefined;
    const isWeb = /web|url|page/i.test(header) && via.kind === "to-many";
    const fixed =
      via.target === "ElectronicAddress"
        ? { type: isWeb ? ADDRESS_TYPES.web : ADDRESS_TYPES.email }
        : undefined;
    return { kind: "part", via, key, fixed };
  }

  /** `shoeSize` for "Shoe Size": a name that a script can send as a message. */
  private newKey(header: string, index: number, taken: ReadonlySet<string>): Attribute {
    const words =
      header
        .normalize("NFKD")
        .replace(/\p{M}/gu, "")
        .replace(/([a-z])([A-Z])/g, "$1 $2")
        .match(/[\p{L}\p{N}]+/gu) ?? [];
    const joined = lowerInitial(words.map((word) => upperInitial(word.toLowerCase())).join(""));
    const stem = /^\p{L}/u.test(joined) ? joined : `column${joined || index + 1}`;
    let name = stem;
    for (let count = 2; taken.has(name) || this.entity.keys.has(name); count++) name = `${stem}${count}`;
    return {
      kind: "attribute",
      type: "string",
      name,
      displayName: header,
      doc: "",
      basis: "inferred",
      fromMock: true,
    };
  }
}
