import type { DebugProtocol as P } from "@vscode/debugprotocol";
import { SourceFile } from "../../engine/text/source-file";
import type { ClientPlaces } from "./client-places";
import type { Debuggee } from "./debuggee";
import { DebugRefusal } from "./messages";

/** Answers the requests that look into a stopped run. Each method is named after its request. */
export class InspectionRequests {
  constructor(
    private readonly debuggee: Debuggee,
    private readonly client: ClientPlaces,
  ) {}

  async stackTrace({ startFrame = 0, levels }: P.StackTraceArguments): Promise<P.StackTraceResponse["body"]> {
    if (!this.debuggee.stop) return { stackFrames: [], totalFrames: 0 };
    const { rows, total } = await this.debuggee.ask("stack", {
      start: startFrame,
      count: levels || Infinity,
    });
    const stackFrames = rows.map(({ id, name, link }) =>
      link
        ? { id, name, source: this.client.source(link), ...this.client.range(link) }
        : { id, name, line: 0, column: 0 },
    );
    return { stackFrames, totalFrames: total };
  }

  async scopes(asked: P.ScopesArguments): Promise<P.ScopesResponse["body"]> {
    return { scopes: await this.debuggee.ask("scopes", asked) };
  }

  async variables(asked: P.VariablesArguments): Promise<P.VariablesResponse["body"]> {
    return { variables: await this.debuggee.ask("variables", asked) };
  }

  setVariable(asked: P.SetVariableArguments): Promise<P.SetVariableResponse["body"]> {
    return this.debuggee.ask("setVariable", asked);
  }

  async evaluate(asked: P.EvaluateArguments): Promise<P.EvaluateResponse["body"]> {
    const { value, type, variablesReference, indexedVariables, namedVariables } = await this.debuggee.ask(
      "evaluate",
      asked,
    );
    return { result: value, type, variablesReference, indexedVariables, namedVariables };
  }

  async completions({
    text,
    line,
    column,
    frameId,
  }: P.CompletionsArguments): Promise<P.CompletionsResponse["body"]> {
    if (!this.debuggee.stop) return { targets: [] };
    const position = this.client.positionOf(line ?? 0, column);
    const before = text.slice(0, new SourceFile("", text).offsetAt(position));
    const names = await this.debuggee.ask("complete", { frameId, before });
    return { targets: names.map((label) => ({ label })) };
  }

  exceptionInfo(): P.ExceptionInfoResponse["body"] {
    const error = this.debuggee.stop?.error;
    if (!error) throw new DebugRefusal("The report has not stopped at an error.");
    const { title, message, code, isCaught } = error;
    return {
      exceptionId: title,
      description: message,
      breakMode: isCaught ? "always" : "unhandled",
      details: { message, typeName: code },
    };
  }
}
