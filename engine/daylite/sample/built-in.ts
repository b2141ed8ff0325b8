import type { BuiltInScenario } from "../mock/scenario-files";
import type { Database } from "../store/database";
import { fillAwkward } from "./awkward";
import { fillLarge, fillSample, LARGE_PEOPLE, type Progress } from "./sample";
import { Seeder } from "./seeder";

export type { Progress };

export function fillBuiltIn(scenario: BuiltInScenario, database: Database, onProgress?: Progress): void {
  if (scenario === "sample") fillSample(new Seeder(database));
  else if (scenario === "awkward") fillAwkward(new Seeder(database));
  else if (scenario === "large") fillLarge(new Seeder(database), LARGE_PEOPLE, onProgress);
}
