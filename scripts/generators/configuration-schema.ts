import { RULES } from "../../engine/analysis";
import { DEFAULT_CONFIGURATION, DELIMITER_CHOICES, RULE_LEVELS } from "../../engine/analysis/configuration";
import { RULINGS } from "../../engine/template";
import type { Generate } from "../generated-files";

const rules = [...RULES.values()].map(({ code, summary, severity }): [string, object] => [
  code,
  { markdownDescription: summary, default: severity, $ref: "#/definitions/level" },
]);

const SETTINGS = {
  $schema: { type: "string" },
  version: { description: "The version of this file's format.", const: 1 },
  delimiters: {
    description: "[[ ]] or {{ }} for every page, instead of detecting each page's pair.",
    enum: DELIMITER_CHOICES,
  },
  rulings: {
    description:
      "Points on which to read the template language as MiscMerge does, and not as the vendor documents it.",
    type: "array",
    items: { enum: Object.keys(RULINGS), enumDescriptions: Object.values(RULINGS) },
  },
  recordsVariable: {
    description: "The variable in which a print layout gets its records.",
    type: "string",
    pattern: "^[A-Za-z_]\\w*$",
    default: DEFAULT_CONFIGURATION.recordsVariable,
  },
  rules: {
    description: 'Another severity, or "off", for each rule that is named.',
    type: "object",
    properties: Object.fromEntries(rules.sort(([a], [b]) => (a < b ? -1 : 1))),
    additionalProperties: false,
  },
};

export const generate: Generate = () => ({
  "schemas/dlreport.schema.json": JSON.stringify({
    $schema: "http://json-schema.org/draft-07/schema#",
    title: "Settings that the editor, the preview and dlreport share",
    allowComments: true,
    allowTrailingCommas: true,
    type: "object",
    properties: SETTINGS,
    additionalProperties: false,
    definitions: { level: { enum: RULE_LEVELS } },
  }),
});
