import { lstatSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { requireTextFile } from "../../engine/text/text-file";
import { filesUnder, wrappersUnder } from "../../engine/wrapper/walk";
import { diskFiles } from "../../platform/disk";
import { rewriteText, writeWhole } from "../../platform/write";
import { scratchFolder } from "../support/files";

test("a walk follows links, ends at a ring of them, and passes over litter", () => {
  const root = scratchFolder({
    "A.DL4WReport/Main.html": "",
    "A.DL4WReport/._Main.html": "",
    "A.DL4WReport/.DS_Store": "",
    "__MACOSX/A.dl4wreport/._Main.html": "",
    "common/site.css": "",
  });
  symlinkSync(`${root}/common`, `${root}/A.DL4WReport/css`, "junction");
  symlinkSync(`${root}/A.DL4WReport`, `${root}/common/back`, "junction");
  symlinkSync(`${root}/gone`, `${root}/A.DL4WReport/dangling`, "junction");
  expect(wrappersUnder(diskFiles(), root)).toEqual([`${root}/A.DL4WReport`]);
  expect(filesUnder(diskFiles(), `${root}/A.DL4WReport`)).toEqual([
    `${root}/A.DL4WReport/Main.html`,
    `${root}/A.DL4WReport/css/site.css`,
  ]);
});

test("a file over the limit is refused unread", () => {
  const root = scratchFolder({ "big.html": "x".repeat(2 ** 21) });
  expect(() => diskFiles(2 ** 20).read(`${root}/big.html`)).toThrow("2 MB, over the file size limit of 1 MB");
});

test("an edit keeps the encoding, or refuses a character that it lacks", () => {
  const root = scratchFolder({ "a.html": Buffer.from("caf\x8e\r", "latin1") });
  const file = requireTextFile(diskFiles(), `${root}/a.html`);
  expect(() => rewriteText(file, "✓")).toThrow('has no "✓"');
  rewriteText(file, `${file.text}thé`);
  expect(readFileSync(file.path, "latin1")).toBe("caf\x8e\rth\x8e");
});

test("writing through a link changes the real file", () => {
  const root = scratchFolder({ real: "old" });
  symlinkSync(`${root}/real`, `${root}/link`);
  writeWhole(`${root}/link`, "new");
  expect(readFileSync(`${root}/real`, "utf8")).toBe("new");
  expect(lstatSync(`${root}/link`).isSymbolicLink()).toBe(true);
});

test("a write that fails names the cause and leaves nothing behind", () => {
  const root = scratchFolder({ "folder/kept": "old" });
  expect(() => writeWhole(`${root}/folder`, "new")).toThrow("This cannot be written");
  expect(readdirSync(root, { recursive: true })).toHaveLength(2);
});
