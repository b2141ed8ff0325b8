import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { DebugClient } from "@vscode/debugadapter-testsupport";
import type { DebugProtocol } from "@vscode/debugprotocol";
import { onTestFinished } from "vitest";
import { DLREPORT } from "../../support/cli";
import { report, scratchFolder, type Tree } from "../../support/files";

export const lines = (...all: string[]) => all.join("\n");

export const PEOPLE = JSON.stringify({
  version: 1,
  extends: "empty",
  entities: {
    Contact: [
      { contactID: 1, cachedName: "Ada Brook", defaultGeoAddress: { city: "Oslo" } },
      { contactID: 2, cachedName: "Ben Cole", defaultGeoAddress: { city: "Lima" } },
      { contactID: 3, cachedName: "Cy Dunn" },
    ],
  },
});

/** A block inside a script inside a loop. */
export const NESTED = lines(
  "[[fscript globals setPeople:(objectContext objectsForEntityNamed:'Contact' qualifierLocum:nil bindings:nil) ]]",
  "<ul>",
  "[[foreach person people t]]",
  "  [[fscript",
  "    total := 0.",
  '    "Add them up."',
  "    {1, 2} do:[:n |",
  "      double := n * 2.",
  "      total := total + double",
  "    ].",
  "    total",
  "  ]]",
  "  <li>[[person.cachedName]]</li>",
  "[[endforeach t]]",
  "</ul>[[date '%Y']]",
);

/** A wrapper on disk, with three contacts. `Main.html` is the action `main`. */
export function wrapperWith(tree: Tree, name = "Test.dl4wreport") {
  return `${scratchFolder(report(name, { "mocks/default.mock.json": PEOPLE, ...tree }))}/${name}`;
}

type Breakpoints = (number | DebugProtocol.SourceBreakpoint)[];

/** A client of `dlreport dap`, which keeps events until they are asked for. */
export class Session extends DebugClient {
  readonly printed: DebugProtocol.OutputEvent["body"][] = [];
  readonly process;
  exitCode: number | undefined;
  private readonly halts: DebugProtocol.Event[] = [];

  constructor(flags: string[] = [], cwd?: string) {
    super("", "", "daylite-report");
    this.process = spawn(process.execPath, [DLREPORT, "dap", ...flags], {
      cwd,
      stdio: ["pipe", "pipe", "inherit"],
    });
    onTestFinished(() => void this.process.kill());
    this.connect(this.process.stdout, this.process.stdin);
    this.on("output", ({ body }) => this.printed.push(body));
    this.on("exited", ({ body }) => (this.exitCode = body.exitCode));
    for (const name of ["stopped", "terminated"]) {
      this.on(name, (event) => this.halts.push(event) && this.emit("halt"));
    }
  }

  /** In the order that VS Code uses. */
  async begin(launch: object, breakpoints: Record<string, Breakpoints> = {}, filters?: string[]) {
    await Promise.all([once(this, "initialized"), this.initializeRequest()]);
    await this.launchRequest(launch);
    for (const [path, wanted] of Object.entries(breakpoints)) await this.breakAt(path, wanted);
    if (filters) await this.setExceptionBreakpointsRequest({ filters });
    await this.configurationDoneRequest();
    return this;
  }

  async breakAt(path: string, wanted: Breakpoints) {
    const breakpoints = wanted.map((each) => (typeof each === "number" ? { line: each } : each));
    return (await this.setBreakpointsRequest({ source: { path }, breakpoints })).body.breakpoints;
  }

  /** The next stop, or undefined once the session has ended. */
  async stopped(): Promise<DebugProtocol.StoppedEvent["body"] | undefined> {
    while (this.halts.length === 0) await once(this, "halt");
    const { event, body } = this.halts.shift()!;
    return event === "stopped" ? body : undefined;
  }

  /** The next stop's reason and the first line of its code, or `end`. */
  async next() {
    const stop = await this.stopped();
    if (!stop) return "end";
    const { source, line, column, endLine, endColumn } = (await this.frames())[0]!;
    const text = readFileSync(source!.path!, "utf8").split(/\r\n?|\n/)[line - 1]!;
    return `${stop.reason}: ${text.slice(column - 1, endLine === line ? endColumn! - 1 : undefined)}`;
  }

  async go(command: "continue" | "next" | "stepIn" | "stepOut" = "continue") {
    await this.send(command, { threadId: 1 });
    return this.next();
  }

  async frames() {
    return (await this.stackTraceRequest({ threadId: 1 })).body.stackFrames;
  }

  async stack() {
    return (await this.frames()).map(({ name, source, line }) => `${name} ${source?.name}:${line}`);
  }

  async scopes(frame = 0) {
    const { body } = await this.scopesRequest({ frameId: (await this.frames())[frame]!.id });
    return Object.fromEntries(body.scopes.map(({ name, variablesReference }) => [name, variablesReference]));
  }

  async variables(variablesReference: number, more = {}) {
    return (await this.variablesRequest({ variablesReference, ...more })).body.variables;
  }

  /** The variable at the end of a way down from a scope. */
  async variable(scope: string, ...names: string[]) {
    let found = { variablesReference: (await this.scopes())[scope]! } as DebugProtocol.Variable;
    for (const name of names)
      found = (await this.variables(found.variablesReference)).find((v) => v.name === name)!;
    return found;
  }

  async valuesIn(scope: string, frame = 0) {
    const all = await this.variables((await this.scopes(frame))[scope]!);
    return Object.fromEntries(all.map(({ name, value }) => [name, value]));
  }

  async value(expression: string, frame = 0, context = "watch") {
    const frameId = (await this.frames())[frame]!.id;
    return (await this.evaluateRequest({ expression, frameId, context })).body.result;
  }

  text(category: string) {
    return this.printed.flatMap((each) => (each.category === category ? each.output : [])).join("");
  }
}

/** Debugs a wrapper whose only page is `page`. */
export function debugPage(page: string, breakpoints: Breakpoints = [], launch = {}, filters?: string[]) {
  const program = `${wrapperWith({ "Main.html": page })}/Main.html`;
  return new Session().begin({ program, ...launch }, { [program]: breakpoints }, filters);
}

export function debugScript(
  script: string,
  breakpoints: Breakpoints = [],
  launch = {},
  flags: string[] = [],
) {
  const program = `${scratchFolder({ "try.fscript": script })}/try.fscript`;
  return new Session(flags).begin({ program, data: "empty", ...launch }, { [program]: breakpoints });
}
