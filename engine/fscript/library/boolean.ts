import { BOOLEAN, instanceOf, NUMBER, UNKNOWN, type Type } from "../../types";
import { fail, summaryOf, type Runtime } from "../runtime";
import { methodsOf, param, resultOf, type ClassPart, type MethodDefinition } from "../table";
import { FSBoolean, type FSBlock, type Value } from "../values";
import { equalityMethods } from "./any-object";

const { method } = methodsOf<FSBoolean>();

function secondCondition(block: FSBlock, runtime: Runtime): Value {
  const value = runtime.call(block);
  return value instanceof FSBoolean
    ? value
    : fail(`The block must answer a Boolean, but it answered ${summaryOf(value)}.`);
}

/** The type of the branches, if they agree on it. */
function branchType(_: Type, blocks: readonly Type[]): Type {
  const [first = UNKNOWN, second = first] = blocks.map(resultOf);
  if (first.kind === "instance")
    return second.kind === "instance" && first.className === second.className
      ? instanceOf(first.className)
      : UNKNOWN;
  if (first.kind === "record")
    return second.kind === "record" && first.entity === second.entity ? first : UNKNOWN;
  return first === second ? first : UNKNOWN;
}

function methods(): MethodDefinition[] {
  const [whenTrue, whenFalse, other] = [
    param.block("whenTrue"),
    param.block("whenFalse"),
    param.boolean("other"),
  ];
  return [
    method({
      selector: "ifTrue:",
      params: [whenTrue],
      returns: branchType,
      doc: "Runs the block if true; otherwise answers nil.",
      example: "3 > 2 ifTrue:['big'] → 'big'",
      run: (self, block, runtime) => (self.isTrue ? runtime.call(block) : null),
    }),
    method({
      selector: "ifFalse:",
      params: [whenFalse],
      returns: branchType,
      doc: "Runs the block if false; otherwise answers nil.",
      run: (self, block, runtime) => (self.isTrue ? null : runtime.call(block)),
    }),
    method({
      selector: "ifTrue:ifFalse:",
      params: [whenTrue, whenFalse],
      returns: branchType,
      doc: "Runs one of the blocks. Sent to nil, it runs neither.",
      example: "1 > 2 ifTrue:['big'] ifFalse:['small'] → 'small'",
      run: (self, yes, no, runtime) => runtime.call(self.isTrue ? yes : no),
    }),
    method({
      selector: "ifFalse:ifTrue:",
      params: [whenFalse, whenTrue],
      returns: branchType,
      doc: "Runs one of the blocks.",
      run: (self, no, yes, runtime) => runtime.call(self.isTrue ? yes : no),
    }),
    method({
      selector: "and:",
      params: [param.block("condition")],
      returns: BOOLEAN,
      doc: "Whether both hold. The block runs only if needed.",
      example: "(1 < 2 and:[2 < 3]) → YES",
      run: (self, block, runtime) => (self.isTrue ? secondCondition(block, runtime) : self),
    }),
    method({
      selector: "or:",
      params: [param.block("condition")],
      returns: BOOLEAN,
      doc: "Whether either holds. The block runs only if needed.",
      run: (self, block, runtime) => (self.isTrue ? self : secondCondition(block, runtime)),
    }),
    method({
      selector: "&",
      params: [other],
      returns: BOOLEAN,
      doc: "Whether both hold. Put a comparison on its right in parentheses.",
      example: "(1 < 2) & (2 < 3) → YES",
      run: (self, second) => self.isTrue && second,
    }),
    method({
      selector: "|",
      params: [other],
      returns: BOOLEAN,
      doc: "Whether either holds.",
      run: (self, second) => self.isTrue || second,
    }),
    method({ selector: "not", returns: BOOLEAN, doc: "The opposite.", run: (self) => !self.isTrue }),
    method({
      selector: "+",
      params: [other],
      returns: NUMBER,
      doc: "How many of the two are true.",
      example: "{true, false, true} \\ #+ → 2",
      run: (self, second) => Number(self.isTrue) + Number(second),
    }),
    method({
      selector: "<",
      params: [other],
      returns: BOOLEAN,
      doc: "False comes before true.",
      run: (self, second) => !self.isTrue && second,
    }),
    ...equalityMethods(),
    method({ selector: "clone", returns: BOOLEAN, doc: "The Boolean itself.", run: (self) => self }),
    method({ selector: "isTrue", returns: BOOLEAN, doc: "The Boolean itself.", run: (self) => self }),
    method({ selector: "doubleValue", returns: NUMBER, doc: "1 or 0.", run: (self) => Number(self.isTrue) }),
  ];
}

export const BOOLEAN_PARTS: readonly ClassPart[] = [
  {
    name: "FSBoolean",
    origin: "F-Script",
    doc: "`true` and `false`, the only values that can be tested. A record's flag is a number: compare it first.",
    methods,
  },
];
