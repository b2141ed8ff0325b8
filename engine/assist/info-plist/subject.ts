import type { InfoKey } from "../../wrapper/info-keys";
import type { Spot } from "../../wrapper/plist/layout";
import type { Plist } from "../../wrapper/plist/read-plist";
import { type Cursor, fileNamed } from "../cursor";
import type { Subject } from "../subject";
import { plistPositionAt } from "./position";

export function plistSubjectAt(cursor: Cursor, plist: Plist): Subject | undefined {
  const { part, described, entry, key } = plistPositionAt(plist.root, cursor.offset) ?? {};
  if (!entry) return undefined;
  const { span, text } = entry.key;
  if (part === "key" && described?.entryKeys) return { kind: "action", span, name: text };
  const value = key && entry.value && valueSubject(cursor, key, entry.value);
  return part === "key" ? key && { kind: "infoKey", span, key, value } : value;
}

function valueSubject({ report, file }: Cursor, key: InfoKey, { content: span }: Spot): Subject {
  const wrapper = report.wrapper();
  // The wrapper has the text with its escapes undone, unless the file is half typed.
  const words = [wrapper?.initialActionName, ...(wrapper?.actions.map(({ filename }) => filename) ?? [])];
  const name = words.find((word) => word?.span.start === span.start)?.text ?? file.slice(span);
  if (key.name === "InitialAction") return { kind: "action", span, name };
  if (key.name === "Filename") return { kind: "file", span, path: fileNamed(report, name) };
  if (key.name === "classTypeName" && report.members().model.has(name)) return { kind: "entity", span, name };
  return { kind: "infoValue", span, doc: key.values?.find(({ value }) => value === name)?.doc ?? key.doc };
}
