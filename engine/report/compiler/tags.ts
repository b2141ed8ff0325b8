import { writeCalendarFormat } from "../../fscript/foundation/time";
import { FSArray, FSString, NULL_OBJECT, VOID_OBJECT } from "../../fscript/values";
import type {
  AssignmentTag,
  FieldTag,
  IndexTag,
  NestedTag,
  OptionTag,
  ScriptTag,
  SimpleTag,
} from "../../template";
import { didYouMean } from "../../text/nearest";
import type { Step } from "../merge";
import { ProblemError } from "../run";
import { compileTagScript } from "../scripts";
import { placeOf, type CompileContext } from "./context";
import { compileExpression, compileList } from "./expressions";
import { compileKeyPath, type Evaluate } from "./key-paths";
import { compileCall, compileInclude, setLocal } from "./procedures";
import { integerIn, numberIn, printed } from "./values";

const DEFAULT_DATE_FORMAT = "%B %d, %Y";
const DEFAULT_LOOKUP_DEPTH = 100;
const SCOPE_SET_BY = {
  identify: "identified",
  setmerge: "identified",
  setlocal: "identified",
  setengine: "engine",
  set: "fallback",
  setglobal: "fallback",
} as const;

export function compileTag(tag: Exclude<SimpleTag, NestedTag>, context: CompileContext): Step {
  switch (tag.kind) {
    case "field": {
      const value = compileFieldValue(tag, context);
      return (merge) => void merge.output.write(printed(value(merge), merge.runtime));
    }
    case "fscript":
      return compileScriptTag(tag, context);
    case "index":
      return compileIndex(tag, context);
    case "date": {
      const format = tag.rest.text || DEFAULT_DATE_FORMAT;
      return ({ output, run }) => {
        const { now, region } = run.request.scenario;
        return void output.write(writeCalendarFormat(now(), format, region));
      };
    }
    case "copy":
      return (merge) => void merge.output.write(tag.rest.text);
    case "debug":
      return (merge) => void merge.runtime.log(tag.rest.text);
    case "comment":
    case "next":
      return () => undefined;
    case "omit":
      return () => "omit";
    case "break":
    case "continue": {
      const jump = tag.kind;
      return (merge) => (merge.loops > 0 ? jump : undefined);
    }
    case "call":
      return compileCall(tag, context);
    case "include":
      return compileInclude(tag, context);
    case "option":
      return compileOption(tag, context);
    default:
      return compileAssignment(tag, context);
  }
}

function compileFieldValue({ value: path }: FieldTag, context: CompileContext): Evaluate {
  if (!context.observe || path?.kind !== "key" || path.quoted) return compileExpression(path, context);
  const ownText = FSString.of(path.text);
  const read = compileKeyPath(path, context, ownText);
  if (numberIn(ownText) !== undefined) return read;
  const [name] = path.segments;
  const place = placeOf(context, name.span);
  let warned: WeakRef<object> | undefined;
  return (merge) => {
    const value = read(merge);
    if (value === ownText && warned?.deref() !== merge) {
      warned = new WeakRef(merge);
      const advice = didYouMean(name.text, merge.variables.names());
      merge.warn(
        "printed-own-name",
        place,
        `Nothing has set "${name.text}", so the tag printed "${path.text}".${advice}`,
      );
    }
    return value;
  };
}

function compileScriptTag({ script, fault, span }: ScriptTag, context: CompileContext): Step {
  if (fault) {
    return () => {
      throw new ProblemError({ ...fault, ...placeOf(context, fault.span) });
    };
  }
  const { file, builtBy, hooks } = context;
  const run = compileTagScript(script, placeOf(context, span), { file, hooks, isBuilt: !!builtBy });
  return (merge) => {
    const result = run(merge.run);
    if (result !== null && result !== VOID_OBJECT) merge.output.write(merge.runtime.describe(result));
    return undefined;
  };
}

function compileIndex(tag: IndexTag, context: CompileContext): Step {
  const readList = compileExpression(tag.list, context);
  const readPosition = compileExpression(tag.position, context);
  const first = context.rulings.includes("index-from-zero") ? 0 : 1;
  return (merge) => {
    const list = readList(merge);
    const value = list instanceof FSArray ? list.at(integerIn(readPosition(merge)) - first) : list;
    return void merge.output.write(printed(value, merge.runtime));
  };
}

function compileAssignment(tag: AssignmentTag, context: CompileContext): Step {
  const name = tag.variable?.text ?? "";
  const read = compileList(tag.value, context);
  const scope = SCOPE_SET_BY[tag.kind];
  return (merge) => {
    const found = read(merge);
    const value = found === null || found === NULL_OBJECT ? undefined : found;
    const variable = merge.variables.named(name);
    if (tag.kind === "setlocal" && merge.hidden) setLocal(merge.hidden, variable, value);
    else variable[scope] = value;
    return undefined;
  };
}

/** `delimiters` has done its work in the parser. */
function compileOption({ name, values }: OptionTag, context: CompileContext): Step {
  const option = name?.text.toLowerCase();
  const value = values[0]?.text.toLowerCase() ?? "";
  if (option === "betweenwhitespace") context.whitespace.mode = value;
  return (merge) => {
    merge.hasLookupOptions = true;
    if (option === "failedlookupresult") merge.failedLookupResult = value;
    if (option === "nillookupresult") merge.nilLookupResult = value;
    if (option === "recursivelookups")
      merge.recursiveLookups = value === "yes" ? DEFAULT_LOOKUP_DEPTH : Number(value) || 0;
    return undefined;
  };
}
