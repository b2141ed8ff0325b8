import {
  asNumber,
  type Comparable,
  constantOf,
  matcherOf,
  type QualifierContext,
} from "../qualifier/matcher";
import type { Comparison, Condition } from "../qualifier/syntax";
import { derivationOf } from "./derived";
import { pathReader, type Step, stepsOf } from "./key-paths";
import { idKey } from "./readers";
import { DayliteRecord } from "./record";
import type { Table } from "./table";

/** Rows that an index gave, in ascending order, among which are all that match. */
interface Candidates {
  readonly rows: readonly number[];
  /** Every one of them matches. */
  readonly exact: boolean;
}

/** The rows that match, in the table's order. The answer may be an index's own list: do not keep it. */
export function select(
  table: Table,
  condition: Condition | undefined,
  context: QualifierContext,
): readonly number[] {
  if (!condition) return table.allRows();
  const matches = matcherOf(condition, context, (path) => pathReader(table, path, context.step));
  const candidates = candidatesFor(table, condition, context);
  const rows = candidates ? table.present(candidates.rows) : table.allRows();
  return candidates?.exact ? rows : rows.filter((row) => matches(row));
}

/** Undefined where no index can help. */
function candidatesFor(
  table: Table,
  condition: Condition,
  context: QualifierContext,
): Candidates | undefined {
  if (condition.kind === "comparison") return candidatesForEquality(table, condition, context);
  if (condition.kind === "not") return undefined;
  const parts = condition.parts.flatMap((part) => candidatesFor(table, part, context) ?? []);
  if (condition.kind === "and") {
    const [fewest] = parts.sort((a, b) => a.rows.length - b.rows.length);
    return fewest && { rows: fewest.rows, exact: false };
  }
  if (parts.length < condition.parts.length) return undefined;
  return { rows: ascending(parts.flatMap(({ rows }) => rows)), exact: parts.every(({ exact }) => exact) };
}

/** Looks the value up at the end of the key path, then follows the path backwards. */
function candidatesForEquality(
  table: Table,
  { left, operator, right }: Comparison,
  context: QualifierContext,
): Candidates | undefined {
  const [path, other] = left.kind === "keyPath" ? [left, right] : [right, left];
  if (operator !== "==" || path.kind !== "keyPath" || other.kind === "keyPath") return undefined;
  const value = constantOf(other, context);
  const { steps, counts } = stepsOf(table, path);
  const last = steps.at(-1);
  if (value === undefined || counts || !last || !steps.every(isIndexable)) return undefined;
  const found = rowsHolding(last, value, context);
  return (
    found && {
      rows: steps.slice(0, -1).reduceRight((rows, step) => ownersOf(step, rows, context), found),
      exact: true,
    }
  );
}

/** An index holds stored values, and so knows nothing of derived ones. */
function isIndexable({ table, reader: { key } }: Step): boolean {
  if (key.kind === "to-many") return true;
  return !derivationOf(table.entity.name, key.kind === "to-one" ? key.foreignKey : key.name);
}

function rowsHolding(
  step: Step,
  value: Comparable,
  context: QualifierContext,
): readonly number[] | undefined {
  const { table, reader } = step;
  const { key } = reader;
  if (key.kind !== "attribute") {
    if (value instanceof DayliteRecord && value.entity.name !== key.target) return [];
    const row = table.database.table(key.target).rowOf(asNumber(value, context.zone));
    return ownersOf(step, row === undefined ? [] : [row], context);
  }
  if (key.type === "string") return typeof value === "string" ? table.rowsWith(key.name, value) : undefined;
  return key.type === "json" ? undefined : table.rowsWith(key.name, asNumber(value, context.zone));
}

/** The rows from which the step's relationship leads to one of these rows of its target. */
function ownersOf(
  { table, reader: { key } }: Step,
  targetRows: readonly number[],
  { step }: QualifierContext,
): readonly number[] {
  if (key.kind === "attribute") return targetRows;
  const targets = table.database.table(key.target);
  const pointingAtTargets = (holders: Table, toOne: string): number[] => {
    const rows: number[] = [];
    for (const target of targetRows) {
      if (targets.presence(target) === "removed") continue;
      for (const row of holders.rowsWith(idKey(toOne), targets.idAt(target))) rows.push(row);
    }
    return rows;
  };
  if (key.kind === "to-one") return ascending(pointingAtTargets(table, key.name));
  const holders = key.join ? table.database.table(key.join.entity) : targets;
  const ownerIDs = holders.column(idKey(key.inverse));
  const owners: number[] = [];
  for (const row of holders.present(key.join ? pointingAtTargets(holders, key.join.onward) : targetRows)) {
    step();
    const owner = table.rowOf(ownerIDs[row]);
    if (owner !== undefined) owners.push(owner);
  }
  return ascending(owners);
}

/** Without repeats. */
function ascending(rows: number[]): number[] {
  return rows.sort((a, b) => a - b).filter((row, index) => index === 0 || row !== rows[index - 1]);
}
