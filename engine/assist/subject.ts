import { type KeyUse, type Link, type MessageUse, type Occurrence, type Page } from "../analysis";
import { touching } from "../analysis/page";
import type { Constant } from "../fscript/syntax";
import { type Block, type CommandEntry, COMMANDS, tagAt, type Template } from "../template";
import { type Span, touches, type Word } from "../text/span";
import type { Type } from "../types";
import type { InfoKey } from "../wrapper/info-keys";
import { blockOfTag } from "./blocks";
import { type Cursor, fileNamed, plistOf } from "./cursor";
import { plistSubjectAt } from "./info-plist/subject";
import { nodesAround } from "./script-position";

/** What the word under the cursor names. Hover, navigation and rename all start here. */
export type Subject = { readonly span: Span } & (
  | { readonly kind: "variable"; readonly page: Page; readonly occurrence: Occurrence }
  | { readonly kind: "key"; readonly page: Page; readonly use: KeyUse }
  | { readonly kind: "message"; readonly page: Page; readonly use: MessageUse }
  | { readonly kind: "binding"; readonly name: string; readonly type: Type | undefined }
  | { readonly kind: "constant"; readonly constant: Constant }
  | { readonly kind: "command"; readonly command: CommandEntry; readonly block: Block | undefined }
  | { readonly kind: "loopTag"; readonly block: Block }
  | { readonly kind: "class" | "entity" | "action" | "frameworkFile" | "procedure"; readonly name: string }
  /** In a link. In the action's own page it is a variable. */
  | { readonly kind: "argument"; readonly action: string; readonly name: string }
  | { readonly kind: "file"; readonly path: string | undefined }
  | { readonly kind: "infoKey"; readonly key: InfoKey; readonly value: Subject | undefined }
  | { readonly kind: "infoValue"; readonly doc: string }
);

export function subjectAt(cursor: Cursor): Subject | undefined {
  const { page, offset } = cursor;
  const plist = plistOf(cursor);
  if (plist) return plistSubjectAt(cursor, plist);
  const inTag = page?.template && tagSubjectAt(cursor, page.template);
  return inTag ?? (page && codeSubjectAt(page, offset)) ?? linkSubjectAt(cursor);
}

export function linkAt({ report, file, offset }: Cursor): Link | undefined {
  return report.links.in(file.path).findLast(({ span }) => touches(span, offset));
}

export function recordEntityAt({ report, file, offset }: Cursor): Word | undefined {
  const entity = touching(report.links.recordLinksIn(file.path), offset)?.entity;
  return entity && touches(entity.span, offset) ? entity : undefined;
}

function tagSubjectAt({ report, file, offset }: Cursor, template: Template): Subject | undefined {
  const tag = tagAt(template, offset);
  if (!tag) return undefined;
  const isOn = (word: Word | undefined): word is Word => word !== undefined && touches(word.span, offset);
  if (isOn(tag.keyword)) {
    const command = COMMANDS.get(tag.keyword.text.toLowerCase());
    return command && { kind: "command", span: tag.keyword.span, command, block: blockOfTag(template, tag) };
  }
  if ("label" in tag && isOn(tag.label)) {
    const block = blockOfTag(template, tag);
    return block && { kind: "loopTag", span: tag.label.span, block };
  }
  if (tag.kind === "include" && isOn(tag.file)) {
    return { kind: "file", span: tag.file.span, path: report.includedFile(file.path, tag.file.text) };
  }
  if ((tag.kind === "procedure" || tag.kind === "call") && isOn(tag.name)) {
    return { kind: "procedure", span: tag.name.span, name: tag.name.text };
  }
  return undefined;
}

function codeSubjectAt(page: Page, offset: number): Subject | undefined {
  const occurrence = page.occurrenceAt(offset);
  // In `total:=1` or `setTotal:total`, the word that starts at the cursor is the one meant.
  const message = page.messageAt(offset);
  const part = message?.message.parts.findLast(({ span }) => touches(span, offset));
  if (occurrence && !(occurrence.span.end === offset && part?.span.start === offset)) {
    const next = page.occurrenceAt(offset + 1);
    const meant = next?.span.start === offset ? next : occurrence;
    return { kind: "variable", span: meant.span, page, occurrence: meant };
  }
  const key = page.keyAt(offset);
  if (key) return { kind: "key", span: key.word.span, page, use: key };
  const inScript = stringSubjectAt(page, offset) ?? nameSubjectAt(page, offset);
  return inScript ?? (message && part && { kind: "message", span: part.span, page, use: message });
}

function stringSubjectAt(page: Page, offset: number): Subject | undefined {
  const use = page.stringAt(offset);
  if (use?.role === "entity") return { kind: "entity", span: use.literal.content, name: use.literal.value };
  const binding = touching(use?.qualifier?.bindings ?? [], offset);
  if (!binding) return undefined;
  const supplied = use?.bindings?.type;
  const type = supplied?.kind === "dictionary" ? supplied.keys.get(binding.name.text) : undefined;
  return { kind: "binding", span: binding.span, name: binding.name.text, type };
}

function nameSubjectAt(page: Page, offset: number): Subject | undefined {
  const script = page.scriptAt(offset);
  if (!script) return undefined;
  for (const at of [offset, offset - 1]) {
    const [node] = nodesAround(script, at);
    if (node?.kind === "constant") return { kind: "constant", span: node.span, constant: node };
    if (node?.kind === "name") return { kind: "class", span: node.span, name: node.text };
  }
  return undefined;
}

function linkSubjectAt(cursor: Cursor): Subject | undefined {
  const { report, offset } = cursor;
  const entity = recordEntityAt(cursor);
  if (entity) return { kind: "entity", span: entity.span, name: entity.text };
  const link = linkAt(cursor);
  if (!link?.isPlain) return undefined;
  const { text: name, span } = link.target;
  const argument = link.kind === "action" ? touching(link.arguments, offset) : undefined;
  if (argument) return { kind: "argument", span: argument.span, action: name, name: argument.text };
  if (!touches(span, offset)) return undefined;
  if (link.kind === "resource") return { kind: "file", span, path: fileNamed(report, name) };
  return { kind: link.kind === "action" ? "action" : "frameworkFile", span, name };
}
