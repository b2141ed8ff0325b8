import type { Basis } from "../basis";

export interface FrameworkFile {
  readonly name: string;
  readonly doc: string;
  readonly basis: Basis;
}

/** What Daylite serves under `framework`. It may have more. */
export const FRAMEWORK_FILES: readonly FrameworkFile[] = [
  {
    name: "default.css",
    doc: "Fonts, headings and tables, for screen and paper alike.",
    basis: "documented",
  },
  { name: "screen.css", doc: 'Styles for the screen. Link it with `media="screen"`.', basis: "documented" },
  {
    name: "print.css",
    doc: 'Styles for paper, which also reveal `div#reportfooter`. Link it with `media="print"`.',
    basis: "documented",
  },
  { name: "raphael.js", doc: "Raphael, which draws SVG. Load it before `ico.js`.", basis: "documented" },
  { name: "ico.js", doc: "Ico's bar graphs, line graphs and sparklines.", basis: "documented" },
  {
    name: "jquery.js",
    doc: "jQuery. Daylite includes it, under a name and version that we do not know.",
    basis: "inferred",
  },
];

/** The file to serve for `name`. Any usual spelling of jQuery's name counts, since the real one is unknown. */
export function frameworkFile(name: string): FrameworkFile | undefined {
  const wanted = name.toLowerCase().replace(/^jquery([-.][\d.]*\d)?([-.]min)?\.js$/, "jquery.js");
  return FRAMEWORK_FILES.find((file) => file.name === wanted);
}
