import type { Report } from "../../analysis";
import type { Span } from "../../text/span";
import { actionNamed } from "../../wrapper/wrapper";
import { fileNamed, plistOf, type Source } from "../cursor";
import { linkReference, plistReference, type Reference } from "./reference";

/** A file's name, in `Filename`, a `resources` link or an `include`. */
export interface FileMention extends Reference {
  /** The file that it names. */
  readonly path: string;
}

export function fileMentions(report: Report): FileMention[] {
  return [...mentionsInPlist(report), ...report.links.paths().flatMap((path) => mentionsIn(report, path))];
}

/** What in this file leads to another: the names of files, and of actions. */
export function fileLinksOf(source: Source): { span: Span; path: string }[] {
  const { report, file } = source;
  if (plistOf(source)) return mentionsInPlist(report);
  const wrapper = report.wrapper();
  const toActions = report.links.in(file.path).flatMap(({ kind, isPlain, target }) => {
    const path =
      wrapper && kind === "action" && isPlain ? actionNamed(wrapper, target.text)?.path : undefined;
    return path === undefined ? [] : { span: target.span, path };
  });
  return [...toActions, ...mentionsIn(report, file.path)];
}

function mentionsInPlist(report: Report): FileMention[] {
  const { plist, actions = [] } = report.wrapper() ?? {};
  return actions.flatMap(({ filename, path }) =>
    plist && filename && path !== undefined ? { ...plistReference(plist, filename, false), path } : [],
  );
}

function mentionsIn(report: Report, holder: string): FileMention[] {
  const resources = report.links.in(holder).flatMap(({ kind, isPlain, target }) => {
    const path = kind === "resource" && isPlain ? fileNamed(report, target.text) : undefined;
    return path === undefined ? [] : linkReference(report, holder, target).map((link) => ({ ...link, path }));
  });
  const syntax = report.templates().includes(holder) ? report.syntax(holder) : undefined;
  const includes = (syntax?.template?.tags ?? []).flatMap((tag): FileMention[] => {
    const word = tag.kind === "include" ? tag.file : undefined;
    const path = word && report.includedFile(holder, word.text);
    if (!syntax || !word || path === undefined) return [];
    const isQuoted = /["']/.test(syntax.file.text.charAt(word.span.start - 1));
    const respell = (name: string): string => (/\s/.test(name) && !isQuoted ? `'${name}'` : name);
    return [{ file: syntax.file, span: word.span, defines: false, respell, path }];
  });
  return [...resources, ...includes];
}
