import path from "node:path";

/** A path as the engine wants it: absolute, with `/`, and with one spelling of a Windows drive. */
export function enginePath(systemPath: string): string {
  const absolute = path.resolve(systemPath);
  if (path.sep === "/") return absolute;
  return absolute.replaceAll(path.sep, "/").replace(/^[A-Z]:/, (drive) => drive.toLowerCase());
}
