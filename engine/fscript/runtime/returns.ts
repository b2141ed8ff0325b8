import type { FSBlock, Value } from "../values";

/** Unwinds to the innermost call of a block, for `return:`. */
export class BlockReturn {
  constructor(
    readonly block: FSBlock,
    readonly value: Value,
  ) {}
}

/** Unwinds to a method's call or, without a `home`, to the start of the script, for `^`. */
export class CaretReturn {
  constructor(
    readonly home: object | undefined,
    readonly value: Value,
  ) {}
}

export function unwind(signal: BlockReturn | CaretReturn): never {
  // eslint-disable-next-line @typescript-eslint/only-throw-error -- A return is no error, and an Error would record a stack each time.
  throw signal;
}
