import type { Word } from "../../text/span";
import { respellings } from "../checking/fixes";
import type { Finding, Rule, Subject } from "../checking/rule";
import { slipAmong } from "../checking/slips";

export const unknownEntity: Rule = {
  code: "unknown-entity",
  severity: "warning",
  summary: "An entity that the data model lacks.",
  explanation:
    "A near miss of a known entity is a warning, and so is a name from Daylite's interface: Person, Company, Appointment and Form are `Contact`, `Organization`, `Timeblock` and `CustomRecordSet` in scripts. Any other is a hint, since Daylite has many more entities than we know. Add a record of it to a mock file, and it is known from then on.",
  wrong: "[[fscript objectContext resultCountForEntityNamed:'Company']]",
  right: "[[fscript objectContext resultCountForEntityNamed:'Organization']]",
  *check(subject) {
    for (const { role, literal } of subject.page.strings) {
      if (role === "entity") yield* checkEntity(subject, { text: literal.value, span: literal.content });
    }
  },
  *checkLinks(subject) {
    for (const { entity } of subject.report.links.recordLinksIn(subject.file.path)) {
      if (entity && /^[A-Za-z]+$/.test(entity.text)) yield* checkEntity(subject, entity);
    }
  },
};

function* checkEntity({ report, file }: Subject, { text, span }: Word): Generator<Finding> {
  const { model } = report.members();
  if (model.has(text)) return;
  const shown = [...model.values()].find(
    ({ displayName }) => displayName.toLowerCase() === text.toLowerCase(),
  );
  const slip = slipAmong(text, model.keys());
  const meant = slip.meant ?? shown?.name;
  const advice =
    slip.advice || (shown ? ` Scripts call it "${shown.name}".` : " Daylite may: it has many more.");
  const severity = shown && shown.basis !== "inferred" ? "warning" : slip.severity;
  yield {
    span,
    severity,
    message: `We know no entity "${text}".${advice}`,
    fixes: respellings(file, span, meant),
  };
}
