import { RunError, type DebugFrame, type DebugHooks } from "../../fscript/runtime";
import { FSString } from "../../fscript/values";
import type { Delimiters, Node, Ruling } from "../../template";
import type { Place, SourceFile } from "../../text/source-file";
import type { Span } from "../../text/span";
import type { Jump, Merge, Step } from "../merge";
import type { Segment } from "../observation";

export interface PageOptions {
  readonly file: SourceFile;
  readonly delimiters: Delimiters;
  readonly rulings: readonly Ruling[];
  readonly nesting: number;
  readonly hooks: DebugHooks | undefined;
  readonly observe: boolean;
}

export interface CompileContext extends PageOptions {
  /** Inside a nested tag, a report variable answers before a local one. */
  readonly insideTag: boolean;
  /** For a tag built at run time, the nested tag that built it: the only place that the author can see. */
  readonly builtBy?: Place;
  /** `option betweenWhitespace`, in lower case. It holds for the rest of the file, whatever runs. */
  readonly whitespace: { mode: string };
  /** Given here so that the compilers of blocks need not import the compiler that calls them. */
  readonly compileBody: (nodes: readonly Node[], context: CompileContext) => Step;
}

export function placeOf({ file, builtBy }: CompileContext, span: Span): Place {
  return builtBy ?? { file, span };
}

/** Gives an error its place, or adds a link to the chain that led there. */
export function passing(error: unknown, merge: Merge, label: string, place: Place): unknown {
  const explained = merge.runtime.budget.explain(error);
  return explained instanceof RunError ? explained.passedThrough(label, place) : explained;
}

/** Makes `body` a place for a debugger to stop. */
export function stoppable<Result>(
  context: CompileContext,
  span: Span,
  body: (merge: Merge) => Result,
): (merge: Merge) => Result {
  const { hooks, builtBy, file } = context;
  if (!hooks || builtBy) return body;
  const place = { file, span };
  return (merge) => hooks.step(place, () => body(merge));
}

/** Makes `body` a frame of a debugger's call stack. */
export function framed({ hooks }: CompileContext, name: string, body: Step): Step {
  return hooks ? (merge): Jump | undefined => hooks.inFrame(frameOf(name, merge), () => body(merge)) : body;
}

/** Records what `body` prints in the source map. */
export function mapped(context: CompileContext, kind: Segment["kind"], span: Span, body: Step): Step {
  if (!context.observe || context.builtBy) return body;
  const place = placeOf(context, span);
  return (merge) => {
    const start = merge.output.length;
    const jump = body(merge);
    merge.mapper?.segment(kind, place, start, merge.output.length);
    return jump;
  };
}

function frameOf(name: string, merge: Merge): DebugFrame {
  const { templateScope, reportScope } = merge.variables;
  return {
    name,
    runtime: merge.runtime,
    scopes: () => [
      templateScope,
      reportScope,
      {
        title: "Output",
        names: () => ["output so far"],
        get: (asked) => (asked === "output so far" ? FSString.of(merge.output.text) : undefined),
      },
    ],
  };
}
