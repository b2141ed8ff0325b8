import { FSArray, FSString, NULL_OBJECT, type Value } from "../../fscript/values";
import type { CallTag, IncludeTag, Parameter, ProcedureBlock } from "../../template";
import { didYouMean } from "../../text/nearest";
import type { Jump, Merge, Procedure, Step } from "../merge";
import { ProblemError } from "../run";
import type { Variable } from "../variables";
import { framed, placeOf, type CompileContext } from "./context";
import { compileExpression } from "./expressions";

export function compileProcedure({ opener, body }: ProcedureBlock, context: CompileContext): Step {
  const { parameters } = opener;
  const name = opener.name?.text ?? "";
  const run = framed(context, `procedure ${name}`, context.compileBody(body, context));
  const required = parameters.filter(({ takes }) => takes === "one").length;

  const procedure: Procedure = (merge, values, call) => {
    if (values.length < required) {
      merge.warn("malformed-command", call, `"${name}" needs ${required} values, so this call is skipped.`);
      return undefined;
    }
    const { hidden: callers, loops } = merge;
    const hidden = new Map<Variable, Value | undefined>();
    const variables = parameters.map((parameter) => merge.variables.named(parameter.name.text));
    const loopValues = variables.map((variable) => variable.loop);
    [merge.hidden, merge.loops] = [hidden, 0];
    try {
      variables.forEach((variable, at) => {
        variable.loop = undefined;
        setLocal(hidden, variable, argumentFor(parameters[at], values.slice(at)));
      });
      return asCall(merge, run);
    } finally {
      variables.forEach((variable, at) => (variable.loop = loopValues[at]));
      for (const [variable, value] of hidden) variable.parameter = value;
      [merge.hidden, merge.loops] = [callers, loops];
    }
  };
  return (merge) => void merge.procedures.set(name, procedure);
}

export function setLocal(
  hidden: NonNullable<Merge["hidden"]>,
  variable: Variable,
  value: Value | undefined,
): void {
  if (!hidden.has(variable)) hidden.set(variable, variable.parameter);
  variable.parameter = value;
}

function argumentFor(parameter: Parameter | undefined, values: readonly Value[]): Value {
  if (parameter?.takes === "rest") return FSArray.foundation(values.map((value) => value ?? NULL_OBJECT));
  return values.length > 0 ? (values[0] ?? null) : FSString.of("");
}

export function compileCall(tag: CallTag, context: CompileContext): Step {
  const name = tag.name?.text ?? "";
  const place = placeOf(context, tag.span);
  const values = tag.arguments.map((argument) => compileExpression(argument, context));
  return (merge) => {
    const procedure = merge.procedures.get(name);
    if (procedure)
      return procedure(
        merge,
        values.map((value) => value(merge)),
        place,
      );
    const advice = didYouMean(name, merge.procedures.keys());
    merge.warn(
      "unknown-procedure",
      place,
      `No procedure "${name}" is defined above, so this call is skipped.${advice}`,
    );
    return undefined;
  };
}

export function compileInclude(tag: IncludeTag, context: CompileContext): Step {
  const name = tag.file?.text ?? "";
  const place = placeOf(context, (tag.file ?? tag).span);
  return (merge) => {
    const path = merge.pages.findIncluded(name, place.file);
    if (path === undefined) {
      const message = `The report has no file "${name}" to include.`;
      throw new ProblemError({ ...place, code: "missing-file", severity: "error", message });
    }
    return asCall(merge, () => merge.pages.merge(merge, path, tag.delimiters ?? context.delimiters));
  };
}

function asCall(merge: Merge, body: Step): Jump | undefined {
  const { budget } = merge.runtime;
  budget.enterCall();
  try {
    return body(merge);
  } finally {
    budget.leaveCall();
  }
}
