import type { Budget } from "../fscript/runtime";
import { decodeCodePage, guessCodePage, type CodePage } from "../text/code-pages";
import { decodeText } from "../text/encoding";
import { type ByteSource, PIECE_SIZE } from "./script-files";

/** Reads a file a line at a time, in any encoding and with any line ending, holding one piece of it. */
export class LineReader {
  private text = "";
  private at = 0;
  private isExhausted = false;
  private decode: ((bytes: Uint8Array) => string) | undefined;

  constructor(private readonly source: ByteSource) {}

  /** Without its line ending. Undefined after the last. */
  nextLine(budget: Budget): string | undefined {
    const lineEnding = /\r\n?|\n/g;
    let line = "";
    for (;;) {
      lineEnding.lastIndex = this.at;
      const found = lineEnding.exec(this.text);
      line += this.text.slice(this.at, found?.index);
      this.at = found ? lineEnding.lastIndex : this.text.length;
      if (found) {
        // The two halves of a Windows line ending may lie in different pieces.
        if (found[0] === "\r" && this.at === this.text.length && this.refill() && this.text.startsWith("\n"))
          this.at = 1;
        return line;
      }
      if (!this.refill()) return line === "" ? undefined : line;
      budget.reserveText(line.length);
    }
  }

  /** All that is left, line endings included. */
  rest(budget: Budget): string {
    let text = this.text.slice(this.at);
    while (this.refill()) budget.reserveText((text += this.text).length);
    return text;
  }

  close(): void {
    [this.text, this.at, this.isExhausted] = ["", 0, true];
    this.source.close();
  }

  private refill(): boolean {
    if (this.isExhausted) return false;
    const bytes = this.source.next();
    [this.text, this.at] = [(this.decode ??= decoderFor(bytes))(bytes), 0];
    if (bytes.length === 0 && this.text === "") this.close();
    return !this.isExhausted;
  }
}

/** The first piece tells UTF-16. Anything else is UTF-8 until a piece proves that it is not. */
function decoderFor(first: Uint8Array): (bytes: Uint8Array) => string {
  const { name } = decodeText(first).encoding;
  const isUtf16 = name.startsWith("utf-16");
  const decoder = new TextDecoder(isUtf16 ? name : "utf-8", { fatal: !isUtf16 });
  let page: CodePage | undefined;
  let held: number[] = [];
  return (piece) => {
    const stream = piece.length === PIECE_SIZE;
    if (isUtf16) return decoder.decode(piece, { stream });
    // What may be the start of a character waits for the next piece, to be read whichever way that one is.
    const end = stream ? lastCharacterStart(piece) : piece.length;
    const bytes = new Uint8Array(held.length + end);
    bytes.set(held);
    bytes.set(piece.subarray(0, end), held.length);
    held = [...piece.subarray(end)];
    try {
      if (!page) return decoder.decode(bytes, { stream });
    } catch {
      page = guessCodePage(bytes);
    }
    return decodeCodePage(bytes, page);
  };
}

/** In UTF-8, a character of several bytes starts with one from 0xC0, and up to three follow. */
function lastCharacterStart(piece: Uint8Array): number {
  const lead = piece.subarray(-3).findLastIndex((byte) => byte >= 0xc0);
  return lead < 0 ? piece.length : piece.length - 3 + lead;
}
