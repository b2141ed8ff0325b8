import { randomBytes } from "node:crypto";
import { build } from "plist";
import type { Entity } from "../../engine/daylite/model";
import { baseName } from "../../engine/paths";
import { didYouMean } from "../../engine/text/nearest";
import { PRINT_LAYOUT_BEHAVIOR, REPORT_BEHAVIOR } from "../../engine/wrapper/info-keys";
import { findFile, isWrapperName, WRAPPER_EXTENSION, wrapperOf } from "../../engine/wrapper/names";
import { diskFiles } from "../../platform/disk";
import { refusal } from "../refusal";
import { writeFolder } from "../write-folder";
import { findEntity, reportableEntities, viewOf } from "./entity-view";
import { asPageText, fillTemplate } from "./fill";
import { REPORT_TEMPLATES, type TemplateName } from "./report-templates";

export interface NewReport {
  readonly parent: string;
  /** With or without `.dl4wreport`. */
  readonly name: string;
  readonly template: TemplateName;
  readonly entity: string;
}

/** Why no report of that name can be made there, if there is a reason. */
export function objectionToReportName(parent: string, name: string): string | undefined {
  const title = titleOf(name);
  if (title.trim() === "") return "The report needs a name.";
  if (title.startsWith(".")) return "A name that starts with a period would hide the report.";
  const unfit = (process.platform === "win32" ? /[/:\\<>"|?*\p{Cc}]/u : /[/:\p{Cc}]/u).exec(title)?.[0];
  if (unfit !== undefined) return `A report's name cannot hold ${JSON.stringify(unfit)}.`;
  if (wrapperOf(parent) !== undefined) return "A report cannot lie inside another report.";
  const existing = findFile(diskFiles(), parent, title + WRAPPER_EXTENSION);
  return existing && `${baseName(existing.path)} already exists, and was left as it is.`;
}

/** Writes the wrapper, and gives its path. */
export function newReport({ parent, name, template, entity: entityName }: NewReport, dist: string): string {
  const title = titleOf(name);
  const folder = `${parent.replace(/\/$/, "")}/${title}${WRAPPER_EXTENSION}`;
  const objection = objectionToReportName(parent, name);
  if (objection !== undefined) throw refusal(folder, objection);
  const entity = findEntity(entityName);
  if (!entity) throw refusal(folder, describeUnknownEntity(entityName));

  const { label, columns, group } = viewOf(entity);
  const blanks = {
    title: asPageText(title),
    entity: entity.name,
    primaryKey: entity.primaryKey,
    label: label.messages,
    labelPath: label.path,
    labelHeading: label.heading,
    group: group.messages,
    groupHeading: group.heading,
  };
  const columnBlanks = columns.map(({ heading, name, messages }) => ({ heading, name, messages }));
  const pages = Object.values(REPORT_TEMPLATES[template].actions).map((page): [string, string] => [
    page,
    fillTemplate(dist, `${template}/${page}`, blanks, columnBlanks),
  ]);
  writeFolder(folder, new Map([["Info.plist", infoPlist(title, template, entity)], ...pages]));
  return folder;
}

function titleOf(name: string): string {
  return isWrapperName(name) ? name.slice(0, -WRAPPER_EXTENSION.length) : name;
}

function describeUnknownEntity(name: string): string {
  const known = reportableEntities().map((entity) => entity.name);
  return `There is no entity "${name}".${didYouMean(name, known) || ` The entities are: ${known.join(", ")}.`}`;
}

function infoPlist(title: string, template: TemplateName, entity: Entity): string {
  const actions = Object.entries(REPORT_TEMPLATES[template].actions);
  const values = {
    Behavior: template === "print-layout" ? PRINT_LAYOUT_BEHAVIOR : REPORT_BEHAVIOR,
    DisplayName: title,
    classTypeName: entity.name,
    SpecVersion: 4,
    UniqueURLName: uniqueURLName(title),
    WebReportProperties: {
      InitialAction: "main",
      Actions: Object.fromEntries(actions.map(([action, Filename]) => [action, { Filename }])),
    },
  };
  return `${build(values, { indent: "\t" })}\n`;
}

/** Letters and digits only. The random end keeps two people's "Sales" apart. */
function uniqueURLName(title: string): string {
  const letters = title
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[^a-z0-9]/g, "");
  return `${letters.slice(0, 40) || "report"}${randomBytes(3).toString("hex")}`;
}
