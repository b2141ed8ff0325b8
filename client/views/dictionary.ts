import { escapeSnippet } from "../../engine/assist/completion/suggestion";
import { classDoc, commandDoc, entityDoc, methodDoc } from "../../engine/assist/hover/docs";
import { basisNote, paragraphs } from "../../engine/assist/markdown";
import type { Basis } from "../../engine/basis";
import { CONSOLE_LIBRARY } from "../../engine/console/library";
import {
  type DataModel,
  type Entity,
  type Key,
  keyDocumentation,
  typeLabel,
} from "../../engine/daylite/model";
import type { ClassInfo, Method, Origin } from "../../engine/fscript/table";
import { metaclassOf } from "../../engine/fscript/values";
import { BRACKETS, type CommandEntry, COMMANDS } from "../../engine/template";
import { Item } from "./tree";

/** Something that can be put at the cursor. */
export class Entry extends Item {
  /** @param snippet In the editor's snippet syntax. A command's is written with `[[ ]]`. */
  constructor(
    name: string,
    facts: Item["facts"],
    readonly snippet: string = escapeSnippet(name),
  ) {
    super(name, { kind: "entry", ...facts });
  }
}

export class EntityEntry extends Entry {
  constructor(readonly entity: Entity) {
    const { name, displayName, keys } = entity;
    const children = (): Item[] => byName([...keys.values()].map(keyEntry));
    const description = marked(displayName.replaceAll(" ", "") === name ? "" : displayName, entity);
    super(name, { kind: "entity", icon: "database", description, doc: () => entityDoc(entity), children });
  }
}

const ORIGINS: Record<Origin, string> = {
  Daylite: "Daylite",
  "F-Script": "F-Script",
  Foundation: "Foundation",
  console: "console only",
};

export function dictionaryItems(model: DataModel): Item[] {
  const entities = (areJoins: boolean): Item[] =>
    byName(
      [...model.values()]
        .filter(({ joins }) => Boolean(joins) === areJoins)
        .map((entity) => new EntityEntry(entity)),
    );
  const joins = new Item("Joins", { key: "all joins", icon: "link", children: (): Item[] => entities(true) });
  return [
    new Item("Entities", { icon: "library", children: (): Item[] => [...entities(false), joins] }),
    new Item("Classes", {
      icon: "library",
      children: () => byName([...CONSOLE_LIBRARY.classes.values()].map(classEntry)),
    }),
    new Item("Template Commands", {
      icon: "library",
      children: () => [...COMMANDS.values()].map(commandEntry),
    }),
  ];
}

function byName(items: Item[]): Item[] {
  return items.sort((a, b) => a.name.localeCompare(b.name, "en", { numeric: true }));
}

function marked(text: string, { basis, fromMock }: { basis: Basis; fromMock?: boolean }): string {
  return [text, fromMock ? "from mock data" : basis === "inferred" && "inferred"].filter(Boolean).join(" · ");
}

function keyEntry(key: Key): Entry {
  return new Entry(key.name, {
    icon: { attribute: "symbol-field", "to-one": "arrow-right", "to-many": "type-hierarchy-sub" }[key.kind],
    description: marked(typeLabel(key), key),
    doc: () => paragraphs(keyDocumentation(key), !key.fromMock && basisNote(key.basis)),
  });
}

function classEntry(info: ClassInfo): Entry {
  const methods = [metaclassOf(info.name), info.name].flatMap((name) => [
    ...CONSOLE_LIBRARY.ownMethods(name).values(),
  ]);
  const lineage = info.superclass && info.superclass !== "NSObject" ? `, a kind of ${info.superclass}` : "";
  return new Entry(info.name, {
    icon: "symbol-class",
    description: marked(ORIGINS[info.origin] + lineage, info),
    doc: () => classDoc(info),
    children: methods.length > 0 ? (): Item[] => byName(methods.map(methodEntry)) : undefined,
  });
}

function methodEntry(method: Method): Entry {
  const { selector, signature, isClassMethod, isGap, className } = method;
  const notes = [isClassMethod && "class method", isGap && "not in the preview"].filter(Boolean).join(" · ");
  let stop = 0;
  const message = selector.endsWith(":")
    ? signature.replace(/:(\S+)/g, (_, name) => `:\${${++stop}:${name}}`)
    : escapeSnippet(selector);
  const facts = {
    key: `${isClassMethod ? "class" : "instance"} ${selector}`,
    icon: "symbol-method",
    description: marked(notes, method),
    doc: (): string => methodDoc(method),
  };
  return new Entry(selector, facts, isClassMethod ? `${className} ${message}` : message);
}

function commandEntry(command: CommandEntry): Entry {
  const { name, parameters, origin, snippet } = command;
  const description = [parameters.join(" "), origin === "miscmerge" && "Daylite may lack it"]
    .filter(Boolean)
    .join(" · ");
  return new Entry(
    name,
    { icon: "symbol-keyword", description, doc: () => commandDoc(command, BRACKETS) },
    snippet,
  );
}
