import { CONSOLE_LIBRARY } from "../console/library";
import { isMockFileName } from "../daylite/mock/scenario-files";
import { readWrapperMocks, type WrapperMocks } from "../daylite/mock/wrapper-mocks";
import { DAYLITE_MODEL } from "../daylite/model";
import type { Files } from "../files";
import { DEFAULT_LIMITS, requireSizeWithin } from "../fscript/runtime/limits";
import { baseName, parentOf, relativeTo } from "../paths";
import { chooseDelimiters, parseTemplate, TagPool, type Delimiters, type Ruling } from "../template";
import { UTF_8, type Encoding } from "../text/encoding";
import { InputError } from "../text/problem";
import { readTextFile, type TextFile } from "../text/text-file";
import { arrayOf, recordOf, UNKNOWN, type Type } from "../types";
import { findFile, isPageName, isWrapperName } from "../wrapper/names";
import { filesUnder } from "../wrapper/walk";
import { actionsOfPage, loadWrapper, type Action, type Wrapper } from "../wrapper/wrapper";
import { isSameJson, type Cache } from "./cache";
import { loadConfiguration, type Configuration } from "./configuration";
import { excerptOf } from "./excerpt";
import type { Surroundings } from "./inference/findings";
import { ReportLinks } from "./links/report-links";
import type { VariableKind } from "./model/variable";
import { Page } from "./page";
import { isScriptName, pageSyntax, parseScriptFile, type Syntax } from "./syntax";
import { typeOfJson } from "./types/json";
import { Members } from "./types/members";

/** An editor's settings or a command's flags, which go before the configuration file. */
export interface Overrides {
  readonly delimiters?: Delimiters;
  readonly rulings?: readonly Ruling[];
  /** The disk, where the project's files are an editor's buffers: only the disk shows a file's encoding. */
  readonly saved?: Files;
}

const NO_MOCKS: WrapperMocks = {
  model: DAYLITE_MODEL,
  variables: new Map(),
  arguments: new Map(),
  filesRead: [],
};

/** One wrapper, or one file outside any. Everything is worked out on first use, and kept while it holds. */
export class Report {
  /** Undefined for a lone file. */
  readonly wrapper: () => Wrapper | undefined;
  readonly configuration: () => Configuration;
  /** What each type understands, with the entities and keys that the mock files add. */
  readonly members: () => Members;
  readonly mocks: () => WrapperMocks;
  /** Every file but litter. */
  readonly paths: () => readonly string[];
  /** The files that Daylite merges: the actions' pages, and what they include. */
  readonly templates: () => readonly string[];
  /** Undefined if the file is absent or cannot be read. */
  readonly text: (path: string) => TextFile | undefined;
  readonly syntax: (path: string) => Syntax | undefined;
  /** Any page or `.fscript` file, whether or not Daylite would merge it. */
  readonly page: (path: string) => Page | undefined;
  /** The files that a page's `include` tags name. */
  readonly includes: (path: string) => readonly string[];
  readonly links: ReportLinks;
  /** What each page's last parse left for its next edit. */
  private readonly latest = new Map<string, { pool: TagPool; page?: Page }>();

  constructor(
    readonly files: Cache,
    /** The wrapper's folder, or the lone file. */
    readonly root: string,
    private readonly overrides: Overrides,
  ) {
    const isWrapper = isWrapperName(root);
    this.wrapper = files.value(() => (isWrapper ? loadWrapper(files, root) : undefined));
    this.configuration = files.value(() => overridden(loadConfiguration(files, this.folder), overrides));
    this.mocks = files.value(() => (isWrapper ? readWrapperMocks(files, root) : NO_MOCKS));
    // With the console's additions, so that a page that uses one is told what it is.
    this.members = files.value(() => new Members(CONSOLE_LIBRARY, this.mocks().model));
    this.paths = files.value(() => (isWrapper ? filesUnder(files, root) : [root]), isSameJson);
    this.templates = files.value(() => this.findTemplates(), isSameJson);
    this.text = files.values((path) => this.readable(path));
    this.includes = files.values((path) => this.findIncludes(path), isSameJson);
    this.links = new ReportLinks(this);

    const delimiters = files.values((path) => this.findDelimiters(path), Object.is);
    this.syntax = files.values((path) => {
      const file = this.text(path);
      if (!file || isScriptName(path)) return file && parseScriptFile(file);
      const pool = this.latest.get(path)?.pool ?? new TagPool();
      this.latest.set(path, { pool });
      const { rulings } = this.configuration();
      return pageSyntax(file, parseTemplate(file.text, { delimiters: delimiters(path), rulings, pool }));
    });
    const argumentNames = files.values((path) => this.findArguments(path), isSameJson);
    const definedSelectors = files.value(
      () => this.templates().flatMap((path) => [...(this.page(path)?.definedSelectors ?? [])]),
      isSameJson,
    );
    this.page = files.values((path) => {
      const syntax = this.syntax(path);
      if (!syntax) return undefined;
      const variables = this.suppliedVariables();
      const page = new Page(syntax, {
        members: this.members(),
        arguments: new Set(argumentNames(path)),
        variables,
        definesSelector: (selector): boolean => definedSelectors().includes(selector),
      });
      const latest = this.latest.get(path);
      if (latest) latest.page = page;
      return page;
    });
  }

  get folder(): string {
    return isWrapperName(this.root) ? this.root : parentOf(this.root);
  }

  /** After an edit, the tag at `offset` alone, if what it means can be told without reading the page again. */
  excerpt(path: string, offset: number): Page | undefined {
    const [earlier, file] = [this.latest.get(path)?.page, this.text(path)];
    if (!earlier || !file || earlier.file === file) return undefined;
    return excerptOf(earlier, file, offset, this.configuration().rulings);
  }

  /** The actions whose page this is. */
  actionsOf(path: string): Action[] {
    const wrapper = this.wrapper();
    return wrapper ? actionsOfPage(wrapper, path) : [];
  }

  /** As `Filename` or a `resources` link would spell it. */
  nameOf(path: string): string {
    return relativeTo(this.folder, path) ?? baseName(path);
  }

  savedEncoding(path: string): Encoding {
    const { saved } = this.overrides;
    const isBuffer = typeof this.files.read(path) === "string";
    return (saved && isBuffer ? readTextFile(saved, path) : this.text(path))?.encoding ?? UTF_8;
  }

  /** @throws InputError if the file cannot be read, or is too large to check. */
  read(path: string): TextFile | undefined {
    const file = readTextFile(this.files, path);
    if (file && !isMockFileName(path)) requireSizeWithin(DEFAULT_LIMITS, file);
    return file;
  }

  /** One file that cannot be read must not keep the others from being checked. Its own check says why. */
  private readable(path: string): TextFile | undefined {
    try {
      return this.read(path);
    } catch (error) {
      if (error instanceof InputError) return undefined;
      throw error;
    }
  }

  /** Until `Info.plist` can be read, any page may be an action. */
  private actionPages(): string[] {
    const wrapper = this.wrapper();
    if (!wrapper?.actionsAreKnown) return this.paths().filter(isPageName);
    return wrapper.actions.flatMap(({ path }) => path ?? []);
  }

  private findTemplates(): string[] {
    const found = new Set(this.actionPages());
    for (const path of found) for (const included of this.includes(path)) found.add(included);
    return [...found];
  }

  private findIncludes(path: string): string[] {
    const found: string[] = [];
    for (const tag of this.syntax(path)?.template?.tags ?? []) {
      const file = tag.kind === "include" && tag.file ? this.includedFile(path, tag.file.text) : undefined;
      if (file !== undefined) found.push(file);
    }
    return found;
  }

  /** The file that `include name` means in the page at `path`. */
  includedFile(path: string, name: string): string | undefined {
    const beside = relativeTo(this.folder, parentOf(path)) ?? "";
    const found =
      findFile(this.files, this.folder, `${beside}/${name}`) ?? findFile(this.files, this.folder, name);
    return found?.kind === "file" ? found.path : undefined;
  }

  private findDelimiters(path: string): Delimiters {
    const otherPages = (): string[] => this.actionPages().flatMap((other) => this.text(other)?.text ?? []);
    return this.configuration().delimiters ?? chooseDelimiters(this.text(path)?.text ?? "", otherPages);
  }

  private findArguments(path: string): string[] {
    const names = this.actionsOf(path).flatMap(({ name }) => [
      ...this.links.argumentsSentTo(name.text),
      ...Object.keys(this.mocks().arguments.get(name.text) ?? {}),
    ]);
    return [...new Set(names)].sort();
  }

  private suppliedVariables(): Surroundings["variables"] {
    const variables = new Map<string, { kind: VariableKind; type: Type }>();
    for (const [name, value] of this.mocks().variables)
      variables.set(name, { kind: "mock", type: typeOfJson(value) });
    const wrapper = this.wrapper();
    if (wrapper?.isPrintLayout) {
      const entity = wrapper.classTypeName ?? "";
      const record = this.mocks().model.has(entity) ? recordOf(entity) : UNKNOWN;
      variables.set("object", { kind: "reserved", type: record });
      variables.set(this.configuration().recordsVariable, { kind: "reserved", type: arrayOf(record) });
    }
    return variables;
  }
}

function overridden(configuration: Configuration, { delimiters, rulings = [] }: Overrides): Configuration {
  return {
    ...configuration,
    delimiters: delimiters ?? configuration.delimiters,
    rulings: [...configuration.rulings, ...rulings],
  };
}
