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
    const bytes = this.isExhausted ? undefined : this.source.next();
    if (!bytes?.length) this.close();
    else [this.text, this.at] = [(this.decode ??= decoderFor(bytes))(bytes), 0];
    return !this.isExhausted;
  }
}

/** The first piece tells UTF-16. Anything else is UTF-8 until a piece proves that it is not. */
function decoderFor(first: Uint8Array): (bytes: Uint8Array) => string {
  const { name } = decodeText(first).encoding;
  const isUtf16 = name.startsWith("utf-16");
  const decoder = new TextDecoder(isUtf16 ? name : "utf-8", { fatal: !isUtf16 });
  let page: CodePage | undefined;
  return (bytes) => {
    try {
      // A short file that ends in one accented letter of a code page looks like unfinished UTF-8.
      if (!page) return decoder.decode(bytes, { stream: bytes.length >= PIECE_SIZE });
    } catch {
      page = guessCodePage(bytes);
    }
    return decodeCodePage(bytes, page);
  };
}
