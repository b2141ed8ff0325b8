import {
  DAYLITE_MODEL,
  type Entity,
  type Key,
  keyDocumentation,
  typeLabel,
} from "../../engine/daylite/model";
import type { Generate } from "../generated-files";

const INTRODUCTION = `# Entities

<!-- Written by \`npm run generate\` from engine/daylite/model. -->

The entities and keys that the preview and the editor know. Daylite has a couple of hundred entities, so a name that is missing here is not thereby wrong: [a mock file can add it](../mock-data.md#your-own-entities-and-keys).

Each key is read as \`[[person.cachedName]]\` in a tag, as \`person cachedName\` in a script, and as \`cachedName\` in a [qualifier](../daylite-api.md#qualifiers). A to-one \`x\` has its target's primary key beside it, as \`xID\`. A _derived_ key follows the keys that it is worked out from.

| Basis | Meaning |
| --- | --- |
| documented | The vendor's documentation names it. |
| observed | Published scripts use it. |
| inferred | It follows from Daylite's interface, its database's tables or a pattern in other names. Try it in Daylite before you rely on it. |

The types of keys are inferred from their use, except for most of Timeblock's.`;

function link(entity: string): string {
  return `[${entity}](#${entity.toLowerCase()})`;
}

function keyRow(key: Key): string {
  const type =
    key.kind === "attribute" ? typeLabel(key) : typeLabel(key).replace(key.target, link(key.target));
  const derived = key.kind === "attribute" && key.derived ? " Derived." : "";
  return `| \`${key.name}\` | ${type} | ${keyDocumentation(key)}${derived} | ${key.basis} |`;
}

function entitySection({ name, displayName, doc, basis, keys }: Entity): string {
  const shownAs = displayName.replaceAll(" ", "") === name ? "" : ` Shown as ${displayName}.`;
  const rows = [...keys.values()].filter((key) => key.kind !== "attribute" || !key.relationship).map(keyRow);
  const table = ["| Key | Type | Meaning | Basis |", "| --- | --- | --- | --- |", ...rows].join("\n");
  return `## ${name}\n\n${doc}${shownAs} Basis: ${basis}.\n\n${table}`;
}

function joinsSection(joins: readonly Entity[]): string {
  const rows = joins.map(({ name, joins: ends = [], basis }) => {
    const keys = ends.map((end) => `\`${end}\`, \`${end}ID\``).join(", ");
    return `| <a id="${name.toLowerCase()}"></a>${name} | ${keys} | ${basis} |`;
  });
  const table = ["| Entity | Keys | Basis |", "| --- | --- | --- |", ...rows].join("\n");
  return `## Joins\n\nEach record of these links two others.\n\n${table}`;
}

export const generate: Generate = () => {
  const all = [...DAYLITE_MODEL.values()].sort((a, b) => (a.name < b.name ? -1 : 1));
  const entities = all.filter(({ joins }) => !joins);
  const contents = [...entities.map(({ name }) => link(name)), link("Joins")].join(" · ");
  const sections = [
    INTRODUCTION,
    contents,
    ...entities.map(entitySection),
    joinsSection(all.filter(({ joins }) => joins)),
  ];
  return { "docs/reference/entities.md": sections.join("\n\n") };
};
