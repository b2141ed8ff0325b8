import type { Page, Project } from "../../analysis";
import type { Position } from "../../text/source-file";
import { type Cursor, sourceOf } from "../cursor";

/**
 * A cursor to complete at. Completion is asked for with each keystroke, so where it can, this has for its page
 * only the tag that is being typed, however long the file is.
 */
export function typingCursor(project: Project, path: string, position: Position): Cursor | undefined {
  const report = project.report(path);
  const file = report.text(path);
  if (!file) return undefined;
  const offset = file.offsetAt(position);
  const page = report.excerpt(path, offset);
  const source = page && isEnough(page, offset) ? { report, file, page } : sourceOf(project, path);
  return source && { ...source, offset };
}

/** Commands, loop tags and procedures depend on the tags around. */
function isEnough({ file, template }: Page, offset: number): boolean {
  const tag = template?.tags[0];
  if (!tag || ["endforeach", "endloop", "call", "nested"].includes(tag.kind)) return false;
  return /\S[\s.]/.test(file.text.slice(tag.inner.start, offset));
}
