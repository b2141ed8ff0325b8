import type { Occurrence, Variable } from "../model/variable";
import type { Page } from "../page";

/** A variable that is read where neither the page nor any link that we can see has set it. */
export interface UnsetRead {
  readonly variable: Variable;
  readonly reads: readonly Occurrence[];
  /** Where a later tag sets it. */
  readonly setLater: Occurrence | undefined;
  /** Where an earlier script assigns a variable of this name, without publishing it. */
  readonly unpublished: Occurrence | undefined;
}

const known = new WeakMap<Page, readonly UnsetRead[]>();

export function unsetReads(page: Page): readonly UnsetRead[] {
  let found = known.get(page);
  if (!found) known.set(page, (found = findUnsetReads(page)));
  return found;
}

function findUnsetReads(page: Page): UnsetRead[] {
  const found: UnsetRead[] = [];
  let scriptVariables: Map<string, Variable[]> | undefined;
  for (const variable of page.variables) {
    const { kind, name, occurrences } = variable;
    if (kind !== "unresolved" && kind !== "global" && kind !== "identify") continue;
    const reads = occurrences.filter(({ isWrite, isSet }) => !isWrite && !isSet);
    const first = reads[0]?.span.start;
    if (first === undefined) continue;
    const setter = occurrences.find((each) => each.isWrite && (each.form !== "plain" || !each.inScript));
    // `globals setMode:mode` passes an argument on, and is no reason to think the read comes too early.
    const isPassedOn = setter?.inScript && page.scriptAt(setter.span.start) === page.scriptAt(first);
    scriptVariables ??= scriptVariablesByName(page);
    const earlier = scriptVariables.get(name)?.findLast(({ scope }) => scope.end < first);
    const unpublished = earlier?.occurrences.findLast(({ isWrite }) => isWrite);
    found.push({ variable, reads, setLater: isPassedOn ? undefined : setter, unpublished });
  }
  return found;
}

function scriptVariablesByName(page: Page): Map<string, Variable[]> {
  const groups = new Map<string, Variable[]>();
  for (const variable of page.variables) {
    if (variable.kind !== "script") continue;
    const group = groups.get(variable.name);
    if (group) group.push(variable);
    else groups.set(variable.name, [variable]);
  }
  return groups;
}

/** The reads that go wrong when the name is absent. */
export function failingReads({ reads }: UnsetRead): Occurrence[] {
  return reads.filter(({ certainty, inScript, form }) => {
    return certainty !== "maybeText" && !(certainty === "guarded" && (inScript || form === "getter"));
  });
}
