import { raise, type Runtime, valueForKeyPath } from "../../fscript/runtime";
import { classMethod, type ClassPart, elementOf, methodsOf, param } from "../../fscript/table";
import { FSArray, FSBoolean, FSDate, type FSDictionary, FSNumber, FSString } from "../../fscript/values";
import { ImmutableObject, NULL_OBJECT, type Value } from "../../fscript/values";
import { didYouMean } from "../../text/nearest";
import { arrayOf, instanceOf } from "../../types";
import { type Comparable, matcherOf, type PathValue, type QualifierContext } from "../qualifier/matcher";
import { parseQualifier } from "../qualifier/parser";
import type { Condition, ParsedQualifier } from "../qualifier/syntax";
import { bindings, qualifierText } from "./parameters";

const LONGEST_QUOTED = 200;

/** A qualifier with the values that its bindings had when it was made. */
export class Qualifier extends ImmutableObject {
  readonly condition: Condition | undefined;
  readonly bindings = new Map<string, Value>();

  constructor(
    readonly text: string,
    given: FSDictionary | null,
    runtime: Runtime,
  ) {
    super();
    const parsed = parseOnce(text, runtime);
    this.condition = parsed.condition;
    for (const { name } of parsed.bindings) {
      const value = given?.getText(name.text) ?? null;
      if (value === null) {
        const advice = didYouMean(name.text, given?.keyNames() ?? []);
        raise(
          "NSInvalidArgumentException",
          `The qualifier uses $${name.text}, which the bindings lack.`,
          advice,
        );
      }
      this.bindings.set(name.text, value instanceof FSString ? value.copy() : value);
    }
  }

  get className(): string {
    return "BDQualifier";
  }

  override description(): string {
    return this.text;
  }

  contextIn(runtime: Runtime): QualifierContext {
    return {
      bindings: new Map([...this.bindings].map(([name, value]) => [name, comparableOf(value)])),
      zone: runtime.region.zone,
      step: (): void => runtime.budget.spend(),
    };
  }
}

export const qualifier = param.orNil(param.instance("qualifier", "BDQualifier", Qualifier));

/** Reports send one qualifier over and over, with other bindings. */
function parsedQualifiers(): Map<string, ParsedQualifier> {
  return new Map();
}

function parseOnce(text: string, runtime: Runtime): ParsedQualifier {
  const known = runtime.state(parsedQualifiers);
  let parsed = known.get(text);
  if (!parsed) {
    runtime.budget.reserveElements(text.length);
    known.set(text, (parsed = parseQualifier(text)));
  }
  const [problem] = parsed.problems;
  if (!problem) return parsed;
  const quoted = text.length > LONGEST_QUOTED ? "" : ` '${text}'`;
  const where = `The qualifier${quoted} is malformed at character ${problem.span.start + 1}.`;
  return raise("NSInvalidArgumentException", `${where} ${problem.message}`);
}

function comparableOf(value: Value): Comparable {
  if (value === null || value === NULL_OBJECT) return undefined;
  if (value instanceof FSString) return value.text;
  if (value instanceof FSNumber) return value.value;
  if (value instanceof FSBoolean) return Number(value.isTrue);
  return value instanceof FSDate ? value.epochMilliseconds : value;
}

function pathValueOf(value: Value, runtime: Runtime, depth = 0): PathValue {
  if (!(value instanceof FSArray)) return comparableOf(value);
  runtime.budget.checkNesting(depth);
  runtime.budget.spend(value.count);
  return value.items.flatMap((item) => pathValueOf(item, runtime, depth + 1));
}

function filtered(array: FSArray, by: Qualifier | null, runtime: Runtime): FSArray {
  if (!by?.condition) return FSArray.foundation([...array.items]);
  const matches = matcherOf<Value>(by.condition, by.contextIn(runtime), ({ keys }) => {
    const path = keys.map(({ text }) => text);
    return (item): PathValue => pathValueOf(valueForKeyPath(item, path, runtime), runtime);
  });
  return FSArray.foundation(array.items.filter((item) => matches(item)));
}

export const QUALIFIER_PARTS: readonly ClassPart[] = [
  {
    name: "BDQualifier",
    origin: "Daylite",
    doc: "A condition on records, ready to be used in a fetch or a filter.",
    classMethods: () => [
      classMethod({
        selector: "qualifierWithLocum:bindings:",
        params: [qualifierText, bindings],
        returns: instanceOf("BDQualifier"),
        basis: "observed",
        doc: "Makes a qualifier from its text and the values of its `$bindings`.",
        example: "BDQualifier qualifierWithLocum:'level > $n' bindings:#{'n' -> 3}",
        run: (_class, text, given, runtime) => new Qualifier(text ?? "", given, runtime),
      }),
    ],
  },
  {
    name: "NSArray",
    origin: "Daylite",
    basis: "observed",
    methods: () => [
      methodsOf<FSArray>().method({
        selector: "filteredArrayUsingQualifier:",
        params: [qualifier],
        returns: (receiver) => arrayOf(elementOf(receiver)),
        doc: "The records or dictionaries that match the qualifier.",
        example:
          "tasks filteredArrayUsingQualifier:(BDQualifier qualifierWithLocum:'level > 5' bindings:nil)",
        run: filtered,
      }),
    ],
  },
];
