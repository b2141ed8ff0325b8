import { isBlockTag, parseNextTag, type Ruling, type Tag } from "../template";
import { commonEnds } from "../text/common-ends";
import { touches } from "../text/span";
import type { TextFile } from "../text/text-file";
import type { Inherited } from "./inference/findings";
import { Page } from "./page";
import { pageSyntax } from "./syntax";
import { describeType } from "./types/describe";

/**
 * The tag at `offset` as a page of its own, among the variables that `earlier` had there. Types flow only
 * downwards, so the rest of an edited page need not be read to know what that tag's names mean.
 * Undefined unless the tags above it are as they were in `earlier`.
 */
export function excerptOf(
  earlier: Page,
  file: TextFile,
  offset: number,
  rulings: readonly Ruling[],
): Page | undefined {
  const { template, members, definesSelector } = earlier;
  if (!template) return undefined;
  const unchanged = Math.min(commonEnds(earlier.file.text, file.text).head, offset);
  const from = template.tags.findLast(({ span }) => span.end <= unchanged)?.span.end ?? 0;
  const shiftsTags = ({ kind, span, inner }: Tag): boolean =>
    span.start < from && (kind === "option" || inner.end === span.end);
  if (template.tags.some(shiftsTags)) return undefined;

  const { delimiters } = template;
  const tag = parseNextTag(file.text, from, { delimiters, rulings });
  if (!tag || !touches(tag.inner, offset)) return undefined;

  const inherited = variablesAbove(earlier, from);
  const node = isBlockTag(tag) ? ({ kind: "stray", span: tag.span, tag } as const) : tag;
  const syntax = pageSyntax(file, { delimiters, tags: [tag], body: [node], problems: [] });
  const excerpt = new Page(syntax, {
    members,
    definesSelector,
    arguments: new Set(),
    variables: new Map(),
    inherited,
  });
  // A variable that has had several types may have any of them here, depending on the blocks around its settings.
  const unsure = inherited.filter(({ variable, type }) => describeType(variable.type) !== describeType(type));
  const readsUnsure = excerpt.occurrences.some(({ variable }) =>
    unsure.some((each) => each.variable.name === variable.name),
  );
  return readsUnsure ? undefined : excerpt;
}

function variablesAbove(page: Page, offset: number): Inherited[] {
  return page.variables
    .filter(({ kind, scope }) => kind !== "unresolved" && touches(scope, offset))
    .map((variable) => ({ variable, type: page.typeOfVariable(variable, offset) }));
}
