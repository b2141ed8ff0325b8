import { arrayOf, BOOLEAN, instanceOf, NUMBER, STRING } from "../../types";
import { raise } from "../runtime/errors";
import { valueForKeyPath } from "../runtime/key-value-coding";
import { ascendingIndexes } from "../runtime/number-order";
import type { Runtime } from "../runtime/runtime";
import { summaryOf } from "../runtime/summary";
import { type ClassPart, elementOf, type MethodDefinition, methodsOf, param } from "../table";
import { FSArray, FSDate, FSNumber, FSString, ImmutableObject, type Value } from "../values";
import { inferred } from "./inferred";
import { folded, orderOf } from "./strings/compare-text";
import { TEXT_ORDERS } from "./strings/string-search";

class FSSortDescriptor extends ImmutableObject {
  constructor(
    readonly key: string | null,
    readonly ascending: boolean,
    readonly selector = "compare:",
  ) {
    super();
  }

  get className(): string {
    return "NSSortDescriptor";
  }

  override description(): string {
    return `(${this.key ?? ""}, ${this.ascending ? "ascending" : "descending"}, ${this.selector})`;
  }
}

/** Compares two elements by their indexes. */
type Order = (a: number, b: number) => number;

/** A stable sort. A later descriptor's keys are read only if the earlier ones leave a tie, as in Foundation. */
export function sortedByDescriptors(
  items: readonly Value[],
  descriptors: FSArray | null,
  runtime: Runtime,
): Value[] {
  runtime.budget.reserveElements(items.length);
  const [first, ...later] = descriptors?.items ?? [];
  if (first === undefined || items.length < 2) return [...items];
  const column = columnOf(first, items, runtime);
  if (later.length === 0 && column.numbers) {
    const keys = column.descriptor.ascending ? column.numbers : column.numbers.map((number) => -number);
    const indexes = ascendingIndexes(keys, runtime.budget);
    return items.map((_, place) => items[indexes[place] ?? 0] ?? null);
  }
  const order = orderBy(column, runtime);
  const tieBreaker = later.reduceRight<Order>(
    (next, descriptor) => {
      let own: Order | undefined;
      return (a, b): number =>
        (own ??= orderBy(columnOf(descriptor, items, runtime), runtime))(a, b) || next(a, b);
    },
    () => 0,
  );
  return items
    .map((_, index) => index)
    .sort((a, b) => {
      runtime.budget.spend();
      return order(a, b) || tieBreaker(a, b);
    })
    .map((index) => items[index] ?? null);
}

/** Each element's value under one descriptor. */
interface Column {
  readonly descriptor: FSSortDescriptor;
  readonly keys: readonly Value[];
  /** Present if numbers can stand for the keys. */
  readonly numbers: Float64Array | undefined;
}

function columnOf(descriptor: Value, items: readonly Value[], runtime: Runtime): Column {
  if (!(descriptor instanceof FSSortDescriptor)) {
    raise(
      "NSInvalidArgumentException",
      `Sorting takes an array of sort descriptors, but it holds ${summaryOf(descriptor)}.`,
    );
  }
  const path = descriptor.key ? descriptor.key.split(".") : [];
  const keys = items.map((item) => valueForKeyPath(item, path, runtime));
  const isPlain = descriptor.selector === "compare:" && runtime.mayInline;
  return { descriptor, keys, numbers: isPlain ? numbersFor(keys) : undefined };
}

function numbersFor(keys: readonly Value[]): Float64Array | undefined {
  if (keys.every((key) => key instanceof FSNumber)) return new Float64Array(keys.map(({ value }) => value));
  if (keys.every((key) => key instanceof FSDate)) return new Float64Array(keys.map(({ seconds }) => seconds));
  return undefined;
}

/** Plain numbers, dates and strings are compared without a message for each pair. */
function orderBy({ descriptor: { selector, ascending }, keys, numbers }: Column, runtime: Runtime): Order {
  const order: Order = numbers
    ? (a, b): number => (numbers[a] ?? 0) - (numbers[b] ?? 0)
    : (orderOfTexts(keys, selector, runtime) ?? sentOrder(keys, selector, runtime));
  return ascending ? order : (a, b): number => order(b, a);
}

function orderOfTexts(keys: readonly Value[], selector: string, runtime: Runtime): Order | undefined {
  if (!runtime.mayInline) return undefined;
  const textOrder = TEXT_ORDERS.get(selector);
  if (!textOrder || textOrder.isLocalized || !keys.every((key) => key instanceof FSString)) return undefined;
  const texts = keys.map(({ text }) => folded(text, textOrder.options));
  return (a, b) => orderOf(texts[a], texts[b]);
}

/** Nil sorts before everything. */
function sentOrder(keys: readonly Value[], selector: string, runtime: Runtime): Order {
  return (a, b) => {
    const [left = null, right = null] = [keys[a], keys[b]];
    return left && right
      ? sentComparison(left, selector, right, runtime)
      : Number(left !== null) - Number(right !== null);
  };
}

export function sentComparison(left: Value, selector: string, right: Value, runtime: Runtime): number {
  const order = runtime.send(left, selector, [right]);
  if (order instanceof FSNumber) return order.value;
  return raise("NSInvalidArgumentException", `${summaryOf(left)} cannot be put in order by "${selector}".`);
}

const DESCRIPTOR = instanceOf("NSSortDescriptor");
export const descriptorsParameter = param.orNil(param.array("descriptors", DESCRIPTOR));

const { method } = methodsOf<FSSortDescriptor>();
const arrays = methodsOf<FSArray>();

/** The class method and the initialiser of each pair differ only in their first word. */
function makers(start: string): MethodDefinition[] {
  const { method: maker } = methodsOf<Value>();
  const key = param.orNil(param.string("key", "keyPath"));
  return [
    maker({
      selector: `${start}:ascending:`,
      params: [key, param.flag("ascending")],
      returns: DESCRIPTOR,
      doc: "Sorts by the value at a key path, with `compare:`. Nil comes first.",
      run: (_, path, ascending) => new FSSortDescriptor(path, ascending),
    }),
    maker({
      selector: `${start}:ascending:selector:`,
      params: [key, param.flag("ascending"), param.selector("comparison")],
      returns: DESCRIPTOR,
      doc: "Sorts by the value at a key path, with a selector such as `#caseInsensitiveCompare:`.",
      run: (_, path, ascending, selector) => new FSSortDescriptor(path, ascending, selector),
    }),
  ];
}

const methods = (): MethodDefinition[] => [
  ...makers("initWithKey"),
  ...inferred(
    method({
      selector: "key",
      returns: STRING,
      doc: "The key path that it sorts by.",
      run: (self) => self.key,
    }),
    method({
      selector: "ascending",
      returns: BOOLEAN,
      doc: "Whether the least comes first.",
      run: (self) => self.ascending,
    }),
    method({
      selector: "reversedSortDescriptor",
      returns: DESCRIPTOR,
      doc: "The same order, backwards.",
      run: ({ key, ascending, selector }) => new FSSortDescriptor(key, !ascending, selector),
    }),
    method({
      selector: "compareObject:toObject:",
      params: [param.any("first"), param.any("second")],
      returns: NUMBER,
      doc: "-1, 0 or 1 as the first sorts before, with or after the second.",
      run: (self, first, second, runtime) =>
        Math.sign(orderBy(columnOf(self, [first, second], runtime), runtime)(0, 1)),
    }),
  ),
];

export const SORT_DESCRIPTORS: readonly ClassPart[] = [
  {
    name: "NSSortDescriptor",
    origin: "Foundation",
    doc: "An order to sort by: a key path and a direction.",
    create: () => new FSSortDescriptor(null, true),
    classMethods: () => makers("sortDescriptorWithKey"),
    methods,
  },
  {
    name: "NSArray",
    origin: "Foundation",
    methods: () => [
      arrays.method({
        selector: "sortedArrayUsingDescriptors:",
        params: [descriptorsParameter],
        returns: (receiver) => arrayOf(elementOf(receiver)),
        doc: "The elements in the order of the first descriptor; later ones break ties.",
        example:
          "({#{'n' -> 1}, #{'n' -> 2}} sortedArrayUsingDescriptors:{NSSortDescriptor sortDescriptorWithKey:'n' ascending:false}) objectForKey:'n' → {2, 1}",
        run: (self, descriptors, runtime) =>
          FSArray.foundation(sortedByDescriptors(self.items, descriptors, runtime)),
      }),
    ],
  },
  {
    name: "NSMutableArray",
    origin: "Foundation",
    methods: () => [
      arrays.command({
        selector: "sortUsingDescriptors:",
        params: [descriptorsParameter],
        doc: "Sorts the array in place.",
        run: (self, descriptors, runtime) =>
          self.replaceAll(sortedByDescriptors(self.items, descriptors, runtime)),
      }),
    ],
  },
];
