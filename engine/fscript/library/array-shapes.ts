import { arrayOf, NUMBER, UNKNOWN } from "../../types";
import { fail, summaryOf, type Runtime } from "../runtime";
import { methodsOf, param, sameAsReceiver, type MethodDefinition } from "../table";
import { FSArray, FSNumber, type Value } from "../values";

const { method } = methodsOf<FSArray>();

/** `length` elements from `start`, going round past the end. */
function stretch(array: FSArray, start: number, length: number, { budget }: Runtime): FSArray {
  budget.reserveElements(length);
  return array.pick(Array.from({ length }, (_, offset) => (start + offset) % array.count));
}

function replicate(self: FSArray, counts: FSArray, { budget }: Runtime): FSArray {
  if (counts.count !== self.count)
    fail(
      `There must be one count for each element, but there are ${counts.count} for ${self.count} elements.`,
    );
  const repeats = counts.items.map((count) =>
    count instanceof FSNumber && count.value >= 0
      ? Math.ceil(count.value)
      : fail(`Each count must be a number, 0 or more, not ${summaryOf(count)}.`),
  );
  budget.reserveElements(repeats.reduce((sum, count) => sum + count, 0));
  const indexes: number[] = [];
  repeats.forEach((count, index) => {
    for (let done = 0; done < count; done++) indexes.push(index);
  });
  return self.pick(indexes);
}

/** The sizes met on following first elements down. */
function shapeOf(array: FSArray, { budget }: Runtime): number[] {
  const shape: number[] = [];
  for (let level: Value = array; level instanceof FSArray; level = level.at(0)) {
    budget.checkNesting(shape.push(level.count));
  }
  return shape;
}

function transpose(self: FSArray, order: FSArray, runtime: Runtime): Value {
  const shape = shapeOf(self, runtime);
  const axes = order.items.map((axis) => (axis instanceof FSNumber ? axis.value : -1));
  if (axes.length > shape.length || axes.length === 0 || !axes.every((_, axis) => axes.includes(axis))) {
    fail(
      `The argument must hold each of the array's ${shape.length} axes once, counted from 0, as {1, 0} does for a matrix.`,
    );
  }
  const position = axes.map(() => 0);
  const element = (): Value =>
    position.reduce<Value>(
      (level, index, axis) =>
        level instanceof FSArray && level.count === shape[axis]
          ? level.at(index)
          : fail("Only an array whose rows are all the same size can be transposed."),
      self,
    );
  const build = (depth: number): Value => {
    const axis = axes[depth];
    runtime.budget.spend();
    if (axis === undefined) return element();
    return FSArray.of(
      Array.from({ length: shape[axis] ?? 0 }, (_, index) => {
        position[axis] = index;
        return build(depth + 1);
      }),
    );
  };
  return build(0);
}

export function shapeMethods(): MethodDefinition[] {
  return [
    method({
      selector: "replicate:",
      params: [param.array("counts", NUMBER)],
      returns: sameAsReceiver,
      doc: "Repeats each element by its count.",
      example: "{'a', 'b'} replicate:{2, 1} → {'a', 'a', 'b'}",
      run: replicate,
    }),
    method({
      selector: "rotatedBy:",
      params: [param.integer("places")],
      returns: sameAsReceiver,
      doc: "Moves the elements round to the left; to the right if negative.",
      example: "{1, 2, 3} rotatedBy:1 → {2, 3, 1}",
      run: (self, places, runtime) => stretch(self, (places % self.count) + self.count, self.count, runtime),
    }),
    method({
      selector: "prefixes",
      returns: arrayOf,
      doc: "The first element, the first two, and so on.",
      example: "{1, 2} prefixes → {{1}, {1, 2}}",
      run: (self, runtime) =>
        FSArray.of(Array.from({ length: self.count }, (_, last) => stretch(self, 0, last + 1, runtime))),
    }),
    method({
      selector: "subpartsOfSize:",
      params: [param.integer("size", 1)],
      returns: arrayOf,
      doc: "Every run of this many neighbours.",
      example: "{1, 2, 3} subpartsOfSize:2 → {{1, 2}, {2, 3}}",
      run: (self, size, runtime) =>
        FSArray.of(
          Array.from({ length: self.count - size + 1 }, (_, start) => stretch(self, start, size, runtime)),
        ),
    }),
    method({
      selector: "transposedBy:",
      params: [param.array("axes", NUMBER)],
      returns: arrayOf(UNKNOWN),
      doc: "Reorders the axes of nested arrays. `{1, 0}` turns rows into columns.",
      example: "{{1, 2}, {3, 4}} transposedBy:{1, 0} → {{1, 3}, {2, 4}}",
      run: transpose,
    }),
    method({
      selector: "shape",
      returns: arrayOf(NUMBER),
      doc: "The dimensions of nested arrays.",
      example: "{{1, 2, 3}, {4, 5, 6}} shape → {2, 3}",
      run: (self, runtime) => FSArray.ofNumbers(shapeOf(self, runtime)),
    }),
  ];
}
