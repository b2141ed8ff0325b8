import { FSClass, FSObject, setterOfKey, YES, type Printer, type Value } from "../values";
import type { Runtime } from "./runtime";

/** An instance of NSObject, or of a class that a script defined. */
export class ScriptObject extends FSObject {
  readonly variables: Map<string, Value>;

  constructor(
    private readonly definedClass: string,
    private readonly runtime: Runtime,
  ) {
    super();
    this.variables = declaredVariables(definedClass, "instanceVariables", runtime);
  }

  get className(): string {
    return this.definedClass;
  }

  override description(printer: Printer): string {
    return this.overrides("description")
      ? printer.description(this.runtime.send(this, "description"))
      : this.plainDescription(printer);
  }

  plainDescription(printer: Printer): string {
    return super.description(printer);
  }

  override printString(printer: Printer): string {
    return this.overrides("printString")
      ? printer.description(this.runtime.send(this, "printString"))
      : this.description(printer);
  }

  override isEqual(other: FSObject): boolean {
    return this.overrides("isEqual:") ? this.runtime.send(this, "isEqual:", [other]) === YES : this === other;
  }

  override hashKey(): unknown {
    if (!this.overrides("isEqual:")) return this;
    return this.overrides("hash") ? this.runtime.send(this, "hash")?.hashKey() : ScriptObject;
  }

  override copy(): FSObject | undefined {
    return this.overrides("copyWithZone:")
      ? (this.runtime.send(this, "copyWithZone:", [null]) ?? undefined)
      : undefined;
  }

  override valueForKey(key: string): Value | undefined {
    return this.overrides(key) ? undefined : this.variables.get(key);
  }

  override setValueForKey(key: string, value: Value): boolean {
    if (!this.variables.has(key) || this.overrides(setterOfKey(key))) return false;
    this.variables.set(key, value);
    return true;
  }

  override keyNames(): string[] {
    return [...this.variables.keys()];
  }

  private overrides(selector: string): boolean {
    return (
      this.runtime.classes.lookUp(this.className, selector) !==
      this.runtime.library.lookUp("NSObject", selector)
    );
  }
}

function declaredVariables(
  className: string,
  kind: "instanceVariables" | "classVariables",
  { classes }: Runtime,
): Map<string, Value> {
  const names = classes.ancestry(className).flatMap((name) => classes.scriptClasses.get(name)?.[kind] ?? []);
  return new Map(names.map((name) => [name, null]));
}

const classVariables = (): Map<FSClass, Map<string, Value>> => new Map();

/** The instance variables that a method of `self` sees. Each class has its own class instance variables. */
export function variablesOf(self: FSObject, runtime: Runtime): Map<string, Value> | undefined {
  if (self instanceof ScriptObject) return self.variables;
  if (!(self instanceof FSClass)) return undefined;
  const all = runtime.state(classVariables);
  if (!all.has(self)) all.set(self, declaredVariables(self.name, "classVariables", runtime));
  return all.get(self);
}
