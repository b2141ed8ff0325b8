import { frameworkFile } from "../../wrapper/framework-files";
import { replaceWord } from "../../wrapper/info-plist-edits";
import { findFile } from "../../wrapper/names";
import { safeFix } from "../checking/fixes";
import { plainLinks } from "../checking/markup";
import type { Finding, Rule, Subject } from "../checking/rule";
import type { Link } from "../model/link";
import { asUrlPath } from "./missing-file";

export const fileNameCase: Rule = {
  code: "file-name-case",
  severity: "hint",
  summary: "A file's name is written in another letter case than the file has.",
  explanation:
    "A Mac's disk usually ignores letter case, so this works there, and in the preview. It fails on a disk that does not.",
  wrong: {
    "Main.html": '<link rel="stylesheet" href="[[resources]]/Style.css">',
    "style.css": "h1 { color: teal; }",
  },
  right: {
    "Main.html": '<link rel="stylesheet" href="[[resources]]/style.css">',
    "style.css": "h1 { color: teal; }",
  },
  *checkLinks(subject) {
    const { report } = subject;
    for (const link of report.wrapper() ? plainLinks(subject, "resource") : []) {
      const found = findFile(report.files, report.folder, link.target.text);
      if (found?.caseDiffers)
        yield findingFor(
          subject,
          link,
          report.nameOf(found.path) + (link.target.text.endsWith("/") ? "/" : ""),
        );
    }
    for (const link of plainLinks(subject, "framework")) {
      const name = link.target.text.toLowerCase();
      if (name !== link.target.text && frameworkFile(name)?.basis === "documented")
        yield findingFor(subject, link, name);
    }
  },
  mend({ span }, { report, file }) {
    const wrapper = report.wrapper();
    const { filename, path } =
      wrapper?.actions.find((each) => each.filename?.span.start === span.start) ?? {};
    if (!wrapper?.plist || !filename || path === undefined) return [];
    const edit = replaceWord(wrapper.plist, filename, report.nameOf(path));
    return edit ? [safeFix(`Change to "${report.nameOf(path)}"`, file, edit)] : [];
  },
};

function findingFor({ file }: Subject, { target: { span } }: Link, name: string): Finding {
  return {
    span,
    message: `The file is spelled "${name}". Only a disk that ignores letter case finds it.`,
    fixes: [safeFix(`Change to "${name}"`, file, { span, text: asUrlPath(name) })],
  };
}
