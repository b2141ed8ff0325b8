import type { FileEdits, Report } from "../../analysis";
import { CONSTANTS } from "../../fscript/syntax";
import { keyOfSetter, setterOfKey } from "../../fscript/values";
import { COMMANDS } from "../../template";
import type { Span, Word } from "../../text/span";
import { actionNamed } from "../../wrapper/wrapper";
import type { Cursor } from "../cursor";
import { byFile } from "../navigation/reference";
import { referencesTo, variablesOf } from "../navigation/references";
import type { PageVariable } from "../navigation/variables";
import { type Subject, subjectAt } from "../subject";

/** A request that would break the report. Its message is for the author. */
export class Refusal extends Error {}

/** For `setTotal:` or `itemIndex`, the text is the variable's name: `total`, `item`. */
export function nameToRename(cursor: Cursor): Word | undefined {
  const subject = subjectAt(cursor);
  const text = subject && currentName(cursor, subject);
  return subject && text !== undefined ? { text, span: subject.span } : undefined;
}

export function renameAt(cursor: Cursor, newName: string): FileEdits[] | undefined {
  const subject = subjectAt(cursor);
  const oldName = subject && currentName(cursor, subject);
  if (!subject || oldName === undefined) return undefined;
  // An editor that does not ask for the name first offers the author the whole setter to change.
  const isSetter = subject.kind === "variable" && subject.occurrence.form === "setter";
  const wanted = (isSetter ? keyOfSetter(newName.replace(/:?$/, ":")) : undefined) ?? newName;
  if (wanted === oldName) return [];
  const fault = faultOf(cursor.report, subject, wanted);
  if (fault !== undefined) throw new Refusal(fault);
  return byFile(
    referencesTo(cursor, subject).map(({ file, span, respell }) => {
      const text = respell(wanted);
      if (text === undefined) throw new Refusal("Info.plist is a binary file. Convert it to XML first.");
      return { file, span, text };
    }),
  );
}

function currentName({ file, report }: Cursor, subject: Subject): string | undefined {
  switch (subject.kind) {
    case "variable": {
      const { name, kind, loopVariable } = subject.occurrence.variable;
      if (kind === "reserved") throw new Refusal(`Daylite supplies "${name}", so it cannot be renamed.`);
      if (kind === "mock")
        throw new Refusal(`"${name}" comes from outside the report, so it cannot be renamed here.`);
      return loopVariable?.name ?? name;
    }
    case "action":
    case "argument":
      if (report.wrapper()?.actionsAreKnown === false)
        throw new Refusal("Mend Info.plist first: its actions cannot be read.");
      return subject.name;
    case "procedure":
      return subject.name;
    case "loopTag":
      return file.slice(subject.span);
    default:
      return undefined;
  }
}

function faultOf(report: Report, subject: Subject, name: string): string | undefined {
  if (subject.kind === "action") {
    const wrapper = report.wrapper();
    if (!/^[^\s/?#]([^/?#]*[^\s/?#])?$/.test(name))
      return `"${name}" cannot be an action's name, which is one part of a URL.`;
    return wrapper && actionNamed(wrapper, name) ? `There is already an action "${name}".` : undefined;
  }
  if (subject.kind === "loopTag" || subject.kind === "procedure") {
    return /^[^\s[\]{}]+$/.test(name) ? undefined : `"${name}" must be one word, without brackets or braces.`;
  }
  if (!/^[A-Za-z_]\w*$/.test(name))
    return `"${name}" is no name. Use letters from A to Z, digits and underscores.`;
  if (CONSTANTS.has(name) || name === "super" || name === "self") return `"${name}" is reserved in F-Script.`;
  for (const variable of variablesOf(report, subject)) {
    const fault = clashOf(variable, name);
    if (fault !== undefined) return fault;
  }
  return undefined;
}

function clashOf({ page, variable }: PageVariable, name: string): string | undefined {
  const { occurrences, scope } = variable;
  if (COMMANDS.has(name.toLowerCase()) && occurrences.some(({ inScript }) => !inScript)) {
    return `A tag would read "${name}" as the command of that name.`;
  }
  if (occurrences.some(({ form }) => form === "setter") && keyOfSetter(setterOfKey(name)) !== name) {
    return `A global must start with a small letter, since ${setterOfKey(name)} publishes "${keyOfSetter(setterOfKey(name))}".`;
  }
  const isUsedIn = ({ start, end }: Span, uses: typeof occurrences): boolean =>
    uses.some(({ span }) => start <= span.start && span.end <= end);
  // The inner of two variables hides the outer, which harms only if the outer is used there.
  const rival = page.variables.find((other) => {
    if (other.name !== name) return false;
    const otherIsOuter = other.scope.start <= scope.start && scope.end <= other.scope.end;
    if (other.kind === "reserved" || (otherIsOuter && isUsedIn(scope, other.occurrences))) return true;
    return other.scope.end === scope.end || (!otherIsOuter && isUsedIn(other.scope, occurrences));
  });
  if (rival) return `"${name}" already means something else here.`;
  return page.members.library.classes.has(name) ? `"${name}" is the name of a class.` : undefined;
}
