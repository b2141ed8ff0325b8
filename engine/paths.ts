// The engine's paths have `/` between their parts on every system, so these need no `node:path`.

export function baseName(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

/** The root is its own parent. */
export function parentOf(path: string): string {
  return path.slice(0, Math.max(path.lastIndexOf("/"), 1));
}

/** Resolves `.` and `..` in `relative`, which may lead out of `folder`. */
export function joinPath(folder: string, relative: string): string {
  const parts = folder.replace(/\/$/, "").split("/");
  for (const part of relative.split("/")) {
    if (part === "..") parts.length = Math.max(1, parts.length - 1);
    else if (part !== "" && part !== ".") parts.push(part);
  }
  return parts.join("/") || "/";
}

/** Undefined unless `path` lies inside `folder`. */
export function relativeTo(folder: string, path: string): string | undefined {
  const prefix = folder.endsWith("/") ? folder : `${folder}/`;
  return path.startsWith(prefix) ? path.slice(prefix.length) : undefined;
}
