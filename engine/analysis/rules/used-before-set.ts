import { walkNodes } from "../../template";
import { touches, type Span } from "../../text/span";
import type { Rule } from "../checking/rule";
import { supplyOf } from "../checking/suppliers";
import { failingReads, unsetReads } from "../checking/unset-reads";
import { touching, type Page } from "../page";

export const usedBeforeSet: Rule = {
  code: "used-before-set",
  severity: "warning",
  summary: "A variable is used above the place that publishes it.",
  explanation:
    "Daylite merges a page once, from top to bottom, so nothing is visible above the tag that sets it. Move the script up. Inside a loop, a pass may read what the pass before it set, and that is not reported.",
  wrong: "<h1>[[total]] people</h1>\n[[fscript globals setTotal:42]]",
  right: "[[fscript globals setTotal:42]]\n<h1>[[total]] people</h1>",
  isHarmlessUnseen: true,
  *check(subject) {
    let loops: { span: Span }[] | undefined;
    for (const unset of unsetReads(subject.page)) {
      const { variable, setLater } = unset;
      if (!setLater) continue;
      const loop = touching((loops ??= outermostLoops(subject.page)), setLater.span.start);
      const reads = failingReads(unset).filter(({ span }) => !loop || !touches(loop.span, span.start));
      if (reads.length === 0 || supplyOf(subject, variable.name) === "likely") continue;
      const line = subject.file.positionAt(setLater.span.start).line + 1;
      const message = `"${variable.name}" is only set further down, on line ${line}. Daylite merges a page from top to bottom.`;
      const related = [{ span: setLater.span, message: "It is set here." }];
      for (const { span } of reads) yield { span, message, related };
    }
  },
};

function outermostLoops({ template }: Page): { span: Span }[] {
  const loops: { span: Span }[] = [];
  walkNodes(template?.body ?? [], (node) => {
    const isLoop = node.kind === "foreach" || node.kind === "loop" || node.kind === "while";
    if (isLoop && node.span.start >= (loops.at(-1)?.span.end ?? 0)) loops.push(node);
  });
  return loops;
}
