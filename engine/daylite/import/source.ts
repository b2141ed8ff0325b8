import type { Files } from "../../files";
import { decodeCodePage } from "../../text/code-pages";
import { InputError } from "../../text/problem";
import { SourceFile } from "../../text/source-file";
import { requireTextFile } from "../../text/text-file";

export interface Export {
  readonly file: SourceFile;
  /** The code page, where the file is not Unicode and nothing said which it is in. */
  readonly guessedEncoding?: string;
}

/** The usual name of an encoding such as `latin1` or `Shift_JIS`. Undefined if there is none. */
export function encodingNamed(label: string): string | undefined {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return undefined;
  }
}

/** @param encoding From `encodingNamed`. It overrules the guess that is made for a file that is not Unicode. */
export function readExport(files: Files, path: string, encoding?: string): Export {
  const file = requireTextFile(files, path);
  const bytes = file.encoding.name.startsWith("utf-16") ? undefined : files.read(path);
  if (!(bytes instanceof Uint8Array)) return { file };
  const asUtf8 = new TextDecoder().decode(bytes);
  if (asUtf8 === file.text) return { file };
  if (encoding === "windows-1252") return { file: new SourceFile(path, decodeCodePage(bytes, encoding)) };
  if (encoding) return { file: new SourceFile(path, new TextDecoder(encoding).decode(bytes)) };
  if (file.encoding.name === "utf-8") refuseStrayByte(new SourceFile(path, asUtf8));
  return { file, guessedEncoding: file.encoding.name };
}

/** The character could only be guessed, and the guess would be stored. */
function refuseStrayByte(file: SourceFile): never {
  const start = file.text.indexOf("\ufffd");
  const message =
    "The file is UTF-8, but the character here is in another encoding. Type it again, and save the file.";
  throw new InputError(message, { file, span: { start, end: start + 1 } });
}
