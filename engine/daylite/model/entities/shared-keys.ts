import type { Basis } from "../../../basis";
import { date, flag, INF, type KeyDrafts, number, text, through, toMany, toOne } from "../define";

type MainKey = "createDate" | "modifyDate" | "createdBy" | "assignedTo" | "category" | "keywords" | "details";

/** What each of the eight main entities has: inferred, but for the keys in `known`. */
export function mainKeys(keywordJoin: string, known: Partial<Record<MainKey, Basis>>): KeyDrafts {
  return {
    createDate: date(known.createDate ?? INF, "When the record was made.", { displayName: "Created" }),
    modifyDate: date(known.modifyDate ?? INF, "When the record last changed.", { displayName: "Modified" }),
    deletionDate: date(INF, "When the record was deleted. Deleted records stay in the database."),
    createdBy: toOne("User", known.createdBy ?? INF, "The user who made the record."),
    assignedTo: toOne("User", known.assignedTo ?? INF, "The user who owns it.", { displayName: "Owner" }),
    category: toOne("Category", known.category ?? INF, "Its one category."),
    keywords: through(keywordJoin, "Keyword", known.keywords ?? INF, "The keywords that it is tagged with."),
    details: text(known.details ?? INF, "Free text about the record."),
  };
}

export function extraFields(basisOf: (field: number) => Basis, what = "Custom text field"): KeyDrafts {
  return Object.fromEntries(
    Array.from({ length: 12 }, (_, index) => {
      const field = index + 1;
      const displayName = `Extra Field ${field}`;
      return [`extra${field}`, text(basisOf(field), `${what} ${field}.`, { displayName })];
    }),
  );
}

export function addressKeys(emailAndPostal: Basis): KeyDrafts {
  return {
    defaultEmailAddress: toOne("ElectronicAddress", emailAndPostal, "The main e-mail address, in `url`.", {
      chosenFrom: "electronicAddresses",
    }),
    defaultGeoAddress: toOne("GeoAddress", emailAndPostal, "The main postal address.", {
      chosenFrom: "geoAddresses",
    }),
    defaultPhone: toOne("Phone", INF, "The main telephone number.", { chosenFrom: "phones" }),
    electronicAddresses: toMany("ElectronicAddress", INF, "Every e-mail, web and messaging address."),
    geoAddresses: toMany("GeoAddress", INF, "Every postal address."),
    phones: toMany("Phone", INF, "Every telephone number."),
  };
}

export function priority(basis: Basis): KeyDrafts {
  const doc = "Priority, where larger is more urgent: 1 is low, 5 medium and 9 high.";
  return { level: number(basis, doc, { displayName: "Priority" }) };
}

/** The flags that say which kinds of record a keyword or category is offered for. */
export function offeredFor(peopleAndCompanies: Basis): KeyDrafts {
  return {
    forContact: flag(peopleAndCompanies, "Whether it is offered for people."),
    forOrganization: flag(peopleAndCompanies, "Whether it is offered for companies."),
    forProject: flag(INF, "Whether it is offered for projects."),
    forOpportunity: flag(INF, "Whether it is offered for opportunities."),
  };
}
