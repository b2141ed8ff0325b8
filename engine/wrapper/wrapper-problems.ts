import type { Files } from "../files";
import { relativeTo } from "../paths";
import { didYouMean, nearest } from "../text/nearest";
import { inFile, type FileProblem, type Problem, type Severity } from "../text/problem";
import { FILE_START, type Span } from "../text/span";
import { startOf } from "../text/text-file";
import { INFO_KEYS, type InfoKey } from "./info-keys";
import { findFile, isPageName } from "./names";
import { entryAt } from "./plist/layout";
import { isDictionary, valueAt, type Plist } from "./plist/read-plist";
import { filesUnder } from "./walk";
import { describeUnknownAction, infoPlistPath, type Action, type Wrapper } from "./wrapper";

const WHAT_A_REPORT_NEEDS =
  "A report needs Info.plist directly inside the wrapper, with the keys " +
  `${INFO_KEYS.map(({ name }) => name).join(", ")}, and its pages beside it.`;

const TYPE_NAMES = { string: "a <string>", integer: "an <integer>", dict: "a <dict>" };

/** What is wrong with `Info.plist`, or with the wrapper for want of one. */
export function wrapperProblems(files: Files, wrapper: Wrapper): FileProblem[] {
  const { plist } = wrapper;
  if (!plist) return [missingInfoPlist(files, wrapper)];
  const fatal = plist.problem ?? notAReport(plist);
  if (fatal) return inFile(plist.file, [fatal]);
  return inFile(plist.file, [
    ...checkKeys(plist, [], INFO_KEYS),
    ...checkUniqueURLName(wrapper),
    ...checkInitialAction(wrapper),
    ...wrapper.actions.flatMap((action) => [...checkFilename(files, wrapper, action)]),
  ]);
}

function problem(code: string, message: string, span: Span, severity: Severity = "error"): Problem {
  return { code, severity, message, span };
}

function missingInfoPlist(files: Files, wrapper: Wrapper): FileProblem {
  const misplaced = findFile(files, wrapper.folder, "Contents/Info.plist");
  const message = misplaced
    ? `This folder is laid out like an application, with Contents/Info.plist. ${WHAT_A_REPORT_NEEDS}`
    : `The wrapper has no Info.plist. ${WHAT_A_REPORT_NEEDS}`;
  const code = misplaced ? "application-bundle" : "missing-file";
  return { ...problem(code, message, FILE_START), ...startOf(misplaced?.path ?? infoPlistPath(wrapper)) };
}

function notAReport({ value, root }: Plist): Problem | undefined {
  if (!isDictionary(value)) {
    return problem("plist-type", "Info.plist must hold one <dict>.", root?.span ?? FILE_START);
  }
  const bundleKey = Object.keys(value).find((key) => key.startsWith("CFBundle"));
  if (bundleKey === undefined || "WebReportProperties" in value) return undefined;
  const message = `${bundleKey} describes an application, not a report. ${WHAT_A_REPORT_NEEDS}`;
  return problem("application-bundle", message, entryAt(root, [bundleKey])?.key.span ?? FILE_START);
}

function* checkKeys(
  plist: Plist,
  parent: readonly string[],
  expected: readonly InfoKey[],
): Generator<Problem> {
  for (const key of expected) {
    const keys = [...parent, key.name];
    if (valueAt(plist.value, keys) === undefined) yield missingKey(plist, parent, key);
    else yield* checkValue(plist, keys, key);
  }
}

function missingKey({ value, root }: Plist, parent: readonly string[], key: InfoKey): Problem {
  const slip = nearest(key.name, Object.keys(valueAt(value, parent) ?? {}));
  const rootOpener = root && { start: root.span.start, end: root.content.start };
  const span = entryAt(root, slip === undefined ? parent : [...parent, slip])?.key.span ?? rootOpener;
  const owner = parent.length > 0 ? `"${parent.at(-1)}"` : "Info.plist";
  const advice = slip === undefined ? key.doc : `Is "${slip}" a slip for it?`;
  return problem("missing-plist-key", `${owner} lacks the key ${key.name}. ${advice}`, span ?? FILE_START);
}

function* checkValue(plist: Plist, keys: readonly string[], key: InfoKey): Generator<Problem> {
  const value = valueAt(plist.value, keys);
  const spot = entryAt(plist.root, keys)?.value;
  if (!hasType(plist, value, key.type) || (spot?.kind === "real" && key.type === "integer")) {
    yield problem("plist-type", `${key.name} must be ${TYPE_NAMES[key.type]}.`, spot?.span ?? FILE_START);
    return;
  }
  const allowed = key.values?.map((each) => each.value);
  if (allowed && !allowed.includes(String(value))) {
    const message = `${key.name} must be ${allowed.join(" or ")}.${didYouMean(String(value), allowed)}`;
    yield problem("plist-value", message, spot?.content ?? FILE_START);
  }
  if (key.keys) yield* checkKeys(plist, keys, key.keys);
  for (const name of key.entryKeys && isDictionary(value) ? Object.keys(value) : []) {
    yield* checkValue(plist, [...keys, name], {
      name: `"${name}"`,
      type: "dict",
      doc: "",
      keys: key.entryKeys,
    });
  }
}

function hasType({ format }: Plist, value: unknown, type: InfoKey["type"]): boolean {
  if (type === "dict") return isDictionary(value);
  // The old style has no numbers: it writes them as strings.
  return type === "string" || format === "old-style" ? typeof value === "string" : Number.isInteger(value);
}

function* checkUniqueURLName({ uniqueURLName: name }: Wrapper): Generator<Problem> {
  if (!name) return;
  const unfit = /[^A-Za-z0-9._-]/u.exec(name.text)?.[0];
  const advice = "Use letters, digits and hyphens.";
  if (name.text === "") {
    yield problem("unique-url-name", `UniqueURLName is empty. ${advice}`, name.span);
  } else if (unfit !== undefined) {
    const what = /\s/.test(unfit) ? "a space" : `"${unfit}"`;
    yield problem("unique-url-name", `UniqueURLName cannot hold ${what}. ${advice}`, name.span);
  } else if (/[._]/.test(name.text)) {
    // The vendor forbids punctuation, yet its own name has hyphens, and these two are as harmless in a URL.
    yield problem("unique-url-name", `Daylite may refuse punctuation here. ${advice}`, name.span, "hint");
  } else if (name.text.startsWith("mc-dl4")) {
    const message = "The prefix mc-dl4 is reserved for Daylite's own reports. Use one of your own.";
    yield problem("unique-url-name", message, name.span, "hint");
  }
}

function* checkInitialAction(wrapper: Wrapper): Generator<Problem> {
  const name = wrapper.initialActionName;
  if (name && wrapper.actionsAreKnown && !wrapper.initialAction) {
    yield problem("unknown-action", describeUnknownAction(wrapper, name.text), name.span);
  }
}

function* checkFilename(
  files: Files,
  { folder }: Wrapper,
  { name, filename, path }: Action,
): Generator<Problem> {
  if (!filename) return;
  if (path === undefined) {
    const pages = filesUnder(files, folder).flatMap((each) =>
      isPageName(each) ? (relativeTo(folder, each) ?? []) : [],
    );
    const message = `The file "${filename.text}" of the action "${name.text}" is not in the wrapper.`;
    const advice = didYouMean(filename.text, pages) || didYouMean(`${filename.text}.HTML`, pages);
    yield problem("missing-file", message + advice, filename.span);
  } else if (findFile(files, folder, filename.text)?.caseDiffers) {
    const message = `The file is spelled "${relativeTo(folder, path)}". Only a disk that ignores letter case finds it.`;
    yield problem("file-name-case", message, filename.span, "hint");
  }
}
