import type { Node } from "jsonc-parser";
import type { Zone } from "../../fscript/foundation/time";
import { didYouMean } from "../../text/nearest";
import { readIsoDate } from "../iso-date";
import { type Attribute, type DataModel, DAYLITE_MODEL, type Entity, type Relationship } from "../model";
import { type Cell, emptyObject } from "../store/cell";
import { codeForWords } from "../store/derived";
import { itemsOf, type MockProblems, plainOf, propertiesOf, type Property } from "./json";
import { DATE_FORMS, type MockFile } from "./mock-file";

/** A record as a file writes it, checked for types, and not yet in a database. */
export interface Draft {
  readonly kind: "draft";
  readonly entity: Entity;
  readonly node: Node;
  readonly isInline: boolean;
  readonly id?: Reference;
  readonly cells: Record<string, Cell>;
  readonly links: Link[];
}

export interface Reference {
  readonly kind: "reference";
  readonly id: number;
  readonly node: Node;
}

export interface Link {
  readonly key: Relationship;
  readonly targets: readonly (Draft | Reference)[];
}

const WANTED = {
  string: "text in double quotes",
  number: "a number",
  flag: "0 or 1",
  date: DATE_FORMS,
  image: "null, since the preview has no images",
  json: "any value",
};

/** Every record of the file: those listed under an entity first, then those written inline. */
export function readDrafts(mock: MockFile, model: DataModel, zone: Zone): Draft[] {
  const reader = new DraftReader(model, zone, mock.problems);
  const listed = mock.entities.flatMap(({ name, key, records }) => {
    const entity = model.get(name);
    if (entity?.fromMock) reader.noteNewName(name, key, DAYLITE_MODEL.keys());
    return entity ? records.map((node) => reader.draft(entity, node)) : [];
  });
  return [...listed, ...reader.inline];
}

class DraftReader {
  readonly inline: Draft[] = [];
  private readonly noted = new Set<string>();

  constructor(
    private readonly model: DataModel,
    private readonly zone: Zone,
    private readonly problems: MockProblems,
  ) {}

  draft(entity: Entity, node: Node, isInline = false): Draft {
    const cells = emptyObject<Cell>();
    const links: Link[] = [];
    let id: Reference | undefined;
    for (const property of propertiesOf(node)) {
      const { name, value } = property;
      const given = entity.keys.get(name);
      const key =
        given?.kind === "attribute" && given.relationship ? entity.keys.get(given.relationship) : given;
      if (!key || value.type === "null") continue;
      if (key.fromMock)
        this.noteNewName(name, property.key, DAYLITE_MODEL.get(entity.name)?.keys.keys() ?? []);
      if (name === entity.primaryKey) id = this.reference(value, `${entity.name}.${name}`);
      else if (key.kind === "attribute") cells[name] = this.cell(entity, key, value);
      else links.push({ key, targets: this.targets(entity, key, property) });
    }
    for (const name in cells) {
      const code = Object.entries(codeForWords(entity.name, name, cells[name]) ?? {});
      for (const [codeKey, number] of code) cells[codeKey] ??= number;
    }
    return { kind: "draft", entity, node, isInline, id, cells, links };
  }

  /** A name that the model lacks is accepted, with a remark if it looks like a slip. */
  noteNewName(name: string, node: Node, known: Iterable<string>): void {
    if (this.noted.has(name)) return;
    this.noted.add(name);
    const advice = didYouMean(name, known);
    if (advice)
      this.problems.add(
        "mock-unknown-name",
        node,
        `"${name}" is taken as a name of your own.${advice}`,
        "info",
      );
  }

  private cell(entity: Entity, { name, type }: Attribute, node: Node): Cell {
    const value = plainOf(node) ?? undefined;
    if (type === "json") return value;
    if (type === "string" && typeof value === "string") return value;
    if (type === "number" && Number.isFinite(value)) return value;
    if (type === "flag" && (typeof value === "boolean" || value === 0 || value === 1)) return Number(value);
    const instant = type === "date" && typeof value === "string" ? readIsoDate(value, this.zone) : undefined;
    if (instant === undefined) this.problems.wrongType(node, `${entity.name}.${name}`, WANTED[type]);
    return instant;
  }

  private targets(entity: Entity, key: Relationship, { name, value }: Property): (Draft | Reference)[] {
    const subject = `${entity.name}.${name}`;
    if (name !== key.name) return [this.reference(value, subject) ?? []].flat();
    if (key.kind === "to-one") return this.target(key, value, subject);
    if (value.type === "array")
      return itemsOf(value).flatMap((item) => this.target(key, item, `Each of ${subject}`));
    this.problems.wrongType(value, subject, `a list of ${key.target} records or their primary keys`);
    return [];
  }

  private target(key: Relationship, node: Node, subject: string): (Draft | Reference)[] {
    const entity = this.model.get(key.target);
    if (entity && node.type === "object") {
      const draft = this.draft(entity, node, true);
      // `{ "keywordID": 1 }` names a record. It does not replace it with an empty one.
      if (draft.id && propertiesOf(node).length === 1) return [draft.id];
      this.inline.push(draft);
      return [draft];
    }
    return [this.reference(node, subject, `a record of ${key.target}, or its primary key`) ?? []].flat();
  }

  private reference(node: Node, subject: string, wanted = "a whole number"): Reference | undefined {
    if (Number.isSafeInteger(node.value)) return { kind: "reference", id: Number(node.value), node };
    this.problems.wrongType(node, subject, wanted);
    return undefined;
  }
}
