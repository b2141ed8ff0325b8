import type { Occurrence, Page, Report, Variable } from "../../analysis";
import { setterOfKey } from "../../fscript/values";
import type { Reference } from "./reference";

export interface PageVariable {
  readonly page: Page;
  readonly variable: Variable;
}

/** The kinds that reach through a whole page, and on into what it includes. */
const PAGE_WIDE: readonly Variable["kind"][] = [
  "global",
  "identify",
  "argument",
  "mock",
  "unresolved",
  "reserved",
];

export function pageWideVariable(page: Page, name: string): Variable | undefined {
  return page.variables.find((variable) => variable.name === name && PAGE_WIDE.includes(variable.kind));
}

/**
 * The variables that are one to the author: a script's own with the global that it is published as, and a page's
 * with the same name in the files that it includes.
 */
export function namesakesOf(report: Report, start: PageVariable): PageVariable[] {
  const found = new Map([[start.variable, start.page]]);
  const pairs = pairsAcrossIncludes(report, start.variable.name);
  for (const [variable, page] of found) {
    for (const other of page.variables) {
      if (other.publishedAs === variable || other === variable.publishedAs) found.set(other, page);
    }
    for (const pair of pairs.filter((each) => each.some((side) => side.variable === variable))) {
      for (const side of pair) found.set(side.variable, side.page);
    }
  }
  return [...found].map(([variable, page]) => ({ page, variable }));
}

function pairsAcrossIncludes(report: Report, name: string): PageVariable[][] {
  const includers = report.templates().filter((path) => report.includes(path).length > 0);
  return includers
    .flatMap((path) => report.page(path) ?? [])
    .flatMap((page) =>
      (page.template?.tags ?? []).flatMap((tag) => {
        const path = tag.kind === "include" && tag.file && report.includedFile(page.file.path, tag.file.text);
        const included = path ? report.page(path) : undefined;
        const inner = included && pageWideVariable(included, name);
        if (!inner) return [];
        const outer =
          page.variablesAt(tag.inner.start).find((each) => each.name === name) ??
          pageWideVariable(page, name);
        return outer
          ? [
              [
                { page, variable: outer },
                { page: included, variable: inner },
              ],
            ]
          : [];
      }),
    );
}

/** With those of `itemIndex` and `itemKey`, which follow their loop variable's name. */
export function occurrencesOf({ page, variable }: PageVariable): Reference[] {
  const derived = page.variables.filter(({ loopVariable }) => loopVariable === variable);
  const reference = ({ span, isWrite, form, variable: { name: written } }: Occurrence): Reference => ({
    file: page.file,
    span,
    defines: isWrite,
    respell: (name) => (form === "setter" ? setterOfKey(name) : name + written.slice(variable.name.length)),
  });
  return [variable, ...derived].flatMap(({ occurrences }) => occurrences.map(reference));
}
