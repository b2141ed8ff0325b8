import type { Basis } from "../../basis";
import { UNKNOWN, VOID, type Type } from "../../types";
import { previewGap } from "../runtime/errors";
import type { Runtime } from "../runtime/runtime";
import { FSClass, VOID_OBJECT, type Answer, type FSObject, type Value } from "../values";
import { any, type Parameter, type TypeRule } from "./parameters";

/** Who provides a class or method. Daylite is not known to have those of the console. */
export type Origin = "F-Script" | "Foundation" | "Daylite" | "console";

interface Documented {
  /** Operators are written as they are typed: `+`, `<=`. */
  readonly selector: string;
  /** One line of Markdown. */
  readonly doc: string;
  /** F-Script, optionally followed by ` → ` and what it prints. A test runs those that say what they print. */
  readonly example?: string;
  /** That of its class part, if absent. */
  readonly basis?: Basis;
}

export interface MethodDefinition extends Documented {
  readonly params: readonly Parameter[];
  readonly returns: Type | TypeRule<Type>;
  /** Known to exist, and left out of the preview. */
  readonly isGap?: boolean;
  /** Takes the receiver, the converted arguments and the runtime. */
  readonly run: (...values: never[]) => Answer;
}

/** A class, or more methods for a class that another part declares. */
export interface ClassPart {
  readonly name: string;
  readonly origin: Origin;
  /** "documented", if absent. */
  readonly basis?: Basis;
  /** One part of each class gives `superclass` (but for NSObject) and `doc`. */
  readonly superclass?: string;
  readonly doc?: string;
  /** What `alloc` answers. `init` answers its receiver; an `initWith…` may change it or answer another object. */
  readonly create?: (runtime: Runtime) => FSObject;
  /** These are functions so that a class costs nothing until it is used. */
  readonly methods?: () => readonly MethodDefinition[];
  readonly classMethods?: () => readonly MethodDefinition[];
}

type Converted<Params> = { [Index in keyof Params]: Params[Index] extends Parameter<infer T> ? T : never };

interface Typed<Self, Params extends readonly Parameter[], Result> extends Documented {
  readonly params?: Params;
  readonly run: (self: Self, ...rest: [...Converted<Params>, Runtime]) => Result;
}

interface MethodMakers<Self> {
  /** `run` may answer a JavaScript string, number or Boolean, which is boxed. */
  readonly method: <const Params extends readonly Parameter[] = []>(
    definition: Typed<Self, Params, Answer> & Pick<MethodDefinition, "returns">,
  ) => MethodDefinition;
  /** A method that answers void. */
  readonly command: <const Params extends readonly Parameter[] = []>(
    definition: Typed<Self, Params, unknown>,
  ) => MethodDefinition;
}

/** The makers of methods whose receiver is a `Self`. */
export function methodsOf<Self extends Value>(): MethodMakers<Self> {
  // The table stores methods of all signatures together; `Typed` has checked each against its parameters.
  const erased = (run: unknown): MethodDefinition["run"] => run as MethodDefinition["run"];
  return {
    method: (definition) => ({ ...definition, params: definition.params ?? [], run: erased(definition.run) }),
    command: (definition): MethodDefinition => {
      const run = erased(definition.run);
      return {
        ...definition,
        params: definition.params ?? [],
        returns: VOID,
        run: (...values): Answer => {
          run(...values);
          return VOID_OBJECT;
        },
      };
    },
  };
}

export const { method: classMethod, command: classCommand } = methodsOf<FSClass>();

/** Selectors, separated by spaces, that exist in Daylite and that the preview leaves out. */
export function gaps(selectors: string, doc: string): MethodDefinition[] {
  return selectors
    .trim()
    .split(/\s+/)
    .map((selector) => ({
      selector,
      doc,
      params: selector
        .split(":")
        .slice(1)
        .map(() => any("argument")),
      returns: UNKNOWN,
      isGap: true,
      run: (self: FSObject) =>
        previewGap(`"${selector}" of ${self instanceof FSClass ? self.name : self.className}`),
    }));
}
