import type { Cells } from "../store/cell";
import type { Seeder } from "./seeder";
import { INDUSTRIES, list, REGIONS, SERVICES } from "./vocabulary";

/** The primary keys of the records that others choose from. */
export type PickLists = Readonly<Record<ListName, readonly number[]>>;

const NOWHERE = { active: 1, forContact: 0, forOrganization: 0, forProject: 0, forOpportunity: 0 };
export const FOR_CLIENTS: Cells = { ...NOWHERE, forContact: 1, forOrganization: 1 };
const FOR_WORK: Cells = { ...NOWHERE, forProject: 1, forOpportunity: 1 };

export function addPickLists(seeder: Seeder): PickLists {
  const named = (entity: string, names: string, cells?: Cells): number[] =>
    seeder.addNamed(entity, list(names), cells);
  const lists = {
    clientKeywords: named(
      "Keyword",
      "Newsletter, VIP, Referral, Trade Show, Holiday Card, Local, Non-profit, Café Club, Editor's Pick",
      FOR_CLIENTS,
    ),
    workKeywords: named("Keyword", "Rush, Retainer", FOR_WORK),
    clientCategories: named("Category", "Client, Prospect, Partner, Supplier", FOR_CLIENTS),
    workCategories: named("Category", "Web, Branding, Print", FOR_WORK),
    activityCategories: named("Category", "Meeting, Follow-up, Admin", NOWHERE),
    staffCategories: named("Category", "Staff", FOR_CLIENTS),
    labels: named("Label", "Work, Mobile, Home"),
    roleTypes: named("RoleType", "Employee, Decision Maker, Client"),
    industries: seeder.addNamed(
      "IndustryType",
      INDUSTRIES.map(({ name }) => name),
    ),
    regions: seeder.addNamed("RegionType", REGIONS),
    organizationTypes: named("OrganizationType", "Private, Family-owned, Co-operative, Charity"),
    opportunityTypes: named("OpportunityType", "New Business, Repeat Business, Renewal"),
    wonReasons: named("OpportunityStateReason", "Best Portfolio, Recommended"),
    lostReasons: named("OpportunityStateReason", "Price, Timing, Done In-house"),
    products: seeder.addNamed(
      "ProductService",
      SERVICES.map(({ product }) => product),
    ),
  };
  named("Keyword", "Fax List", { ...FOR_CLIENTS, active: 0 });
  named("RelationshipType", "Referred By, Colleague Of");
  named("Relationship", "Referral, Former colleagues");
  named("URLReference", "Portfolio, Price list");
  seeder.add("ExtraFieldNames", { entityName: "Project", extra1: "Job Number", extra2: "Platform" });
  seeder.add("ExtraFieldNames", { entityName: "Opportunity", extra1: "Lead Source" });
  addForms(seeder);
  return lists;
}

type ListName =
  | `${"client" | "work"}Keywords`
  | `${"client" | "work" | "activity" | "staff"}Categories`
  | `${"role" | "organization" | "opportunity"}Types`
  | `${"won" | "lost"}Reasons`
  | "labels"
  | "industries"
  | "regions"
  | "products";

function addForms(seeder: Seeder): void {
  const forms = {
    "Client Survey": { Rating: list("5, 4, 3"), "Would Recommend": list("Yes, Maybe") },
    "Project Brief": { Audience: list("Families, Students, Small firms"), Tone: list("Warm, Bold, Calm") },
  };
  for (const [name, fields] of Object.entries(forms)) {
    const customRecordSetDefinitionID = seeder.add("CustomRecordSetDefinition", { name, active: 1 });
    const filledIn = [1, 2, 3, 4].map(() => seeder.add("CustomRecordSet", { customRecordSetDefinitionID }));
    for (const [field, answers] of Object.entries(fields)) {
      const customRecordDefinitionID = seeder.add("CustomRecordDefinition", { name: field });
      for (const customRecordSetID of filledIn) {
        seeder.add("CustomRecord", {
          value: seeder.favour(answers),
          customRecordDefinitionID,
          customRecordSetID,
        });
      }
    }
  }
}
