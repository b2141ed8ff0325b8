import { describe, expect, test } from "vitest";
import { infoPlist } from "../support/files";
import { accepted, offered } from "./completion-support";

const OTHERS = {
  "People.html": "[[fscript [n := size] onException:[:e | n := 10]. team uppercaseString]]",
  "images/team photo.png": "",
  "app.js": "",
  "mocks/default.mock.json": '{ "version": 1 }',
};
const page = (text: string) => ({ "Main.html": text, ...OTHERS });

describe("in a link", () => {
  test("actions follow baseURL, in either pair", async () => {
    expect(await offered(page('<a href="[[baseURL]]/‸">'), "/")).toEqual(["main", "people"]);
    expect(await accepted(page('<a href="{{baseURL}}/pe‸?a=1">'), "people")).toBe(
      '<a href="{{baseURL}}/people?a=1">',
    );
  });

  test("the arguments that the action reads follow it, the required first", async () => {
    expect(await offered(page('<a href="[[baseURL]]/people?‸">'), "?")).toEqual(["team", "size"]);
    expect(await offered(page('<a href="[[baseURL]]/people?team=[[x]]&amp;‸">'))).toEqual(["size"]);
    expect(await offered(page('<a href="[[baseURL]]/people?team=‸">'))).toEqual([]);
    expect(await accepted(page('"[[baseURL]]/people?te‸"'), "team")).toBe('"[[baseURL]]/people?team="');
  });

  test("an argument that a link sends is a variable in the action", async () => {
    expect(await offered({ "Main.html": '<a href="[[baseURL]]/b?year=1">', "B.html": "[[‸]]" })).toContain(
      "year",
    );
  });

  test("the wrapper's own files follow resources, encoded", async () => {
    const files = page('<img src="[[resources]]/‸">');
    expect(await offered(files)).toEqual(["app.js", "images/team photo.png"]);
    expect(await accepted(files, "images/team photo.png")).toBe(
      '<img src="[[resources]]/images/team%20photo.png">',
    );
  });

  test("Daylite's files follow framework, and entities follow ShowObject", async () => {
    expect(await offered('<script src="[[framework]]/‸">')).toEqual(
      expect.arrayContaining(["ico.js", "print.css"]),
    );
    expect(await offered('<a href="daylite4://ShowObject/‸">')).toContain("Contact");
  });

  test("links built in F-Script and in a .js file count", async () => {
    expect(await offered(page("[[fscript baseURL ++ '/‸']]"))).toEqual(["main", "people"]);
    const files = {
      ...page('<script>var base = "[[baseURL]]";</script>'),
      "app.js": 'go(base + "/people?‸");',
    };
    expect(await offered(files)).toEqual(["team", "size"]);
  });
});

describe("in Info.plist", () => {
  const PLIST = infoPlist({ main: "Main.html", people: "People.html" });
  const changed = (from: string | RegExp, to: string) => ({
    ...page(""),
    "Info.plist": PLIST.replace(from, to),
  });

  test("values are the behaviours, the actions, the pages and the entities", async () => {
    expect(await offered(changed("MCReportWebReportBehavior", "‸"))).toEqual([
      "MCReportWebReportBehavior",
      "MCReportWebPrintLayoutBehavior",
    ]);
    expect(await offered(changed("<string>main<", "<string>‸<"))).toEqual(["main", "people"]);
    expect(await offered(changed("People.html", "Pe‸"))).toEqual(["Main.html", "People.html"]);
    expect(await offered(changed(">Contact<", ">‸<"))).toContain("Opportunity");
  });

  test("keys are those that the dictionary lacks", async () => {
    expect(await offered(changed("DisplayName", "‸"))).toEqual(["DisplayName"]);
    expect(await offered(changed("<key>Filename", "<key>F‸"))).toEqual(["Filename"]);
  });

  test("a whole entry is offered between entries, though the file does not parse", async () => {
    const text = await accepted(changed(/<key>SpecVersion.*?<\/integer>/s, "<Sp‸"), "SpecVersion");
    expect(text).toContain("<key>SpecVersion</key>\n<integer>${1|4|}</integer>");
    expect(await offered(changed("<key>people", "‸<key>people"))).toEqual(["action"]);
  });

  test("a file's name is escaped as XML", async () => {
    const files = { ...changed("People.html", "‸"), "R&D.html": "" };
    expect(await accepted(files, "R&D.html")).toContain("<string>R&amp;D.html</string>");
  });

  test("the old-style format is completed too", async () => {
    const plist =
      '{ WebReportProperties = { InitialAction = "‸"; Actions = { a = { Filename = "A.html"; }; }; }; }';
    expect(await offered({ "Info.plist": plist })).toEqual(["a"]);
  });
});
