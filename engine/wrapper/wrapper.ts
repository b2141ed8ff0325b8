import type { Files } from "../files";
import { baseName, joinPath } from "../paths";
import { didYouMean } from "../text/nearest";
import { FILE_START, type Word } from "../text/span";
import { ACTIONS_KEYS, INITIAL_ACTION_KEYS, PRINT_LAYOUT_BEHAVIOR } from "./info-keys";
import { findFile, macName, WRAPPER_EXTENSION, isWrapperName } from "./names";
import { entryAt } from "./plist/layout";
import { isDictionary, readPlist, valueAt, type Plist } from "./plist/read-plist";

export interface Action {
  /** Spans here are in `Info.plist`. */
  readonly name: Word;
  readonly filename?: Word;
  /** The page on disk, if there is one. With no `Filename`, it is the page named after the action. */
  readonly path?: string;
}

export interface Wrapper {
  readonly folder: string;
  /** Undefined when the folder has no `Info.plist`. */
  readonly plist?: Plist;
  /** False when `Info.plist` is missing or too broken to list them: then no link can be called wrong. */
  readonly actionsAreKnown: boolean;
  readonly actions: readonly Action[];
  /** `InitialAction` as written. */
  readonly initialActionName?: Word;
  /** With no `InitialAction`, the only action. */
  readonly initialAction?: Action;
  /** `DisplayName`, or else the folder's name. */
  readonly displayName: string;
  readonly classTypeName?: string;
  readonly uniqueURLName?: Word;
  readonly isPrintLayout: boolean;
}

/** Makes out as much as it can. `wrapperProblems` says what is wrong. */
export function loadWrapper(files: Files, folder: string): Wrapper {
  const path = findFile(files, folder, "Info.plist")?.path;
  const content = path === undefined ? undefined : files.read(path);
  const plist = path === undefined || content === undefined ? undefined : readPlist(path, content);
  const listed = valueAt(plist?.value, ACTIONS_KEYS);
  const actions = Object.keys(isDictionary(listed) ? listed : {}).map((name) =>
    readAction(files, folder, plist, name),
  );
  const initialActionName = wordAt(plist, INITIAL_ACTION_KEYS);
  const onlyAction = actions.length === 1 ? actions[0] : undefined;
  const name = baseName(folder);
  return {
    folder,
    plist,
    actionsAreKnown: isDictionary(listed),
    actions,
    initialActionName,
    initialAction: initialActionName
      ? actions.find(({ name }) => name.text === initialActionName.text)
      : onlyAction,
    displayName:
      wordAt(plist, ["DisplayName"])?.text ||
      (isWrapperName(name) ? name.slice(0, -WRAPPER_EXTENSION.length) : name),
    classTypeName: wordAt(plist, ["classTypeName"])?.text,
    uniqueURLName: wordAt(plist, ["UniqueURLName"]),
    isPrintLayout: wordAt(plist, ["Behavior"])?.text === PRINT_LAYOUT_BEHAVIOR,
  };
}

export function infoPlistPath({ plist, folder }: Wrapper): string {
  return plist?.file.path ?? joinPath(folder, "Info.plist");
}

export function actionNamed(wrapper: Wrapper, name: string): Action | undefined {
  return wrapper.actions.find((action) => action.name.text.normalize() === name.normalize());
}

/** Several actions may share one page. */
export function actionsOfPage(wrapper: Wrapper, path: string): Action[] {
  return wrapper.actions.filter(
    (action) => action.path !== undefined && macName(action.path) === macName(path),
  );
}

/** The action whose file `name` names, for the author who wrote `People.html` for `people`. */
export function actionOfFilename(wrapper: Wrapper, name: string): Action | undefined {
  return wrapper.actions.find(({ filename }) => {
    const file = macName(filename?.text ?? "");
    return file !== "" && [file, baseName(file), file.replace(/\.html?$/, "")].includes(macName(name));
  });
}

/** Why `name` is no action, with the likeliest mend. */
export function describeUnknownAction(wrapper: Wrapper, name: string): string {
  const names = wrapper.actions.map((action) => action.name.text);
  const byFile = actionOfFilename(wrapper, name)?.name.text;
  const advice =
    (byFile && macName(byFile) !== macName(name)
      ? ` Use the action's name, not the file's: "${byFile}".`
      : "") ||
    didYouMean(name, names) ||
    (names.length > 0 ? ` The actions are: ${names.join(", ")}.` : "");
  return `Info.plist has no action "${name}".${advice}`;
}

function readAction(files: Files, folder: string, plist: Plist | undefined, name: string): Action {
  const keys = [...ACTIONS_KEYS, name];
  const filename = wordAt(plist, [...keys, "Filename"]);
  const candidates = filename ? [filename.text] : [`${name}.html`, `${name}.htm`];
  const page = candidates
    .map((each) => findFile(files, folder, each))
    .find((found) => found?.kind === "file");
  return {
    name: { text: name, span: entryAt(plist?.root, keys)?.key.span ?? FILE_START },
    filename,
    path: page?.path,
  };
}

function wordAt(plist: Plist | undefined, keys: readonly string[]): Word | undefined {
  const text = valueAt(plist?.value, keys);
  return typeof text === "string"
    ? { text, span: entryAt(plist?.root, keys)?.value?.content ?? FILE_START }
    : undefined;
}
