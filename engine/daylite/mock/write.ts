import type { Node } from "jsonc-parser";
import { applyEdits, type Edit } from "../../text/problem";
import { SourceFile } from "../../text/source-file";
import { lineEndingOf } from "../../text/text-file";
import { isList, type Plain } from "../store/cell";
import { MockProblems, parseJson, propertiesOf } from "./json";

export type RecordJson = Record<string, Plain>;

/** JSON on one line, spaced as people write it. */
export function oneLine(value: Plain): string {
  if (typeof value !== "object" || value === null || value instanceof Date) return JSON.stringify(value);
  if (isList(value)) return `[${value.map(oneLine).join(", ")}]`;
  const entries = Object.entries(value).map(([key, item]) => `${JSON.stringify(key)}: ${oneLine(item)}`);
  return entries.length === 0 ? "{}" : `{ ${entries.join(", ")} }`;
}

/** Adds records, one on each line, to a well-formed mock file. Its comments and layout are kept. */
export function withRecords(text: string, records: ReadonlyMap<string, readonly RecordJson[]>): string {
  const hasEntities = (json: string): boolean => child(rootOf(json), "entities") !== undefined;
  let result = hasEntities(text) ? text : appended(text, [[rootOf(text), ['"entities": {}']]]);
  const before = child(rootOf(result), "entities");
  const missing = [...records.keys()].filter((entity) => !child(before, entity));
  result = appended(result, [[before, missing.map((entity) => `${JSON.stringify(entity)}: []`)]]);
  const entities = child(rootOf(result), "entities");
  return appended(
    result,
    [...records].map(([entity, list]) => [child(entities, entity), list.map(oneLine)]),
  );
}

function rootOf(text: string): Node | undefined {
  return parseJson(new MockProblems(new SourceFile("", text)));
}

function child(node: Node | undefined, name: string): Node | undefined {
  return propertiesOf(node).find((property) => property.name === name)?.value;
}

function appended(
  text: string,
  additions: readonly (readonly [Node | undefined, readonly string[]])[],
): string {
  const edits = additions.flatMap(([container, lines]) =>
    container && lines.length > 0 ? appendEdits(text, container, lines) : [],
  );
  return applyEdits(text, edits);
}

/** New lines go after any comment that ends the container, so that it stays with the line that it is about. */
function appendEdits(text: string, container: Node, lines: readonly string[]): Edit[] {
  const newline = lineEndingOf(text);
  const closer = container.offset + container.length - 1;
  const end = text.slice(0, closer).trimEnd().length;
  const outer = indentAt(text, container.offset);
  const inner = outer + (/^[ \t]+(?=")/m.exec(text)?.[0] ?? "  ");
  const added = lines.map((line) => newline + inner + line).join(",") + newline + outer;
  const last = container.children?.at(-1);
  const afterLast = last ? last.offset + last.length : closer;
  const hasComma = text
    .slice(afterLast, closer)
    .replace(/\/\/.*|\/\*[^]*?\*\//g, "")
    .includes(",");
  const comma = last && !hasComma ? [{ span: { start: afterLast, end: afterLast }, text: "," }] : [];
  return [...comma, { span: { start: end, end: closer }, text: added }];
}

function indentAt(text: string, offset: number): string {
  const lineStart = Math.max(text.lastIndexOf("\n", offset), text.lastIndexOf("\r", offset)) + 1;
  return /^[ \t]*/.exec(text.slice(lineStart, offset))?.[0] ?? "";
}
