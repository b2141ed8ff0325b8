import { isBlockTag, parseBuiltTag, type NestedTag } from "../../template";
import { SourceFile } from "../../text/source-file";
import type { Step } from "../merge";
import { ProblemError } from "../run";
import { placeOf, type CompileContext } from "./context";
import { compileTag } from "./tags";

/** A nested tag in a loop mostly builds the same few tags again. */
const BUILT_TAGS_KEPT = 64;

export function compileNestedTag(tag: NestedTag, context: CompileContext): Step {
  const inside = context.compileBody(tag.body, { ...context, insideTag: true });
  const built = new Map<string, Step>();
  return (merge) => {
    const text = merge.capture(inside);
    let step = built.get(text);
    if (!step) {
      merge.runtime.budget.spend(text.length);
      if (built.size >= BUILT_TAGS_KEPT) built.clear();
      built.set(text, (step = compileBuiltTag(text, tag, context)));
    }
    return step(merge);
  };
}

function compileBuiltTag(text: string, { span, delimiters }: NestedTag, context: CompileContext): Step {
  const place = placeOf(context, span);
  const { tag, problems } = parseBuiltTag(text, { ...context, delimiters });
  const fault = problems.find((problem) => problem.aborts);
  if (fault) throw new ProblemError({ ...fault, ...place });
  if (isBlockTag(tag) || tag.kind === "nested") {
    const message = `A nested tag cannot build "${tag.kind}", so this one does nothing.`;
    return (merge) => void merge.warn("nested-block", place, message);
  }
  const step = compileTag(tag, {
    ...context,
    delimiters,
    file: new SourceFile(place.file.path, text),
    builtBy: place,
  });
  const warnings = problems.filter(({ severity }) => severity === "warning");
  return (merge) => {
    for (const { code, message } of warnings) merge.warn(code, place, message);
    return step(merge);
  };
}
