import type { Span } from "../../text/span";
import type { VariableScope } from "../runtime/debug-hooks";
import { variablesOf } from "../runtime/script-object";
import type { Value } from "../values";
import type { Scope } from "./context";
import { readSlot, type Code, type Frame } from "./frame";

/** Without hooks these two give the code back as it is, so a run that is not debugged pays nothing. */
export function withDebugStep(span: Span, scope: Scope, code: Code): Code {
  const { hooks, file } = scope.unit;
  if (!hooks) return code;
  const place = { file, span };
  return (frame) => hooks.step(place, () => code(frame));
}

export function withDebugFrame(name: string, scope: Scope, code: Code): Code {
  const { hooks } = scope.unit;
  if (!hooks) return code;
  return (frame) =>
    hooks.inFrame({ name, runtime: frame.runtime, scopes: () => scopesOf(scope, frame) }, () => code(frame));
}

function scopesOf(scope: Scope, frame: Frame): VariableScope[] {
  const outer = frame.home ? instanceScope(frame) : scriptScope(frame);
  return scope.allLocals().length > 0 ? [localScope(scope, frame), outer] : [outer];
}

function localScope(scope: Scope, frame: Frame): VariableScope {
  return {
    title: "Locals",
    names: () => [...new Set(scope.allLocals())],
    get(name): Value | undefined {
      const local = scope.findLocal(name);
      return local && readSlot(frame.slotsAt(local.levels), local.index);
    },
    set(name, value): void {
      const local = scope.findLocal(name);
      if (local) frame.slotsAt(local.levels)[local.index] = value;
    },
  };
}

function scriptScope({ workspace }: Frame): VariableScope {
  return {
    title: "Script variables",
    names: () => workspace.names().filter((name) => !workspace.isInherited(name)),
    // Asking for a name that the script never mentions would copy the page's value, which may yet change.
    get: (name) => (workspace.names().includes(name) ? workspace.get(name) : undefined),
    set: (name, value) => workspace.set(name, value),
  };
}

function instanceScope({ home, runtime }: Frame): VariableScope {
  const variables = (home && variablesOf(home.self, runtime)) ?? new Map<string, Value>();
  return {
    title: "Instance variables",
    names: () => [...variables.keys()],
    get: (name) => variables.get(name),
    set: (name, value) => variables.set(name, value),
  };
}
