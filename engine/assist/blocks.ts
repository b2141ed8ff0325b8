import { type Block, isBlock, type Node, sectionsOf, type Tag, type Template } from "../template";
import { touching } from "../analysis/page";
import type { Word } from "../text/span";

/** The blocks whose tags or content hold the offset, outermost first. */
export function blocksAround(template: Template, offset: number): Block[] {
  const blocks: Block[] = [];
  for (let nodes: readonly Node[] | undefined = template.body; nodes;) {
    const node: Node | undefined = touching(nodes, offset);
    if (!node || !isBlock(node)) break;
    blocks.push(node);
    nodes = sectionsOf(node).findLast(({ opener }) => opener.span.end < offset)?.body;
  }
  return blocks;
}

/** The opener, any `elseif` and `else`, and the end tag if there is one. */
export function tagsOf(block: Block): Tag[] {
  return [...sectionsOf(block).map(({ opener }) => opener), ...(block.closer ? [block.closer] : [])];
}

export function blockOfTag(template: Template, tag: Tag): Block | undefined {
  return blocksAround(template, tag.inner.start).findLast((block) => tagsOf(block).includes(tag));
}

/** The word that a loop's opener and its end tag share, as far as each has one. */
export function loopTagsOf(block: Block): Word[] {
  return tagsOf(block).flatMap((tag) => ("label" in tag && tag.label ? [tag.label] : []));
}
