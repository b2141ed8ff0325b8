import type { Runtime } from "../fscript/runtime";
import { FSString, type Value } from "../fscript/values";
import { partOf, partsWithin } from "./application-keys";
import { jsonText } from "./formats/json";
import type { Format } from "./formats/names";
import { outlineText } from "./formats/outline";
import { cellText, tableText } from "./formats/table";
import { plainText } from "./formats/text";
import { kosmicXmlText, plistText } from "./formats/xml";
import { readYaml, yamlText } from "./formats/yaml";
import { type Structure, structureOf } from "./structure";

const WRITERS = {
  text: plainText,
  outline: outlineText,
  table: tableText,
  json: jsonText,
  yaml: yamlText,
  plist: plistText,
  xml: kosmicXmlText,
};

/** Ends in a newline. */
export function formatStructure(structure: Structure, format: Exclude<Format, "print">): string {
  const text = WRITERS[format](structure);
  return format === "text" && text.endsWith("\n") ? text : `${text}\n`;
}

/** What a script answered, read as KosmicTask reads it. Reading it can pass the run's limits, and then throws. */
export class ScriptResult {
  /** The answer, or the structure that it spells in YAML. */
  readonly value: Value;
  readonly structure: Structure;

  constructor(answer: Value, runtime: Runtime) {
    this.value = (answer instanceof FSString && readYaml(answer.text, runtime.budget)) || answer;
    this.structure = structureOf(this.value, runtime);
  }

  get name(): string | undefined {
    const name = partOf(this.structure, "name");
    return name === undefined ? undefined : cellText(name);
  }

  get errors(): string[] {
    return partsWithin(this.structure, "error").map(cellText);
  }

  get filePaths(): string[] {
    return [...new Set(partsWithin(this.structure, "file").flat().map(cellText))];
  }
}
