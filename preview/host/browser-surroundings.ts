import { pathToFileURL } from "node:url";
import { linkLabel } from "../inspection/source-link";
import type { ToPanel } from "../protocol/panel-messages";
import { ROUTES } from "../render/addresses";
import type { Surroundings } from "./workbench";

/** A panel in a plain browser tab has no editor around it, so it offers links in place of each of its services. */
export function browserSurroundings(send: (message: ToPanel) => void, root: string): Surroundings {
  const offer = (text: string, label: string, url: string): void =>
    send({ kind: "notice", notice: { text, link: { label, url } } });
  return {
    reveal(link): void {
      const place = `${pathToFileURL(link.path).pathname}:${link.line + 1}:${link.character + 1}`;
      offer(`${linkLabel(link)}:${link.character + 1}`, "Open in VS Code", `vscode://file${place}`);
    },
    viewHtml: ({ id }) =>
      offer("The generated HTML is ready.", "View", `${root}/${ROUTES.own}/generated/${id}`),
    openInBrowser: (url) => offer("The page can be shown by itself.", "Open", url),
  };
}
