import type { Basis } from "../../basis";

/** `json` is any value that a mock file gives for a key that the model lacks. */
export type ValueType = "string" | "number" | "flag" | "date" | "image" | "json";

interface Described {
  readonly name: string;
  /** What Daylite's interface calls it. */
  readonly displayName: string;
  readonly doc: string;
  readonly basis: Basis;
  /** Known only because one of the wrapper's mock files has it. */
  readonly fromMock?: boolean;
}

export interface Attribute extends Described {
  readonly kind: "attribute";
  readonly type: ValueType;
  /** Worked out from other keys, unless a mock file gives it. */
  readonly derived?: boolean;
  /** What each number means. */
  readonly codes?: ReadonlyMap<number, string>;
  /** For a foreign key: the to-one that it stands for. */
  readonly relationship?: string;
}

export interface ToOne extends Described {
  readonly kind: "to-one";
  readonly target: string;
  /** The attribute beside it that holds the target's primary key. */
  readonly foreignKey: string;
  /** A to-many of the same entity that also holds the target, as `phones` holds `defaultPhone`. */
  readonly chosenFrom?: string;
}

export interface ToMany extends Described {
  readonly kind: "to-many";
  readonly target: string;
  /** The to-one that points back here: the join's if there is a join, else the target's. */
  readonly inverse: string;
  /** `onward` is the join's to-one that leads to the target. */
  readonly join?: { readonly entity: string; readonly onward: string };
}

export type Relationship = ToOne | ToMany;
export type Key = Attribute | Relationship;

export interface Entity extends Described {
  readonly primaryKey: string;
  readonly keys: ReadonlyMap<string, Key>;
  /** For an entity that only links two others: its two to-ones. */
  readonly joins?: readonly [string, string];
}

/** Entities by name. Daylite has many more than any model here: a missing name is not thereby wrong. */
export type DataModel = ReadonlyMap<string, Entity>;
