import { argumentsRead, type Link, type Report } from "../../analysis";
import { isMockFileName } from "../../daylite/mock/scenario-files";
import { touches } from "../../text/span";
import { FRAMEWORK_FILES } from "../../wrapper/framework-files";
import { isInfoPlist } from "../../wrapper/names";
import { actionNamed } from "../../wrapper/wrapper";
import type { Cursor } from "../cursor";
import { actionDoc, argumentDoc } from "../hover/docs";
import { basisNote, paragraphs } from "../markdown";
import { inUrl } from "../spelling";
import { linkAt, recordEntityAt } from "../subject";
import { entityOffers } from "./offers";
import { type Offer, replacing, type Suggestion, wordAround } from "./suggestion";

export function suggestInLink(cursor: Cursor): Suggestion[] | undefined {
  const { report, file, offset } = cursor;
  const entity = recordEntityAt(cursor);
  if (entity) return replacing(entity.span, entityOffers(report.members().model));
  const link = linkAt(cursor);
  if (!link?.isPlain) return undefined;
  if (touches(link.target.span, offset))
    return replacing(link.target.span, targetOffers(report, link).map(spelled));
  if (link.kind !== "action" || !link.query || !touches(link.query, offset)) return undefined;

  const span = wordAround(file.text, offset, /[\p{L}\p{N}_%]/u, link.query);
  if (!/(\?|&|&amp;)$/.test(file.text.slice(link.query.start - 1, span.start))) return [];
  const sent = link.arguments.filter((argument) => !touches(argument.span, offset)).map(({ text }) => text);
  const equals = file.text[span.end] === "=" ? "" : "=";
  const offers = argumentOffers(report, link.target.text).filter(({ label }) => !sent.includes(label));
  return replacing(
    span,
    offers.map((offer) => ({ ...offer, text: inUrl(offer.label) + equals })),
  );
}

/** The wrapper's files but for those that are only about the report. */
export function fileOffers(report: Report): Offer[] {
  return report
    .paths()
    .filter((path) => !isInfoPlist(path) && !isMockFileName(path))
    .map((path) => ({ label: report.nameOf(path), kind: "file" }));
}

function spelled(offer: Offer): Offer {
  return { ...offer, text: inUrl(offer.label) };
}

function targetOffers(report: Report, { kind }: Link): Offer[] {
  switch (kind) {
    case "action":
      return (report.wrapper()?.actions ?? []).map((action) => ({
        label: action.name.text,
        kind: "action",
        detail: action.filename?.text,
        doc: actionDoc(report, action),
      }));
    case "resource": {
      // Daylite would serve these unmerged.
      const merged = report.templates().map((path) => report.nameOf(path));
      return fileOffers(report).filter(({ label }) => !merged.includes(label));
    }
    case "framework":
      return FRAMEWORK_FILES.map(({ name, doc, basis }) => ({
        label: name,
        kind: "file",
        doc: paragraphs(doc, basisNote(basis)),
      }));
  }
}

function argumentOffers(report: Report, name: string): Offer[] {
  const wrapper = report.wrapper();
  const path = wrapper && actionNamed(wrapper, name)?.path;
  const page = path === undefined ? undefined : report.page(path);
  return (page ? argumentsRead(page) : [])
    .toSorted((a, b) => Number(!a.unguarded) - Number(!b.unguarded))
    .map(({ variable, unguarded }) => ({
      label: variable.name,
      kind: "argument",
      detail: unguarded ? "required" : "optional",
      doc: argumentDoc(report, name, variable.name),
    }));
}
