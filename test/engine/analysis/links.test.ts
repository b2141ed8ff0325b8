import { expect, test } from "vitest";
import { FOLDER, projectOf } from "./support";

/** `kind target argument…`, with `…` where more may be added and `*` for a computed target. */
function linksIn(name: string, tree: Record<string, string>) {
  const report = projectOf(tree).report(FOLDER);
  const path = `${FOLDER}/${name}`;
  return report.links.in(path).map(({ kind, target, isPlain, arguments: sent, argumentsAreComplete }) => {
    for (const word of isPlain ? [target, ...sent] : sent)
      expect(decodeURIComponent(report.text(path)!.slice(word.span))).toBe(word.text);
    const more = kind === "action" && !argumentsAreComplete ? ["…"] : [];
    return [kind, isPlain ? target.text : "*", ...sent.map(({ text }) => text), ...more].join(" ");
  });
}

test.each([
  ['<a href="[[baseURL]]/people?id=[[x]]&amp;by=name#top">', "action people id by"],
  ["<a href='[[ baseURL ]]/people/'>", "action people"],
  ["<a href=[[baseURL]]/people?a=1 class=x>", "action people a"],
  ['<a href="[[baseURL]]/people?q=O\'Neill & co&b=2">', "action people q  co b"],
  ['<a href="[[baseURL]]/people?[[query]]">', "action people …"],
  ['<a href="[[baseURL]]/[[next]]?a=1">', "action * a …"],
  ['<a href="[[baseURL]]/">', "action "],
  ['<form action="[[baseURL]]/save">', "action save …"],
  ["<td onclick=\"location.href='[[baseURL]]/deal?id=[[x]]'\">", "action deal id"],
  [
    '<script>location.href = "[[baseURL]]/deal?id=" + f(a, "+") + "&tab=" + t;</script>',
    "action deal id tab",
  ],
  ['<script>$.get("[[baseURL]]" + "/rows", {page: 2});</script>', "action rows …"],
  ['<script>go("[[baseURL]]/" + name);</script>', "action * …"],
  ["<script>html += '<a href=\"[[baseURL]]/deal?id=' + id + '\">';</script>", "action deal id"],
  ["<script>fetch(`[[baseURL]]/deal?id=${row['id']}&x=1`)</script>", "action deal id x …"],
  ["[[fscript baseURL ++ '/deal?id=' ++ 3 stringValue ++ '&tab=1'. 2]]", "action deal id tab …"],
  ['<img src="[[resources]]/my%20images/a b.png?v=2">', "resource my images/a b.png v"],
  ['<img srcset="[[resources]]/a.png 2x">', "resource a.png"],
  ["<style>b { background: url([[resources]]/a.png) }</style>", "resource a.png"],
  ['<script src="[[framework]]/ico.js"></script>', "framework ico.js"],
])("%s", (page, link) => expect(linksIn("Main.html", { "Main.html": page })).toEqual([link]));

const COPIES = '<script>var root = "{{baseURL}}", App = { files: "{{resources}}/" };</script>';

test("a script file builds links from the page's copies", () => {
  const code = `xhr.open("GET", root + "/move?id=" + encodeURIComponent(id) +
      "&to=" + column.name, false);
    load(App.files + 'parts/row.html'); call(\`\${root}/reset\`); other.root2 + "/no"; root + path;`;
  expect(linksIn("app.js", { "Main.html": COPIES, "app.js": code })).toEqual([
    "action move id to",
    "resource parts/row.html",
    "action reset …",
  ]);
});

test("a copy that is handed to a function keeps its name", () => {
  const tree = { "Main.html": '<script>start("[[baseURL]]")</script>', "app.js": 'get(baseURL + "/rows")' };
  expect(linksIn("app.js", tree)).toEqual(["action rows …"]);
});

test("a name that holds two things, or that no page sets, is not followed", () => {
  const page = '<script>var url = "[[baseURL]]"; url = "[[resources]]";</script>';
  expect(linksIn("app.js", { "Main.html": page, "app.js": 'url + "/a"; baseURL + "/b";' })).toEqual([]);
});

test("the arguments sent to an action come from every file", () => {
  const tree = { "Main.html": `${COPIES}<a href="{{baseURL}}/main?a=1">`, "app.js": 'root + "/main?b=" + b' };
  expect(projectOf(tree).report(FOLDER).links.argumentsSentTo("main")).toEqual(["a", "b"]);
});
