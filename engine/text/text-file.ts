import type { Files } from "../files";
import { decodeText, UTF_8, withoutMark, type Encoding } from "./encoding";
import { InputError } from "./problem";
import { FILE_START } from "./span";
import { SourceFile, type Place } from "./source-file";

/** A file's text with how it was saved, so that an edit can save it the same way. */
export class TextFile extends SourceFile {
  constructor(
    path: string,
    text: string,
    readonly encoding: Encoding = UTF_8,
  ) {
    super(path, text);
  }

  static from(path: string, content: Uint8Array | string): TextFile {
    if (typeof content === "string") return new TextFile(path, withoutMark(content));
    const { text, encoding } = decodeText(content);
    return new TextFile(path, text, encoding);
  }
}

/** The one place where bytes become text. Undefined if there is no such file. */
export function readTextFile(files: Files, path: string): TextFile | undefined {
  const content = files.read(path);
  return content === undefined ? undefined : TextFile.from(path, content);
}

export function requireTextFile(files: Files, path: string): TextFile {
  const file = readTextFile(files, path);
  if (!file) throw new InputError("There is no such file.", startOf(path));
  return file;
}

/** The place of a problem with a whole file or folder. */
export function startOf(path: string): Place {
  return { file: new SourceFile(path, ""), span: FILE_START };
}

/** What new lines in `text` should end with. */
export function lineEndingOf(text: string): string {
  return /\r\n?|\n/.exec(text)?.[0] ?? "\n";
}
