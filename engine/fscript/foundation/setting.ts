import type { Runtime } from "../runtime/runtime";
import { type MethodDefinition, methodsOf, type Parameter } from "../table";
import { type Answer, type FSObject, setterOfKey } from "../values";

/** A getter named after the parameter, and its setter. `doc` names the thing, and starts with "The" or "Whether". */
export function setting<Self extends FSObject, T>(
  parameter: Parameter<T>,
  doc: string,
  get: (self: Self, runtime: Runtime) => Answer,
  set: (self: Self, value: T, runtime: Runtime) => unknown,
): MethodDefinition[] {
  const { method, command } = methodsOf<Self>();
  return [
    command<[Parameter<T>]>({
      selector: setterOfKey(parameter.name),
      params: [parameter],
      doc: `Sets ${doc.charAt(0).toLowerCase()}${doc.slice(1)}`,
      run: set,
    }),
    method({ selector: parameter.name, returns: parameter.type, doc, run: get }),
  ];
}
