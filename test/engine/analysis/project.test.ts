import { expect, test } from "vitest";
import { Project } from "../../../engine/analysis";
import { withBuffers } from "../../../engine/buffers";
import { BRACES } from "../../../engine/template";
import { encodeText } from "../../../engine/text/encoding";
import { infoPlist, memoryFiles, report, type Tree } from "../../support/files";
import { FOLDER, listed, MAIN, treeOf } from "./support";

const PEOPLE_PAGE = `${FOLDER}/People.html`;

function liveProject(tree: Tree) {
  const buffers = new Map(Object.entries(tree));
  const files = withBuffers(memoryFiles({}), buffers);
  const read: string[] = [];
  const project = new Project({
    read: (path) => (read.push(path), files.read(path)),
    list: (path) => (read.push(path), files.list(path)),
  });
  const write = (path: string, text?: string) => {
    if (text === undefined) buffers.delete(path);
    else buffers.set(path, text);
    project.changed(path);
  };
  const codes = (path: string) => project.problems(path).map(({ code }) => code);
  return { project, buffers, read, write, codes };
}

const LINKED = { "Main.html": '<a href="[[baseURL]]/people?id=1">', "People.html": "[[id]]" };

test("an edit to one page leaves the others as they were, unread", () => {
  const { project, write, read } = liveProject(treeOf(LINKED));
  const [page, problems] = [project.page(PEOPLE_PAGE), project.problems(PEOPLE_PAGE)];
  write(MAIN, `<h1>Hello</h1>${LINKED["Main.html"]}`);
  read.length = 0;
  expect(project.page(PEOPLE_PAGE)).toBe(page);
  expect(project.problems(PEOPLE_PAGE)).toBe(problems);
  expect(read).not.toContain(PEOPLE_PAGE);
});

test("a page is checked again when a link stops sending its argument", () => {
  const { write, codes } = liveProject(treeOf(LINKED));
  expect(codes(PEOPLE_PAGE)).toEqual([]);
  write(MAIN, '<a href="[[baseURL]]/people">');
  expect(codes(PEOPLE_PAGE)).toEqual(["undefined-variable"]);
});

test("editing Info.plist checks the pages again", () => {
  const { write, codes } = liveProject(treeOf(LINKED));
  expect(codes(MAIN)).toEqual([]);
  write(`${FOLDER}/Info.plist`, infoPlist());
  expect(codes(MAIN)).toEqual(["unknown-action"]);
});

test("a deleted file loses its problems, and those that name it are checked again", () => {
  const { write, codes } = liveProject(treeOf({ ...LINKED, "People.html": "[[endif]]" }));
  expect([codes(PEOPLE_PAGE), codes(`${FOLDER}/Info.plist`)]).toEqual([["stray-end"], []]);
  write(PEOPLE_PAGE);
  expect([codes(PEOPLE_PAGE), codes(`${FOLDER}/Info.plist`)]).toEqual([[], ["missing-file"]]);
});

test("a deleted folder takes its files with it", () => {
  const { project, buffers, codes } = liveProject(
    treeOf({ "Main.html": '<img src="[[resources]]/a/b.png">', "a/b.png": "" }),
  );
  expect(codes(MAIN)).toEqual([]);
  buffers.delete(`${FOLDER}/a/b.png`);
  project.changed(`${FOLDER}/a`);
  expect(codes(MAIN)).toEqual(["missing-file"]);
});

test("a new mock file, and a new configuration above the wrapper, are noticed", () => {
  const { write, codes } = liveProject(treeOf("[[salary]][[bonus]]"));
  expect(codes(MAIN)).toHaveLength(2);
  write(`${FOLDER}/mocks/default.mock.json`, '{"version": 1, "variables": {"salary": 1}}');
  expect(codes(MAIN)).toHaveLength(1);
  write("/dlreport.json", '{"rules": {"undefined-variable": "off"}}');
  expect(codes(MAIN)).toEqual([]);
});

test("each file resolves against its own Info.plist, and no other wrapper is read", () => {
  const other = "/elsewhere/deep/Other.dl4wreport";
  const { codes, read } = liveProject({
    ...treeOf(LINKED),
    ...report(other, { "Main.html": LINKED["Main.html"] }),
  });
  expect(codes(MAIN)).toEqual([]);
  expect(read.filter((path) => path.startsWith("/elsewhere"))).toEqual([]);
  expect(codes(`${other}/Main.html`)).toEqual(["unknown-action"]);
});

test("a page with no evidence takes the delimiters of the others, and a setting overrides", () => {
  expect(
    listed({ "Main.html": '<a href="{{baseURL}}/people">', "People.html": "var a = [[1,2],[3]];" }),
  ).toEqual([]);
  const project = new Project(memoryFiles(treeOf("[[endif]]")), { delimiters: BRACES });
  expect(project.problems(MAIN)).toEqual([]);
});

test("while Info.plist is broken, pages are checked and no link is blamed", () => {
  const problems = listed({
    "Info.plist": "<plist><dict><key>",
    "Main.html": '<a href="[[baseURL]]/x">[[endif]]',
  });
  expect(problems.map((line) => line.split(" ")[1])).toEqual(["malformed-plist", "stray-end"]);
});

test("lone files are checked without a wrapper", () => {
  const project = new Project(
    memoryFiles({ "/a/Page.html": '<a href="[[baseURL]]/x">[[who]]', "/a/b.fscript": "1 == 1" }),
  );
  expect(project.problems("/a/Page.html")).toMatchObject([{ code: "undefined-variable", severity: "hint" }]);
  expect(project.problems("/a/b.fscript")).toMatchObject([{ code: "identity-comparison" }]);
});

test("an open buffer gets the hint on the saved file's encoding", () => {
  const saved = memoryFiles(
    treeOf({ "Main.html": encodeText("Café", { name: "utf-16le", byteOrderMark: true }) }),
  );
  const project = new Project(withBuffers(saved, new Map([[MAIN, "Café!"]])), { saved });
  expect(project.problems(MAIN)).toMatchObject([
    { code: "file-encoding", message: expect.stringContaining("UTF-16") },
  ]);
});
