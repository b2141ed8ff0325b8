import { getNodeValue, parseTree, printParseErrorCode, type Node, type ParseError } from "jsonc-parser";
import type { Files } from "../files";
import { joinPath, parentOf } from "../paths";
import { delimitersNamed, type Delimiters } from "../template/delimiters";
import { isRuling, RULINGS, type Ruling } from "../template/rulings";
import { didYouMean } from "../text/nearest";
import { inFile, type FileProblem, type Problem, type Severity } from "../text/problem";
import type { SourceFile } from "../text/source-file";

import { readTextFile } from "../text/text-file";

export const CONFIGURATION_FILE = "dlreport.json";
export const RULE_LEVELS = ["error", "warning", "info", "hint", "off"] as const;
export const DELIMITER_CHOICES = ["auto", "brackets", "braces"] as const;

/** What the editor, the preview and the command line share. */
export interface Configuration {
  /** Undefined where each file's pair is detected. */
  readonly delimiters: Delimiters | undefined;
  readonly rulings: readonly Ruling[];
  /** The variable in which a print layout gets its records. */
  readonly recordsVariable: string;
  readonly rules: ReadonlyMap<string, Severity | "off">;
  /** A setting that has a problem is left out. */
  readonly problems: readonly FileProblem[];
  /** Those that exist, outermost first. */
  readonly paths: readonly string[];
}

export const DEFAULT_CONFIGURATION: Configuration = {
  delimiters: undefined,
  rulings: [],
  recordsVariable: "objects",
  rules: new Map(),
  problems: [],
  paths: [],
};

/** Merges every `dlreport.json` in `folder` and above it. The nearest has the last word on each setting and rule. */
export function loadConfiguration(files: Files, folder: string): Configuration {
  const outer =
    parentOf(folder) === folder ? DEFAULT_CONFIGURATION : loadConfiguration(files, parentOf(folder));
  const file = readTextFile(files, joinPath(folder, CONFIGURATION_FILE));
  return file ? readConfiguration(file, outer) : outer;
}

/** @param codes The rules that exist. Running a report need not load them, and then takes any code. */
export function readConfiguration(
  file: SourceFile,
  outer: Configuration,
  codes?: readonly string[],
): Configuration {
  const reader = new Reader();
  const root = reader.parse(file.text);
  let result = outer;
  for (const [key, value] of root ? reader.entries(root, "The file") : []) {
    const name = reader.choice(key, [...SETTINGS.keys()], "a setting");
    result = { ...result, ...SETTINGS.get(name ?? "")?.(reader, value, result, codes) };
  }
  return {
    ...result,
    problems: [...outer.problems, ...inFile(file, reader.problems)],
    paths: [...outer.paths, file.path],
  };
}

type Setting = (
  reader: Reader,
  value: Node,
  outer: Configuration,
  codes?: readonly string[],
) => Partial<Configuration>;

const SETTINGS = new Map<string, Setting>([
  ["$schema", (): Partial<Configuration> => ({})],
  ["version", readVersion],
  ["delimiters", readDelimiters],
  ["rulings", readRulings],
  ["recordsVariable", readRecordsVariable],
  ["rules", readRules],
]);

function readVersion(reader: Reader, value: Node): Partial<Configuration> {
  if (value.value !== 1) reader.report(value, "This version of dlreport reads only version 1 of this file.");
  return {};
}

function readDelimiters(reader: Reader, value: Node): Partial<Configuration> {
  const name = reader.choice(value, DELIMITER_CHOICES, "a pair of delimiters");
  return name === undefined ? {} : { delimiters: delimitersNamed(name) };
}

function readRulings(reader: Reader, value: Node): Partial<Configuration> {
  if (value.type !== "array") return reader.report(value, '"rulings" must be a list of names.');
  const names = (value.children ?? []).map((item) => reader.choice(item, Object.keys(RULINGS), "a ruling"));
  return { rulings: names.filter(isRuling) };
}

function readRecordsVariable(reader: Reader, value: Node): Partial<Configuration> {
  const name: unknown = value.value;
  if (typeof name === "string" && /^[A-Za-z_]\w*$/.test(name)) return { recordsVariable: name };
  return reader.report(value, '"recordsVariable" must be the name of a variable, such as "objects".');
}

function readRules(
  reader: Reader,
  value: Node,
  outer: Configuration,
  codes?: readonly string[],
): Partial<Configuration> {
  const rules = new Map(outer.rules);
  for (const [key, setting] of reader.entries(value, '"rules"')) {
    const code = codes ? reader.choice(key, codes, "a rule") : String(key.value);
    const level = reader.choice(setting, RULE_LEVELS, "a severity");
    if (code !== undefined && level !== undefined) rules.set(code, level);
  }
  return { rules };
}

/** The settings need three. The JSON parser recurses, and this keeps it within the stack. */
const MOST_BRACKETS = 1000;

class Reader {
  readonly problems: Problem[] = [];

  /** Undefined if the text is empty or malformed. */
  parse(text: string): Node | undefined {
    const errors: ParseError[] = [];
    if (text.split(/[[{]/).length > MOST_BRACKETS) {
      this.report(
        { offset: 0, length: 0 },
        `This file has more than ${MOST_BRACKETS} brackets, which is the limit.`,
      );
      return undefined;
    }
    const root = parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
    const [error] = errors;
    if (!error) return root;
    const cause = printParseErrorCode(error.error).replace(/\B[A-Z]/g, " $&");
    this.report(error, `This is not valid JSON: ${cause.toLowerCase()}.`);
    return undefined;
  }

  /** Gives no settings, for a reader to return. */
  report({ offset, length }: Pick<Node, "offset" | "length">, message: string): Partial<Configuration> {
    const span = { start: offset, end: offset + length };
    this.problems.push({ code: "configuration", severity: "error", message, span });
    return {};
  }

  entries(node: Node, what: string): [key: Node, value: Node][] {
    if (node.type !== "object") this.report(node, `${what} must hold an object: { … }.`);
    const properties = node.type === "object" ? (node.children ?? []) : [];
    return properties.flatMap(({ children: [key, value] = [] }) => (key && value ? [[key, value]] : []));
  }

  choice<Name extends string>(node: Node, names: readonly Name[], what: string): Name | undefined {
    const found = names.find((name) => name === node.value);
    if (found !== undefined) return found;
    const listed = names.length <= 6 ? ` Use one of: ${names.join(", ")}.` : "";
    const advice = didYouMean(String(node.value), names) || listed;
    this.report(node, `${JSON.stringify(getNodeValue(node))} is not ${what}.${advice}`);
    return undefined;
  }
}
