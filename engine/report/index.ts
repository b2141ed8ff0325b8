// The one way to run report code: for the command line, the preview, the console, the debugger and tests.
export type { Observation, RunEvent, ScriptRun, Segment } from "./observation";
export { renderAction, renderPage, type Rendering } from "./render";
export { DEFAULT_URLS, type RunRequest, type RunSettings, type UrlPrefixes } from "./request";
export { failureOf, ReportRun, type Failure, type Outcome } from "./run";
export { runScript, workspaceOf } from "./scripts";
export { variablesAt } from "./variables-at";
