import { checkMockFile } from "../daylite/mock/check";
import { isMockFileName } from "../daylite/mock/scenario-files";
import { baseName } from "../paths";
import { InputError } from "../text/problem";
import type { SourceFile } from "../text/source-file";
import { startOf } from "../text/text-file";
import { wrapperProblems } from "../wrapper/wrapper-problems";
import { checkLinks, checkPage, type Found } from "./checking/check-page";
import type { Subject } from "./checking/rule";
import { suppressionTest } from "./checking/suppression";
import { CONFIGURATION_FILE, DEFAULT_CONFIGURATION, readConfiguration } from "./configuration";
import type { Diagnostic } from "./diagnostic";
import { isJavaScriptName } from "./links/report-links";
import type { Report } from "./report";
import { RULES } from "./rules";
import { encodingProblems } from "./rules/file-encoding";
import { isScriptName } from "./syntax";

export function checkedPaths(report: Report): string[] {
  const wrapper = report.wrapper();
  const ofWrapper = wrapper ? wrapperProblems(report.files, wrapper).map(({ file }) => file.path) : [];
  const own = report
    .paths()
    .filter((path) => isScriptName(path) || isMockFileName(path) || isOwnJavaScript(report, path));
  const plist = wrapper?.plist?.file.path ?? [];
  return [...new Set([plist, ofWrapper, report.templates(), own, report.configuration().paths].flat())];
}

export function checkFile(report: Report, path: string): Diagnostic[] {
  try {
    return diagnosticsOf(report, path);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const { file, span } = error.place;
    const message = file.path === path ? error.message : `${baseName(file.path)}: ${error.message}`;
    const problem = {
      code: "unreadable-file",
      severity: "error",
      message,
      fixes: [],
      isUnnecessary: false,
    } as const;
    return [file.path === path ? { ...problem, file, span } : { ...problem, ...startOf(path) }];
  }
}

function diagnosticsOf(report: Report, path: string): Diagnostic[] {
  const wrapper = report.wrapper();
  if (wrapper && /\.plist$/i.test(path)) {
    const problems = wrapperProblems(report.files, wrapper).filter(({ file }) => file.path === path);
    return problems[0] ? finish(report, problems[0].file, problems) : [];
  }
  const check = checkerOf(report, path);
  const file = check && (report.text(path) ?? report.read(path));
  return file
    ? finish(report, file, [...check({ report, file }), ...encodingProblems({ report, file })])
    : [];
}

/** Undefined for a file that Daylite only serves, and that is no script of the report's own. */
function checkerOf(report: Report, path: string): ((subject: Subject) => readonly Found[]) | undefined {
  if (baseName(path) === CONFIGURATION_FILE) {
    return ({ file }) => readConfiguration(file, DEFAULT_CONFIGURATION, [...RULES.keys()]).problems;
  }
  if (isMockFileName(path)) return () => checkMockFile(report.files, path);
  if (isScriptName(path) || report.templates().includes(path)) return checkPage;
  return isOwnJavaScript(report, path) ? checkLinks : undefined;
}

function isOwnJavaScript(report: Report, path: string): boolean {
  return isJavaScriptName(path) && report.links.paths().includes(path);
}

function finish(report: Report, file: SourceFile, found: readonly Found[]): Diagnostic[] {
  if (found.length === 0) return [];
  const levels = report.configuration().rules;
  const isSuppressed = suppressionTest(file);
  const text = report.text(file.path);
  const diagnostics: Diagnostic[] = [];
  for (const problem of found) {
    const { code, message, span, related } = problem;
    const severity = levels.get(code) ?? problem.severity;
    if (severity === "off" || isSuppressed(problem)) continue;
    const rule = RULES.get(code);
    const fixes = problem.fixes ?? (text && rule?.mend?.(problem, { report, file: text })) ?? [];
    const isUnnecessary = rule?.isUnnecessary ?? false;
    diagnostics.push({ file, span, code, severity, message, related, fixes, isUnnecessary });
  }
  return diagnostics.sort((a, b) => a.span.start - b.span.start);
}
