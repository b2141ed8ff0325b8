import { renameSync, symlinkSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { encodeText, type Encoding } from "../../engine/text/encoding";
import { dlreport } from "../support/cli";
import { infoPlist, scratchFolder, type Tree } from "../support/files";

const FILES = {
  "Main.html": `<h1>Café für Zoë</h1>
[[fscript
  "Größe"
  globals setSame:'é' length == 1
]]<a href="[[baseURL]]/mian">Résumé</a><img src="[[resources]]/Résumé%20%231.png">
[[loop n 1 2 1 a]]é[[same]][[endloop b]]
`,
  "try.fscript": `"Größe für Zoë"\n'é' == 'è'\n`,
  "mocks/default.mock.json": `{\n"version": 1,\n"entities": {"Project": [{"name": "Café für Zoë", "level": "high"}]}\n}\n`,
};
const OTHERS = { "Info.plist": infoPlist(), "Résumé #1.png": "" };
const PROBLEMS = [
  "4:30 identity-comparison",
  "5:24 unknown-action",
  "6:28 mismatched-tag",
  "2:5 identity-comparison",
  "3:60 mock-wrong-type",
].sort();

function wrapperOn(tree: Tree, name = "Sales.dl4wreport") {
  return `${scratchFolder(Object.fromEntries(Object.entries(tree).map(([path, text]) => [`${name}/${path}`, text])))}/${name}`;
}

function placesIn(path: string) {
  const problems: Record<string, string>[] = JSON.parse(dlreport(["check", path, "--format", "json"]).stdout);
  const placed = (wanted: boolean) => problems.filter(({ severity }) => (severity === "hint") === wanted);
  return {
    problems: placed(false)
      .map(({ line, column, code }) => `${line}:${column} ${code}`)
      .sort(),
    hints: placed(true).map(({ code }) => code),
  };
}

test.each<[Encoding["name"], boolean, string]>([
  ["utf-8", false, "\n"],
  ["utf-8", true, "\r\n"],
  ["utf-16le", true, "\r\n"],
  ["utf-16be", true, "\n"],
  ["utf-16le", false, "\n"],
  ["macintosh", false, "\r"],
  ["windows-1252", false, "\r\n"],
])(
  "files in %s (mark: %s) with %j have the same problems in the same places",
  (name, byteOrderMark, ending) => {
    const saved = Object.entries(FILES).map(([path, text]) => [
      path,
      encodeText(text.replaceAll("\n", ending), { name, byteOrderMark }),
    ]);
    expect(placesIn(wrapperOn({ ...OTHERS, ...Object.fromEntries(saved) }))).toEqual({
      problems: PROBLEMS,
      hints: name === "utf-8" ? [] : ["file-encoding", "file-encoding"],
    });
  },
);

describe("names as on a Mac", () => {
  test("another letter case, decomposed accents and litter", () => {
    const { "Main.html": page, ...rest } = FILES;
    const tree = {
      ...rest,
      "info.plist": infoPlist(),
      "main.HTML": page,
      ["Résumé #1.png".normalize("NFD")]: "",
      ".DS_Store": "\0",
      "._try.fscript": "\0",
      "mocks/._default.mock.json": "\0",
      "__MACOSX/try.fscript": "\0",
    };
    expect(placesIn(wrapperOn(tree, "50% off.DL4WReport"))).toEqual({
      problems: PROBLEMS,
      hints: ["file-name-case"],
    });
  });

  test("an action in a subfolder, as .htm", () => {
    const { "Main.html": page, ...rest } = FILES;
    const tree = {
      ...rest,
      ...OTHERS,
      "Info.plist": infoPlist({ main: "my pages/Start.htm" }),
      "my pages/Start.htm": page,
    };
    expect(placesIn(wrapperOn(tree)).problems).toEqual(PROBLEMS);
  });

  test("symbolic links to a folder, and in a ring", () => {
    const wrapper = wrapperOn({ ...FILES, ...OTHERS });
    renameSync(`${wrapper}/mocks`, `${wrapper}/../common`);
    symlinkSync(`${wrapper}/../common`, `${wrapper}/mocks`, "junction");
    symlinkSync(wrapper, `${wrapper}/again`, "junction");
    symlinkSync(`${wrapper}/..`, `${wrapper}/../around`, "junction");
    expect(placesIn(`${wrapper}/..`).problems).toEqual(PROBLEMS);
  });
});
