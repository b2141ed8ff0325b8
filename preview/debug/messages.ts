import type { DebugProtocol } from "@vscode/debugprotocol";
import type { Position } from "../../engine/text/source-file";
import type { SourceLink } from "../inspection/source-link";

/** A breakpoint, moved to the start of a tag or statement. Its texts are known to parse. */
export interface Breakpoint extends Pick<
  DebugProtocol.SourceBreakpoint,
  "condition" | "hitCondition" | "logMessage"
> {
  readonly id: number;
  /** What `identityOf` gives for its file. */
  readonly file: string;
  readonly position: Position;
}

export interface StopRules {
  readonly breakpoints: readonly Breakpoint[];
  readonly onUncaught: boolean;
  readonly onCaught: boolean;
}

/** How far a run goes on. `finish` goes to the end, whatever the rules say. */
export type Stride = "continue" | "in" | "over" | "out" | "entry" | "pause" | "finish";

export interface StoppingError {
  readonly title: string;
  readonly message: string;
  readonly code: string;
  readonly isCaught: boolean;
}

export interface Stop {
  readonly reason: "entry" | "step" | "pause" | "breakpoint" | "exception";
  readonly breakpointIds?: readonly number[];
  readonly error?: StoppingError;
}

export interface StackRow {
  readonly id: number;
  readonly name: string;
  readonly link: SourceLink | undefined;
}

/** What a stopped run can be asked. Without a `frameId`, the innermost frame is meant. */
export interface Questions {
  stack(input: { start: number; count: number }): { rows: StackRow[]; total: number };
  scopes(input: { frameId?: number }): DebugProtocol.Scope[];
  variables(input: DebugProtocol.VariablesArguments): DebugProtocol.Variable[];
  setVariable(input: DebugProtocol.SetVariableArguments): DebugProtocol.Variable;
  evaluate(input: DebugProtocol.EvaluateArguments): DebugProtocol.Variable;
  complete(input: { frameId?: number; before: string }): string[];
}

export type Question<Name extends keyof Questions> = Parameters<Questions[Name]>[0];
export type Answer<Name extends keyof Questions> = ReturnType<Questions[Name]>;

export type ToRun =
  | { readonly kind: "rules"; readonly rules: StopRules }
  | { readonly kind: "pause" }
  | { readonly kind: "resume"; readonly stride: Stride }
  | { readonly kind: "question"; readonly name: keyof Questions; readonly input: unknown };

export interface Output {
  /** `stdout` is the report's own text, and `console` the debugger's. */
  readonly category: "stdout" | "stderr" | "console";
  readonly text: string;
  readonly link?: SourceLink | undefined;
}

export type FromRun =
  /** The run waits for `resume`, so that it never starts with old rules. */
  | { readonly kind: "starting" }
  | { readonly kind: "stopped"; readonly stop: Stop }
  | { readonly kind: "output"; readonly output: Output }
  | { readonly kind: "answer"; readonly answer: unknown }
  | { readonly kind: "refusal"; readonly message: string };

/** A request that cannot be met. Its message is for the author. */
export class DebugRefusal extends Error {}
