import type { Basis } from "../../basis";
import { FSClass, metaclassOf } from "../values";
import type { ClassPart, Origin } from "./definitions";
import { Method } from "./method";

export interface ClassInfo {
  readonly name: string;
  readonly superclass: string | undefined;
  readonly doc: string;
  readonly origin: Origin;
  readonly basis: Basis;
  readonly value: FSClass;
  readonly parts: readonly ClassPart[];
}

const METACLASS = metaclassOf("");

/**
 * The one selector table, assembled from parts. Running, completion, hover, checks and the manual all read it.
 * Wherever a method takes a class's name, `metaclassOf(name)` asks for its class methods.
 */
export class Library {
  readonly classes: ReadonlyMap<string, ClassInfo>;
  private readonly own = new Map<string, ReadonlyMap<string, Method>>();
  private bySelector: Map<string, Method[]> | undefined;

  /** Where two parts define one method of a class, the later wins. */
  constructor(readonly parts: readonly ClassPart[]) {
    const classes = new Map<string, ClassInfo>();
    for (const name of new Set(parts.map((part) => part.name))) {
      const own = parts.filter((part) => part.name === name);
      const declaration = own.find((part) => part.doc !== undefined);
      classes.set(name, {
        name,
        superclass: name === "NSObject" ? undefined : (declaration?.superclass ?? "NSObject"),
        doc: declaration?.doc ?? "",
        origin: declaration?.origin ?? "Foundation",
        basis: declaration?.basis ?? "documented",
        value: new FSClass(name),
        parts: own,
      });
    }
    this.classes = classes;
  }

  /** The class and those it inherits from, nearest first. A class that the table lacks inherits from NSObject. */
  ancestry(className: string): string[] {
    if (className.endsWith(METACLASS)) {
      return [...this.ancestry(className.slice(0, -METACLASS.length)).map(metaclassOf), "NSObject"];
    }
    if (className === "NSObject") return [className];
    return [className, ...this.ancestry(this.classes.get(className)?.superclass ?? "NSObject")];
  }

  /** The methods that this class itself defines. */
  ownMethods(className: string): ReadonlyMap<string, Method> {
    const known = this.own.get(className);
    if (known) return known;
    const isMeta = className.endsWith(METACLASS);
    const methods = new Map<string, Method>();
    for (const part of this.classes.get(isMeta ? className.slice(0, -METACLASS.length) : className)?.parts ??
      []) {
      for (const definition of (isMeta ? part.classMethods : part.methods)?.() ?? []) {
        if (definition.isGap && methods.has(definition.selector)) continue;
        methods.set(definition.selector, new Method(definition, part, isMeta));
      }
    }
    this.own.set(className, methods);
    return methods;
  }

  lookUp(className: string, selector: string): Method | undefined {
    for (const ancestor of this.ancestry(className)) {
      const method = this.ownMethods(ancestor).get(selector);
      if (method) return method;
    }
    return undefined;
  }

  /** Own methods first, then inherited ones. */
  methodsOf(className: string): Method[] {
    const methods = new Map<string, Method>();
    for (const ancestor of this.ancestry(className)) {
      for (const [selector, method] of this.ownMethods(ancestor)) {
        if (!methods.has(selector)) methods.set(selector, method);
      }
    }
    return [...methods.values()];
  }

  /** Every selector, with the methods of all classes that define it. */
  get selectors(): ReadonlyMap<string, readonly Method[]> {
    if (!this.bySelector) {
      this.bySelector = new Map();
      for (const name of [...this.classes.keys()].flatMap((name) => [name, metaclassOf(name)])) {
        for (const [selector, method] of this.ownMethods(name)) {
          this.bySelector.set(selector, [...(this.bySelector.get(selector) ?? []), method]);
        }
      }
    }
    return this.bySelector;
  }
}
