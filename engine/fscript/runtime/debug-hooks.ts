import type { Place } from "../../text/source-file";
import type { Value } from "../values";
import type { Runtime } from "./runtime";

/** One group of variables that a debugger shows. */
export interface VariableScope {
  readonly title: string;
  names(): readonly string[];
  /** Undefined if there is no such variable. */
  get(name: string): Value | undefined;
  /** Absent where variables cannot be changed. */
  set?(name: string, value: Value): void;
}

/** A page, template block, script, block or method that is running. */
export interface DebugFrame {
  readonly name: string;
  /** The run that the frame belongs to. */
  readonly runtime?: Runtime;
  /** The scopes that this frame can see, innermost first. */
  scopes(): readonly VariableScope[];
}

/** Code calls these only if it was compiled with them. */
export interface DebugHooks {
  /** Runs `body` as a new innermost frame. */
  inFrame<T>(frame: DebugFrame, body: () => T): T;
  /** Runs `body` as one tag or statement of the innermost frame: a place to stop before, and on an error. */
  step<T>(place: Place, body: () => T): T;
}
