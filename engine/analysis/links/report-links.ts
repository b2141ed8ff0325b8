import { isPageName } from "../../wrapper/names";
import { actionNamed } from "../../wrapper/wrapper";
import { isSameJson } from "../cache";
import type { Link, RecordLink } from "../model/link";
import type { Report } from "../report";
import { linkSourceOf } from "../syntax";
import { findAliases, findLinks, findRecordLinks, type Alias, type LinkSource } from "./find-links";
import { findMentions, type Mentions } from "./mentions";

const NO_SOURCE: LinkSource = { text: "", masked: "", prefixes: [] };

export interface PlacedLink {
  readonly path: string;
  readonly link: Link;
}

export function isJavaScriptName(name: string): boolean {
  return /\.m?js$/i.test(name);
}

/** The links of one report, in its pages and in its own JavaScript. */
export class ReportLinks {
  /** The files that may hold links: pages, whether merged or not, and scripts that are not a library's. */
  readonly paths: () => readonly string[];
  readonly source: (path: string) => LinkSource | undefined;
  /** In the order of the text. */
  readonly in: (path: string) => readonly Link[];
  readonly recordLinksIn: (path: string) => readonly RecordLink[];
  readonly argumentsSentTo: (action: string) => readonly string[];
  readonly mentionsIn: (path: string) => Mentions;
  /** Some action is opened by a URL whose text does not say which. */
  readonly hasUnseenLinks: () => boolean;
  private readonly byAction: () => ReadonlyMap<string, readonly PlacedLink[]>;

  constructor(private readonly report: Report) {
    const { files } = report;
    this.paths = files.value(() => this.findPaths(), isSameJson);
    this.source = files.values((path) => this.findSource(path));
    const aliases = files.value(() => this.findAliases(), isSameJson);
    this.in = files.values((path) => {
      const source = this.source(path);
      return source ? findLinks(source, aliases()) : [];
    });
    this.recordLinksIn = files.values((path) => {
      const source = this.source(path);
      return source ? findRecordLinks(source) : [];
    });
    this.mentionsIn = files.values((path) =>
      findMentions(
        this.source(path) ?? NO_SOURCE,
        this.in(path).filter((link) => !this.isDead(link)),
      ),
    );
    this.hasUnseenLinks = files.value(() => this.paths().some((path) => this.hidesLinks(path)), Object.is);
    this.byAction = files.value(() => this.groupByAction());
    this.argumentsSentTo = files.values((action) => {
      return [...new Set(this.to(action).flatMap(({ link }) => link.arguments.map(({ text }) => text)))];
    }, isSameJson);
  }

  /** Every link that plainly names the action. */
  to(action: string): readonly PlacedLink[] {
    return this.byAction().get(action.normalize()) ?? [];
  }

  private isDead({ kind, target }: Link): boolean {
    const wrapper = this.report.wrapper();
    return kind === "action" && wrapper !== undefined && !actionNamed(wrapper, target.text);
  }

  /** `baseURL` is copied, or followed by a computed action. */
  private hidesLinks(path: string): boolean {
    const links = this.in(path).filter(({ kind }) => kind === "action");
    const uses = this.source(path)?.prefixes.filter(({ name }) => name === "baseURL") ?? [];
    const direct = links.filter(({ through }) => through === "prefix");
    return uses.length > direct.length || links.some(({ isPlain }) => !isPlain);
  }

  private findPaths(): string[] {
    const { report } = this;
    const own = report
      .paths()
      .filter((path) => isPageName(path) || (isJavaScriptName(path) && !this.isLibrary(path)));
    return [...new Set([...report.templates(), ...own])];
  }

  /** Third-party code knows nothing of the report, though it may have a `baseURL` of its own. */
  private isLibrary(path: string): boolean {
    const name = this.report.nameOf(path);
    if (/[.-]min\.js$|(^|\/)(vendor|node_modules|bower_components|third.?party)\//i.test(name)) return true;
    return /^\s*\/\*!|@license|@preserve/.test(this.report.text(path)?.text.slice(0, 1000) ?? "");
  }

  private findSource(path: string): LinkSource | undefined {
    const { report } = this;
    if (report.templates().includes(path)) {
      const syntax = report.syntax(path);
      return syntax && linkSourceOf(syntax);
    }
    const text = report.text(path)?.text;
    return text === undefined ? undefined : { text, masked: text, prefixes: [] };
  }

  /** A name that holds different things in different places tells nothing. */
  private findAliases(): Alias[] {
    const byName = new Map<string, Alias | undefined>();
    for (const path of this.report.templates()) {
      const source = this.source(path);
      for (const alias of source ? findAliases(source) : []) {
        const earlier = byName.get(alias.name);
        const agrees =
          !byName.has(alias.name) || (earlier?.kind === alias.kind && earlier.hasSlash === alias.hasSlash);
        byName.set(alias.name, agrees ? alias : undefined);
      }
    }
    return [...byName.values()].filter((alias) => alias !== undefined);
  }

  private groupByAction(): Map<string, PlacedLink[]> {
    const groups = new Map<string, PlacedLink[]>();
    for (const path of this.paths()) {
      for (const link of this.in(path)) {
        if (link.kind !== "action" || !link.isPlain) continue;
        const name = link.target.text.normalize();
        const group = groups.get(name);
        if (group) group.push({ path, link });
        else groups.set(name, [{ path, link }]);
      }
    }
    return groups;
  }
}
