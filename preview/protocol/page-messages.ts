import type { Failure } from "./failure";
import { type Checked, fields, messages, oneOf, orNull, text, whole } from "./shape";

/** The panel's frame has this name. That is how a page knows to talk to the panel and not to the host. */
export const FRAME_NAME = "daylite-report-preview";

/** Holds an element's offset in the merged page, until the page script takes it off again. */
export const STAMP = "data-dlreport-at";

/** Stands for `<body>`, whose tag may be left out. */
export const BODY = Number.MAX_SAFE_INTEGER;

/** What the host tells the script that it adds to a page. */
export interface PageSetup {
  /** The run that made this page. Null for a file that is served as it is. */
  readonly run: number | null;
  readonly failure?: Failure;
}

export interface Notice {
  readonly text: string;
  readonly link?: { readonly label: string; readonly url: string };
}

/** Characters of the `node`th text directly inside a stamped element. */
export interface TextStretch {
  readonly element: number;
  readonly node: number;
  readonly start: number;
  readonly end: number;
}

export interface PageParts {
  readonly elements: readonly number[];
  readonly texts: readonly TextStretch[];
}

export type ToPage =
  | { readonly kind: "reload" }
  | { readonly kind: "restyle" }
  | { readonly kind: "highlight"; readonly parts: PageParts; readonly reveal: boolean }
  | { readonly kind: "view"; readonly print: boolean; readonly inspect: boolean }
  | { readonly kind: "failure"; readonly failure: Failure | null }
  | { readonly kind: "notice"; readonly notice: Notice };

const pagePoint = fields({ element: whole, text: orNull(fields({ node: whole, offset: whole })) });
export type PagePoint = Checked<typeof pagePoint>;

const scriptPlace = fields({ url: text, line: whole, column: whole });
export type ScriptPlace = Checked<typeof scriptPlace>;

const panelKey = oneOf("back", "forward", "escape", "toolbar");
export type PanelKey = Checked<typeof panelKey>;

/** The report's own scripts can send these too, so none of them names a file or a command. */
export const isFromPage = messages({
  shown: { run: orNull(whole), url: text, how: oneOf("visit", "history") },
  /** The page made this request by itself, while it loaded. */
  loadRequest: { run: whole },
  loaded: {},
  picked: { point: pagePoint },
  console: { level: oneOf("console", "warning", "error"), text, place: orNull(scriptPlace) },
  /** A link that leads out of the report: to a record in Daylite, or to the web. */
  leaving: { url: text },
  dialog: { name: oneOf("alert", "confirm", "prompt", "print"), text },
  key: { key: panelKey },
});
export type FromPage = Checked<typeof isFromPage>;
