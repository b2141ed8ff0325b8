import { withBuffers } from "../../buffers";
import type { Files } from "../../files";
import { didYouMean } from "../../text/nearest";
import { applyEdits, type Edit, InputError } from "../../text/problem";
import { readTextFile, type TextFile } from "../../text/text-file";
import { wrapperOf } from "../../wrapper/names";
import { buildDatabase } from "../mock/build-database";
import { checkMockFile } from "../mock/check";
import { readDrafts } from "../mock/drafts";
import { MOCK_FORMAT_VERSION } from "../mock/mock-file";
import { modelWithMocks } from "../mock/mock-model";
import { MockReader } from "../mock/mock-reader";
import { oneLine, withRecords } from "../mock/write";
import type { DataModel, Entity } from "../model";
import { ModelExtender } from "../model/extend";
import { pluralKeyOf } from "../model/names";
import { type Column, ColumnMatcher, plainName } from "./columns";
import { RecordBuilder } from "./records";
import { isPlaceholder, nameIn, Register } from "./register";
import { placeOf, readSheet, type Sheet } from "./rows";
import type { Export } from "./source";
import { type Spelling, ValueReader } from "./values";

export interface ImportRequest extends Spelling {
  readonly files: Files;
  /** A CSV or tab-separated export. */
  readonly source: Export;
  readonly entity: string;
  /** The mock file to make or add to. */
  readonly out: string;
  readonly anonymize?: boolean;
}

export interface Imported {
  /** The mock file's new text. Nothing has been written. */
  readonly text: string;
  /** The mock file as it was, if it exists. */
  readonly before?: TextFile;
  /** What was done, in sentences for the author. */
  readonly summary: readonly string[];
}

export class UnknownEntityError extends Error {}

const NEW_FILE = `{\n  "version": ${MOCK_FORMAT_VERSION},\n  "extends": "empty"\n}\n`;

/** @throws UnknownEntityError, AmbiguityError, or InputError for a fault in either file. */
export function importRecords(request: ImportRequest): Imported {
  const { source, out } = request;
  const before = readTextFile(request.files, out);
  const start = before?.text.trim() ? before.text : NEW_FILE;
  const { model, entity, register } = openMockFile(request, start);
  const matcher = new ColumnMatcher(model, entity);
  const sheet = readSheet(source.file, (header) => matcher.isKnown(header));
  const columns = usedColumns(sheet, matcher, entity);
  const values = new ValueReader(sheet, columns, request, new Date().getFullYear());
  const builder = new RecordBuilder(model, entity, register, values, request.anonymize ?? false);
  const filledIn = addRows({ sheet, columns, entity, register, values, builder }, start);
  const text = withRecords(applyEdits(start, filledIn), register.made);
  const related = [...register.made]
    .filter(([name]) => name !== entity.name)
    .map(([name, { length }]) => `${length} ${name}`);
  const kept = columns.flatMap(({ header, destination }) =>
    destination.kind === "own" && destination.isNew ? `"${header}" as ${destination.key.name}` : [],
  );
  const summary = [
    `Imported ${sheet.rows.length} ${entity.name} record${sheet.rows.length === 1 ? "" : "s"}.`,
    related.length > 0 && `Related records made: ${related.join(", ")}.`,
    kept.length > 0 && `Unmatched columns, kept as text: ${kept.join(", ")}.`,
    source.guessedEncoding && `The export is not Unicode, and was read as ${source.guessedEncoding}.`,
    sheet.totalRow && `Line ${sheet.totalRow.line + 1} was left out, as a row of totals.`,
    ...values.remarks,
  ];
  return { text, before, summary: summary.filter((line) => typeof line === "string") };
}

function openMockFile(
  request: ImportRequest,
  text: string,
): { model: DataModel; entity: Entity; register: Register } {
  const files = withBuffers(request.files, new Map([[request.out, text]]));
  const error = checkMockFile(files, request.out).find(({ severity }) => severity === "error");
  if (error) throw new InputError(`${error.message} Mend the mock file before adding to it.`, error);
  const reader = new MockReader(files);
  const { base, mocks } = reader.chain(request.out);
  const extender = new ModelExtender(
    modelWithMocks([...reader.wrapperMocks(wrapperOf(request.out)), ...mocks]),
  );
  const entity = extender.addEntity(entityCalled(extender.model, request.entity));
  const { model } = extender;
  const database = buildDatabase({ base, mocks: mocks.slice(0, -1) }, model, {});
  const drafts = mocks.slice(-1).flatMap((mock) => readDrafts(mock, model, database.region.zone));
  return { model, entity, register: new Register(database, drafts) };
}

/** Takes "contacts" and "Person" for Contact. Any other name is a new entity, unless it looks like a slip. */
function entityCalled(model: DataModel, given: string): string {
  const wanted = plainName(given).replace(/^people$/, "person");
  const names = ({ name, displayName }: Entity): string[] => [
    name,
    displayName,
    pluralKeyOf(name),
    pluralKeyOf(displayName),
  ];
  const known =
    model.get(given) ?? [...model.values()].find((entity) => names(entity).map(plainName).includes(wanted));
  if (known) return known.name;
  const advice = didYouMean(given, model.keys());
  if (!advice && /^[A-Z]\w*$/.test(given)) return given;
  throw new UnknownEntityError(
    `There is no entity "${given}".${advice || " The name of a new one is one word, with a capital first."}`,
  );
}

function usedColumns({ file, header, rows }: Sheet, matcher: ColumnMatcher, entity: Entity): Column[] {
  if (!entity.fromMock && !header.cells.some((cell) => matcher.isKnown(cell))) {
    const examples = [...entity.keys.values()].slice(1, 5).map(({ displayName }) => `"${displayName}"`);
    const message = `No header names a key of ${entity.name}. The first row should have names such as ${examples.join(", ")}.`;
    throw new InputError(message, placeOf(file, header));
  }
  if (rows.length === 0) throw new InputError("There are no rows below the header.", placeOf(file, header));
  return matcher
    .columns(header.cells)
    .filter(({ header, index }) => header !== "" || rows.some(({ cells }) => cells[index]));
}

interface Work {
  readonly sheet: Sheet;
  readonly columns: readonly Column[];
  readonly entity: Entity;
  readonly register: Register;
  readonly values: ValueReader;
  readonly builder: RecordBuilder;
}

/** Answers the edits that fill in records which an earlier import made from their names alone. */
function addRows({ sheet, columns, entity, register, values, builder }: Work, text: string): Edit[] {
  const idColumn = columns.find(({ destination }) => destination.key.name === entity.primaryKey);
  const written = register.writtenIDs(entity);
  const placeholders = new Map([...written].filter(([, draft]) => isPlaceholder(draft, text)));
  const given = new Set<number>();
  // The export's own ids are claimed first, so that a row without one is not given another row's.
  const ids = sheet.rows.map((row) => {
    const id = idColumn && values.read(row, idColumn);
    if (typeof id !== "number") return undefined;
    if (given.has(id) || (written.has(id) && !placeholders.has(id))) {
      const holder = given.has(id) ? "An earlier row" : "The mock file";
      throw new InputError(`${holder} has ${entity.primaryKey} ${id} already.`, placeOf(sheet.file, row));
    }
    given.add(id);
    return register.claim(entity, id);
  });
  const others = columns.filter((column) => column !== idColumn);
  return sheet.rows.flatMap((row, index) => {
    const record = builder.build(row, others);
    const namesake = register.idOf(entity, nameIn(entity, record) ?? "");
    const id =
      ids[index] ??
      (namesake !== undefined && placeholders.has(namesake) && !given.has(namesake)
        ? namesake
        : register.claim(entity));
    const node = placeholders.get(id)?.node;
    placeholders.delete(id);
    if (node)
      return {
        span: { start: node.offset, end: node.offset + node.length },
        text: oneLine({ [entity.primaryKey]: id, ...record }),
      };
    register.add(entity, id, record);
    return [];
  });
}
