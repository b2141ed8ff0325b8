import { endTagText, isBlock, walkNodes, type Block } from "../../template";
import type { Edit } from "../../text/problem";
import type { TextFile } from "../../text/text-file";
import { insertion, newLineAt, suggestedFix } from "../checking/fixes";
import type { Rule } from "../checking/rule";

export const unclosedBlock: Rule = {
  code: "unclosed-block",
  severity: "error",
  summary: "An `if`, `foreach` or `loop` has no end tag.",
  explanation:
    "The block would take in the rest of the page. The fix puts the end tag where the indentation says that the block ends.",
  wrong: "[[loop n 1 3 1 rows]]\n  <p>[[n]]</p>\n<hr>",
  right: "[[loop n 1 3 1 rows]]\n  <p>[[n]]</p>\n[[endloop rows]]\n<hr>",
  mend({ span }, { report, file }) {
    const template = report.syntax(file.path)?.template;
    const blocks: Block[] = [];
    walkNodes(template?.body ?? [], (node) => {
      if (node.span.start === span.start && isBlock(node)) blocks.push(node);
    });
    const [block] = blocks;
    if (!template || !block) return [];
    const tag = template.delimiters.open + endTagText(block.opener) + template.delimiters.close;
    return [suggestedFix(`Add ${tag}`, file, closing(file, block, tag))];
  },
};

/** After the lines that are indented under the opener; with none, at the end of its line or of the block. */
function closing(file: TextFile, block: Block, tag: string): Edit {
  const newline = newLineAt(file, block.span.start);
  const indent = newline.replace(/[\r\n]/g, "").length;
  const nodes = (block.kind === "if" ? block.alternatives.at(-1) : undefined) ?? block;
  const from = nodes.opener.span.end;
  const firstLine = file.lineSpan(file.positionAt(from).line);
  const outdented = new RegExp(`\\S(?=[ \\t]*(?:[\\r\\n][ \\t]*)*?[\\r\\n][ \\t]{0,${indent}}\\S)`, "g");
  const isInText = (offset: number): boolean =>
    nodes.body.some(({ kind, span }) => kind === "text" && span.start <= offset && offset < span.end);
  let end = block.span.start + file.slice(block.span).trimEnd().length;
  for (const { index } of file.text.slice(from, end).matchAll(outdented)) {
    if (!isInText(from + index + 1)) continue;
    end = from + index + 1;
    break;
  }
  return insertion(end, end <= firstLine.end ? tag : newline + tag);
}
