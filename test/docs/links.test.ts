import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import manifest from "../../package.json";
import { ROOT } from "../support/files";

const MANUAL = readdirSync(`${ROOT}/docs`, { recursive: true, encoding: "utf8" }).filter((file) =>
  file.endsWith(".md"),
);
const PAGES = ["README.md", "CONTRIBUTING.md", ...MANUAL.map((file) => path.join("docs", file))];
const LOCAL_LINK = /\]\((?!\w+:)([^)#\s]*)(?:#([^)\s]*))?\)/g;

function prose(page: string) {
  return readFileSync(path.resolve(ROOT, page), "utf8").replace(/^ *(`{3,})[^]*?^ *\1/gm, "");
}

function anchors(page: string) {
  return [...prose(page).matchAll(/^#+ (.*)|<a id="(.*?)">/gm)].map(([, title, id]) =>
    (title ?? id!)
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );
}

test("every link and picture in the manual leads somewhere", () => {
  const dead = PAGES.flatMap((page) =>
    [
      ...prose(page)
        .replace(/`[^`\n]*`/g, "code")
        .matchAll(LOCAL_LINK),
    ]
      .filter(([, file, anchor]) => {
        const target = file ? path.resolve(ROOT, path.dirname(page), file) : path.resolve(ROOT, page);
        return !existsSync(target) || (anchor !== undefined && !anchors(target).includes(anchor));
      })
      .map(([link]) => `${page}: ${link}`),
  );
  expect(dead).toEqual([]);
});

test("the README lists every page of the manual", () => {
  const topPages = MANUAL.filter((file) => path.dirname(file) === ".");
  expect(topPages.filter((file) => !prose("README.md").includes(`(docs/${file})`))).toEqual([]);
});

test("the manual names every command and setting of the extension", () => {
  const manual = PAGES.map(prose).join("\n");
  const { commands, configuration } = manifest.contributes;
  const settings = [configuration].flat().flatMap(({ properties }) => Object.keys(properties));
  const names = [...commands.map(({ title }) => title.replace(/(\.\.\.|…)$/, "")), ...settings];
  expect(names.filter((name) => !manual.includes(name))).toEqual([]);
});
