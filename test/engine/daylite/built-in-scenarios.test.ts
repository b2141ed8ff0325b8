import { describe, expect, test } from "vitest";
import { DAYLITE_MODEL } from "../../../engine/daylite/model";
import { loadScenario } from "../../../engine/daylite/scenario";
import type { Database } from "../../../engine/daylite/store/database";
import { UTC } from "../../../engine/fscript/foundation/time";
import { memoryFiles } from "../../support/files";
import { builtIn, evaluate, NOW } from "./scenarios";

const WEEK = 7 * 24 * 3600_000;
const ALWAYS_SET =
  `name cachedName username subject createDate modifyDate createdByID assignedToID statusString
  opportunityStateString level total active startDate`.split(/\s+/);

function everyCell(database: Database, shift = 0) {
  return [...DAYLITE_MODEL.values()].map(({ name, keys }) =>
    database.all(name).map((record) =>
      [...keys.values()].map((key) => {
        const cell = record.cell(key.name);
        return key.kind === "attribute" && key.type === "date" && cell ? Number(cell) - shift : cell;
      }),
    ),
  );
}

describe("sample", () => {
  const scenario = builtIn("sample");
  const { database } = scenario;

  test("it is the same on every run, with dates that move with the clock", () => {
    const later = loadScenario({ files: memoryFiles({}), now: NOW + 50 * WEEK, zone: UTC });
    expect(everyCell(later.database, 50 * WEEK)).toEqual(everyCell(database));
  });

  test.each([...DAYLITE_MODEL.values()])(
    "$name has records, whole and of the right types",
    ({ name, keys }) => {
      const records = database.all(name);
      expect(records.length).toBeGreaterThan(0);
      for (const key of keys.values()) {
        const having = records.filter((record) => record.cell(key.name) !== undefined);
        if (ALWAYS_SET.includes(key.name)) expect(having.length, key.name).toBe(records.length);
        if (key.kind === "attribute") {
          const wanted = key.type === "string" ? "string" : "number";
          expect(having.filter((record) => typeof record.cell(key.name) !== wanted).length, key.name).toBe(0);
        } else if (key.kind === "to-one") {
          expect(
            records.filter((record) => record.cell(key.foreignKey) && !record.toOne(key.name)).length,
            key.name,
          ).toBe(0);
        } else
          expect(
            records.some((record) => record.toMany(key.name).length > 0),
            key.name,
          ).toBe(true);
      }
      for (const record of records.filter(() => keys.has("createDate"))) {
        expect(
          record.number("createDate")! <= record.number("modifyDate")! && record.number("modifyDate")! < NOW,
        ).toBe(true);
      }
    },
  );

  test("it is a small business, with gaps, accents and apostrophes", () => {
    const people = database.all("Contact");
    expect(["Contact", "Organization", "Keyword"].map((entity) => database.all(entity).length)).toEqual([
      200, 50, 12,
    ]);
    expect(new Set(people.map(({ label }) => label)).size).toBe(200);
    expect(people.map(({ label }) => label).join()).toMatch(/ë.*'|'.*ë/);
    expect(people.some((person) => !person.toOne("defaultEmailAddress"))).toBe(true);
    expect(database.all("ElectronicAddress").filter(({ label }) => !label!.endsWith(".example"))).toEqual([]);
  });

  test.each([
    ["Project", "statusCode == 0 or statusCode == 4"],
    ["Opportunity", "opportunityStateType == 0"],
  ])("most open records of %s sit in a stage of an active pipeline", (entity, open) => {
    const count = (qualifier: string) =>
      Number(
        evaluate(
          scenario,
          `db resultCountForEntityNamed:'${entity}' qualifierLocum:'${qualifier}' bindings:nil`,
        ),
      );
    const staged =
      "currentPipelineStage.pipeline.pipelineDefinition.active == 1 and currentPipelineStageHistory.endDate == nil";
    expect(count(`(${open}) and ${staged}`) / count(open)).toBeGreaterThan(0.8);
  });

  test("the options cache is filled", () => {
    const lists = "{'publicTeams', 'activeUsersWithMeFirst', 'activeCustomRecordSetDefinitions'}";
    expect(evaluate(scenario, `(db optionsCache valueForKey:@${lists}) @count`)).toEqual([2, 4, 2]);
  });
});

test("empty has no records, and still has a user", () => {
  const scenario = builtIn("empty");
  expect([...DAYLITE_MODEL.keys()].flatMap((entity) => scenario.database.all(entity))).toEqual([]);
  expect(evaluate(scenario, "db user contact cachedName")).toBe("Preview User");
});

test("awkward has each kind of hard text, and records without their optional values", () => {
  const people = builtIn("awkward").database.all("Contact");
  for (const kind of [/.{400}/, /"/, /<b>/, /\p{Emoji_Presentation}/u, /\p{Script=Arabic}/u, /\n/]) {
    expect(
      people.some(({ label }) => kind.test(label ?? "")),
      String(kind),
    ).toBe(true);
  }
  expect(people.some((person) => !person.text("firstname") && !person.toOne("category"))).toBe(true);
});

test("large has 100,000 contacts, and tells how far it has come", () => {
  const progress: number[] = [];
  const { database } = loadScenario({
    files: memoryFiles({}),
    data: "large",
    onProgress: (done, total) => progress.push(done / total),
  });
  expect(["Contact", "Keyword", "ContactKeywordJoin"].map((entity) => database.table(entity).size)).toEqual([
    100_000, 200, 300_000,
  ]);
  expect(progress).toEqual(Array.from({ length: 21 }, (_, step) => step / 20));
});
