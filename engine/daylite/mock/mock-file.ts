import type { Node } from "jsonc-parser";
import { UTC, type Zone, zoneNamed } from "../../fscript/foundation/time";
import { didYouMean } from "../../text/nearest";
import type { SourceFile } from "../../text/source-file";
import { readIsoDate } from "../iso-date";
import { emptyObject, type Plain } from "../store/cell";
import { itemsOf, MockProblems, parseJson, plainOf, propertiesOf, type Property } from "./json";

export const MOCK_FORMAT_VERSION = 1;
export const DATE_FORMS = 'a date such as "2026-03-02" or "2026-03-02T09:00:00Z"';

export type ActionArguments = Readonly<Record<string, string>>;

interface Setting<T> {
  readonly value: T;
  readonly node: Node;
}

/** One mock file, with each setting that is well formed. Its records are checked when they are loaded. */
export interface MockFile {
  readonly problems: MockProblems;
  readonly root?: Node;
  readonly extends?: Setting<string>;
  /** As written, since what it means depends on the zone. */
  readonly now?: string;
  readonly zone?: Zone;
  readonly locale?: string;
  readonly userID?: Setting<number>;
  readonly entities: readonly (Property & { readonly records: readonly Node[] })[];
  readonly variables: ReadonlyMap<string, Plain>;
  readonly arguments: ReadonlyMap<string, ActionArguments>;
}

const SETTINGS = "$schema version extends now timeZone locale userID entities variables arguments".split(" ");

/** Never throws. */
export function parseMockFile(file: SourceFile): MockFile {
  const problems = new MockProblems(file);
  const root = parseJson(problems);
  // After a syntax error the tree is a guess: good enough for completion, and not to be complained about.
  const isWhole = !problems.found.some(({ code }) => code === "mock-syntax");
  const reader = new SettingsReader(root, isWhole ? problems : new MockProblems(file));
  reader.checkOutline();
  return {
    problems,
    root,
    extends: reader.text("extends", "a scenario's name or a relative path", (text) => text || undefined),
    now: reader.text("now", DATE_FORMS, (text) => (readIsoDate(text, UTC) === undefined ? undefined : text))
      ?.value,
    zone: reader.text("timeZone", 'a time zone such as "Europe/Oslo"', zoneNamed)?.value,
    locale: reader.text("locale", 'a locale such as "en-US"', wellFormedLocale)?.value,
    userID: reader.userID(),
    entities: reader.entities(),
    variables: new Map(reader.object("variables").map(({ name, value }) => [name, plainOf(value)])),
    arguments: new Map(reader.object("arguments").map((action) => [action.name, reader.argumentsOf(action)])),
  };
}

function wellFormedLocale(text: string): string | undefined {
  return /^[a-z]{2,3}([-_][a-z\d]{1,8})*$/i.test(text) ? text : undefined;
}

class SettingsReader {
  private readonly settings: ReadonlyMap<string, Property>;

  constructor(
    private readonly root: Node | undefined,
    private readonly problems: MockProblems,
  ) {
    this.settings = new Map(propertiesOf(root).map((property) => [property.name, property]));
  }

  checkOutline(): void {
    const { root, problems } = this;
    if (!root) return;
    if (root.type !== "object") return problems.wrongType(root, "A mock file", 'an object, { "version": 1 }');
    const version = this.settings.get("version")?.value;
    if (!version) problems.add("mock-version", root, `A mock file needs "version": ${MOCK_FORMAT_VERSION}.`);
    else if (version.value !== MOCK_FORMAT_VERSION) {
      const given = JSON.stringify(plainOf(version));
      problems.add(
        "mock-version",
        version,
        `The version is ${given}, and only version ${MOCK_FORMAT_VERSION} can be read.`,
      );
    }
    for (const { name, key } of this.settings.values()) {
      if (SETTINGS.includes(name)) continue;
      const advice =
        didYouMean(name, SETTINGS) || (/^[A-Z]/.test(name) ? ' Records go under "entities".' : "");
      problems.add("mock-unknown-name", key, `"${name}" is no setting, and is ignored.${advice}`, "warning");
    }
  }

  text<T>(name: string, wanted: string, read: (text: string) => T | undefined): Setting<T> | undefined {
    const node = this.settings.get(name)?.value;
    if (!node) return undefined;
    const value = node.type === "string" ? read(String(node.value)) : undefined;
    if (value !== undefined) return { value, node };
    this.problems.wrongType(node, `"${name}"`, wanted);
    return undefined;
  }

  userID(): Setting<number> | undefined {
    const node = this.settings.get("userID")?.value;
    if (node && Number.isSafeInteger(node.value)) return { value: Number(node.value), node };
    if (node) this.problems.wrongType(node, '"userID"', "a whole number");
    return undefined;
  }

  object(name: string): Property[] {
    const node = this.settings.get(name)?.value;
    if (node && node.type !== "object") this.problems.wrongType(node, `"${name}"`, "an object");
    return propertiesOf(node);
  }

  entities(): MockFile["entities"] {
    return this.object("entities").map((entity) => {
      const { name, value } = entity;
      if (value.type !== "array") this.problems.wrongType(value, name, "a list of records");
      for (const item of itemsOf(value)) {
        if (item.type !== "object") this.problems.wrongType(item, `A record of ${name}`, "an object");
      }
      return { ...entity, records: itemsOf(value).filter(({ type }) => type === "object") };
    });
  }

  argumentsOf({ name: action, value: node }: Property): ActionArguments {
    if (node.type !== "object") this.problems.wrongType(node, `The arguments of "${action}"`, "an object");
    const given = emptyObject<string>();
    for (const { name, value } of propertiesOf(node)) {
      if (value.type === "string" || value.type === "number") given[name] = String(value.value);
      else this.problems.wrongType(value, `The argument "${name}"`, "text, as in a link");
    }
    return given;
  }
}
