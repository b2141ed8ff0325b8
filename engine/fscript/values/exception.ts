import type { Value } from "./object";
import { ImmutableObject } from "./scalars";

export class FSException extends ImmutableObject {
  constructor(
    readonly name: string,
    readonly reason: string | null,
    readonly userInfo: Value = null,
  ) {
    super();
  }

  get className(): string {
    return "NSException";
  }

  override description(): string {
    return this.reason ?? this.name;
  }
}
