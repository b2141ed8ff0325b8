import { TASK_STATUS } from "../model/entities/activities";
import type { Cell, Cells } from "./cell";
import type { Table } from "./table";

const MEDIUM_PRIORITY = 5;
const NEW_PROJECT = 4;
const OPEN_OPPORTUNITY = 0;

/** The values that Daylite always sets, for a record that a script makes. */
export function startingCells({ entity, database }: Table): Cells {
  const now = database.now();
  const candidates: Record<string, Cell> = {
    createDate: now,
    modifyDate: now,
    createdByID: database.user?.id,
    assignedToID: database.user?.id,
    level: MEDIUM_PRIORITY,
    active: 1,
    statusCode: entity.name === "Task" ? TASK_STATUS.open : NEW_PROJECT,
    opportunityStateType: OPEN_OPPORTUNITY,
    startDate: entity.name === "PipelineStageHistory" ? now : undefined,
  };
  const cells: Record<string, Cell> = {};
  for (const key of entity.keys.values()) {
    if (key.kind !== "attribute" || key.fromMock) continue;
    const cell = candidates[key.name] ?? (key.type === "flag" ? 0 : undefined);
    if (cell !== undefined) cells[key.name] = cell;
  }
  return cells;
}
