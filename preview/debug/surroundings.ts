import type { RunSettings } from "../../engine/report";
import type { Preview } from "../host/preview";
import type { Argument } from "../protocol/panel-messages";
import type { Target } from "./target";

/** A preview that the debugger may take over. */
export interface PreviewWindow {
  readonly preview: Preview;
  /** Has a browser show the action, and gives anything that the author must be told for that. */
  show(action: string | undefined, given: readonly Argument[]): Promise<string | undefined>;
  /** The debugger has finished with it. */
  release(): Promise<void>;
}

/** What the place that holds the adapter does for it: an editor, or the command line. */
export interface Surroundings {
  /** The folder of the built files. */
  readonly dist: string;
  /** What relative paths start from. */
  readonly base: string;
  /** The launch argument `preview`, where it is not given. */
  readonly previewsByDefault: boolean;
  settings(path: string): RunSettings;
  /** Unsaved text, by path. */
  buffers(): ReadonlyMap<string, string>;
  openPreview(target: Target & { readonly folder: string }): Promise<PreviewWindow>;
}
