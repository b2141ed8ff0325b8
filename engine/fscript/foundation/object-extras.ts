import { BOOLEAN, STRING } from "../../types";
import { ScriptObject } from "../runtime/script-object";
import { type ClassPart, gaps, methodsOf, param } from "../table";
import type { FSObject } from "../values";
import { sentComparison } from "./sort-descriptor";

const { method, command } = methodsOf<FSObject>();

const COMPARISONS: Record<string, (order: number) => boolean> = {
  "isLessThan:": (order) => order < 0,
  "isLessThanOrEqualTo:": (order) => order <= 0,
  "isGreaterThan:": (order) => order > 0,
  "isGreaterThanOrEqualTo:": (order) => order >= 0,
};

/** What a Cocoa programmer writes from habit, and no F-Script source shows in use. */
export const OBJECT_EXTRAS: readonly ClassPart[] = [
  {
    name: "NSObject",
    origin: "Foundation",
    basis: "inferred",
    methods: () => [
      ...Object.entries(COMPARISONS).map(([selector, holds]) =>
        method({
          selector,
          params: [param.object("other")],
          returns: BOOLEAN,
          doc: "Compares the two by `compare:`.",
          run: (self, other, runtime) => holds(sentComparison(self, "compare:", other, runtime)),
        }),
      ),
      method({
        selector: "debugDescription",
        returns: STRING,
        doc: "The same as `description`.",
        run: (self, runtime) => runtime.describe(self),
      }),
      ...gaps(
        "retainCount conformsToProtocol: mutableArrayValueForKey: mutableSetValueForKey:",
        "A part of Cocoa's object system.",
      ),
    ],
  },
  {
    name: "NSAutoreleasePool",
    origin: "Foundation",
    basis: "inferred",
    doc: "Frees objects early. The preview has no need to, so it does nothing.",
    create: (runtime) => new ScriptObject("NSAutoreleasePool", runtime),
    methods: () => [command({ selector: "drain", doc: "Ends the pool.", run: () => undefined })],
  },
];
