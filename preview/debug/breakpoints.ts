import { isDeepStrictEqual } from "node:util";
import type { DebugProtocol } from "@vscode/debugprotocol";
import { withBuffers } from "../../engine/buffers";
import { InputError } from "../../engine/text/problem";
import { requireTextFile } from "../../engine/text/text-file";
import { diskFiles } from "../../platform/disk";
import { enginePath } from "../../platform/paths";
import { linkTo, type SourceLink } from "../inspection/source-link";
import { faultIn } from "./breakpoint-texts";
import type { ClientPlaces, ClientRange } from "./client-places";
import { identityOf, locate } from "./file-identity";
import type { Breakpoint } from "./messages";
import { StoppingPlaces } from "./stopping-places";
import type { Surroundings } from "./surroundings";

interface Asked {
  readonly id: number;
  readonly asked: DebugProtocol.SourceBreakpoint;
}

/** A breakpoint with its place, or with the reason why it has none. */
type Placed = Asked &
  ({ readonly link: SourceLink } | { readonly link?: undefined; readonly message: string });

/** The breakpoints that the client has asked for. */
export class Breakpoints {
  private readonly byFile = new Map<string, { readonly path: string; readonly all: readonly Asked[] }>();
  private lastId = 0;

  constructor(
    private readonly surroundings: Surroundings,
    private readonly client: ClientPlaces,
  ) {}

  set({
    source,
    breakpoints,
    lines = [],
  }: DebugProtocol.SetBreakpointsArguments): DebugProtocol.Breakpoint[] {
    const path = this.client.pathOf(source);
    const file = identityOf(path);
    // One that is sent again keeps its id, and so its hit count.
    const earlier = this.byFile.get(file)?.all ?? [];
    const all = (breakpoints ?? lines.map((line) => ({ line }))).map((asked) => ({
      id: earlier.find((each) => isDeepStrictEqual(each.asked, asked))?.id ?? ++this.lastId,
      asked,
    }));
    this.byFile.set(file, { path, all });
    return this.place(path, all).map((placed) => {
      const { id, asked } = placed;
      if (!placed.link) return { id, verified: false, line: asked.line, message: placed.message };
      const { line, column } = this.client.range(placed.link);
      // With a column, an editor would turn the mark in the margin into one inside the line.
      return { id, verified: true, line, column: asked.column === undefined ? undefined : column };
    });
  }

  /** Placed in the text as it is now, which may have been edited since they were set. */
  armed(): Breakpoint[] {
    return [...this.byFile].flatMap(([file, { path, all }]) =>
      this.place(path, all).flatMap(({ id, link, asked: { condition, hitCondition, logMessage } }) =>
        link ? [{ id, file, position: link, condition, hitCondition, logMessage }] : [],
      ),
    );
  }

  /** The places inside lines where one could be set. */
  locations(asked: DebugProtocol.BreakpointLocationsArguments): ClientRange[] {
    const places = this.placesIn(this.client.pathOf(asked.source));
    if (places instanceof InputError) return [];
    const from = this.client.positionOf(asked.line, asked.column);
    const to = this.client.positionOf(asked.endLine ?? asked.line, asked.endColumn ?? Infinity);
    return places.between(from, to).map((span) => this.client.range(linkTo({ file: places.file, span })));
  }

  private place(path: string, all: readonly Asked[]): Placed[] {
    if (all.length === 0) return [];
    const places = this.placesIn(path);
    return all.map(({ id, asked }) => {
      if (places instanceof InputError) return { id, asked, message: places.message };
      const { line, character } = this.client.positionOf(asked.line, asked.column);
      const span = places.placeFor(line, asked.column === undefined ? undefined : character);
      if (!span) return { id, asked, message: "There is no tag or statement on or after this line." };
      const message = faultIn(asked);
      return message ? { id, asked, message } : { id, asked, link: linkTo({ file: places.file, span }) };
    });
  }

  private placesIn(given: string): StoppingPlaces | InputError {
    const files = withBuffers(diskFiles(), this.surroundings.buffers());
    try {
      const path = locate(given) ?? enginePath(given);
      return new StoppingPlaces(requireTextFile(files, path), files, this.surroundings.settings(path));
    } catch (error) {
      if (error instanceof InputError) return error;
      throw error;
    }
  }
}
