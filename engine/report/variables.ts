import type { VariableScope } from "../fscript/runtime";
import { KeyedObject, type Value } from "../fscript/values";

/** All that one name stands for, from the scope that answers first to the last. Undefined: not set there. */
export class Variable {
  loop: Value | undefined = undefined;
  /** A procedure's parameter, or `setlocal` inside one. */
  parameter: Value | undefined = undefined;
  identified: Value | undefined = undefined;
  report: Value | undefined = undefined;
  engine: Value | undefined = undefined;
  fallback: Value | undefined = undefined;

  /** Nil is an answer too, so `??` would not do. */
  get value(): Value | undefined {
    if (this.loop !== undefined) return this.loop;
    if (this.parameter !== undefined) return this.parameter;
    if (this.identified !== undefined) return this.identified;
    if (this.report !== undefined) return this.report;
    return this.engine ?? this.fallback;
  }

  /** The template's own value, leaving out the report's. */
  get local(): Value | undefined {
    return this.loop === null || this.parameter === null
      ? this.value
      : (this.loop ?? this.parameter ?? this.identified ?? this.engine ?? this.fallback);
  }
}

/** A run's variables. A loop puts its value in the name's one `Variable`, and the old one back at its end. */
export class Variables {
  private readonly byName = new Map<string, Variable>();

  /** Loop variables and `identify` names. */
  readonly templateScope: VariableScope = {
    title: "Template variables",
    names: () => this.namesWith((variable) => variable.local),
    get: (name) => this.byName.get(name)?.local,
    set: (name, value) => {
      const variable = this.named(name);
      const scope = (["loop", "parameter"] as const).find((each) => variable[each] !== undefined);
      variable[scope ?? "identified"] = value;
    },
  };

  /** What scripts published, arguments, mock variables and reserved names. */
  readonly reportScope: Required<VariableScope> = {
    title: "Globals",
    names: () => this.namesWith((variable) => variable.report),
    get: (name) => this.byName.get(name)?.report,
    set: (name, value) => void (this.named(name).report = value),
  };

  /** Undefined if no scope has the name. */
  readonly lookUp = (name: string): Value | undefined => this.byName.get(name)?.value;

  named(name: string): Variable {
    let variable = this.byName.get(name);
    if (!variable) this.byName.set(name, (variable = new Variable()));
    return variable;
  }

  names(): string[] {
    return this.namesWith((variable) => variable.value);
  }

  private namesWith(read: (variable: Variable) => Value | undefined): string[] {
    return [...this.byName].filter(([, variable]) => read(variable) !== undefined).map(([name]) => name);
  }
}

export function valuesOf(scope: VariableScope): Map<string, Value> {
  return new Map(scope.names().map((name) => [name, scope.get(name) ?? null]));
}

/** `globals`: `setTotal:` publishes `total`, and a name that was never published answers nil. */
export class Globals extends KeyedObject {
  constructor(private readonly scope: Required<VariableScope>) {
    super();
  }

  get className(): string {
    return "NSObject";
  }

  override description(): string {
    return "<globals>";
  }

  valueForKey(key: string): Value {
    return this.scope.get(key) ?? null;
  }

  setValueForKey(key: string, value: Value): boolean {
    this.scope.set(key, value);
    // `setURL:` is the setter of both `uRL` and `URL`.
    if (/^\p{Ll}\p{Lu}/u.test(key)) this.scope.set(key.charAt(0).toUpperCase() + key.slice(1), value);
    return true;
  }

  keyNames(): readonly string[] {
    return this.scope.names().filter((name) => name !== "globals");
  }
}
