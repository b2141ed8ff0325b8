import {
  DebugSession,
  Event,
  ExitedEvent,
  InitializedEvent,
  Response,
  TerminatedEvent,
} from "@vscode/debugadapter";
import type { DebugProtocol as P } from "@vscode/debugprotocol";
import { Breakpoints } from "./breakpoints";
import { CAPABILITIES } from "./capabilities";
import { ClientPlaces } from "./client-places";
import { Debuggee } from "./debuggee";
import { InspectionRequests } from "./inspection-requests";
import { runTarget } from "./launches";
import { DebugRefusal, type Output, type Stop, type StopRules, type Stride } from "./messages";
import type { Surroundings } from "./surroundings";
import { type LaunchArguments, targetOf } from "./target";

export const THREAD = { id: 1, name: "Report" };
/** Some clients listen for `initialized` only once they have handled the response before it. */
const INITIALIZED_DELAY_MS = 10;
/** A client that never says `configurationDone` is taken to be done after this long a silence. */
const CONFIGURATION_SILENCE_MS = 3000;

/** Speaks the Debug Adapter Protocol, for one session. */
export class DebugAdapter extends DebugSession {
  protected debuggee: Debuggee | undefined;
  private client = new ClientPlaces();
  private breakpoints: Breakpoints;
  private errorFilters: readonly string[] = ["uncaught"];
  private isConfigured = false;
  /** Set from `launch` until the client's breakpoints are in. */
  private waiting: { readonly start: () => void; readonly timer: NodeJS.Timeout } | undefined;
  private running: Promise<void> | undefined;
  private end: (() => void) | undefined;

  /** Each gives its response's body. Unlike the base class's methods, they may throw or take their time. */
  private readonly requests: Readonly<Record<string, (asked: never) => unknown>> = {
    initialize: (asked: P.InitializeRequestArguments) => this.initialize(asked),
    launch: (asked: LaunchArguments) => this.launch(asked),
    configurationDone: () => this.finishConfiguration(),
    setBreakpoints: (asked: P.SetBreakpointsArguments) => {
      const breakpoints = this.breakpoints.set(asked);
      this.debuggee?.sendRules();
      return { breakpoints };
    },
    setExceptionBreakpoints: ({
      filters = [],
      filterOptions = [],
    }: Partial<P.SetExceptionBreakpointsArguments>) => {
      this.errorFilters = [...filters, ...filterOptions.map(({ filterId }) => filterId)];
      this.debuggee?.sendRules();
    },
    breakpointLocations: (asked: P.BreakpointLocationsArguments) => ({
      breakpoints: this.breakpoints.locations(asked),
    }),
    threads: () => ({ threads: [THREAD] }),
    continue: () => this.resume("continue"),
    next: () => this.resume("over"),
    stepIn: () => this.resume("in"),
    stepOut: () => this.resume("out"),
    pause: () => this.pause(),
    stackTrace: (asked: P.StackTraceArguments) => this.inspection.stackTrace(asked),
    scopes: (asked: P.ScopesArguments) => this.inspection.scopes(asked),
    variables: (asked: P.VariablesArguments) => this.inspection.variables(asked),
    setVariable: (asked: P.SetVariableArguments) => this.inspection.setVariable(asked),
    evaluate: (asked: P.EvaluateArguments) => this.inspection.evaluate(asked),
    completions: (asked: P.CompletionsArguments) => this.inspection.completions(asked),
    exceptionInfo: () => this.inspection.exceptionInfo(),
    terminate: () => this.terminate(),
    disconnect: async () => {
      await this.terminate();
      this.shutdown();
    },
  };

  constructor(private readonly surroundings: Surroundings) {
    super();
    this.breakpoints = new Breakpoints(surroundings, this.client);
  }

  /** Also called when the client goes away without a word. */
  override shutdown(): void {
    void this.terminate().then(() => super.shutdown());
  }

  override dispose(): void {
    void this.terminate();
  }

  protected override dispatchRequest(request: P.Request): void {
    this.waiting?.timer.refresh();
    void this.respondTo(request).then((response) => this.sendResponse(response));
  }

  protected print({ category, text, link }: Output): void {
    const place = link && { source: this.client.source(link), ...this.client.range(link) };
    const { source, line, column } = place ?? {};
    this.sendEvent(new Event("output", { category, output: text, source, line, column }));
  }

  protected onStop({ reason, breakpointIds, error }: Stop): void {
    const body: P.StoppedEvent["body"] = {
      reason,
      threadId: THREAD.id,
      allThreadsStopped: true,
      hitBreakpointIds: breakpointIds && [...breakpointIds],
      description: error && (error.isCaught ? "Paused on a caught error" : "Paused on an error"),
      text: error?.message,
    };
    this.sendEvent(new Event("stopped", body));
  }

  private async respondTo(request: P.Request): Promise<P.Response> {
    const { command } = request;
    try {
      const handle = Object.hasOwn(this.requests, command) ? this.requests[command] : undefined;
      if (!handle) throw new DebugRefusal(`The debugger does not support the request "${command}".`);
      // The protocol says which arguments go with which command.
      return Object.assign(new Response(request), { body: await handle((request.arguments ?? {}) as never) });
    } catch (error) {
      const reason = error instanceof Error ? error.message : String(error);
      // As a variable, since braces in the format itself would be taken for one.
      const details = { id: 1, format: "{reason}", variables: { reason }, showUser: command === "launch" };
      return Object.assign(new Response(request, reason), { body: { error: details } });
    }
  }

  private initialize(asked: P.InitializeRequestArguments): P.Capabilities {
    this.client = new ClientPlaces(asked);
    this.breakpoints = new Breakpoints(this.surroundings, this.client);
    setTimeout(() => this.sendEvent(new InitializedEvent()), INITIALIZED_DELAY_MS);
    return CAPABILITIES;
  }

  private launch(asked: LaunchArguments): void {
    if (this.debuggee) throw new DebugRefusal("This session has been launched already.");
    const { surroundings } = this;
    const target = targetOf(asked, surroundings);
    const print = (output: Output): void => this.print(output);
    const debuggee = (this.debuggee = new Debuggee(
      surroundings.dist,
      surroundings.settings(target.file ?? target.folder ?? ""),
      { rules: (): StopRules => this.rules, onStop: (stop): void => this.onStop(stop), onOutput: print },
      asked.noDebug === true ? "finish" : asked.stopOnEntry === true ? "entry" : "continue",
    ));
    const ended = new Promise<void>((resolve) => (this.end = resolve));
    const wantsPreview = typeof asked.preview === "boolean" ? asked.preview : surroundings.previewsByDefault;
    const start = (): void => {
      this.running = runTarget({ target, debuggee, surroundings, print, ended }, wantsPreview).then(
        (status) => {
          this.sendEvent(new ExitedEvent(status));
          this.sendEvent(new TerminatedEvent());
        },
      );
    };
    this.waiting = { start, timer: setTimeout(() => this.finishConfiguration(), CONFIGURATION_SILENCE_MS) };
    if (this.isConfigured || asked.noDebug === true) this.finishConfiguration();
  }

  private finishConfiguration(): void {
    this.isConfigured = true;
    this.stopWaiting()?.();
  }

  private stopWaiting(): (() => void) | undefined {
    const { waiting } = this;
    this.waiting = undefined;
    clearTimeout(waiting?.timer);
    return waiting?.start;
  }

  private resume(stride: Stride): P.ContinueResponse["body"] {
    this.debuggee?.resume(stride);
    return { allThreadsContinued: true };
  }

  private pause(): void {
    if (this.running && this.debuggee?.isIdle)
      this.print({
        category: "console",
        text: "No action is running. The next one will stop at its start.\n",
      });
    this.debuggee?.pause();
  }

  private async terminate(): Promise<void> {
    if (this.stopWaiting()) {
      await this.debuggee?.close();
      this.sendEvent(new TerminatedEvent());
    }
    this.end?.();
    await this.running;
  }

  private get rules(): StopRules {
    return {
      breakpoints: this.breakpoints.armed(),
      onUncaught: this.errorFilters.includes("uncaught"),
      onCaught: this.errorFilters.includes("caught"),
    };
  }

  private get inspection(): InspectionRequests {
    if (!this.debuggee) throw new DebugRefusal("Nothing has been launched.");
    return new InspectionRequests(this.debuggee, this.client);
  }
}
