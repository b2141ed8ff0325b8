import type { Files } from "../files";
import { joinPath } from "../paths";
import { isLitter, isWrapperName } from "./names";

/** Every file under `folder` but litter, in name order. */
export function filesUnder(files: Files, folder: string): string[] {
  return (files.list(folder) ?? []).flatMap(({ name, kind }) => {
    if (isLitter(name)) return [];
    const path = joinPath(folder, name);
    return kind === "file" ? [path] : filesUnder(files, path);
  });
}

/** Every wrapper that is `folder` or lies under it, in name order. */
export function wrappersUnder(files: Files, folder: string): string[] {
  if (isWrapperName(folder)) return [folder];
  return (files.list(folder) ?? [])
    .filter(({ name, kind }) => kind === "folder" && !isLitter(name) && !/^(\.|node_modules$)/.test(name))
    .flatMap(({ name }) => wrappersUnder(files, joinPath(folder, name)));
}
