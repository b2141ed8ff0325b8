import { arrayOf, BOOLEAN, instanceOf, STRING } from "../../../types";
import type { Runtime } from "../../runtime/runtime";
import { summaryOf } from "../../runtime/summary";
import { classMethod, type ClassPart, elementOf, type MethodDefinition, methodsOf, param } from "../../table";
import { FSArray, type FSDictionary, ImmutableObject, type Printer, type Value } from "../../values";
import { inferred } from "../inferred";
import { FSSet } from "../sets/set-value";
import { invalid } from "./compare";
import { isTrue, type Meanings } from "./evaluate";
import { parsePredicate } from "./parse";
import type { Predicate } from "./syntax";
import { predicateText } from "./write";

type Variables = Meanings["variable"];
const NO_VARIABLES: Variables = () => undefined;

class FSPredicate extends ImmutableObject {
  constructor(
    readonly test: (self: Value, variable: Variables, runtime: Runtime) => boolean,
    readonly text: (variable: Variables, printer: Printer) => string,
  ) {
    super();
  }

  get className(): string {
    return "NSPredicate";
  }

  override description(printer: Printer): string {
    return this.text(NO_VARIABLES, printer);
  }

  accepts(object: Value, runtime: Runtime): boolean {
    runtime.budget.spend();
    return this.test(object, NO_VARIABLES, runtime);
  }

  given(dictionary: FSDictionary | null): FSPredicate {
    const values = dictionary?.clone(false);
    const over =
      (outer: Variables): Variables =>
      (name) =>
        values?.getText(name) ?? outer(name);
    return new FSPredicate(
      (self, outer, runtime) => this.test(self, over(outer), runtime),
      (outer, printer) => this.text(over(outer), printer),
    );
  }
}

function fromTree(tree: Predicate, args: readonly Value[] = []): FSPredicate {
  return new FSPredicate(
    (self, variable, runtime) => isTrue(tree, { self, args, variable, runtime }),
    (variable, printer) => predicateText(tree, { args, variable }, printer),
  );
}

function fromFormat(format: string, args: readonly Value[], runtime: Runtime): FSPredicate {
  runtime.budget.reserveElements(format.length * 4);
  const parsed = parsePredicate(format);
  if (parsed.problem) {
    invalid(
      `The predicate cannot be read at character ${parsed.problem.span.start + 1}. ${parsed.problem.message}`,
    );
  }
  if (parsed.argumentCount > args.length) {
    invalid(
      `The predicate needs ${parsed.argumentCount} values and has ${args.length}. Give them with predicateWithFormat:argumentArray:.`,
    );
  }
  return fromTree(parsed.predicate, [...args]);
}

const PREDICATE = instanceOf("NSPredicate");
const predicate = param.instance("predicate", "NSPredicate", FSPredicate);
const format = param.string("format", "predicate");
const variables = param.orNil(param.dictionary("variables"));
const { method } = methodsOf<FSPredicate>();

const classMethods = (): MethodDefinition[] => [
  classMethod({
    selector: "predicateWithFormat:",
    params: [format],
    returns: PREDICATE,
    doc: 'A test such as `name BEGINSWITH[c] "a" AND total > 100`.',
    example: "(NSPredicate predicateWithFormat:'SELF BETWEEN {1, 5}') evaluateWithObject:3 → YES",
    run: (_, text, runtime) => fromFormat(text, [], runtime),
  }),
  classMethod({
    selector: "predicateWithFormat:argumentArray:",
    params: [format, param.orNil(param.array("values"))],
    returns: PREDICATE,
    doc: "A test in which each `%@` stands for the next value, and each `%K` for the next key path.",
    example: "NSPredicate predicateWithFormat:'%K == %@' argumentArray:{'name', 'Ann'} → name == \"Ann\"",
    run: (_, text, values, runtime) => fromFormat(text, values?.items ?? [], runtime),
  }),
  ...inferred(
    classMethod({
      selector: "predicateWithValue:",
      params: [param.flag("answer")],
      returns: PREDICATE,
      doc: "A test that everything passes, or nothing.",
      run: (_, value) => fromTree({ kind: "constant", value }),
    }),
  ),
];

const methods = (): MethodDefinition[] => [
  method({
    selector: "evaluateWithObject:",
    params: [param.any("object")],
    returns: BOOLEAN,
    doc: "Whether an object passes the test.",
    run: (self, object, runtime) => self.accepts(object, runtime),
  }),
  method({
    selector: "predicateWithSubstitutionVariables:",
    params: [variables],
    returns: PREDICATE,
    doc: "The test with a dictionary's values in place of each `$name`.",
    run: (self, values) => self.given(values),
  }),
  ...inferred(
    method({
      selector: "evaluateWithObject:substitutionVariables:",
      params: [param.any("object"), variables],
      returns: BOOLEAN,
      doc: "Whether an object passes the test, with a dictionary's values in place of each `$name`.",
      run: (self, object, values, runtime) => self.given(values).accepts(object, runtime),
    }),
    method({
      selector: "predicateFormat",
      returns: STRING,
      doc: "The test as text.",
      run: (self, runtime) => runtime.describe(self),
    }),
  ),
];

const compound = (word: "and" | "or"): MethodDefinition =>
  classMethod({
    selector: `${word}PredicateWithSubpredicates:`,
    params: [param.array("predicates", PREDICATE)],
    returns: PREDICATE,
    doc: `A test that passes if ${word === "and" ? "all" : "any"} of the others do.`,
    run: (_, { items }) => {
      const parts = items.map(
        (item) =>
          predicate.convert(item) ?? invalid(`Only predicates can be combined, not ${summaryOf(item)}.`),
      );
      if (parts.length === 0) return fromTree({ kind: "constant", value: word === "and" });
      return new FSPredicate(
        (self, variable, runtime) => {
          runtime.budget.spend(parts.length);
          return parts[word === "and" ? "every" : "some"]((part) => part.test(self, variable, runtime));
        },
        (variable, printer) =>
          parts.map((part) => bracketed(part, variable, printer)).join(` ${word.toUpperCase()} `),
      );
    },
  });

function bracketed(part: FSPredicate, variable: Variables, printer: Printer): string {
  const text = printer.visit(part, () => part.text(variable, printer));
  return /^NOT | (AND|OR) /.test(text) ? `(${text})` : text;
}

const compounds = (): MethodDefinition[] => [
  compound("and"),
  compound("or"),
  classMethod({
    selector: "notPredicateWithSubpredicate:",
    params: [predicate],
    returns: PREDICATE,
    doc: "A test that passes if the other fails.",
    run: (_, part) =>
      new FSPredicate(
        (...given) => !part.test(...given),
        (variable, printer) => `NOT ${bracketed(part, variable, printer)}`,
      ),
  }),
];

const passing = (items: readonly Value[], test: FSPredicate, runtime: Runtime): Value[] =>
  items.filter((item) => test.accepts(item, runtime));

const [arrays, sets] = [methodsOf<FSArray>(), methodsOf<FSSet>()];
const filter = (name: string, make: () => MethodDefinition): ClassPart => ({
  name,
  origin: "Foundation",
  methods: () => [make()],
});

export const PREDICATES: readonly ClassPart[] = [
  {
    name: "NSPredicate",
    origin: "Foundation",
    doc: "A test for objects, written as text, that filters arrays and sets.",
    classMethods,
    methods,
  },
  {
    name: "NSCompoundPredicate",
    superclass: "NSPredicate",
    origin: "Foundation",
    basis: "inferred",
    doc: "Combines predicates.",
    classMethods: compounds,
  },
  filter("NSArray", () =>
    arrays.method({
      selector: "filteredArrayUsingPredicate:",
      params: [predicate],
      returns: (receiver) => arrayOf(elementOf(receiver)),
      doc: "The elements that pass a test.",
      example:
        "{} ++ ({1, 5, 9} filteredArrayUsingPredicate:(NSPredicate predicateWithFormat:'SELF > 3')) → {5, 9}",
      run: (self, test, runtime) => FSArray.foundation(passing(self.items, test, runtime)),
    }),
  ),
  filter("NSMutableArray", () =>
    arrays.command({
      selector: "filterUsingPredicate:",
      params: [predicate],
      doc: "Keeps only the elements that pass a test.",
      run: (self, test, runtime) => self.replaceAll(passing(self.items, test, runtime)),
    }),
  ),
  filter("NSSet", () =>
    sets.method({
      selector: "filteredSetUsingPredicate:",
      params: [predicate],
      returns: instanceOf("NSSet"),
      doc: "The members that pass a test.",
      run: (self, test, runtime) => FSSet.of(passing(self.members, test, runtime)),
    }),
  ),
  filter("NSMutableSet", () =>
    sets.command({
      selector: "filterUsingPredicate:",
      params: [predicate],
      doc: "Keeps only the members that pass a test.",
      basis: "inferred",
      run: (self, test, runtime) => self.keepOnly((member) => test.accepts(member, runtime)),
    }),
  ),
];
