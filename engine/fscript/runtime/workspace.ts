import { FSNumber, FSObject, type Value } from "../values";

/**
 * What a variable holds. A bare number is a result of arithmetic that nothing has looked at yet:
 * it is boxed when first read as an object, and the box is stored, so its identity holds.
 */
export type Held = Value | number;

export interface Cell {
  /** Undefined until it is assigned. */
  held: Held | undefined;
}

export function readCell(cell: Cell): Value | undefined {
  return typeof cell.held === "number" ? (cell.held = new FSNumber(cell.held)) : cell.held;
}

/** The top-level variables of a script, or of all the inputs of a console. It is also what scripts know as `sys`. */
export class Workspace extends FSObject {
  private readonly cells = new Map<string, Cell>();
  private readonly inheritedValues = new Map<string, Value | undefined>();

  /**
   * @param inherited Gives the value that a name starts with. It is asked once, before the script runs.
   * @param inheritedNames Lists those names, to suggest one for a slip.
   */
  constructor(
    private readonly inherited?: (name: string) => Value | undefined,
    private readonly inheritedNames?: () => Iterable<string>,
  ) {
    super();
  }

  get className(): string {
    return "FSSystem";
  }

  cell(name: string): Cell {
    let cell = this.cells.get(name);
    if (!cell) {
      const value = name === "sys" ? this : this.inherited?.(name);
      this.inheritedValues.set(name, value);
      this.cells.set(name, (cell = { held: value }));
    }
    return cell;
  }

  get(name: string): Value | undefined {
    return readCell(this.cell(name));
  }

  /** Undefined makes the name undefined again. */
  set(name: string, value: Value | undefined): void {
    this.cell(name).held = value;
  }

  /** Those with a value. Of inherited names, only those that a script has mentioned. */
  names(): string[] {
    return [...this.cells].flatMap(([name, { held }]) =>
      held === undefined || name === "sys" ? [] : [name],
    );
  }

  knownNames(): string[] {
    return [...this.names(), ...(this.inheritedNames?.() ?? [])];
  }

  /** Whether the name still has the value that it inherited. */
  isInherited(name: string): boolean {
    return this.cell(name).held === this.inheritedValues.get(name);
  }
}
