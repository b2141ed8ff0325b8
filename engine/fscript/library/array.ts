import { arrayOf, BOOLEAN, NUMBER, UNKNOWN, type Type } from "../../types";
import { fail, summaryOf, type Runtime } from "../runtime";
import { filterNumbers, iota, reduceNumbers } from "../runtime/number-arrays";
import { ascendingIndexes } from "../runtime/number-order";
import {
  elementOf,
  methodsOf,
  param,
  resultOf,
  sameAsReceiver,
  type ClassPart,
  type MethodDefinition,
} from "../table";
import {
  FSArray,
  FSBoolean,
  FSNumber,
  YES,
  type Answer,
  type FSBlock,
  type FSObject,
  type Value,
} from "../values";
import { indexesWhere, selectedIndexes, wholeIndex } from "./array-indexes";
import { setMethods } from "./array-sets";
import { shapeMethods } from "./array-shapes";
import { requireArity } from "./block";

const { method, command } = methodsOf<FSArray>();

function at(self: FSArray, index: FSObject): Value {
  if (index instanceof FSNumber) return self.at(wholeIndex(index.value, self.count));
  // An array that never held anything answers any list of indexes with nothing.
  if (index instanceof FSArray && self.numbers?.length === 0) return FSArray.of([]);
  return self.pick(selectedIndexes(index, self.count));
}

function typeAt(receiver: Type, [index]: readonly Type[]): Type {
  if (index?.kind === "array") return receiver;
  return index?.kind === "instance" && index.className.endsWith("Number") ? elementOf(receiver) : UNKNOWN;
}

function reduce(self: FSArray, block: FSBlock, runtime: Runtime): Answer {
  requireArity(block, 2);
  if (self.count === 0) return null;
  const { selector } = block.code;
  const quick =
    self.numbers && selector !== undefined && runtime.mayInline
      ? reduceNumbers(self.numbers, selector)
      : undefined;
  if (quick !== undefined) return quick;
  let result = self.at(0);
  if (self.count === 1 && selector === "+" && result instanceof FSBoolean) return Number(result.isTrue);
  for (let index = 1; index < self.count; index++) result = runtime.call(block, [result, self.at(index)]);
  return result;
}

function scan(self: FSArray, block: FSBlock, runtime: Runtime): FSArray {
  requireArity(block, 2);
  let result: Value = null;
  return FSArray.of(
    [...self.items].map((item, index) => (result = index === 0 ? item : runtime.call(block, [result, item]))),
  );
}

function sortingIndexes(self: FSArray, runtime: Runtime): FSArray {
  runtime.budget.reserveElements(self.count);
  if (self.numbers && runtime.mayInline)
    return FSArray.ofNumbers(ascendingIndexes(self.numbers, runtime.budget));
  const { items } = self;
  const isLess = (a: number, b: number): boolean => {
    const answer = runtime.send(items[a] ?? null, "<", [items[b] ?? null]);
    return answer instanceof FSBoolean
      ? answer === YES
      : fail(`To be sorted, elements must answer "<" with a Boolean, not with ${summaryOf(answer)}.`);
  };
  const indexes = [...items.keys()];
  const present = indexes.filter((index) => items[index] !== null);
  present.sort((a, b) => (isLess(a, b) ? -1 : isLess(b, a) ? 1 : 0));
  return FSArray.ofNumbers(present.concat(indexes.filter((index) => items[index] === null)));
}

function concatenate(self: FSArray, other: FSArray, { budget }: Runtime): FSArray {
  budget.reserveElements(self.count + other.count);
  return self.numbers && other.numbers
    ? FSArray.ofNumbers([...self.numbers, ...other.numbers])
    : FSArray.of(self.items.concat(other.items));
}

function methods(): MethodDefinition[] {
  const combiner = param.block("block", (receiver) => [UNKNOWN, elementOf(receiver)]);
  return [
    method({
      selector: "at:",
      params: [param.object("index")],
      returns: typeAt,
      doc: "The element at an index, counted from 0; or the elements at an array of indexes or of Booleans.",
      example: "{'a', 'b', 'c'} at:{2, 0} → {'c', 'a'}",
      run: at,
    }),
    method({
      selector: "where:",
      params: [param.array("conditions", BOOLEAN)],
      returns: sameAsReceiver,
      doc: "The elements whose Boolean is true.",
      example: "a := {5, 15}. a where:a > 10 → {15}",
      run: (self, conditions) =>
        filterNumbers(self, conditions) ?? self.pick(indexesWhere(conditions, self.count)),
    }),
    command({
      selector: "do:",
      params: [param.block("block", (receiver) => [elementOf(receiver)])],
      doc: "Runs the block for each element.",
      example: "s := 0. {1, 2} do:[:n | s := s + n]. s → 3",
      run(self, block, runtime) {
        requireArity(block, 1);
        for (let index = 0, { count } = self; index < Math.min(count, self.count); index++)
          runtime.call(block, [self.at(index)]);
      },
    }),
    method({
      selector: "\\",
      params: [combiner],
      returns: (_, [block]) => resultOf(block),
      doc: "Combines the elements from the left, two at a time. An empty array gives nil.",
      example: "{1, 2, 3} \\ #+ → 6",
      run: reduce,
    }),
    method({
      selector: "scan:",
      params: [combiner],
      returns: (_, [block]) => arrayOf(resultOf(block)),
      doc: "The running results of combining the elements from the left.",
      example: "{5, 1, 4} scan:#+ → {5, 6, 10}",
      run: scan,
    }),
    method({
      selector: "++",
      params: [param.array("other")],
      returns: (receiver, [other]) =>
        elementOf(receiver).kind === "unknown"
          ? arrayOf(UNKNOWN)
          : other?.kind === "array"
            ? receiver
            : arrayOf(UNKNOWN),
      doc: "The elements of both arrays.",
      example: "{1} ++ {2, 3} → {1, 2, 3}",
      run: concatenate,
    }),
    method({
      selector: "sort",
      returns: arrayOf(NUMBER),
      doc: "The **indexes** that put the array in ascending order, with nils last. Use them with `at:`.",
      example: "a := {30, 10, 20}. a at:a sort → {10, 20, 30}",
      run: sortingIndexes,
    }),
    method({
      selector: "reverse",
      returns: sameAsReceiver,
      doc: "The elements, last first.",
      run: (self) =>
        self.numbers ? FSArray.ofNumbers(self.numbers.toReversed()) : FSArray.of(self.items.toReversed()),
    }),
    method({
      selector: "index",
      returns: arrayOf(NUMBER),
      doc: "All the array's indexes.",
      example: "{'x', 'y'} index → {0, 1}",
      run: (self) => iota(self.count),
    }),
    method({
      selector: "clone",
      returns: sameAsReceiver,
      doc: "A shallow copy that can be changed.",
      run: (self) => self.clone(),
    }),
    ...setMethods(),
    ...shapeMethods(),
  ];
}

export const ARRAY_PARTS: readonly ClassPart[] = [
  {
    name: "NSArray",
    origin: "F-Script",
    doc: "A list. It passes any message that it does not understand to each element, and answers with the results.",
    methods,
  },
];
