import { ACTIVITIES } from "./entities/activities";
import { JOINS } from "./entities/joins";
import { OBJECTIVES } from "./entities/objectives";
import { OPTIONS } from "./entities/options";
import { PEOPLE } from "./entities/people";
import type { DataModel } from "./entity";

export const DAYLITE_MODEL: DataModel = new Map(
  [...PEOPLE, ...OBJECTIVES, ...ACTIVITIES, ...OPTIONS, ...JOINS].map((entity) => [entity.name, entity]),
);
