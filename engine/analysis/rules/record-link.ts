import { nearest } from "../../text/nearest";
import type { Finding, Rule } from "../checking/rule";
import { HOLE } from "../model/link";

const FORM = "daylite4://ShowObject/Contact/7";
const NEWER_FORM = "daylite://Command=ShowObject&Entity=Contact&ID=7";

export const recordLink: Rule = {
  code: "record-link",
  severity: "warning",
  summary: "A link to a record is malformed.",
  explanation: `The vendor's form is \`${FORM}\`: the entity's name, then the record's id. One developer reports that newer versions need \`${NEWER_FORM}\`, with no \`?\`. Both are accepted, and any other command is a hint.`,
  wrong: '<a href="daylite4://ShowObject/[[objectContext.user.contact.contactID]]">Me</a>',
  right: '<a href="daylite4://ShowObject/Contact/[[objectContext.user.contact.contactID]]">Me</a>',
  *checkLinks({ report, file }) {
    for (const { span, text, isWhole } of report.links.recordLinksIn(file.path)) {
      const fault = /^daylite:/i.test(text) ? faultOfNewerForm(text, isWhole) : faultOf(text, isWhole);
      if (fault) yield { ...fault, span };
    }
  },
};

type Fault = Omit<Finding, "span"> | undefined;

function faultOf(url: string, isWhole: boolean): Fault {
  const malformed = (cause: string): Fault => ({ message: `${cause} A link to a record is ${FORM}.` });
  const [, slashes, command = "", ...rest] =
    /^[^:]*:(\/*)([^/]*)(?:\/([^/]*))?(?:\/([^/?#]*))?/.exec(url) ?? [];
  const [entity = "", id = ""] = rest;
  if (command.includes(HOLE) || (!isWhole && command === "")) return undefined;
  if (slashes !== "//") return malformed('Two slashes follow "daylite4:".');
  if (command !== "ShowObject") {
    const isSlip =
      /^ShowObject/i.test(command) ||
      nearest(command, ["ShowObject"]) !== undefined ||
      (/^\d+$|^\W/.test(entity) && id === "");
    return isSlip
      ? malformed(`"${command}" stands where "ShowObject" should.`)
      : { severity: "hint", message: `We know no command "${command}". Daylite may.` };
  }
  if (/^\d+$/.test(entity)) return malformed("The entity's name is missing.");
  if (id === "")
    return isWhole
      ? malformed(
          entity.includes(HOLE) ? "The entity's name or the id is missing." : "The record's id is missing.",
        )
      : undefined;
  return id.includes(HOLE) || /^\d+$|[{%$]/.test(id) || !isWhole
    ? undefined
    : malformed(`The id "${id}" is not a number.`);
}

function faultOfNewerForm(url: string, isWhole: boolean): Fault {
  if (!isWhole || /^daylite:\/\/Command=(?!ShowObject)/.test(url) || !/ShowObject/i.test(url))
    return undefined;
  const isSound =
    url.startsWith("daylite://Command=") && /[&;]Entity=[^&]/.test(url) && /[&;]ID=[^&]/.test(url);
  return isSound
    ? undefined
    : { severity: "hint", message: `We know only the forms ${FORM} and ${NEWER_FORM}.` };
}
