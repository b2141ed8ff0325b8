import { startOfDay, wallTime } from "../../fscript/foundation/time";
import { DAY, HOUR } from "../../fscript/foundation/time/zone";
import type { Cells } from "../store/cell";
import type { Database } from "../store/database";

/** Fills a database with the same records on every run, dated from the day of its clock. */
export class Seeder {
  private state = 0x9e3779b9;
  private readonly today: number;
  private readonly weekday: number;

  constructor(readonly database: Database) {
    const now = database.now();
    this.today = startOfDay(now, database.region.zone);
    this.weekday = wallTime(now, database.region.zone).weekday;
  }

  /** Answers the new record's primary key. */
  add(entity: string, cells: Cells): number {
    const table = this.database.table(entity);
    return table.idAt(table.append(cells));
  }

  addNamed(entity: string, names: readonly string[], cells: Cells = {}): number[] {
    return names.map((name) => this.add(entity, { name, ...cells }));
  }

  update(entity: string, id: number, cells: Cells): void {
    const table = this.database.table(entity);
    for (const key in cells) table.put(table.rowOf(id) ?? 0, key, cells[key]);
  }

  /** A moment so many days from today. */
  day(days: number, hour = 12): number {
    return this.today + days * DAY + hour * HOUR;
  }

  /** The nearest day that is not at a weekend, on the same side of today. */
  workday(days: number): number {
    const weekday = (((this.weekday - 1 + days) % 7) + 7) % 7;
    if (days === 0 || (weekday !== 0 && weekday !== 6)) return days;
    return days < 0 ? days - (weekday === 0 ? 2 : 1) : days + (weekday === 0 ? 1 : 2);
  }

  /** What Daylite sets on each main record, for one made `age` days ago, which is at least 1. */
  stamps(age: number, ownerID: number): Cells {
    const hour = this.between(8, 15);
    return {
      createDate: this.day(-age, hour),
      modifyDate: this.day(-this.between(1, age), hour + 1),
      createdByID: ownerID,
      assignedToID: ownerID,
    };
  }

  /** From 0 up to 1, by xorshift. */
  random(): number {
    this.state ^= this.state << 13;
    this.state ^= this.state >>> 17;
    this.state ^= this.state << 5;
    return (this.state >>> 0) / 2 ** 32;
  }

  chance(probability: number): boolean {
    return this.random() < probability;
  }

  /** Both ends included. */
  between(low: number, high: number): number {
    return low + Math.floor(this.random() * (high - low + 1));
  }

  pick<T>(choices: readonly T[]): T {
    return nth(choices, Math.floor(this.random() * choices.length));
  }

  /** Earlier choices come up more often, as a few customers, cities and keywords do in real data. */
  favour<T>(choices: readonly T[]): T {
    return nth(choices, Math.floor(this.random() ** 1.7 * choices.length));
  }

  /** Up to `count` different choices. */
  several<T>(choices: readonly T[], count: number): T[] {
    const chosen = new Set<T>();
    while (chosen.size < Math.min(count, choices.length)) chosen.add(this.favour(choices));
    return [...chosen];
  }

  maybe<T>(probability: number, value: T): T | undefined {
    return this.chance(probability) ? value : undefined;
  }
}

/** Counts round and round a list. */
export function nth<T>(choices: readonly T[], index: number): T {
  const choice = choices[index % choices.length];
  if (choice === undefined) throw new Error("There is nothing to choose from.");
  return choice;
}
