import type { BlockKind, Tag, Text } from "./tree";

/** Looks ahead for the block builder. Nothing is counted for a page without mistakes. */
export class EndTagCensus {
  private readonly counts = new Map<BlockKind, Int32Array>();

  constructor(private readonly pieces: readonly (Text | Tag)[]) {}

  /** How many end tags of a kind, from this piece on, are left over for blocks that opened before it. */
  endsFrom(index: number, kind: BlockKind): number {
    let counts = this.counts.get(kind);
    if (!counts) {
      counts = new Int32Array(this.pieces.length);
      const endKind = `end${kind}`;
      for (let at = counts.length - 1, spare = 0; at >= 0; at--) {
        const found = this.pieces[at]?.kind;
        if (found === endKind) spare++;
        else if (found === kind && spare > 0) spare--;
        counts[at] = spare;
      }
      this.counts.set(kind, counts);
    }
    return counts[index] ?? 0;
  }
}
