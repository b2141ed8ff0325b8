import type { Files } from "../../engine/files";
import type { RunSettings } from "../../engine/report";
import { InputError, type FileProblem } from "../../engine/text/problem";
import { isPageName } from "../../engine/wrapper/names";
import {
  actionNamed,
  describeUnknownAction,
  infoPlistPath,
  loadWrapper,
  type Wrapper,
} from "../../engine/wrapper/wrapper";
import { wrapperProblems } from "../../engine/wrapper/wrapper-problems";
import { diskFiles } from "../../platform/disk";
import { writeWhole } from "../../platform/write";
import type { Argument } from "../../preview/protocol/panel-messages";
import type { Call } from "../../preview/supervision/calls";
import { Crawler } from "../crawl/crawler";
import type { PageLink } from "../crawl/page-links";
import { liesWithin } from "../real-path";
import { refusal } from "../refusal";
import { Assets } from "./assets";
import { checkExportFolder, writeExportFolder } from "./export-folder";
import { warningsOf } from "./export-warnings";
import { isPartOfPage, linkedPages, selfContained, START_PAGE } from "./layouts";

export interface ExportRequest {
  readonly folder: string;
  /** The initial action by default. */
  readonly action?: string;
  readonly arguments: readonly Argument[];
  readonly data?: string;
  /** One page if it ends in `.html`, else a folder of linked pages. */
  readonly out: string;
  readonly pagesPerAction: number;
  readonly settings: RunSettings;
}

export type Exported =
  | { readonly kind: "refused"; readonly errors: readonly FileProblem[] }
  | {
      readonly kind: "exported";
      /** The page to open. */
      readonly start: string;
      readonly pageCount: number;
      readonly warnings: readonly FileProblem[];
    };

export function exportReport(request: ExportRequest, dist: string, call: Call): Exported {
  const { folder, data, out, pagesPerAction, settings } = request;
  const files = diskFiles();
  const isOneFile = isPageName(out);
  if (liesWithin(folder, out)) throw refusal(out, "An export cannot go inside the report itself.");
  if (!isOneFile) checkExportFolder(files, out);

  const wrapper = loadWrapper(files, folder);
  const follows = (link: PageLink): boolean => !isOneFile || isPartOfPage(link);
  const crawler = new Crawler({
    wrapper,
    scenario: { files, wrapperFolder: folder, data },
    settings,
    pagesPerAction,
    follows,
    call,
  });
  crawler.crawlFrom({ name: startingAction(files, wrapper, request.action), arguments: request.arguments });
  const [start] = crawler.pages.values();
  if (!start || call.interrupted()) throw refusal(out, "The export was stopped, and nothing was written.");
  if (start.failure) return { kind: "refused", errors: [start.failure] };

  const assets = new Assets(files, wrapper, dist);
  const pages = new Map([...crawler.pages].filter(([, page]) => !page.failure));
  if (isOneFile) writeWhole(out, selfContained(start, pages, assets));
  else writeExportFolder(out, linkedPages(pages, assets));
  return {
    kind: "exported",
    start: isOneFile ? out : `${out}/${START_PAGE}`,
    pageCount: isOneFile ? 1 : pages.size,
    warnings: warningsOf(files, wrapper, crawler, assets, isOneFile),
  };
}

function startingAction(files: Files, wrapper: Wrapper, name: string | undefined): string {
  const action = name === undefined ? wrapper.initialAction : actionNamed(wrapper, name);
  if (action) return action.name.text;
  const fault = wrapperProblems(files, wrapper).find(({ severity }) => severity === "error");
  const isMisnamed = name !== undefined && wrapper.actionsAreKnown;
  if (fault && !isMisnamed) throw new InputError(fault.message, fault);
  throw refusal(infoPlistPath(wrapper), describeUnknownAction(wrapper, name ?? ""));
}
