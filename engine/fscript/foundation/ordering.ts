import { BOOLEAN } from "../../types";
import { type MethodDefinition, methodsOf, type Parameter } from "../table";
import type { FSObject } from "../values";

/** The operators that F-Script gives a class whose instances have an order, such as "is earlier than". */
export function ordering<Self extends FSObject>(
  other: Parameter<Self>,
  compare: (a: Self, b: Self) => number,
  before: string,
  after: string,
): MethodDefinition[] {
  const { method } = methodsOf<Self>();
  const test = (selector: string, doc: string, holds: (order: number) => boolean): MethodDefinition =>
    method<[Parameter<Self>]>({
      selector,
      params: [other],
      returns: BOOLEAN,
      doc,
      run: (a, b) => holds(compare(a, b)),
    });
  const pick = (selector: string, relation: string, direction: number): MethodDefinition =>
    method<[Parameter<Self>]>({
      selector,
      params: [other],
      returns: other.type,
      doc: `The one that ${relation} the other.`,
      run: (a, b) => (compare(a, b) * direction < 0 ? b : a),
    });
  return [
    test("<", `Whether it ${before} the other.`, (order) => order < 0),
    test("<=", `Whether it equals or ${before} the other.`, (order) => order <= 0),
    test(">", `Whether it ${after} the other.`, (order) => order > 0),
    test(">=", `Whether it equals or ${after} the other.`, (order) => order >= 0),
    pick("min:", before, -1),
    pick("max:", after, 1),
  ];
}
