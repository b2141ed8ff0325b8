import { arrayOf, BOOLEAN, instanceOf, NUMBER, STRING } from "../../types";
import { raise } from "../runtime/errors";
import { valueForKeyPath } from "../runtime/key-value-coding";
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
  const order = (descriptors?.items ?? []).reduceRight<Order>(
    (next, descriptor) => {
      let own: Order | undefined;
      return (a, b) => (own ??= orderBy(descriptor, items, runtime))(a, b) || next(a, b);
    },
    () => 0,
  );
  return items
    .map((_, index) => index)
    .sort(order)
    .map((index) => items[index] ?? null);
}

function orderBy(descriptor: Value, items: readonly Value[], runtime: Runtime): Order {
  if (!(descriptor instanceof FSSortDescriptor)) {
    raise(
      "NSInvalidArgumentException",
      `Sorting takes an array of sort descriptors, but it holds ${summaryOf(descriptor)}.`,
    );
  }
  const path = descriptor.key ? descriptor.key.split(".") : [];
  const keys = items.map((item) => valueForKeyPath(item, path, runtime));
  const order =
    directOrder(keys, descriptor.selector, runtime) ?? sentOrder(keys, descriptor.selector, runtime);
  return descriptor.ascending ? order : (a, b) => order(b, a);
}

/** Plain numbers, dates and strings are compared without a message for each pair. */
function directOrder(keys: readonly Value[], selector: string, runtime: Runtime): Order | undefined {
  if (!runtime.mayInline) return undefined;
  const arePlainNumbers = keys.every((key): key is FSNumber => key instanceof FSNumber);
  if (selector === "compare:" && (arePlainNumbers || keys.every((key) => key instanceof FSDate))) {
    const numbers = new Float64Array(keys.map((key) => (key instanceof FSDate ? key.seconds : key.value)));
    return (a, b) => (numbers[a] ?? 0) - (numbers[b] ?? 0);
  }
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
      run: (self, first, second, runtime) => Math.sign(orderBy(self, [first, second], runtime)(0, 1)),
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
