import { DEFAULT_LIMITS } from "../../fscript/runtime/limits";
import type { Span } from "../../text/span";
import { BRACKETS, unescapeDelimiters, type Delimiters } from "../delimiters";
import type { Ruling } from "../rulings";
import { BlockBuilder, isBlockCommand } from "./blocks";
import { templateProblem, type ParseContext } from "./context";
import { Scanner, type FoundTag } from "./scanner";
import { guessScript, readScript } from "./scripts";
import type { TagPool } from "./tag-pool";
import { TagReader } from "./tag-reader";
import { readCommand, readField, readKeyword } from "./tags";
import type { NestedTag, Node, Tag, TagPlace, Template, Text } from "./tree";

export interface ParseOptions {
  readonly delimiters?: Delimiters;
  readonly rulings?: readonly Ruling[];
  /** How deep blocks and expressions may nest. */
  readonly nesting?: number;
  /**
   * By default the tree is what the author probably meant: a tag without a closer is still a tag, and a
   * block ends where its end tag should have been. With `false` it is what Daylite would run.
   */
  readonly recover?: boolean;
  /** For a page that is parsed again after each edit. */
  readonly pool?: TagPool;
}

/** What the stack has room for, however high the limit is set. */
const DEEPEST_NESTING = 1000;
/** Each level scans its inside again, so a low limit keeps parsing linear. */
const NESTED_TAG_LIMIT = 20;

/** Never throws: half-typed text is the usual input. */
export function parseTemplate(text: string, options: ParseOptions = {}): Template {
  const context = contextFor(text, options);
  const { delimiters, problems } = context;
  options.pool?.begin(context);
  const { body, tags } = readStretch(context, { start: 0, end: text.length }, 0, options.pool);
  problems.sort((a, b) => a.span.start - b.span.start);
  return { delimiters, body, tags, problems };
}

/** The first tag at or after `from`, which must lie outside every tag. */
export function parseNextTag(text: string, from: number, options: ParseOptions): Tag | undefined {
  const context = contextFor(text, options);
  const scanner = new Scanner(text, text.length, context.delimiters);
  const found = scanner.next(from);
  return found && readFound(context, found, scanner, 0);
}

/** Reads what a nested tag's inside rendered to. Delimiters in it are plain text: values are never scanned. */
export function parseBuiltTag(
  inside: string,
  options: ParseOptions,
): Pick<Template, "problems"> & { tag: Tag } {
  const context = contextFor(inside, options);
  const span = { start: 0, end: inside.length };
  return { tag: readTag(context, { span, inner: span }, undefined), problems: context.problems };
}

function contextFor(text: string, options: ParseOptions): ParseContext {
  return {
    text,
    problems: [],
    delimiters: options.delimiters ?? BRACKETS,
    recovers: options.recover ?? true,
    allowsLogic: options.rulings?.includes("logical-operators") ?? false,
    nestingLimit: Math.min(options.nesting ?? DEFAULT_LIMITS.nesting, DEEPEST_NESTING),
  };
}

function readStretch(
  context: ParseContext,
  stretch: Span,
  level: number,
  pool?: TagPool,
): { body: Node[]; tags: Tag[] } {
  const pieces: (Text | Tag)[] = [];
  const tags: Tag[] = [];
  let scanner = new Scanner(context.text, stretch.end, context.delimiters);
  let at = stretch.start;
  let allClosed = true;
  const addText = (end: number): void => {
    // Inside a nested tag, escapes are left for the reading of the tag that it builds.
    const raw = context.text.slice(at, end);
    const text = level === 0 ? unescapeDelimiters(raw, context.delimiters) : raw;
    if (end > at) pieces.push({ kind: "text", span: { start: at, end }, text });
  };

  for (let found; (found = scanner.next(at));) {
    addText(found.span.start);
    allClosed &&= found.closed;
    if (!found.closed && !context.recovers) {
      reportUnclosed(context, found);
      at = found.inner.start;
      break;
    }
    const tag = readFound(context, found, scanner, level, pool);
    pieces.push(tag);
    tags.push(tag);
    at = tag.span.end;

    const changed = level === 0 && allClosed ? delimitersSetBy(tag) : undefined;
    if (changed) scanner = new Scanner(context.text, stretch.end, (context.delimiters = changed));
  }
  addText(stretch.end);

  // Halving the room at each level bounds the depth of the whole tree.
  const taken = level === 0 ? 0 : context.nestingLimit - Math.ceil(context.nestingLimit / 2 ** level);
  return { body: new BlockBuilder(context, pieces, taken).build(stretch.end), tags };
}

function readFound(
  context: ParseContext,
  found: FoundTag,
  scanner: Scanner,
  level: number,
  pool?: TagPool,
): Tag {
  if (!found.closed) return readUnclosedTag(context, found);
  if (found.nested) return readNestedTag(context, found, level);
  const kept = pool?.take(context, found.span);
  if (kept) return kept;
  const known = context.problems.length;
  const tag = readTag(context, found, scanner);
  if (context.problems.length === known) pool?.offer(context, tag);
  return tag;
}

function readTag(context: ParseContext, place: TagPlace, scanner: Scanner | undefined): Tag {
  const reader = new TagReader(context, place.inner);
  const start = readKeyword(reader);
  if (!start) return readField(context, place);
  if (start.command.name === "fscript")
    return readScript(context, place, start.keyword, scanner?.textAfter(place));
  return readCommand(reader, place, start.keyword, start.command);
}

/** Takes the tag to end with its line, at half a closer or at the next HTML, and says only that it is unclosed. */
function readUnclosedTag(context: ParseContext, found: FoundTag): Tag {
  const inside = context.text.slice(found.inner.start, found.inner.end);
  const likelyEnd = /^\s*fscript\s/i.test(inside)
    ? /<\/[a-z]|^[ \t]*<[a-z!]/im
    : /[\r\n\]}]|<\/|<[a-z]+[ >]|"[ >]/i;
  const length = inside.search(likelyEnd);
  const end = length < 0 ? found.inner.end : found.inner.start + length;
  const known = context.problems.length;
  const place = { span: { start: found.span.start, end }, inner: { start: found.inner.start, end } };
  const tag = readTag(context, place, undefined);
  context.problems.length = known;
  reportUnclosed(context, found);
  return tag;
}

function reportUnclosed({ delimiters: { open, close }, problems }: ParseContext, found: FoundTag): void {
  const message = `This "${open}" has no "${close}", so the rest of the page prints as plain text. To print "${open}" itself, write "\\${open}".`;
  problems.push(
    templateProblem("unclosed-tag", { start: found.span.start, end: found.inner.start }, message),
  );
}

function readNestedTag(context: ParseContext, { span, inner }: FoundTag, level: number): NestedTag {
  const { delimiters, problems } = context;
  const start = readKeyword(new TagReader(context, inner));
  const name = start?.command.name ?? "";
  const keyword = start?.keyword;
  const script = keyword && name === "fscript" ? guessScript(context, keyword, inner) : undefined;
  const tag = { kind: "nested", span, inner, keyword, delimiters, script } as const;
  if (level >= NESTED_TAG_LIMIT) {
    const message = `Tags are nested more than ${NESTED_TAG_LIMIT} deep, which is the limit.`;
    problems.push(templateProblem("too-deep", span, message));
    return { ...tag, body: [{ kind: "text", span: inner, text: "" }], tags: [] };
  }

  const known = problems.length;
  const inside = readStretch(context, inner, level + 1);
  if (isBlockCommand(name)) {
    const message = `"${name}" cannot hold other tags. Write the key alone, or name the value with identify first.`;
    problems.push(templateProblem("nested-block", span, message));
  } else if (script && inside.tags[0]) {
    // Tags that read well may have been meant, though no report is known to do this.
    const severity = problems.length > known ? "error" : "warning";
    const aborts = problems.splice(known).some((problem) => problem.aborts);
    const message = `Daylite reads "${delimiters.open}" in a script as the start of another tag. Write "${[...delimiters.open].join(" ")}" and "${[...delimiters.close].join(" ")}".`;
    problems.push(templateProblem("delimiter-in-script", inside.tags[0].span, message, { aborts, severity }));
  }
  return { ...tag, ...inside };
}

function delimitersSetBy(tag: Tag): Delimiters | undefined {
  if (tag.kind !== "option" || tag.name?.text.toLowerCase() !== "delimiters") return undefined;
  const [open, close] = tag.values;
  return open?.text && close?.text ? { open: open.text, close: close.text } : undefined;
}
