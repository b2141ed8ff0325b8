import { arrayOf, BOOLEAN, instanceOf, STRING, UNKNOWN } from "../../types";
import { previewGap, RunError, summaryOf, type Runtime } from "../runtime";
import { gaps, methodsOf, param, resultOf, type MethodDefinition } from "../table";
import { FSArray, FSAssociation, FSClass, FSException, isEqual, type FSObject, type Value } from "../values";

const { method, command } = methodsOf<FSObject>();

export function throwObject(object: FSObject): never {
  const message =
    object instanceof FSException
      ? `${object.name}: ${object.reason ?? "no reason was given."}`
      : `Nothing caught ${summaryOf(object)}, which was thrown.`;
  throw new RunError("run-error", message, object);
}

/** `=` and `~=`, for the classes that define them. Arrays do not, and so pass them to their elements. */
export function equalityMethods(): MethodDefinition[] {
  const params = [param.any("other")] as const;
  return [
    method({
      selector: "=",
      params,
      returns: BOOLEAN,
      doc: "Whether the two are equal. Values of different kinds never are.",
      run: (self, other) => isEqual(self, other),
    }),
    method({
      selector: "~=",
      params,
      returns: BOOLEAN,
      doc: "Whether the two differ.",
      run: (self, other) => !isEqual(self, other),
    }),
  ];
}

/** What F-Script adds to every object. */
export const fscriptMethods = (): MethodDefinition[] => [
  method({
    selector: "==",
    params: [param.any("other")],
    returns: BOOLEAN,
    doc: "Whether the two are the very same object. Use it for nil, and `=` for numbers and strings.",
    example: "1 == 1 → NO",
    run: (self, other) => self === other,
  }),
  method({
    selector: "~~",
    params: [param.any("other")],
    returns: BOOLEAN,
    doc: "Whether the two are different objects.",
    example: "'a' ~~ nil → YES",
    run: (self, other) => self !== other,
  }),
  method({
    selector: "->",
    params: [param.any("value")],
    returns: instanceOf("FSAssociation"),
    doc: "Pairs a key with a value, as in a dictionary literal.",
    example: "#{'total' -> (1 + 2)} → #{ 'total' -> 3 }",
    run: (self, value) => new FSAssociation(self, value),
  }),
  method({
    selector: "printString",
    returns: STRING,
    doc: "The value as F-Script shows it. A string gets quotes.",
    example: "12 printString → '12'",
    run: (self, runtime) => runtime.printString(self),
  }),
  command({
    selector: "throw",
    doc: "Throws the object to the nearest `onException:` handler.",
    example: "['oops' throw] onException:[:e | e] → 'oops'",
    run: throwObject,
  }),
  method({
    selector: "enlist",
    returns: arrayOf,
    doc: "An array that holds the object.",
    example: "5 enlist → {5}",
    run: (self) => FSArray.of([self]),
  }),
  method({
    selector: "enlist:",
    params: [param.unsigned("count")],
    returns: arrayOf,
    doc: "An array that holds the object this many times.",
    example: "'-' enlist:2 → {'-', '-'}",
    run(self, count, { budget }) {
      budget.reserveElements(count);
      return FSArray.of(new Array<Value>(count).fill(self));
    },
  }),
  method({
    selector: "applyBlock:",
    params: [param.block("block", (receiver) => [receiver])],
    returns: (_, [block]) => resultOf(block),
    doc: "Calls the block with the object.",
    example: "3 applyBlock:[:n | n * n] → 9",
    run: (self, block, runtime) => runtime.call(block, [self]),
  }),
  method({
    selector: "classOrMetaclass",
    returns: UNKNOWN,
    doc: "The object's class.",
    run: (self, runtime) => (self instanceof FSClass ? previewGap("metaclasses") : classOf(self, runtime)),
  }),
  ...gaps(
    "save save: vend: inspect inspectWithSystem: inspectWithSystem:blocks: inspectIn: inspectIn:with:",
    "Archives, shares or shows the object. Not for reports.",
  ),
];

export function classOf(object: FSObject, runtime: Runtime): Value {
  return object instanceof FSClass
    ? object
    : (runtime.classNamed(object.className) ?? new FSClass(object.className));
}
