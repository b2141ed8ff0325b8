import { describe, expect, test } from "vitest";
import { Project, RULES } from "../../../engine/analysis";
import type { Example } from "../../../engine/analysis/checking/rule";
import { withDelimiters, BRACES } from "../../../engine/template";
import { encodeText } from "../../../engine/text/encoding";
import { InputError } from "../../../engine/text/problem";
import { startOf } from "../../../engine/text/text-file";
import { memoryFiles } from "../../support/files";
import { applied, FOLDER, MAIN, problemsIn, problemsOf, treeOf } from "./support";

/** Two of the wrong examples are about the file, and not its text. */
function wrongProblems(code: string, example: Example) {
  const tree = treeOf(example);
  if (code === "application-bundle") Reflect.deleteProperty(tree, `${FOLDER}/Info.plist`);
  if (code === "file-encoding")
    tree[MAIN] = encodeText(String(example), { name: "windows-1252", byteOrderMark: false });
  const files = memoryFiles(tree);
  const read = (path: string) => {
    if (code === "unreadable-file" && path === MAIN) throw new InputError("No permission.", startOf(path));
    return files.read(path);
  };
  return problemsIn(new Project({ ...files, read }));
}

describe.each([...RULES.values()])("$code", ({ code, severity, wrong, right }) => {
  test("its wrong example has this problem and no other", () => {
    const problems = wrongProblems(code, wrong).map((each) => `${each.severity} ${each.code}`);
    expect(problems).toEqual([`${severity} ${code}`]);
  });

  test("its right example has no problem", () => {
    expect(problemsOf(right).map(({ message }) => message)).toEqual([]);
  });
});

const withFixes = [...RULES.values()].filter(({ wrong }) => problemsOf(wrong)[0]?.fixes.length);

test.each(withFixes)("the first fix of $code mends its example", ({ wrong }) => {
  const mended = applied(wrong, problemsOf(wrong)[0]!.fixes[0]!);
  expect(problemsOf(mended).map(({ message }) => message)).toEqual([]);
});

const ABOUT_BRACKETS = ["array-read-as-tag", "delimiter-in-script", "file-encoding", "unreadable-file"];
const pages = [...RULES.values()].filter(
  ({ code, wrong }) => typeof wrong === "string" && !ABOUT_BRACKETS.includes(code),
);

test.each(pages)("$code is found in braces too", ({ code, wrong }) => {
  const page = `{{baseURL}} ${withDelimiters(String(wrong), BRACES)}`;
  expect(problemsOf(page).map((each) => each.code)).toEqual([code]);
});
