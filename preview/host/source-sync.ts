import { readTextFile } from "../../engine/text/text-file";
import { linkTo, type SourceLink } from "../inspection/source-link";
import type { PagePoint, ScriptPlace, ToPage } from "../protocol/page-messages";
import { addressOf, routeOf, ROUTES } from "../render/addresses";
import type { Cursor, ValueAtCursor } from "../render/job";
import { pageScript } from "./page-script";
import type { Preview } from "./preview";
import type { Viewer } from "./viewer";

/** Goes between a place in the source and the page on show. */
export class SourceSync {
  private cursor: Cursor | undefined;

  constructor(
    private readonly preview: Preview,
    private readonly viewer: Viewer,
    private readonly send: (message: ToPage) => void,
  ) {}

  /** Marks what the source at the cursor produced, now and after each reload. */
  async highlight(cursor: Cursor | undefined, reveal: boolean): Promise<void> {
    this.cursor = cursor;
    const { shown, isCurrent } = this.viewer;
    // After an edit the page's offsets are those of another text.
    const parts =
      cursor && shown && isCurrent && (await this.preview.runs.ask("partsAt", { run: shown.id, cursor }));
    if (cursor !== this.cursor || shown !== this.viewer.shown) return;
    this.send({ kind: "highlight", parts: parts || { elements: [], texts: [] }, reveal });
  }

  /** Typing must leave the page scrolled where it is, so this reveals nothing. */
  async highlightAgain(): Promise<void> {
    if (this.cursor) await this.highlight(this.cursor, false);
  }

  async valueAt(cursor: Cursor): Promise<ValueAtCursor | undefined> {
    const { shown, isCurrent } = this.viewer;
    return shown && isCurrent ? this.preview.runs.ask("valueAt", { run: shown.id, cursor }) : undefined;
  }

  async sourceOf(point: PagePoint): Promise<SourceLink | undefined> {
    const { shown } = this.viewer;
    return shown && this.preview.runs.ask("sourceOfPoint", { run: shown.id, point });
  }

  /** The source of a line of JavaScript, in the page itself or in one of the wrapper's files. */
  async sourceOfScript({ url, line, column }: ScriptPlace): Promise<SourceLink | undefined> {
    const { shown } = this.viewer;
    const { sources, runs } = this.preview;
    if (!shown || !URL.canParse(url)) return undefined;
    const { root, action } = shown.address;
    const position = { line: line - 1, character: column - 1 };
    if (addressOf(new URL(url), root)?.action === action)
      return runs.ask("sourceOfLine", {
        run: shown.id,
        position,
        script: pageScript(root, { run: shown.id }),
      });
    const found = routeOf(new URL(url), root);
    const path = found?.route === ROUTES.resources ? sources.resource(found.name) : undefined;
    const file = path === undefined ? undefined : readTextFile(sources.files, path);
    const offset = file?.offsetAt(position) ?? 0;
    return file && linkTo({ file, span: { start: offset, end: offset } });
  }
}
