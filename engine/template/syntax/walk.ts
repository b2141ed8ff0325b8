import { touches } from "../../text/span";
import { isBlockCommand } from "./blocks";
import type { Block, BlockTag, Expression, KeyPath, Node, Section, Tag, Template } from "./tree";

export function isBlock(node: Node): node is Block {
  return "opener" in node;
}

/** Whether the tag opens, divides or ends a block. */
export function isBlockTag(tag: Tag): tag is BlockTag {
  return isBlockCommand(tag.kind);
}

/** A block's opener with its content, then those of each `elseif` and `else`. */
export function sectionsOf(block: Block): readonly Section<Tag>[] {
  return block.kind === "if" ? [block, ...block.alternatives] : [block];
}

/** Visits nodes in source order, a block or nested tag before its content. */
export function walkNodes(nodes: readonly Node[], visit: (node: Node) => void): void {
  for (const node of nodes) {
    visit(node);
    if (node.kind === "nested") walkNodes(node.body, visit);
    else if (isBlock(node)) for (const { body } of sectionsOf(node)) walkNodes(body, visit);
  }
}

/** The innermost tag whose inside touches the offset. */
export function tagAt({ tags }: Pick<Template, "tags">, offset: number): Tag | undefined {
  let low = 0;
  let high = tags.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((tags[middle]?.inner.end ?? Infinity) < offset) low = middle + 1;
    else high = middle;
  }
  const tag = tags[low];
  if (!tag || !touches(tag.inner, offset)) return undefined;
  return (tag.kind === "nested" ? tagAt(tag, offset) : undefined) ?? tag;
}

/** The expressions that a tag evaluates, in source order. */
export function expressionsOf(tag: Tag): readonly Expression[] {
  const present = (...parts: (Expression | undefined)[]): Expression[] => parts.filter((part) => !!part);
  if ("value" in tag) return present(tag.value);
  if ("condition" in tag) return present(tag.condition);
  if (tag.kind === "foreach") return present(tag.list);
  if (tag.kind === "loop") return present(tag.from, tag.to, tag.step);
  if (tag.kind === "index") return present(tag.list, tag.position);
  return tag.kind === "call" ? tag.arguments : [];
}

export function keyPathsOf(expression: Expression): KeyPath[] {
  switch (expression.kind) {
    case "key":
      return [expression];
    case "literal":
      return [];
    case "binary":
      return [...keyPathsOf(expression.left), ...keyPathsOf(expression.right)];
    case "unary":
      return keyPathsOf(expression.operand);
    case "group":
      return keyPathsOf(expression.inner);
    case "list":
      return expression.items.flatMap(keyPathsOf);
  }
}
