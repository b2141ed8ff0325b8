import type { Library } from "../table/library";
import type { Invocable } from "../table/method";
import { metaclassOf, type FSClass } from "../values";

export interface ScriptClass {
  readonly value: FSClass;
  readonly superclass: string;
  readonly instanceVariables: readonly string[];
  readonly classVariables: readonly string[];
}

const untouched = new WeakMap<Library, Classes>();

/**
 * The library's classes, with those that scripts have defined or extended. A change makes a new table,
 * so a call site's cached method is good for as long as the table is the same object.
 */
export class Classes {
  private readonly found = new Map<string, Map<string, Invocable | undefined>>();

  /** One for each library, so that compiled scripts keep their caches from run to run. */
  static of(library: Library): Classes {
    const classes = untouched.get(library) ?? new Classes(library, new Map(), new Map());
    untouched.set(library, classes);
    return classes;
  }

  private constructor(
    private readonly library: Library,
    readonly scriptClasses: ReadonlyMap<string, ScriptClass>,
    private readonly scriptMethods: ReadonlyMap<string, ReadonlyMap<string, Invocable>>,
  ) {}

  named(name: string): FSClass | undefined {
    return (this.scriptClasses.get(name) ?? this.library.classes.get(name))?.value;
  }

  names(): string[] {
    return [...this.library.classes.keys(), ...this.scriptClasses.keys()];
  }

  ancestry(className: string): string[] {
    const name = className.split(" ")[0] ?? className;
    const superclass = this.scriptClasses.get(name)?.superclass;
    if (superclass === undefined) return this.library.ancestry(className);
    return [className, ...this.ancestry(name === className ? superclass : metaclassOf(superclass))];
  }

  lookUp(className: string, selector: string): Invocable | undefined {
    let methods = this.found.get(className);
    if (!methods) this.found.set(className, (methods = new Map<string, Invocable | undefined>()));
    const known = methods.get(selector);
    if (known || methods.has(selector)) return known;
    const method = this.search(this.ancestry(className), selector);
    methods.set(selector, method);
    return method;
  }

  /** The first of these classes to define the selector. */
  search(classNames: readonly string[], selector: string): Invocable | undefined {
    for (const name of classNames) {
      const method =
        this.scriptMethods.get(name)?.get(selector) ?? this.library.ownMethods(name).get(selector);
      if (method) return method;
    }
    return undefined;
  }

  selectorsOf(className: string): string[] {
    return this.ancestry(className).flatMap((name) => [
      ...(this.scriptMethods.get(name)?.keys() ?? []),
      ...this.library.ownMethods(name).keys(),
    ]);
  }

  /** Defining a class again drops the methods that it had. */
  withClass(definition: ScriptClass): Classes {
    const { name } = definition.value;
    const methods = new Map(this.scriptMethods);
    methods.delete(name);
    methods.delete(metaclassOf(name));
    return new Classes(this.library, new Map(this.scriptClasses).set(name, definition), methods);
  }

  withMethod(className: string, selector: string, method: Invocable): Classes {
    const methods = new Map(this.scriptMethods.get(className)).set(selector, method);
    return new Classes(this.library, this.scriptClasses, new Map(this.scriptMethods).set(className, methods));
  }
}
