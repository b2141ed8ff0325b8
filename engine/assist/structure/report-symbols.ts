import type { Report } from "../../analysis";
import { baseName } from "../../paths";
import type { Place } from "../../text/source-file";
import { startOf } from "../../text/text-file";
import { outlineOf, type OutlineEntry } from "./outline";

export interface ReportSymbol {
  readonly name: string;
  readonly kind: OutlineEntry["kind"];
  readonly place: Place;
  readonly container: string;
}

const SEARCHED: readonly OutlineEntry["kind"][] = ["global", "procedure", "class", "method"];

/** A report's actions, globals, procedures and classes whose names hold the query's letters in order. */
export function reportSymbols(report: Report, query: string): ReportSymbol[] {
  const wrapper = report.wrapper();
  const container = baseName(report.root);
  const actions = (wrapper?.actions ?? []).flatMap(({ name, path }): ReportSymbol[] => {
    const entry = wrapper?.plist && { file: wrapper.plist.file, span: name.span };
    const place = path === undefined ? entry : startOf(path);
    return place ? [{ name: name.text, kind: "action", place, container }] : [];
  });
  const inPages = report.templates().flatMap((path) => {
    const page = report.page(path);
    if (!page) return [];
    const { file } = page;
    const symbols = ({ name, kind, selection: span, children }: OutlineEntry): ReportSymbol[] => [
      ...(SEARCHED.includes(kind)
        ? [{ name, kind, place: { file, span }, container: `${container}/${report.nameOf(path)}` }]
        : []),
      ...children.flatMap(symbols),
    ];
    return outlineOf({ report, file, page }).flatMap(symbols);
  });
  return [...actions, ...inPages].filter(({ name }) => holdsInOrder(name.toLowerCase(), query.toLowerCase()));
}

function holdsInOrder(name: string, letters: string): boolean {
  let from = 0;
  return [...letters].every((letter) => (from = name.indexOf(letter, from) + 1) > 0);
}
