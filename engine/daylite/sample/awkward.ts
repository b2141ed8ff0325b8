import type { Cells } from "../store/cell";
import { FOR_CLIENTS } from "./pick-lists";
import { fillSample } from "./sample";
import { nth, type Seeder } from "./seeder";

const AWKWARD_TEXTS = [
  `"Double" and 'single' quotes`,
  "<b>Markup</b> & <i>more</i> &amp; </td>",
  "Emoji 🦊🎉 👩🏽‍🚀 🇳🇴",
  "شركة الياسمين الخيالية",
  `A very long text${", that goes on and on".repeat(24)}`,
  "Back\\slash, 100% + more? #1 a=b&c=d",
  "Two\nlines\tand a tab",
  "חברת הדוגמה (בע״מ) 2",
  `Unbroken${"Word".repeat(40)}`,
  "</script><!-- not a comment",
  "[[brackets]] and {{braces}}",
  "  spaces around  ",
  "架空の会社 e\u0301",
  "0",
  "",
];

/** The texts that reports print most. */
const SPOILED = {
  Contact: ["lastname", "details"],
  Organization: ["name", "tagline"],
  Keyword: ["name"],
  Category: ["name"],
  Project: ["name", "details"],
  Opportunity: ["name", "details"],
  Task: ["title", "details"],
  Timeblock: ["subject", "location"],
  Note: ["title"],
  Group: ["name"],
  GeoAddress: ["city", "street"],
  LargeData: ["plainText"],
  LineItem: ["name"],
  PipelineStageDefinition: ["name"],
};

/** The sample, with text that is hard to print and records that lack every optional value. */
export function fillAwkward(seeder: Seeder): void {
  const { lists } = fillSample(seeder);
  for (const [entity, keys] of Object.entries(SPOILED)) {
    const table = seeder.database.table(entity);
    // Every other record of a long list, so that most pages show some among ordinary ones.
    const step = table.size > AWKWARD_TEXTS.length ? 2 : 1;
    for (let row = 0; row < table.size; row += step) {
      keys.forEach((key, index) => table.put(row, key, nth(AWKWARD_TEXTS, row / step + index)));
    }
  }
  addBareRecords(seeder, nth(lists.clientKeywords, 0));
}

function addBareRecords(seeder: Seeder, keywordID: number): void {
  const add = (entity: string, cells: Cells): number =>
    seeder.add(entity, { ...seeder.stamps(1, 1), ...cells });
  seeder.add("ContactKeywordJoin", { keywordID, contactID: add("Contact", { lastname: "Nofirstname" }) });
  seeder.add("KeywordOrganizationJoin", {
    keywordID,
    organizationID: add("Organization", { name: "Only a Name" }),
  });
  seeder.add("Keyword", { name: "Unused", ...FOR_CLIENTS });
  add("Project", { name: "No dates, people or pipeline", statusCode: 0, level: 1 });
  add("Task", { title: "No due date or links", statusCode: 0, level: 1, isOnWorklist: 0, someday: 0 });
  add("Timeblock", { subject: "No length", startDate: seeder.day(0), endDate: seeder.day(0), allDay: 0 });
  add("Note", { title: "No text" });
  add("Group", { name: "No members" });
  const totals = { "No estimate": undefined, "A refund": -1250.75, "A huge sum": 987_654_321.99 };
  for (const [name, total] of Object.entries(totals))
    add("Opportunity", { name, total, opportunityStateType: 0, level: 1 });
}
