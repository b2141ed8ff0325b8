import path from "node:path";
import { unescape } from "node:querystring";
import mime from "mime/lite";
import type { Files } from "../../engine/files";
import { joinPath, relativeTo } from "../../engine/paths";
import { TextFile } from "../../engine/text/text-file";
import { frameworkFile } from "../../engine/wrapper/framework-files";
import { findFile } from "../../engine/wrapper/names";
import { infoPlistPath, type Wrapper } from "../../engine/wrapper/wrapper";
import { enginePath } from "../../platform/paths";
import type { PageLink } from "../crawl/page-links";
import { sortFiles } from "../shipping/shipped-files";

/** A page's or style sheet's own word on its encoding may be wrong once it is UTF-8. The mark overrules it. */
export const UTF_8_MARK = "\ufeff";

const CSS_URL = /(url\(\s*|@import\s+(?=["']))(?:"([^"]*)"|'([^']*)'|([^)\s]*))/gi;

/** The files that an export may carry, by their names in it: `resources/…` and `framework/…`. */
export class Assets {
  private readonly paths: Map<string, string>;

  constructor(
    private readonly files: Files,
    private readonly wrapper: Wrapper,
    private readonly dist: string,
  ) {
    const { shipped } = sortFiles(files, wrapper.folder);
    this.paths = new Map([...shipped].map(([name, file]) => [`resources/${name}`, file]));
  }

  /** Every resource but Info.plist and the actions' templates, since a script may load any of them as it runs. */
  resources(): string[] {
    const templates = new Set([
      infoPlistPath(this.wrapper),
      ...this.wrapper.actions.map((action) => action.path),
    ]);
    return [...this.paths]
      .filter(([name, file]) => name.startsWith("resources/") && !templates.has(file))
      .map(([name]) => name);
  }

  find({ kind, name }: Pick<PageLink, "kind" | "name">): string | undefined {
    if (kind === "framework") {
      const file = frameworkFile(name)?.name;
      if (file !== undefined)
        this.paths.set(`framework/${file}`, joinPath(enginePath(this.dist), `framework/${file}`));
      return file && `framework/${file}`;
    }
    const found = findFile(this.files, this.wrapper.folder, name);
    const asset = found && `resources/${relativeTo(this.wrapper.folder, found.path)}`;
    return asset !== undefined && this.paths.has(asset) ? asset : undefined;
  }

  /** Text comes as UTF-8, however it was saved. */
  read(asset: string): Uint8Array {
    const content = this.files.read(this.paths.get(asset) ?? "") ?? "";
    return Buffer.from(
      /^text\//.test(typeOf(asset)) ? UTF_8_MARK + TextFile.from(asset, content).text : content,
    );
  }

  /** The file as a URL that holds it, and for a style sheet all that it loads. */
  dataUrl(asset: string, importers: readonly string[] = []): string {
    if (typeOf(asset) !== "text/css") return dataUrl(typeOf(asset), this.read(asset));
    const css = Buffer.from(this.read(asset))
      .toString()
      .replace(CSS_URL, (whole, start: string, ...groups: (string | undefined)[]) => {
        const inner = this.beside(asset, groups[0] ?? groups[1] ?? groups[2] ?? "");
        const seen = [...importers, asset];
        return inner === undefined || seen.includes(inner) ? whole : `${start}"${this.dataUrl(inner, seen)}"`;
      });
    return dataUrl("text/css", Buffer.from(css));
  }

  private beside(sheet: string, url: string): string | undefined {
    if (/^([a-z][\w+.-]*:|[/#]|$)/i.test(url)) return undefined;
    const [top, ...rest] = path.posix.join(sheet, "..", unescape(url.replace(/[?#].*/, ""))).split("/");
    return top === "resources" ? this.find({ kind: "resource", name: rest.join("/") }) : undefined;
  }
}

export function dataUrl(type: string, bytes: Uint8Array): string {
  return `data:${type};base64,${Buffer.from(bytes).toString("base64")}`;
}

export function typeOf(name: string): string {
  return mime.getType(name) ?? "application/octet-stream";
}
