import type { Place } from "../../engine/text/source-file";

/** A place as plain data, which can cross to another thread or into a panel. Lines and columns count from 0. */
export interface SourceLink {
  readonly path: string;
  readonly line: number;
  readonly character: number;
  readonly endLine: number;
  readonly endCharacter: number;
}

export function linkTo({ file, span }: Place): SourceLink {
  const end = file.positionAt(span.end);
  return { path: file.path, ...file.positionAt(span.start), endLine: end.line, endCharacter: end.character };
}

/** Such as `Main.html:12`. */
export function linkLabel({ path, line }: SourceLink): string {
  return `${path.slice(path.lastIndexOf("/") + 1)}:${line + 1}`;
}
