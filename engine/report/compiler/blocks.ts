import { FSArray, FSDictionary, FSNumber, FSString, NULL_OBJECT, type Value } from "../../fscript/values";
import type { ForeachBlock, IfBlock, LoopBlock, WhileBlock } from "../../template";
import type { Jump, Merge, Step } from "../merge";
import { framed, mapped, passing, placeOf, stoppable, type CompileContext } from "./context";
import { compileCondition, compileExpression, compileList } from "./expressions";
import { interned } from "./key-paths";
import { integerIn } from "./values";

/** Sets the loop's variables for a pass, counted from 0. False when there is no such pass. */
type Advance = (pass: number) => boolean;

export function compileIf(block: IfBlock, context: CompileContext): Step {
  const branches = [block, ...block.alternatives].map(({ opener, body }) => ({
    label: opener.kind,
    place: placeOf(context, opener.span),
    test:
      opener.kind === "else"
        ? undefined
        : stoppable(context, opener.span, compileCondition(opener.condition, context)),
    body: context.compileBody(body, context),
  }));
  return mapped(context, "pass", block.span, (merge) => {
    for (const branch of branches) {
      if (branch.test && !branch.test(merge)) continue;
      try {
        return branch.body(merge);
      } catch (error) {
        throw passing(error, merge, branch.label, branch.place);
      }
    }
    return undefined;
  });
}

export function compileForeach(block: ForeachBlock, context: CompileContext): Step {
  const name = block.opener.variable?.text ?? "";
  const names = [interned(name), interned(`${name}Index`), interned(`${name}Key`)] as const;
  const readList = compileList(block.opener.list, context);
  const fewestPasses = context.rulings.includes("skip-empty-foreach") ? 0 : 1;
  return compileRepetition(block, context, names, (merge) => {
    const { items, keys } = membersOf(readList(merge), merge);
    const passes = Math.max(items.length, fewestPasses);
    const { variables } = merge;
    const [item, index, key] = [
      variables.named(names[0]),
      variables.named(names[1]),
      variables.named(names[2]),
    ];
    return (pass) => {
      if (pass >= passes) return false;
      const value = items[pass] ?? null;
      item.loop = value === NULL_OBJECT ? null : value;
      index.loop = new FSNumber(pass);
      if (keys) key.loop = keys[pass] ?? null;
      return true;
    };
  });
}

/** A copy, since a script in the loop may change the collection. */
function membersOf(list: Value, { runtime }: Merge): { items: readonly Value[]; keys?: readonly Value[] } {
  if (list instanceof FSDictionary) {
    const entries = list.entries();
    return { items: entries.map(({ value }) => value), keys: entries.map(({ key }) => key) };
  }
  const isSet = list !== null && !(list instanceof FSArray) && runtime.isKindOf(list, "NSSet");
  const array = isSet ? runtime.send(list, "allObjects") : list;
  if (!(array instanceof FSArray)) return { items: [] };
  runtime.budget.reserveElements(array.count);
  return { items: array.items.slice() };
}

export function compileLoop(block: LoopBlock, context: CompileContext): Step {
  const { opener } = block;
  const name = opener.variable?.text ?? "";
  const bounds = [opener.from, opener.to, opener.step].map((bound) => compileExpression(bound, context));
  const fewestPasses = context.rulings.includes("skip-empty-loop") ? 0 : 1;
  return compileRepetition(block, context, [name], (merge) => {
    const [from = 0, to = 0, given = 0] = bounds.map((bound) => integerIn(bound(merge)));
    const step = given || (to < from ? -1 : 1);
    if (given === 0) {
      const place = placeOf(context, (opener.step ?? opener).span);
      merge.warn("zero-step", place, `A step of 0 would never reach the end, so ${step} is used.`);
    }
    const passes = Math.max(Math.floor((to - from) / step) + 1, fewestPasses);
    const counter = merge.variables.named(name);
    return (pass) => {
      if (pass < passes) counter.loop = FSString.of(String(from + pass * step));
      return pass < passes;
    };
  });
}

export function compileWhile(block: WhileBlock, context: CompileContext): Step {
  const test = stoppable(context, block.opener.span, compileCondition(block.opener.condition, context));
  return compileRepetition(block, context, [], (merge) => () => test(merge));
}

/** What all loops share: variables that vanish at the end, `break` and `continue`, limits, and observers. */
function compileRepetition(
  block: ForeachBlock | LoopBlock | WhileBlock,
  context: CompileContext,
  names: readonly string[],
  begin: (merge: Merge) => Advance,
): Step {
  const label = [block.kind, ...names.slice(0, 1)].join(" ");
  const place = placeOf(context, block.opener.span);
  const body = mapped(context, "pass", block.span, context.compileBody(block.body, context));
  const cost = 1 + ((block.span.end - block.span.start) >> 7);
  const start = context.hooks && block.kind !== "while" ? watched(begin, names, block, context) : begin;

  const repeat = (merge: Merge): Jump | undefined => {
    const { budget } = merge.runtime;
    const advance = start(merge);
    for (let pass = 0; advance(pass); pass++) {
      budget.spend(cost);
      const jump = body(merge);
      if (jump === "break") break;
      if (jump === "omit") return jump;
    }
    return undefined;
  };

  return framed(context, label, (merge) => {
    const hidden = names.map((name) => merge.variables.named(name).loop);
    merge.loops++;
    try {
      return repeat(merge);
    } catch (error) {
      throw passing(error, merge, label, place);
    } finally {
      merge.loops--;
      names.forEach((name, at) => (merge.variables.named(name).loop = hidden[at]));
    }
  });
}

/**
 * Lets an observer keep each variable's last value, and a debugger stop at the opener: before each pass, or
 * once if there is none. The variables are set by then, so that a breakpoint's condition can read them.
 */
function watched(
  begin: (merge: Merge) => Advance,
  names: readonly string[],
  { opener }: ForeachBlock | LoopBlock,
  context: CompileContext,
): (merge: Merge) => Advance {
  const stop = stoppable(context, opener.span, () => undefined);
  return (merge) => {
    const advance = begin(merge);
    return (pass) => {
      const hasPass = advance(pass);
      for (const name of names) {
        const value = merge.variables.named(name).loop;
        if (value !== undefined) merge.run.observer?.loopValues.set(name, value);
      }
      if (hasPass || pass === 0) stop(merge);
      return hasPass;
    };
  };
}
