import { loadScenario, type Scenario } from "../../../engine/daylite/scenario";
import { UTC } from "../../../engine/fscript/foundation/time";
import { ReportRun, runScript } from "../../../engine/report";
import { SourceFile } from "../../../engine/text/source-file";
import { memoryFiles, type Tree } from "../../support/files";

export const WRAPPER = "/Test.dl4wreport";
export const MOCK = `${WRAPPER}/mocks/default.mock.json`;
export const NOW = Date.parse("2026-03-02T09:00:00Z");

export function scenarioIn(tree: Tree, data?: string) {
  return loadScenario({ files: memoryFiles(tree), wrapperFolder: WRAPPER, data, now: NOW, zone: UTC });
}

export function builtIn(name: string) {
  return scenarioIn({}, name);
}

export function mockText(entities: object, settings = {}) {
  return JSON.stringify({ version: 1, extends: "empty", ...settings, entities }, null, 2);
}

export function withRecords(entities: object, settings = {}) {
  return scenarioIn({ [MOCK]: mockText(entities, settings) });
}

/**
 * Runs a script, in which `db` is `objectContext` and `get value:'Contact' value:1` fetches by primary key.
 * Gives its value as JSON would have it, or throws its failure.
 */
export function evaluate(scenario: Scenario, script: string): unknown {
  const prelude =
    "db := objectContext. get := [:e :id | db objectForEntityNamed:e wherePrimaryKeyValueIs:id]";
  const run = new ReportRun({ files: memoryFiles({}), scenario });
  const text = `${prelude}. {[${script}] value} JSONRepresentation`;
  const { result, failure } = runScript(run, { file: new SourceFile("/test.fscript", text) });
  if (failure) throw new Error(`${failure.code}: ${failure.message}`);
  return JSON.parse(run.runtime.describe(result))[0];
}

/** A few of everything, small enough to check by eye. */
export function smallOffice() {
  return withRecords({
    User: [
      { userID: 1, username: "ada", contactID: 1, active: 1 },
      { userID: 2, username: "bo", contactID: 2, active: 1 },
      { userID: 3, username: "gone", active: 0 },
    ],
    Keyword: [
      { keywordID: 1, name: "VIP" },
      { keywordID: 2, name: "Local" },
    ],
    Category: [{ categoryID: 1, name: "Web", forProject: 1, forContact: 0 }],
    Organization: [
      { organizationID: 1, name: "Bluefern" },
      { organizationID: 2, name: "Driftlark" },
    ],
    Contact: [
      {
        contactID: 1,
        firstname: "Ada",
        lastname: "Brook",
        keywords: [1, 2],
        defaultEmailAddress: { url: "ada@brook.example" },
        roles: [{ organization: 1, title: "Owner" }],
        createDate: "2026-03-01T23:30:00Z",
      },
      { contactID: 2, cachedName: "Bo O'Puddle", keywords: [2], createDate: "2026-02-01" },
      { contactID: 3, firstname: "Cy" },
    ],
    Project: [
      { projectID: 1, name: "Shop", level: 9, statusCode: 0, category: 1 },
      { projectID: 2, name: "brand", level: 5, statusString: "Done" },
      { projectID: 3, name: "Annual report", level: 1, statusCode: 4 },
    ],
    Opportunity: [
      {
        opportunityID: 1,
        estimates: [{ estimateID: 1, lineItems: [{ lineItemID: 1, quantity: 3, unitPrice: 0.1 }] }],
      },
      { opportunityID: 2, total: 500 },
    ],
    Task: [{ taskID: 1, title: "Call", statusCode: 0, assignedTo: 1 }],
    PipelineDefinition: [
      {
        pipelineDefinitionID: 1,
        name: "Delivery",
        pipelineStages: [
          { name: "Build", order: 1 },
          { name: "Brief", order: 0 },
        ],
      },
    ],
  });
}
