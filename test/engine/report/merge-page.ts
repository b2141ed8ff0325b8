import { loadScenario } from "../../../engine/daylite/scenario";
import { renderPage, type RunRequest } from "../../../engine/report";
import { memoryFiles, type Tree } from "../../support/files";

export type Extras = Partial<RunRequest> & { tree?: Tree };

export function requestFor(tree: Tree, variables: object = {}, extras: Extras = {}): RunRequest {
  const mock = { version: 1, extends: "empty", now: "2031-03-04T09:05:00Z", timeZone: "UTC", variables };
  const files = memoryFiles({ ...tree, ...extras.tree, "/data.mock.json": JSON.stringify(mock) });
  return { files, scenario: loadScenario({ files, data: "/data.mock.json" }), ...extras };
}

/** Renders `text` as the lone page /pages/Page.html. */
export function merge(text: string, variables: object = {}, extras: Extras = {}) {
  return renderPage(requestFor({ "/pages/Page.html": text }, variables, extras), "/pages/Page.html");
}

/** The output, then each warning's code after a `!`; or the failure's code and the text that it underlines. */
export function outcome(text: string, variables: object = {}, extras: Extras = {}) {
  const { output, failure, warnings } = merge(text, variables, extras);
  if (failure) return `${failure.code} at ${failure.file.slice(failure.span)}`;
  return output + [...new Set(warnings.map(({ code }) => ` !${code}`))].join("");
}
