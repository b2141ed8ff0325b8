/** Evenly spaced small integers, as `iota` makes. As in APL, they take no memory until they are read. */
export class Progression {
  constructor(
    private readonly first: number,
    private readonly step: number,
    readonly length: number,
  ) {}

  /** Undefined unless the results are evenly spaced small integers too. */
  calculate(selector: string, operand: Progression | number): Progression | undefined {
    const isSingle = typeof operand === "number";
    if (isSingle && !isSmallInteger(operand)) return undefined;
    const { first, step } = isSingle ? new Progression(operand, 0, this.length) : operand;
    if (selector === "+") return this.ifSmall(this.first + first, this.step + step);
    if (selector === "-") return this.ifSmall(this.first - first, this.step - step);
    // Any other factor could make a negative zero.
    const scales = selector === "*" && isSingle && operand > 0;
    return scales ? this.ifSmall(this.first * operand, this.step * operand) : undefined;
  }

  numbers(): Int32Array {
    const { first, step, length } = this;
    const numbers = new Int32Array(length);
    for (let index = 0; index < length; index++) numbers[index] = first + step * index;
    return numbers;
  }

  private ifSmall(first: number, step: number): Progression | undefined {
    const last = first + step * (this.length - 1);
    return [first, step, last].every(isSmallInteger) ? new Progression(first, step, this.length) : undefined;
  }
}

function isSmallInteger(number: number): boolean {
  return Object.is(number | 0, number);
}
