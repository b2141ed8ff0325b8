import type { Span } from "../../text/span";
import { spell, templateProblem, type ParseContext } from "./context";
import { EndTagCensus } from "./end-tag-census";
import type { Block, BlockKind, BlockTag, EndTag, IfBlock, Node, OpeningTag, Tag, Text } from "./tree";

type BranchTag = IfBlock["alternatives"][number]["opener"];

interface OpenBlock {
  readonly opener: OpeningTag;
  readonly body: Node[];
  readonly alternatives: { readonly opener: BranchTag; readonly body: Node[] }[];
  /** Its end tag came too early and was reported there, so the block ends quietly when its turn comes. */
  excused: boolean;
}

const OPENED_BY = {
  endif: "if",
  endforeach: "foreach",
  endloop: "loop",
  endwhile: "while",
  endprocedure: "procedure",
} as const satisfies Record<EndTag["kind"], BlockKind>;

/**
 * Pairs openers with end tags. When recovering, it looks at the end tags still to come to tell a missing
 * one from a wrong one, so that one mistake gives one message. Otherwise it pairs them as Daylite does.
 */
export class BlockBuilder {
  private readonly root: Node[] = [];
  private readonly open: OpenBlock[] = [];
  private readonly openCounts = { if: 0, foreach: 0, loop: 0, while: 0, procedure: 0 };
  /** End tags to let pass, because their opener's absence has been reported. */
  private readonly forgiven = { if: 0, foreach: 0, loop: 0, while: 0, procedure: 0 };
  private readonly census: EndTagCensus;
  private body = this.root;
  private index = 0;
  /** The labels of the last mismatch. The mirror image that follows is the same mistake. */
  private swapped = "";

  constructor(
    private readonly context: ParseContext,
    private readonly pieces: readonly (Text | Tag)[],
    /** Blocks and nested tags around these pieces. */
    private readonly depth: number,
  ) {
    this.census = new EndTagCensus(pieces);
  }

  build(end: number): Node[] {
    for (const piece of this.pieces) {
      this.add(piece);
      this.index++;
    }
    while (this.open.length > 0) this.abandon(end);
    return this.root;
  }

  private add(piece: Text | Tag): void {
    switch (piece.kind) {
      case "if":
      case "foreach":
      case "loop":
      case "while":
      case "procedure":
        return this.begin(piece);
      case "else":
      case "elseif":
        return this.branch(piece);
      case "endif":
      case "endforeach":
      case "endloop":
      case "endwhile":
      case "endprocedure":
        return this.end(piece, OPENED_BY[piece.kind]);
      case "nested": {
        const name = piece.keyword?.text.toLowerCase() ?? "";
        if (isBlockKind(name)) this.forgiven[name]++;
        this.body.push(piece);
        return;
      }
      default:
        this.body.push(piece);
    }
  }

  private begin(opener: OpeningTag): void {
    const { nestingLimit, problems } = this.context;
    if (this.depth + this.open.length >= nestingLimit) {
      const message = `Blocks are nested more than ${nestingLimit} deep, which is the nesting limit.`;
      if (!Object.values(this.forgiven).some(Boolean))
        problems.push(templateProblem("too-deep", opener.span, message));
      this.forgiven[opener.kind]++;
      return this.keepStray(opener);
    }
    this.body = [];
    this.open.push({ opener, body: this.body, alternatives: [], excused: false });
    this.openCounts[opener.kind]++;
  }

  private branch(tag: BranchTag): void {
    const takesBranch = (block: OpenBlock | undefined): boolean =>
      block?.opener.kind === "if" && block.alternatives.at(-1)?.opener.kind !== "else";
    if (!takesBranch(this.open.at(-1)) && takesBranch(this.open.at(-2)) && this.innermostLacksEnd()) {
      this.abandon(tag.span.start);
    }
    const top = this.open.at(-1);
    if (top && takesBranch(top)) {
      this.body = [];
      top.alternatives.push({ opener: tag, body: this.body });
      return;
    }
    this.keepStray(tag);
    const earlier = top?.alternatives.at(-1)?.opener;
    if (earlier) {
      const related = [{ span: earlier.span, message: "The first else is here." }];
      const message = `This if already has an else, and no ${tag.kind} can follow that.`;
      this.context.problems.push(templateProblem("stray-end", tag.span, message, { aborts: true, related }));
    } else if (this.forgiven.if === 0) {
      this.context.problems.push(
        templateProblem("stray-end", tag.span, `This ${tag.kind} belongs to no if.`),
      );
      if (this.census.endsFrom(this.index, "if") > this.openCounts.if) this.forgiven.if++;
    }
  }

  private end(tag: EndTag, kind: BlockKind): void {
    if (this.forgiven[kind] > 0 && this.isSurplus(kind)) {
      this.forgiven[kind]--;
      this.keepStray(tag);
      if (!this.context.recovers && "foreach loop".includes(kind)) this.reportStray(tag, kind);
      return;
    }
    while (!this.fits(this.open.at(-1), tag) && this.innermostLacksEnd() && this.endsOuterBlock(tag, kind)) {
      this.abandon(tag.span.start);
    }
    const top = this.open.at(-1);
    if (top && this.fits(top, tag)) return this.close(tag, tag.span.end);
    if (top && (top.opener.kind === kind || this.innermostLacksEnd())) {
      this.reportMismatch(tag, top.opener);
      return this.close(tag, tag.span.end);
    }
    this.keepStray(tag);
    const crossed = this.open.findLast((block) => block.opener.kind === kind);
    if (top && crossed && (this.context.recovers ? !this.isSurplus(kind) : kind !== "if")) {
      crossed.excused = true;
      this.reportMismatch(tag, top.opener);
    } else {
      this.reportStray(tag, kind);
    }
  }

  /** An opener that lacks its label has been reported, and takes any. */
  private fits(block: OpenBlock | undefined, tag: EndTag): boolean {
    if (block?.opener.kind !== OPENED_BY[tag.kind]) return false;
    const due = labelOf(block.opener);
    return due === undefined || due === tag.label?.text;
  }

  private endsOuterBlock(tag: EndTag, kind: BlockKind): boolean {
    return !this.isSurplus(kind) && this.open.some((block) => this.fits(block, tag));
  }

  private isSurplus(kind: BlockKind): boolean {
    return this.census.endsFrom(this.index, kind) > this.openCounts[kind];
  }

  private innermostLacksEnd(): boolean {
    const kind = this.open.at(-1)?.opener.kind;
    return this.context.recovers && !!kind && this.census.endsFrom(this.index, kind) < this.openCounts[kind];
  }

  private abandon(end: number): void {
    const opener = this.open.at(-1)?.opener;
    if (opener && !isBeingTyped(opener)) {
      const message = `This ${opener.kind} is never closed. Add ${this.endTagFor(opener)}.`;
      this.context.problems.push(templateProblem("unclosed-block", opener.span, message));
    }
    this.close(undefined, end);
  }

  private close(closer: EndTag | undefined, end: number): void {
    const block = this.open.pop();
    if (!block) return;
    this.openCounts[block.opener.kind]--;
    const parent = this.open.at(-1);
    this.body = parent ? (parent.alternatives.at(-1) ?? parent).body : this.root;
    this.body.push(finished(block, closer, { start: block.opener.span.start, end }));
    if (parent?.excused) this.close(undefined, end);
  }

  private keepStray(tag: BlockTag): void {
    this.body.push({ kind: "stray", span: tag.span, tag });
  }

  private reportStray(tag: EndTag, kind: BlockKind): void {
    const aborts = kind === "foreach" || kind === "loop";
    const message = `This ${tag.kind} has no ${kind} to close.`;
    this.context.problems.push(templateProblem("stray-end", tag.span, message, { aborts }));
  }

  private reportMismatch(tag: EndTag, opener: OpeningTag): void {
    const [due, found] = [labelOf(opener), tag.label?.text];
    const isMirror = this.swapped === `${found} ${due}`;
    this.swapped = isMirror ? "" : `${due} ${found}`;
    const sameKind = opener.kind === OPENED_BY[tag.kind];
    if ((isMirror && sameKind) || isBeingTyped(tag)) return;
    const cause = !sameKind
      ? `This ${tag.kind} comes while ${opener.kind === "if" ? "an" : "a"} ${opener.kind} is still open.`
      : found === undefined
        ? `This ${tag.kind} must repeat the tag of its ${opener.kind}.`
        : `The tag "${found}" does not match "${due}" of the open ${opener.kind}.`;
    const related = [{ span: opener.span, message: `The ${opener.kind} opens here.` }];
    const aborts = tag.kind === "endforeach" || tag.kind === "endloop";
    const message = `${cause} Expected ${this.endTagFor(opener)}.`;
    this.context.problems.push(templateProblem("mismatched-tag", tag.span, message, { aborts, related }));
  }

  private endTagFor(opener: OpeningTag): string {
    return spell(this.context, endTagText(opener));
  }
}

export function isBlockCommand(name: string): boolean {
  return isBlockKind(name) || Object.hasOwn(OPENED_BY, name) || name === "else" || name === "elseif";
}

function isBlockKind(name: string): name is BlockKind {
  return Object.hasOwn(OPENED_BY, `end${name}`);
}

/** The inside of the end tag that an opener needs, such as `endforeach rows`. */
export function endTagText(opener: OpeningTag): string {
  const label = labelOf(opener);
  return label === undefined ? `end${opener.kind}` : `end${opener.kind} ${label}`;
}

/** A tag without a closer has a message of its own. */
function isBeingTyped({ inner, span }: Tag): boolean {
  return inner.end === span.end;
}

function labelOf(opener: OpeningTag): string | undefined {
  return opener.kind === "foreach" || opener.kind === "loop" ? opener.label?.text : undefined;
}

function finished({ opener, body, alternatives }: OpenBlock, closer: EndTag | undefined, span: Span): Block {
  if (opener.kind === "if") return { kind: "if", span, opener, body, closer, alternatives };
  // The compiler cannot see that `kind` and `opener` vary together.
  return { kind: opener.kind, span, opener, body, closer } as Block;
}
