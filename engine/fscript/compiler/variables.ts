import { didYouMean } from "../../text/nearest";
import { fail, scriptError } from "../runtime/errors";
import { variablesOf } from "../runtime/script-object";
import { summaryOf } from "../runtime/summary";
import { readCell, type Held } from "../runtime/workspace";
import { CONSTANTS } from "../syntax/constants";
import type { Assignment, Name, Target } from "../syntax/tree";
import { FSArray, VOID_OBJECT, type Value } from "../values";
import type { Scope } from "./context";
import { compileExpression } from "./expressions";
import { boxed, readSlot, type Code, type Frame } from "./frame";
import { compileCalculation } from "./numbers";

export function compileRead(name: Name, scope: Scope): Code {
  const local = scope.findLocal(name.text);
  if (local) {
    const { levels, index } = local;
    return levels === 0
      ? (frame): Value => readSlot(frame.slots, index)
      : (frame): Value => readSlot(frame.slotsAt(levels), index);
  }
  const otherwise: Code = (frame) => frame.runtime.classNamed(name.text) ?? undefinedName(name, scope, frame);
  if (scope.isInMethod) {
    return (frame) => {
      const value = instanceVariables(frame)?.get(name.text);
      return value === undefined ? otherwise(frame) : value;
    };
  }
  const index = scope.cellOf(name.text);
  return (frame) => {
    const cell = frame.cells[index];
    const value = cell && readCell(cell);
    return value === undefined ? otherwise(frame) : value;
  };
}

function instanceVariables({ home, runtime }: Frame): Map<string, Value> | undefined {
  return home && variablesOf(home.self, runtime);
}

function undefinedName({ text, span }: Name, scope: Scope, frame: Frame): never {
  const { runtime, workspace } = frame;
  return scope.spot(text, span).run(runtime, () => {
    const remark = /^(NS|MC|DL|BD)[A-Z]/.test(text)
      ? " Daylite would fail here too, unless it knows more classes and constants than the preview does."
      : "";
    const variables = scope.isInMethod ? (instanceVariables(frame)?.keys() ?? []) : workspace.knownNames();
    const known = [...scope.allLocals(), ...variables, ...runtime.classes.names(), ...CONSTANTS.keys()];
    const isHidden = scope.isInMethod && workspace.get(text) !== undefined;
    const error = scriptError(
      `"${text}" is not defined.`,
      isHidden ? " A method cannot see top-level variables." : didYouMean(text, known) + remark,
    );
    error.undefinedName = text;
    throw error;
  });
}

export function compileAssignment({ target, value }: Assignment, scope: Scope): Code {
  const code = compileCalculation(value, scope) ?? compileExpression(value, scope);
  if (target.kind === "name" && scope.isTopLevel(target.text)) {
    const index = scope.cellOf(target.text);
    return (frame) => {
      const cell = frame.cells[index];
      if (cell) cell.held = code(frame);
      return VOID_OBJECT;
    };
  }
  const store = compileStore(target, scope);
  return (frame) => {
    store(frame, code(frame));
    return VOID_OBJECT;
  };
}

type Store = (frame: Frame, held: Held) => void;

function compileStore(target: Target, scope: Scope): Store {
  const spot = scope.spot(":=", target.span);
  if (target.kind === "targets") {
    const stores = target.targets.map((each) => compileStore(each, scope));
    return (frame, held) => {
      const value = boxed(held);
      const items =
        value instanceof FSArray && value.count === stores.length
          ? [...value.items]
          : spot.run(frame.runtime, () =>
              fail(
                `These ${stores.length} variables need an array of ${stores.length} elements, but the value is ${summaryOf(value)}.`,
              ),
            );
      stores.forEach((store, index) => store(frame, items[index] ?? null));
    };
  }
  const local = scope.findLocal(target.text);
  if (local) return (frame, held) => (frame.slotsAt(local.levels)[local.index] = held);
  if (!scope.isInMethod) return (frame, held) => frame.workspace.set(target.text, boxed(held));
  return (frame, held) => {
    const variables = instanceVariables(frame);
    if (variables?.has(target.text)) variables.set(target.text, boxed(held));
    else
      spot.run(frame.runtime, () =>
        fail(
          `"${target.text}" is not declared. A method can assign only its temporaries and instance variables.`,
        ),
      );
  };
}
