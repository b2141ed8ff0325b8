import { readdirSync, readFileSync } from "node:fs";
import { loadScenario } from "../../../engine/daylite/scenario";
import { DEFAULT_URLS, renderAction } from "../../../engine/report";
import { loadWrapper } from "../../../engine/wrapper/wrapper";
import { memoryFiles, report, type Tree } from "../../support/files";

const FOLDER = "/reports/Sample.dl4wreport";
const ACTION_URL = new RegExp(`(?<!<!--.*)<a href="${DEFAULT_URLS.baseURL}/(\\w+)\\??([^"#]*)`, "g");

export interface Sample {
  readonly title: string;
  readonly files: Record<string, string>;
}

/** In a `.txt` file, `=== title` starts a small report and its `Main.html`, and `--- name` another of its files. */
export function samplesIn(folder: string): Sample[] {
  return readdirSync(folder).flatMap((name) => {
    const text = readFileSync(`${folder}/${name}`, "utf8").replaceAll("\r\n", "\n");
    return sections(text, /^=== (.*)\n/m).map(([title, body]) => ({
      title,
      files: Object.fromEntries(sections(`--- Main.html\n${body}`, /^--- (.*)\n/m)),
    }));
  });
}

function sections(text: string, heading: RegExp): [string, string][] {
  const parts = text.split(heading);
  return parts.flatMap((part, at) => (at % 2 === 1 ? [[part, parts[at + 1]!]] : []));
}

/** Why the initial action fails on the sample database, or an action does when a link there first leads to it. */
export function renderFailures(tree: Tree): string[] {
  const files = memoryFiles(report(FOLDER, tree));
  const wrapper = loadWrapper(files, FOLDER);
  const scenario = loadScenario({ files, wrapperFolder: FOLDER });
  const queries = new Map([[wrapper.initialAction?.name.text, ""]]);
  const failures: string[] = [];
  for (const [action, query] of queries) {
    const sent = new Map(new URLSearchParams(query.replaceAll("&amp;", "&")));
    const { output = "", failure } = renderAction({ files, scenario, arguments: sent }, wrapper, action);
    if (failure) failures.push(`${action} «${failure.file.slice(failure.span)}» ${failure.message}`);
    for (const [, next, text] of output.matchAll(ACTION_URL))
      if (!queries.has(next)) queries.set(next, text!);
  }
  return failures;
}
