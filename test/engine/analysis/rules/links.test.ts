import { describe, expect, test } from "vitest";
import { infoPlist } from "../../../support/files";
import { applied, fixed, found, only } from "../support";

const link = (url: string) => `<a href="${url}">Go</a>`;

describe("unknown-action", () => {
  const tree = (name: string) => ({ "Main.html": link(`{{baseURL}}/${name}?id=1`), "People.html": "" });

  test("it suggests the near miss, or the action of the file", () => {
    expect(found(tree("peple"))).toEqual(["error unknown-action «peple»"]);
    expect(fixed(tree("peple"), "unknown-action")).toBe(tree("people")["Main.html"]);
    expect(only(tree("People.html"), "unknown-action").message).toContain(
      "Use the action's name, not the file's",
    );
  });

  test("a fix creates the action's file, in the report's delimiters, and its entry", () => {
    const mended = applied(tree("deals"), only(tree("deals"), "unknown-action").fixes[0]!);
    expect(mended["Deals.html"]).toContain("{{framework}}/default.css");
    expect(found(mended)).toEqual([]);
  });

  test("that fix keeps a page that is already there", () => {
    const before = {
      "Info.plist": infoPlist(),
      "Main.html": link("[[baseURL]]/deals"),
      "deals.html": "Mine",
    };
    const mended = applied(before, only(before, "unknown-action").fixes[0]!);
    expect([mended["deals.html"], mended["Deals.html"], found(mended)]).toEqual(["Mine", undefined, []]);
  });

  test("in a script file it is a warning, and in a comment or a library nothing", () => {
    const page = '<script>var base = "[[baseURL]]";</script><!-- <a href="[[baseURL]]/old"> -->';
    const code = 'get(base + "/mian");\n// get(base + "/gone");\n/* base + "/past" */';
    expect(found({ "Main.html": page, "app.js": code, "lib.min.js": 'base + "/x"' })).toEqual([
      "warning unknown-action «mian»",
    ]);
  });
});

describe("missing-argument", () => {
  const tree = (main: string, person = "[[fscript id intValue]]") => ({
    "Main.html": link("[[baseURL]]/person?id=1") + main,
    "Person.html": person,
  });

  test.each([
    [link("[[baseURL]]/person?tab=2"), "person", link("[[baseURL]]/person?id=&tab=2")],
    [link("[[baseURL]]/person?ID=2"), "ID", link("[[baseURL]]/person?id=2")],
    [
      "<b onclick=\"location.href='[[baseURL]]/person'\">",
      "person",
      "<b onclick=\"location.href='[[baseURL]]/person?id='\">",
    ],
  ])("%s", (main, underlined, mended) => {
    expect(found(tree(main))).toEqual([`warning missing-argument «${underlined}»`]);
    expect(fixed(tree(main), "missing-argument")).toBe(tree(mended)["Main.html"]);
  });

  test.each([
    "[[fscript [id] onException:[:e | id := '1']. id intValue]]",
    "[[fscript [id] onException:[:e | globals setId:'1'] ]][[id]]",
    "[[if id != 'id']][[id]][[endif]]",
    "[[fscript globals id == nil ifTrue:[^ 'None']. id intValue]]",
  ])("%s does not need it", (person) => expect(found(tree(link("[[baseURL]]/person"), person))).toEqual([]));

  test.each(['<form action="[[baseURL]]/person">', '<script>$.get("[[baseURL]]/person", data)</script>'])(
    "%s may add it",
    (main) => expect(found(tree(main))).toEqual([]),
  );

  test("the initial action is opened with none", () => {
    expect(found(`[[page]]${link("[[baseURL]]/main?page=2")}`)).toEqual(["warning missing-argument «page»"]);
  });
});

describe("files", () => {
  const files = { "img/Logo é.png": "", "img/status-1.png": "", "own.css": "" };

  test.each([
    ["[[resources]]/img/logo.gif", ["error missing-file «img/logo.gif»"]],
    ["[[resources]]/../Other/own.css", ["error missing-file «../Other/own.css»"]],
    ["[[resources]]/IMG/Logo%20%C3%A9.png", ["hint file-name-case «IMG/Logo%20%C3%A9.png»"]],
    ["[[resources]]/img/Logo e\u0301.png#x", []],
    ["[[resources]]/img/status-", []],
    ["[[resources]]/img/[[date %Y]].png", []],
    ["[[framework]]/defualt.css", ["warning missing-file «defualt.css»"]],
    ["[[framework]]/own.css", ["warning missing-file «own.css»"]],
    ["[[framework]]/charts.js", ["hint missing-file «charts.js»"]],
    ["[[framework]]/Ico.js", ["hint file-name-case «Ico.js»"]],
    ["[[framework]]/jquery-1.7.2.min.js", []],
  ])("%s", (url, problems) => expect(found({ "Main.html": link(url), ...files })).toEqual(problems));

  test.each([
    [infoPlist({ main: "Mian.html" }), "missing-file"],
    [infoPlist({ main: "Start.html" }), "missing-file"],
    [infoPlist({ main: "main.HTML" }), "file-name-case"],
    [infoPlist().replace("<string>main<", "<string>Main.html<"), "unknown-action"],
  ])("Info.plist has fixes too", (plist, code) => {
    const tree = { "Info.plist": plist, "Main.html": "" };
    expect(found(applied(tree, only(tree, code).fixes[0]!))).toEqual([]);
  });
});

describe("links to records", () => {
  test.each([
    "daylite4://ShowObject/Contact",
    "daylite4://ShowObject/7",
    "daylite4://showobject/Contact/7",
    "daylite4:/ShowObject/Contact/7",
    "daylite4://Contact/7",
    "daylite4://ShowObject/Contact/contact.contactID",
  ])("%s is malformed", (url) => expect(found(link(url))).toEqual([`warning record-link «${url}»`]));

  test("the entity is checked", () => {
    expect(found(link("daylite4://ShowObject/Company/7"))).toEqual(["warning unknown-entity «Company»"]);
  });

  test.each([
    link("daylite://Command=ShowObject&amp;Entity=Project&amp;ID=7"),
    link("daylite4://ShowObject/[[objectContext.className]]/[[objectContext.user.userID]]"),
    "<script>a.href = 'daylite4://ShowObject/' + kind + '/' + id; var start = 'daylite4://ShowObject/Task/';</script>",
    "<script>$('a[href^=\"daylite4://\"]').hide()</script>",
    "[[fscript '<a href=\"daylite4://ShowObject/Task/' ++ 7 stringValue ++ '\">']]",
  ])("%s is fine", (page) => expect(found(page)).toEqual([]));
});
