import type { Basis } from "../../../basis";
import { DOC, entity, flag, INF, OBS, text, through, toMany, toOne } from "../define";
import type { Entity } from "../entity";
import { extraFields, offeredFor } from "./shared-keys";

const keyword = entity(
  { name: "Keyword", basis: DOC, doc: "A tag. A record can have many.", ids: { keywordID: DOC } },
  {
    name: text(DOC, "The keyword's text."),
    active: flag(DOC, "Whether it is in use."),
    ...offeredFor(DOC),
    contacts: through("ContactKeywordJoin", "Contact", INF, "The people who have it."),
    organizations: through("KeywordOrganizationJoin", "Organization", INF, "The companies that have it."),
  },
);

const category = entity(
  {
    name: "Category",
    basis: DOC,
    doc: "A class of records. A record has at most one.",
    ids: { categoryID: DOC },
  },
  {
    name: text(OBS, "The category's name."),
    active: flag(INF, "Whether it is in use."),
    ...offeredFor(INF),
    contacts: toMany("Contact", INF, "The people in it."),
    organizations: toMany("Organization", INF, "The companies in it."),
  },
);

const extraFieldNames = entity(
  { name: "ExtraFieldNames", basis: INF, doc: "The labels of one entity's custom fields." },
  {
    entityName: text(INF, "The entity whose fields are labelled: Project or Opportunity."),
    ...extraFields(() => OBS, "The label of custom field"),
  },
);

const forms = [
  entity(
    {
      name: "CustomRecordSetDefinition",
      displayName: "Form Definition",
      basis: OBS,
      doc: "A kind of form.",
      ids: { customRecordSetDefinitionID: OBS },
    },
    { name: text(OBS, "The form's name."), active: flag(INF, "Whether it is in use.") },
  ),
  entity(
    { name: "CustomRecordSet", displayName: "Form", basis: DOC, doc: "A filled-in form." },
    {
      customRecordSetDefinition: toOne("CustomRecordSetDefinition", INF, "The kind of form."),
      customRecords: toMany("CustomRecord", INF, "Its fields."),
    },
  ),
  entity(
    { name: "CustomRecord", displayName: "Form Field", basis: DOC, doc: "One field of a filled-in form." },
    {
      value: text(INF, "What was filled in."),
      customRecordDefinition: toOne("CustomRecordDefinition", INF, "The field's definition."),
      customRecordSet: toOne("CustomRecordSet", INF, "The form that it is on."),
    },
  ),
];

/** An entity of which little is known but that it exists. */
function named(name: string, doc: string, basis: Basis = DOC, nameBasis: Basis = INF): Entity {
  return entity({ name, basis, doc }, { name: text(nameBasis, "Its name.") });
}

export const OPTIONS = [
  keyword,
  category,
  extraFieldNames,
  ...forms,
  named("CustomRecordDefinition", "A field of a kind of form."),
  named("RoleType", "A kind of role, such as Decision Maker.", DOC, OBS),
  named("IndustryType", "A line of business."),
  named("OpportunityStateReason", "A reason for winning or losing an opportunity."),
  named("OpportunityType", "A kind of sale."),
  named("OrganizationType", "A kind of company."),
  named("ProductService", "A product or service that can be put on an estimate."),
  named("RegionType", "A sales region."),
  named("Relationship", "A tie between two people or two companies."),
  named("RelationshipType", "A kind of tie, such as Referred By."),
  named("URLReference", "A link to a web page or file."),
  named("Label", "What an address or number is for, such as Work or Home.", INF),
];
