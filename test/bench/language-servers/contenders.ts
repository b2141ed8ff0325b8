import path from "node:path";
import { build } from "plist";
import { ROOT } from "../../../scripts/project";
import { peers } from "../peers";

/** A language server, and one report's worth of its language. */
export interface Contender {
  readonly name: string;
  readonly command: readonly string[];
  readonly env?: (folder: string) => Record<string, string>;
  readonly languageId: string;
  readonly pageName: string;
  readonly otherFiles: Record<string, string>;
  /** Ten lines that open the page, and ten that are repeated to fill it. */
  readonly head: string;
  readonly section: (n: number) => string;
  /** A line to edit, in the middle of the page, with `‸` where the author types. */
  readonly workLine: string;
  /** Typed there, this starts `completion`. */
  readonly letter: string;
  readonly completion: string;
  /** A line that adds one error. */
  readonly mistake: string;
}

const head = (data: string) => `<!DOCTYPE html>
<html lang="en">
<head>
<style>
  td { padding: 4px; color: #333; }
</style>
<script>function show(id) { return document.getElementById(id); }</script>
</head>
${data}
<body>`;

const section = (n: number, [query, loop, link, name, condition, city, endIf, endLoop]: string[]) => `${query}
<table id="part${n}">
${loop}
  <tr>
    <td style="width: 40%"><a href="${link}">${name}</a></td>
    ${condition}<td>${city}</td>${endIf}
    <td class="note">Part ${n} of the list</td>
  </tr>
${endLoop}
</table>`;

export const INFO_PLIST = build({
  Behavior: "MCReportWebReportBehavior",
  DisplayName: "People",
  classTypeName: "Contact",
  SpecVersion: 4,
  UniqueURLName: "bench-people",
  WebReportProperties: {
    InitialAction: "main",
    Actions: { main: { Filename: "Main.html" }, person: { Filename: "Person.html" } },
  },
});

export const OURS: Contender = {
  name: "dlreport",
  command: [path.join(ROOT, "dist/dlreport.mjs"), "lsp", "--stdio"],
  languageId: "daylite-report",
  pageName: "People.dl4wreport/Main.html",
  otherFiles: { "People.dl4wreport/Info.plist": INFO_PLIST, "People.dl4wreport/Person.html": "[[id]]" },
  head: head("[[fscript globals setPeople:(objectContext objectsForEntityNamed:'Contact')]]"),
  section: (n) =>
    section(n, [
      "[[fscript globals setSorted:(people at:people cachedName sort)]]",
      "[[if sorted.@count]][[foreach person sorted do]]",
      "[[baseURL]]/person?id=[[person.contactID]]",
      "[[person.cachedName]]",
      "[[if person.defaultGeoAddress]]",
      "[[person.defaultGeoAddress.city]]",
      "[[endif]]",
      "[[endforeach do]][[endif]]",
    ]),
  workLine: "<p>[[objectContext.user.contact.‸]]</p>",
  letter: "c",
  completion: "cachedName",
  mistake: "[[endforeach do]]",
};

export async function peerServers(): Promise<Contender[]> {
  const require = await peers();
  const html: Contender = {
    name: "HTML",
    command: [require.resolve("vscode-langservers-extracted/bin/vscode-html-language-server"), "--stdio"],
    languageId: "html",
    pageName: "page.html",
    otherFiles: {},
    head: head("<!-- everyone -->"),
    section: (n) =>
      section(n, ["<!-- sorted -->", "<tbody>", "person?id=7", "Ada Brook", "", "Oslo", "", "</tbody>"]),
    workLine: "<p><‸</p>",
    letter: "t",
    completion: "table",
    mistake: "<style>p { color: ; }</style>",
  };
  const liquid: Contender = {
    name: "Liquid",
    command: [
      "-e",
      `require(${JSON.stringify(require.resolve("@shopify/theme-language-server-node"))}).startServer()`,
    ],
    // It would download its documentation. Told to look in an empty place, it uses the copy that it ships with.
    env: (folder) => ({
      SHOPIFY_TLD_ROOT: folder,
      XDG_CACHE_HOME: folder,
      HOME: folder,
      LOCALAPPDATA: folder,
    }),
    languageId: "liquid",
    pageName: "templates/collection.liquid",
    // Its recommended checks take several times as long, so these two show it at its quickest.
    otherFiles: {
      ".theme-check.yml":
        "extends: nothing\nLiquidHTMLSyntaxError: { enabled: true }\nUnknownFilter: { enabled: true }\n",
    },
    head: head("{% assign people = collection.products %}"),
    section: (n) =>
      section(n, [
        "{% assign sorted = people | sort: 'title' %}",
        "{% if sorted.size > 0 %}{% for person in sorted %}",
        "{{ shop.url }}/person?id={{ person.id }}",
        "{{ person.title }}",
        "{% if person.featured_image %}",
        "{{ person.featured_image.alt }}",
        "{% endif %}",
        "{% endfor %}{% endif %}",
      ]),
    workLine: "<p>{{ collection.featured_image.w‸ }}</p>",
    letter: "i",
    completion: "width",
    mistake: "{{ people | no_such_filter }}",
  };
  return [html, liquid];
}
