import { CONSOLE_LIBRARY } from "../../engine/console/library";
import { CONSTANTS } from "../../engine/fscript/syntax/constants";
import type { ClassInfo, Method, Origin } from "../../engine/fscript/table";
import { formatNumber, metaclassOf } from "../../engine/fscript/values";
import type { Generate } from "../generated-files";

const INTRODUCTION = `# Selectors

<!-- Written by \`npm run generate\` from the selector table that the engine runs on. -->

Every class and method that scripts can use in the preview. Daylite has all of Cocoa, so a selector that is missing here may still work there. [F-Script](../f-script.md) describes the language, and [Entities](entities.md) the keys of records.

A class also has the methods of the class that it inherits from. A method that starts with the class's name is sent to the class. _Inferred_ marks what no source shows in use in Daylite or F-Script: try it in Daylite before you rely on it. What is _left out_ stops the preview with a \`preview-gap\` message. An example's result follows \`→\`.`;

const HEADINGS: Record<Origin, string> = {
  "F-Script": "F-Script's classes",
  Foundation: "Foundation's classes",
  Daylite: "Daylite's classes",
  console: "The console's classes",
};

function code(text: string): string {
  return `\`${text.replace(/\s*\n\s*/g, " ")}\``;
}

function link(className: string): string {
  return `[${className}](#${className.toLowerCase()})`;
}

function methodsOf({ name }: ClassInfo): Method[] {
  return [metaclassOf(name), name].flatMap((side) => [...CONSOLE_LIBRARY.ownMethods(side).values()]);
}

function methodItem(method: Method, owner: ClassInfo): string {
  const { isClassMethod, signature, doc, example, origin, basis } = method;
  const notes = [
    origin === owner.origin ? "" : origin === "console" ? "Only in the console." : `From ${origin}.`,
    basis === "inferred" && owner.basis !== "inferred" ? "Inferred." : "",
  ].filter(Boolean);
  return [
    `- **${code(isClassMethod ? `${owner.name} ${signature}` : signature)}** ${doc}`,
    notes.length > 0 ? ` _${notes.join(" ")}_` : "",
    example === undefined ? "" : `<br>${example.split(" → ").map(code).join(" → ")}`,
  ].join("");
}

function classSection(info: ClassInfo): string {
  const methods = methodsOf(info);
  const gaps = methods.filter(({ isGap }) => isGap).map(({ selector }) => code(selector));
  const parent = info.superclass === undefined ? "" : ` Inherits from ${link(info.superclass)}.`;
  return [
    `### ${info.name}`,
    `${info.doc}${parent}${info.basis === "inferred" ? " _Inferred._" : ""}`,
    methods.flatMap((method) => (method.isGap ? [] : [methodItem(method, info)])).join("\n"),
    gaps.length > 0 ? `Left out: ${gaps.join(", ")}.` : "",
  ].join("\n\n");
}

function isLeftOut(info: ClassInfo): boolean {
  const methods = methodsOf(info);
  return methods.length > 0 && methods.every(({ isGap }) => isGap);
}

function constantsSection(): string {
  const rows = [...CONSTANTS].flatMap(([name, value]) => {
    if (typeof value === "string") return `| ${code(name)} | ${code(`'${value}'`)} |`;
    return typeof value === "number" ? `| ${code(name)} | ${formatNumber(value)} |` : [];
  });
  return `## Constants\n\n| Name | Value |\n| --- | --- |\n${rows.join("\n")}`;
}

export const generate: Generate = () => {
  const all = [...CONSOLE_LIBRARY.classes.values()].sort((a, b) => (a.name < b.name ? -1 : 1));
  const groups = Object.entries(HEADINGS)
    .map(([origin, heading]) => ({
      heading,
      classes: all.filter((info) => info.origin === origin && !isLeftOut(info)),
    }))
    .filter(({ classes }) => classes.length > 0);
  const sections = [
    INTRODUCTION,
    ...groups.map(
      ({ heading, classes }) => `**${heading}:** ${classes.map(({ name }) => link(name)).join(" · ")}`,
    ),
    "[Classes that are left out](#classes-that-are-left-out) · [Constants](#constants)",
    ...groups.flatMap(({ heading, classes }) => [`## ${heading}`, ...classes.map(classSection)]),
    `## Classes that are left out\n\n${all
      .filter(isLeftOut)
      .map(({ name }) => code(name))
      .join(", ")}.`,
    constantsSection(),
  ];
  return { "docs/reference/selectors.md": sections.join("\n\n") };
};
