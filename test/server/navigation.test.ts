import { describe, expect, test } from "vitest";
import type { DocumentHighlight, DocumentLink, Location, LocationLink } from "vscode-languageserver";
import { infoPlist, type Tree } from "../support/files";
import { openReport } from "../support/language-client";
import { marked, textAt } from "../support/marked-text";

const REPORT = {
  "Main.html": '<a href="[[baseURL]]/people?team=1">\n<script>var base = "[[baseURL]]";</script>',
  "People.html": '<h1>[[team]]</h1>\n<img src="[[resources]]/img/a%20b.png">',
  "app.js": 'location.href = base + "/people?team=" + id;',
  "img/a b.png": "picture",
  "Info.plist": infoPlist({ main: "Main.html", people: "People.html" }),
};

/** The report, with the cursor at the start of `word` in `file`. */
const at = (file: keyof typeof REPORT, word: string) => ({
  ...REPORT,
  [file]: REPORT[file].replace(word, `‸${word}`),
});

async function places(feature: string, files: string | Tree, params = {}) {
  const client = await openReport(files);
  return ((await client.ask<Location[] | null>(feature, params)) ?? []).map((place) => client.show(place));
}

const definitions = (files: string | Tree) => places("definition", files);
const references = (files: string | Tree, includeDeclaration = true) =>
  places("references", files, { context: { includeDeclaration } });

describe("go to definition", () => {
  const PEOPLE_PAGE = ["People.html: «»<h1>[[team]]</h1>"];

  test("leads from a link to the action's file, also in JavaScript", async () => {
    expect(await definitions(at("Main.html", "people"))).toEqual(PEOPLE_PAGE);
    expect(await definitions(at("app.js", "people"))).toEqual(PEOPLE_PAGE);
  });

  test("leads from InitialAction and Filename to the page", async () => {
    expect(await definitions(at("Info.plist", "People.html"))).toEqual(PEOPLE_PAGE);
    for (const word of ["main", "InitialAction", "Filename"]) {
      expect(await definitions(at("Info.plist", word))).toEqual([expect.stringMatching(/^Main.html/)]);
    }
  });

  test("leads to Info.plist when the action's file is missing", async () => {
    const files = {
      "Main.html": '"[[baseURL]]/g‸one"',
      "Info.plist": infoPlist({ main: "Main.html", gone: "Gone.html" }),
    };
    expect(await definitions(files)).toEqual(["Info.plist: <key>«gone»</key>"]);
  });

  test("leads from a resource to its file", async () => {
    expect(await definitions(at("People.html", "a%20"))).toEqual(["img/a b.png: «»picture"]);
  });

  test("leads from an argument to where it is read, and back to where it is sent", async () => {
    expect(await definitions(at("Main.html", "team"))).toEqual(["People.html: <h1>[[«team»]]</h1>"]);
    expect(await definitions(at("People.html", "team"))).toContain(
      'Main.html: <a href="[[baseURL]]/people?«team»=1">',
    );
  });

  test.each([
    ["[[foreach t list do]]\n[[‸t.title]]", "[[foreach «t» list do]]"],
    ["[[foreach t list do]]\n[[fscript tIn‸dex]]", "[[foreach «t» list do]]"],
    ["[[identify me = 1]]\n[[m‸e]]", "[[identify «me» = 1]]"],
    [
      "[[fscript total := 1. globals setTotal:total]]\n[[to‸tal]]",
      "[[fscript total := 1. globals «setTotal:»total]]",
    ],
    ["[[fscript a := 1.\n[:a |\n‸a] ]]", "[:«a» |"],
    ["[[fscript globals setD:#{'kID' -> 1}]]\n[[d.k‸ID]]", "[[fscript globals setD:#{'«kID»' -> 1}]]"],
    ["[[procedure cell]][[endprocedure]]\n[[call ce‸ll]]", "[[procedure «cell»]][[endprocedure]]"],
    ["[[if a]]\n[[end‸if]]", "[[«if» a]]"],
    [
      "[[fscript T : NSObject { - twice { ^ 2 } }.\nT new tw‸ice]]",
      "[[fscript T : NSObject { - «twice» { ^ 2 } }.",
    ],
  ])("in %j", async (text, line) => expect(await definitions(text)).toEqual([`Main.html: ${line}`]));

  test("leads from a fragment's variable to the page that includes it", async () => {
    const files = {
      "Main.html": "[[identify who = 1]][[include parts/Foot.html]]",
      "parts/Foot.html": "[[w‸ho]]",
    };
    expect(await definitions(files)).toEqual([
      "Main.html: [[identify «who» = 1]][[include parts/Foot.html]]",
    ]);
  });

  test("tells an editor that can use it which word was followed", async () => {
    const capabilities = { textDocument: { definition: { linkSupport: true } } };
    const client = await openReport(at("People.html", "a%20"), { capabilities });
    const [link] = await client.ask<LocationLink[]>("definition");
    expect(textAt(client.text(), link!.originSelectionRange!)).toBe("img/a%20b.png");
  });
});

describe("find references", () => {
  const LINKS = [
    'Main.html: <a href="[[baseURL]]/«people»?team=1">',
    'app.js: location.href = base + "/«people»?team=" + id;',
  ];

  test("on an action lists its links", async () => {
    expect(await references(at("Info.plist", "people"), false)).toEqual(LINKS);
    expect(await references(at("Main.html", "people"))).toEqual([
      "Info.plist: <key>«people»</key>",
      ...LINKS,
    ]);
  });

  test("on an argument spans the actions", async () => {
    const found = await references(at("People.html", "team"));
    expect(found.map((line) => line.split(":")[0])).toEqual(["Main.html", "People.html", "app.js"]);
    expect(await references(at("app.js", "team"))).toEqual(found);
  });
});

describe("highlights", () => {
  async function highlighted(text: string) {
    const client = await openReport(text);
    const found = await client.ask<DocumentHighlight[]>("documentHighlight");
    return marked(
      client.text(),
      found.map(({ range }) => range),
    );
  }

  test.each([
    "[[fscript globals «setN:»1. globals «n»]][[«‸n»]][[foreach n list do]][[n]][[endforeach do]]",
    "[[«if» a]][[if b]][[endif]][[«el‸se»]][[«endif»]]",
    "[[foreach a b «d‸o»]][[foreach c d do]][[endforeach do]][[endforeach «do»]]",
  ])("%s", async (expected) =>
    expect(await highlighted(expected.replace(/[«»]/g, ""))).toBe(expected.replace("‸", "")),
  );
});

test("document links lead to actions' pages and to files", async () => {
  const client = await openReport(REPORT);
  const links = async (file: string) => {
    await client.open(file);
    const found = await client.ask<DocumentLink[]>("documentLink");
    return found.map(({ range, target }) => `${textAt(client.text(), range)} → ${client.nameOf(target!)}`);
  };
  expect(await links("Main.html")).toEqual(["people → People.html"]);
  expect(await links("People.html")).toEqual(["img/a%20b.png → img/a b.png"]);
  expect(await links("Info.plist")).toEqual(["Main.html → Main.html", "People.html → People.html"]);
});
