import { FRAMEWORK_FILES } from "../../engine/wrapper/framework-files";
import { labelOf, type Page } from "../crawl/crawler";
import type { PageLink } from "../crawl/page-links";
import type { Contents } from "../write-folder";
import { dataUrl, typeOf, type Assets } from "./assets";
import { barePrefixes, relink, urlOfFile } from "./relink";

export const START_PAGE = "index.html";

export function isPartOfPage({ use }: PageLink): boolean {
  return use !== "navigates" && use !== "uncertain";
}

/** An action may serve as a script or a style sheet, which a browser knows by its extension or type. */
function extensionFor({ use }: PageLink): string {
  return use === "script" ? "js" : use === "style" ? "css" : "html";
}

/** One page that holds all that it loads. */
export function selfContained(
  page: Page,
  pages: ReadonlyMap<string, Page>,
  assets: Assets,
  outer: readonly Page[] = [],
): Uint8Array {
  return relink(page, (link) => {
    if (link.kind !== "action") {
      const asset = assets.find(link);
      return asset && assets.dataUrl(asset);
    }
    const inner = isPartOfPage(link) ? pages.get(labelOf(link)) : undefined;
    const chain = [...outer, page];
    if (!inner || chain.includes(inner)) return undefined;
    return dataUrl(typeOf(extensionFor(link)), selfContained(inner, pages, assets, chain));
  });
}

/** A folder's worth of pages, from the first on, with the files that they load. */
export function linkedPages(pages: ReadonlyMap<string, Page>, assets: Assets): Contents {
  const framework = FRAMEWORK_FILES.flatMap(({ name }) => assets.find({ kind: "framework", name }) ?? []);
  const needed = new Set(assets.resources());
  const contents = new Map<string, Uint8Array>();
  // A page is named when a link first asks for it. The loop below takes in those that it adds.
  const names = new Map([...pages.values()].slice(0, 1).map((page) => [page, START_PAGE]));
  for (const [page, name] of names) {
    if (barePrefixes(page).has("framework")) for (const asset of framework) needed.add(asset);
    const relinked = relink(page, (link) => {
      if (link.kind !== "action") {
        const asset = assets.find(link);
        if (asset !== undefined) needed.add(asset);
        return asset && urlOfFile(asset);
      }
      const target = pages.get(labelOf(link));
      if (!target) return undefined;
      const stem = target.action.replace(/[^\w-]/g, "_").slice(0, 60);
      if (!names.has(target)) names.set(target, `${stem}-${names.size}.${extensionFor(link)}`);
      return names.get(target);
    });
    contents.set(name, relinked);
  }
  for (const asset of needed) contents.set(asset, assets.read(asset));
  return contents;
}
