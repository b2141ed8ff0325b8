import { inFile } from "../text/problem";
import { wrapperProblems } from "../wrapper/wrapper-problems";
import { infoPlistPath } from "../wrapper/wrapper";
import type { Diagnostic } from "./diagnostic";
import type { Report } from "./report";
import { isScriptName } from "./syntax";

export function checkedPaths(report: Report): string[] {
  const wrapper = report.wrapper();
  return [
    ...(wrapper ? [infoPlistPath(wrapper)] : []),
    ...report.templates(),
    ...report.paths().filter(isScriptName),
  ];
}

export function checkFile(report: Report, path: string): Diagnostic[] {
  const wrapper = report.wrapper();
  const syntax = report.templates().includes(path) || isScriptName(path) ? report.syntax(path) : undefined;
  const ofWrapper = wrapper
    ? wrapperProblems(report.files, wrapper).filter(({ file }) => file.path === path)
    : [];
  const problems = syntax ? inFile(syntax.file, syntax.problems) : ofWrapper;
  return problems.map((problem) => ({ ...problem, fixes: [], isUnnecessary: false }));
}
