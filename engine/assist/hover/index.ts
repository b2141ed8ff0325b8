import {
  describeType,
  innermost,
  isVague,
  type KeyUse,
  type MessageUse,
  type Occurrence,
  type Page,
  type Variable,
} from "../../analysis";
import type { Entity } from "../../daylite/model";
import type { Method } from "../../fscript/table";
import { tagAt } from "../../template";
import type { Span } from "../../text/span";
import type { Type } from "../../types";
import { frameworkFile } from "../../wrapper/framework-files";
import { actionNamed } from "../../wrapper/wrapper";
import { type Cursor, delimitersOf } from "../cursor";
import { basisNote, code, codeBlock, paragraphs } from "../markdown";
import { nodesAround } from "../script-position";
import { inUrl } from "../spelling";
import { type Subject, subjectAt } from "../subject";
import {
  actionDoc,
  argumentDoc,
  classDoc,
  commandDoc,
  entityDoc,
  keyDoc,
  methodDoc,
  sampleSend,
  scriptBlock,
  templateBlock,
  variableDoc,
} from "./docs";

const KEYS_SHOWN = 12;
const CANDIDATES_SHOWN = 3;
const LONGEST_SOURCE = 240;

export function explain(cursor: Cursor): { span: Span; markdown: string } | undefined {
  const subject = subjectAt(cursor);
  const markdown = subject && markdownFor(cursor, subject);
  return markdown ? { span: subject.span, markdown } : undefined;
}

function markdownFor(cursor: Cursor, subject: Subject): string | undefined {
  const { report } = cursor;
  const delimiters = delimitersOf(cursor);
  switch (subject.kind) {
    case "variable":
      return explainVariable(subject.page, subject.occurrence);
    case "key":
      return explainKey(subject.use);
    case "message":
      return explainMessage(subject.page, subject.use);
    case "binding":
      return paragraphs(
        typed(`$${subject.name}`, subject.type),
        `Stands for the entry ${code(subject.name)} of the bindings.`,
      );
    case "constant":
      return subject.constant.text.startsWith("NS")
        ? codeBlock(`${subject.constant.text} = ${subject.constant.value}`)
        : undefined;
    case "command": {
      const { name, parameters } = subject.command;
      const form = `${delimiters.open}${[name, ...parameters].join(" ")}${name === "fscript" || !parameters.at(-1)?.endsWith("]") ? "" : " "}${delimiters.close}`;
      return paragraphs(codeBlock(form), commandDoc(subject.command, delimiters));
    }
    case "loopTag":
      return "The loop's tag. It can be any word, and the end tag must repeat it exactly.";
    case "class": {
      const info = report.members().library.classes.get(subject.name);
      return (
        info &&
        paragraphs(
          codeBlock(`class ${info.name}${info.superclass ? ` : ${info.superclass}` : ""}`),
          classDoc(info),
        )
      );
    }
    case "entity": {
      const entity = report.members().model.get(subject.name);
      return entity && explainEntity(entity);
    }
    case "action": {
      const wrapper = report.wrapper();
      const action = wrapper && actionNamed(wrapper, subject.name);
      const example = templateBlock(`<a href="[[baseURL]]/${inUrl(subject.name)}">`, delimiters);
      return action && paragraphs(codeBlock(`action ${subject.name}`), actionDoc(report, action), example);
    }
    case "argument":
      return paragraphs(
        codeBlock(`argument ${subject.name}`),
        argumentDoc(report, subject.action, subject.name),
      );
    case "file":
      return subject.path && explainFile(cursor, subject.path);
    case "frameworkFile": {
      const file = frameworkFile(subject.name);
      return (
        file &&
        paragraphs(
          file.doc,
          templateBlock(loading(`[[framework]]/${file.name}`), delimiters),
          basisNote(file.basis),
        )
      );
    }
    case "infoKey":
      return paragraphs(
        codeBlock(`${subject.key.name}: ${subject.key.type}`),
        subject.key.doc,
        subject.key.values?.map(({ value, doc }) => `- ${code(value)}: ${doc}`).join("\n"),
      );
    case "infoValue":
      return subject.doc;
    case "procedure":
      return undefined;
  }
}

function typed(name: string, type: Type | undefined): string {
  return codeBlock(type && !isVague(type) ? `${name}: ${describeType(type)}` : name);
}

function explainVariable(page: Page, { variable, type, certainty }: Occurrence): string {
  if (variable.kind === "unresolved" && certainty === "maybeText") {
    return `No variable here is called ${code(variable.name)}, so the word stands for itself.`;
  }
  return paragraphs(typed(variable.name, type), variableDoc(page, variable), sourceOf(page, variable));
}

/** The tag or the message that gives a variable its value, if it is short enough to read at a glance. */
function sourceOf(page: Page, variable: Variable): string | undefined {
  const { file, template } = page;
  const write = (variable.loopVariable ?? variable).occurrences.find(({ isWrite }) => isWrite);
  if (!write) return undefined;
  const tag = template && !write.inScript ? tagAt(template, write.span.start) : undefined;
  if (template && tag) return templateBlock(file.slice(tag.span), template.delimiters);
  const script = page.scriptAt(write.span.start);
  const statement =
    script &&
    nodesAround(script, write.span.start).find(({ kind }) => kind === "send" || kind === "assignment");
  const text = statement && variable.kind !== "local" ? file.slice(statement.span) : "";
  return text !== "" && text.length <= LONGEST_SOURCE
    ? scriptBlock(text.replace(/[\r\n]\s+/g, "\n  "))
    : undefined;
}

function explainKey({ word, owner, key }: Pick<KeyUse, "word" | "owner" | "key">): string | undefined {
  const holder = innermost(owner);
  if (key) {
    const name =
      holder.kind === "record" && key.source === "entity" ? `${holder.entity}.${key.name}` : key.name;
    const origin = key.source === "dictionary" && `An entry of a ${code(describeType(holder))}.`;
    const mapping =
      owner.kind === "array" && key.source !== "operator" && "It is read from each element of the array.";
    return paragraphs(typed(name, key.type), origin, keyDoc(key), mapping);
  }
  if (holder.kind !== "record" || word.text === "") return undefined;
  return `Our model of ${code(holder.entity)} has no key ${code(word.text)}. Daylite has many that it lacks.`;
}

function explainMessage(
  { members }: Page,
  { message, receiverType, understanding, type }: MessageUse,
): string | undefined {
  const { key, method, broadcasts } = understanding;
  if (key)
    return explainKey({
      word: message.parts[0],
      owner: receiverType,
      key: members.keyOf(receiverType, key.name),
    });
  const describe = (each: Method, answer?: Type): string => {
    const result = answer && !isVague(answer) ? ` → ${describeType(answer)}` : "";
    return paragraphs(
      codeBlock(`${each.className}${each.isClassMethod ? " class" : ""} ${each.signature}${result}`),
      methodDoc(each, each.example ?? sampleSend(each)),
    );
  };
  if (method)
    return paragraphs(describe(method, type), broadcasts > 0 && "The array passes it on to each element.");
  const candidates = isVague(innermost(receiverType))
    ? (members.library.selectors.get(message.selector) ?? [])
    : [];
  return candidates
    .slice(0, CANDIDATES_SHOWN)
    .map((each) => describe(each))
    .join("\n\n---\n\n");
}

function explainEntity(entity: Entity): string {
  const { name, displayName, keys } = entity;
  const shown = [...keys.keys()].slice(0, KEYS_SHOWN).map(code);
  const more = keys.size > KEYS_SHOWN ? ` and ${keys.size - KEYS_SHOWN} more` : "";
  return paragraphs(
    codeBlock(`entity ${name}${displayName === name ? "" : ` (${displayName})`}`),
    entityDoc(entity),
    `Keys: ${shown.join(", ")}${more}.`,
    scriptBlock(`objectContext objectsForEntityNamed:'${name}'`),
  );
}

function explainFile(cursor: Cursor, path: string): string {
  const { report } = cursor;
  const name = report.nameOf(path);
  const [action] = report.actionsOf(path);
  if (action) return `${code(name)} is the page of the action ${code(action.name.text)}.`;
  if (report.templates().includes(path)) return `${code(name)} is merged into the pages that include it.`;
  const example = templateBlock(loading(`[[resources]]/${inUrl(name)}`), delimitersOf(cursor));
  return paragraphs(
    `${code(name)} is a file of this report. It is served as it is, with no tags merged.`,
    example,
  );
}

function loading(url: string): string {
  if (/\.css$/i.test(url)) return `<link rel="stylesheet" href="${url}">`;
  if (/\.js$/i.test(url)) return `<script src="${url}"></script>`;
  return /\.(png|jpe?g|gif|svg|webp)$/i.test(url) ? `<img src="${url}">` : `<a href="${url}">`;
}
