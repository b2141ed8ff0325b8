import type { DebugProtocol } from "@vscode/debugprotocol";
import { completionsAt } from "../../../engine/console/typing";
import { DAYLITE_MODEL } from "../../../engine/daylite/model";
import { type Runtime, shortText, type VariableScope } from "../../../engine/fscript/runtime";
import { FSArray, FSDictionary, FSString, type Value } from "../../../engine/fscript/values";
import type { Place } from "../../../engine/text/source-file";
import { linkTo } from "../../inspection/source-link";
import { type Answer, DebugRefusal, type FromRun, type Question, type Questions } from "../messages";
import type { CallStack } from "./call-stack";
import { aside, Expression, FrameWorkspace } from "./evaluation";
import { VariableTree } from "./variable-tree";

/** Answers questions for as long as one stop lasts. Frame ids count from 1, at the outermost. */
export class StoppedRun implements Questions {
  private readonly tree: VariableTree;

  /** @param fault An error's own place, which is narrower than its statement. */
  constructor(
    private readonly callStack: CallStack,
    private readonly runtime: Runtime,
    private readonly fault: Place | undefined,
  ) {
    this.tree = new VariableTree(runtime);
  }

  /** Never throws: no question may harm the run. */
  answer(name: keyof Questions, input: unknown): FromRun {
    try {
      // `Debuggee.ask` checked that the input fits the name, before the message lost its type.
      return { kind: "answer", answer: aside(this.runtime, () => this[name](input as never)) };
    } catch (error) {
      return { kind: "refusal", message: error instanceof Error ? error.message : String(error) };
    }
  }

  stack({ start, count }: Question<"stack">): Answer<"stack"> {
    const { activations } = this.callStack;
    const total = activations.length;
    const rows = activations
      .toReversed()
      .slice(start, start + count)
      .map(({ frame }, at) => {
        const id = total - start - at;
        const place = (id === total && this.fault) || this.callStack.placeOf(id - 1);
        return { id, name: frame.name, link: place && linkTo(place) };
      });
    return { rows, total };
  }

  scopes({ frameId = this.callStack.activations.length }: Question<"scopes">): Answer<"scopes"> {
    return this.scopesOf(frameId).map((scope) => this.tree.scope(scope, frameId));
  }

  variables(asked: Question<"variables">): Answer<"variables"> {
    return this.tree.variables(asked);
  }

  setVariable({ variablesReference, name, value: text }: Question<"setVariable">): DebugProtocol.Variable {
    const { scope, frameId } = this.tree.scopeAt(variablesReference) ?? {};
    const value = new Expression(text).valueIn(this.scopesOf(frameId), this.runtime);
    if (scope) this.setInScope(scope, name, value);
    else this.setInside(this.tree.valueAt(variablesReference) ?? null, name, value);
    return this.tree.variable(this.tree.node(name, value));
  }

  evaluate({ expression, frameId, context }: Question<"evaluate">): DebugProtocol.Variable {
    const value = new Expression(expression).valueIn(this.scopesOf(frameId), this.runtime);
    const variable = this.tree.variable(this.tree.node("", value), expression);
    return context === "clipboard" && value ? { ...variable, value: this.runtime.describe(value) } : variable;
  }

  complete({ frameId, before }: Question<"complete">): string[] {
    const workspace = new FrameWorkspace(this.scopesOf(frameId));
    return completionsAt(before, workspace, this.runtime, DAYLITE_MODEL).names;
  }

  private scopesOf(frameId: number | undefined): VariableScope[] {
    // Some clients send 0 for no frame.
    if (!frameId) return this.callStack.scopesOf();
    if (!this.callStack.activations[frameId - 1]) throw new DebugRefusal("That frame has ended.");
    return this.callStack.scopesOf(frameId - 1);
  }

  private setInScope(scope: VariableScope, name: string, value: Value): void {
    if (!scope.set) throw new DebugRefusal(`"${name}" cannot be changed.`);
    const old = scope.get(name);
    // A script copies the page's variables as it starts, and would not see the change.
    const copies = this.callStack
      .scopesOf()
      .filter((each) => old !== undefined && each.get(name) === old && !each.names().includes(name));
    for (const each of [scope, ...copies]) each.set?.(name, value);
  }

  private setInside(owner: Value, name: string, value: Value): void {
    const { runtime } = this;
    if (owner instanceof FSArray && Number(name) < owner.count && /^\d+$/.test(name))
      return owner.put(Number(name), value);
    if (owner instanceof FSDictionary && value) {
      const keys = owner.entries().map(({ key }) => key);
      const key = keys.find((each) => (each instanceof FSString ? each.text : shortText(each)) === name);
      if (key) return owner.set(key, value);
    }
    if (!owner?.setValueForKey(name, value, runtime)) throw new DebugRefusal(`"${name}" cannot be changed.`);
  }
}
