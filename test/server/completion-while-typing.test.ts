import { expect, test } from "vitest";
import { Project } from "../../engine/analysis";
import { withBuffers } from "../../engine/buffers";
import { sourceOf, suggest, typingCursor } from "../../engine/assist";
import { EXAMPLES } from "../support/examples";
import { memoryFiles, report } from "../support/files";

/** What is offered once the character before `offset` is typed: at once, and when the page has been read again. */
function offersAfterTyping(files: Record<string, string>, name: string) {
  const path = `/A.dl4wreport/${name}`;
  const text = files[name]!;
  const buffers = new Map<string, string>();
  const project = new Project(withBuffers(memoryFiles(report("/A.dl4wreport", files)), buffers));
  const edit = (edited: string) => {
    buffers.set(path, edited);
    project.changed(path);
  };
  return (offset: number) => {
    edit(text.slice(0, offset - 1) + text.slice(offset));
    project.page(path);
    edit(text);
    const cursor = typingCursor(project, path, project.report(path).text(path)!.positionAt(offset))!;
    const atOnce = suggest(cursor);
    const whole = sourceOf(project, path)!;
    return { atOnce, later: suggest({ ...whole, offset }), isExcerpt: cursor.page !== whole.page };
  };
}

test.each(EXAMPLES)("the tag being typed in $name gives the offers that the whole page does", ({ files }) => {
  const offersAt = offersAfterTyping(files, "Main.html");
  const text = files["Main.html"]!;
  let excerpts = 0;
  for (const { index } of [...text.matchAll(/(?<=\w\.|\w [a-z])/g)].filter((_, count) => count % 3 === 0)) {
    const { atOnce, later, isExcerpt } = offersAt(index);
    const shown = (offers: typeof later) =>
      offers
        ?.map(({ label, span }) => `${label} ${span.start}`)
        .sort()
        .join();
    expect(shown(atOnce), text.slice(index - 40, index)).toBe(shown(later));
    if (isExcerpt) excerpts++;
  }
  expect(excerpts).toBeGreaterThan(5);
});

test.each([
  ["a loop's variable", "[[foreach task objectContext.user.tasks do]][[task.‸]][[endforeach do]]", true],
  ["where variables were set", "[[identify me = objectContext.user]]\n[[fscript n := m‸]]", true],
  [
    "a variable with two types",
    "[[identify a = objectContext.user]][[if b]][[identify a = 'x']][[endif]][[a.‸]]",
    false,
  ],
  ["the end tag that is due", "[[if a]][[e‸]]", false],
])("and for %s", (_, marked, usesExcerpt) => {
  const offersAt = offersAfterTyping({ "Main.html": marked.replace("‸", "") }, "Main.html");
  const { atOnce, later, isExcerpt } = offersAt(marked.indexOf("‸"));
  expect(atOnce).toEqual(later);
  expect(isExcerpt).toBe(usesExcerpt);
});
