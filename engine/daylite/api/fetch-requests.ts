import { previewGap, raise, type Runtime, valueForKeyPath } from "../../fscript/runtime";
import { classMethod, type ClassPart, methodsOf, param, sameAsReceiver } from "../../fscript/table";
import { FSDate, FSNumber, FSObject, FSString, ImmutableObject, type Value } from "../../fscript/values";
import { instanceOf } from "../../types";
import type { Database } from "../store/database";
import type { DayliteRecord } from "../store/record";
import { fetchRows } from "./context";
import { entityName, tableNamed } from "./parameters";
import { type Qualifier, qualifier } from "./qualifiers";

class SortOrdering extends ImmutableObject {
  constructor(
    readonly path: string,
    readonly direction: 1 | -1,
    readonly ignoresCase: boolean,
  ) {
    super();
  }

  get className(): string {
    return "BDSortOrdering";
  }
}

class FetchSpecification extends FSObject {
  entity: string | undefined;
  qualifier: Qualifier | null = null;
  /** 0 is no limit. */
  limit = 0;
  readonly orderings: SortOrdering[] = [];

  get className(): string {
    return "MCPFetchSpecification";
  }
}

export class FetchRequest extends FSObject {
  specification: FetchSpecification | undefined;

  get className(): string {
    return "MCPFetchRequest";
  }
}

export function runFetchRequest(
  database: Database,
  { specification }: FetchRequest,
  runtime: Runtime,
): DayliteRecord[] {
  if (specification?.entity === undefined) {
    raise(
      "NSInvalidArgumentException",
      "The fetch request names no entity.",
      " Send its specification setEntityName:.",
    );
  }
  const { entity, orderings, limit } = specification;
  const table = tableNamed(database, entity);
  const rows = fetchRows(table, specification.qualifier, runtime).map((row) => {
    const record = table.record(row);
    return {
      record,
      keys: orderings.map((by) => sortKey(valueForKeyPath(record, by.path, runtime), by, runtime)),
    };
  });
  rows.sort((a, b) => {
    runtime.budget.spend();
    return orderings.reduce(
      (order, { direction }, at) => order || direction * compare(a.keys[at], b.keys[at]),
      0,
    );
  });
  return rows.slice(0, limit || undefined).map(({ record }) => record);
}

type SortKey = string | number | undefined;

function sortKey(value: Value, { ignoresCase }: SortOrdering, runtime: Runtime): SortKey {
  if (value === null) return undefined;
  if (value instanceof FSNumber) return value.value;
  if (value instanceof FSDate) return value.seconds;
  const text = runtime.describe(value);
  return ignoresCase ? text.toLowerCase() : text;
}

/** Nil comes first. */
function compare(a: SortKey, b: SortKey): number {
  if (a === undefined || b === undefined) return Number(a !== undefined) - Number(b !== undefined);
  return a < b ? -1 : Number(a > b);
}

function sortOrdering(path: string, selector: string): SortOrdering {
  if (!/^(compare|caseInsensitiveCompare|compare(CaseInsensitive)?(As|Des)cending):$/.test(selector)) {
    previewGap(`sorting a fetch by #${selector}`);
  }
  return new SortOrdering(path, selector.includes("Descending") ? -1 : 1, /caseInsensitive/i.test(selector));
}

const { method, command } = methodsOf<FetchSpecification>();

export const FETCH_REQUEST_PARTS: readonly ClassPart[] = [
  {
    name: "BDSortOrdering",
    origin: "Daylite",
    basis: "observed",
    doc: "One key that a fetch is sorted by.",
    classMethods: () => [
      classMethod({
        selector: "sortOrderingWithKey:selector:",
        params: [param.string("key", "keyPath"), param.selector("selector")],
        returns: instanceOf("BDSortOrdering"),
        doc: "Sorts by `#compareDescending:`. `#compareAscending:` and the two `#compareCaseInsensitive…:` forms are inferred.",
        example: "BDSortOrdering sortOrderingWithKey:'modifyDate' selector:#compareDescending:",
        run: (_class, path, selector) => sortOrdering(path, selector),
      }),
    ],
  },
  {
    name: "MCPFetchSpecification",
    origin: "Daylite",
    basis: "observed",
    doc: "What to fetch: an entity, a qualifier, an order and a limit.",
    create: () => new FetchSpecification(),
    methods: () => [
      method({
        selector: "initWithDictionary:",
        params: [param.orNil(param.dictionary("settings"))],
        returns: sameAsReceiver,
        doc: "Starts a specification. The dictionary's keys are unknown; the preview reads `entityName`.",
        example: "MCPFetchSpecification alloc initWithDictionary:nil",
        run: (specification, settings) => {
          const name = settings?.getText("entityName");
          if (name instanceof FSString) specification.entity = name.text;
          return specification;
        },
      }),
      command({
        selector: "setEntityName:",
        params: [entityName],
        doc: "Says which entity to fetch.",
        run: (specification, name) => (specification.entity = name),
      }),
      command({
        selector: "setQualifier:",
        params: [qualifier],
        doc: "Fetches only the records that match.",
        run: (specification, matching) => (specification.qualifier = matching),
      }),
      command({
        selector: "setBatchSize:",
        params: [param.unsigned("limit")],
        doc: "Fetches no more than this many records.",
        run: (specification, limit) => (specification.limit = limit),
      }),
      command({
        selector: "addToSortOrderings:",
        params: [param.instance("ordering", "BDSortOrdering", SortOrdering)],
        doc: "Sorts by one more key. The first one added counts most.",
        run: (specification, ordering) => specification.orderings.push(ordering),
      }),
    ],
  },
  {
    name: "MCPFetchRequest",
    origin: "Daylite",
    basis: "observed",
    doc: "A fetch for `objectContext resultsForFetchRequest:` to run.",
    create: () => new FetchRequest(),
    methods: () => [
      methodsOf<FetchRequest>().method({
        selector: "initWithFetchSpecification:",
        params: [param.instance("specification", "MCPFetchSpecification", FetchSpecification)],
        returns: sameAsReceiver,
        doc: "Makes the request for a specification.",
        example: "MCPFetchRequest alloc initWithFetchSpecification:specification",
        run: (request, specification) => Object.assign(request, { specification }),
      }),
    ],
  },
];
