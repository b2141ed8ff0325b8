import { ISO_DATE } from "../../engine/daylite/iso-date";
import { MOCK_FORMAT_VERSION } from "../../engine/daylite/mock/mock-file";
import { BUILT_IN_SCENARIOS } from "../../engine/daylite/mock/scenario-files";
import {
  DAYLITE_MODEL,
  type Entity,
  type Key,
  keyDocumentation,
  type ValueType,
} from "../../engine/daylite/model";
import type { Generate } from "../generated-files";

type Schema = Record<string, unknown>;

const DATE: Schema = {
  type: ["string", "null"],
  pattern: ISO_DATE.source,
  patternErrorMessage: 'Write a date as "2026-03-02" or "2026-03-02T09:00:00Z".',
};

const VALUES: Record<ValueType, Schema> = {
  string: { type: ["string", "null"] },
  number: { type: ["number", "null"] },
  flag: { enum: [1, 0, true, false, null] },
  date: { $ref: "#/definitions/date" },
  image: { type: "null" },
  json: {},
};

function recordOf(entity: string): Schema {
  return { $ref: `#/definitions/${entity}` };
}

function documented(doc: string, { basis }: Key | Entity): Schema {
  return { markdownDescription: basis === "inferred" ? `${doc} _Inferred._` : doc };
}

function valueSchema(key: Key, { primaryKey }: Entity): Schema {
  if (key.kind === "attribute") {
    if (key.name === primaryKey || key.relationship) return { type: ["integer", "null"] };
    return key.codes ? { ...VALUES[key.type], examples: [...key.codes.keys()] } : VALUES[key.type];
  }
  const targets = [recordOf(key.target), { type: "integer" }];
  if (key.kind === "to-one") return { anyOf: [...targets, { type: "null" }] };
  return { type: ["array", "null"], items: { anyOf: targets } };
}

function entitySchema(entity: Entity): Schema {
  const properties = [...entity.keys.values()].map((key): [string, Schema] => [
    key.name,
    { ...documented(keyDocumentation(key), key), ...valueSchema(key, entity) },
  ]);
  return { type: "object", properties: Object.fromEntries(properties) };
}

function entityList(entity: Entity): Schema {
  return { ...documented(entity.doc, entity), type: "array", items: recordOf(entity.name) };
}

function byEntity(schemaOf: (entity: Entity) => Schema): Schema {
  return Object.fromEntries([...DAYLITE_MODEL].map(([name, entity]) => [name, schemaOf(entity)]));
}

const SETTINGS: Record<string, Schema> = {
  version: { description: "The version of this file's format.", const: MOCK_FORMAT_VERSION },
  extends: {
    description:
      "What the records are added to: a built-in scenario, or another mock file by its relative path.",
    type: "string",
    default: "sample",
    examples: BUILT_IN_SCENARIOS,
  },
  now: {
    description: "Stops the clock at this moment. The sample's dates lie relative to it.",
    ...DATE,
    type: "string",
  },
  timeZone: {
    description: "The user's time zone. By default, this machine's.",
    type: "string",
    examples: ["UTC", "Europe/Oslo"],
  },
  locale: { description: "The user's locale, for dates and numbers.", type: "string", default: "en-US" },
  userID: {
    description: "The primary key of the User who is logged in. By default, the first.",
    type: "integer",
  },
  entities: {
    description: "Records by entity. One with the primary key of a record in the base replaces it.",
    type: "object",
    properties: byEntity(entityList),
    additionalProperties: { type: "array", items: { type: "object" } },
  },
  variables: { description: "Report variables, which tags and scripts can read by name.", type: "object" },
  arguments: {
    description: "For each action, the arguments that it gets when it is opened with none.",
    type: "object",
    additionalProperties: { type: "object", additionalProperties: { type: ["string", "number"] } },
  },
};

export const generate: Generate = () => ({
  "schemas/mock.schema.json": JSON.stringify({
    $schema: "http://json-schema.org/draft-07/schema#",
    title: "Mock data for a Daylite report",
    allowComments: true,
    allowTrailingCommas: true,
    type: "object",
    required: ["version"],
    properties: SETTINGS,
    definitions: { date: DATE, ...byEntity(entitySchema) },
  }),
});
