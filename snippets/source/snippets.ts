import { COMMANDS, withDelimiters, type Delimiters } from "../../engine/template";

export interface Snippet {
  readonly prefix: string;
  readonly description: string;
  /** Lines, with tags written in `[[ ]]`. No script may hold a delimiter of either pair. */
  readonly body: readonly string[];
}

type Snippets = Record<string, Snippet>;

/** These also serve inside a page's scripts. */
export const SCRIPT_SNIPPETS: Snippets = {
  Query: {
    prefix: "query",
    description: "Fetch the records that match a qualifier.",
    body: [
      "${1:contacts} := objectContext objectsForEntityNamed:'${2:Contact}'",
      "\tqualifierLocum:'${3:createDate} ${4:>=} \\$${5:since}'",
      "\tbindings:#{'${5:since}' -> (${6:NSDate date mcDateByAddingDays:-30})}.",
    ],
  },
  "Record by ID": {
    prefix: "record",
    description: "Fetch one record by its primary key.",
    body: [
      "${1:contact} := objectContext objectForEntityNamed:'${2:Contact}' wherePrimaryKeyValueIs:${3:1}.",
    ],
  },
  "Publish a global": {
    prefix: "publish",
    description: "Make a value visible to later tags and scripts.",
    body: ["globals set${1:Total}:${2:total}."],
  },
  "Optional argument": {
    prefix: "argument",
    description: "Read a URL argument that may not have been sent. Arguments arrive as strings.",
    body: ["[${1:limit} := ${2:size}] onException:[:absent | ${1:limit} := '${3:10}']."],
  },
  "Each element": {
    prefix: "each",
    description: "Run a block for each element of an array.",
    body: ["${1:items} do:[:${2:item} |", "\t${3:${2:item}}", "]."],
  },
  "If true, if false": {
    prefix: "ifTrue",
    description: "Choose between two blocks.",
    body: ["(${1:true}) ifTrue:[", "\t${2:nil}", "] ifFalse:[", "\t${3:nil}", "]."],
  },
  "Sort by a key": {
    prefix: "sort",
    description: "Order records by one of their keys.",
    body: ["${1:contacts} := ${1:contacts} at:${1:contacts} ${2:cachedName} sort."],
  },
};

const PAGE_SNIPPETS: Snippets = {
  "If, else": {
    prefix: "ifelse",
    description: "Choose between two pieces of the page.",
    body: ["[[if ${1:condition}]]", "\t$2", "[[else]]", "\t$0", "[[endif]]"],
  },
  "Guarded foreach": {
    prefix: "foreachif",
    description: "A foreach that is skipped for an empty list, which would otherwise get one pass.",
    body: [
      "[[if ${1:list}.@count]]",
      "\t[[foreach ${2:item} ${1:list} ${3:do}]]",
      "\t\t$0",
      "\t[[endforeach ${3:do}]]",
      "[[endif]]",
    ],
  },
  "Link to an action": {
    prefix: "link-action",
    description: "Drill down to another action, with an argument.",
    body: ['<a href="[[baseURL]]/${1:action}?${2:id}=[[${3:value}]]">${4:Details}</a>'],
  },
  "Link to a record": {
    prefix: "link-record",
    description: "Open a record in Daylite.",
    body: [
      '<a href="daylite4://ShowObject/${1:Contact}/[[${2:contact}.${3:contactID}]]">[[${2:contact}.${4:cachedName}]]</a>',
    ],
  },
  Chart: {
    prefix: "chart",
    description: "An Ico chart of two globals that hold JSON.",
    body: [
      '<script src="[[framework]]/raphael.js"></script>',
      '<script src="[[framework]]/ico.js"></script>',
      '<div id="${1:chart}" style="width: 720px; height: 320px"></div>',
      "<script>",
      '\tnew Ico.${2|BarGraph,LineGraph,HorizontalBarGraph|}(document.getElementById("${1:chart}"), [[${3:values}]], {',
      "\t\tlabels: [[${4:labels}]],",
      "\t\tgrid: true",
      "\t});",
      "</script>",
    ],
  },
  Page: {
    prefix: "page",
    description: "A whole page, with Daylite's style sheets and its printed footer.",
    body: [
      "<!DOCTYPE html>",
      '<html lang="en">',
      "<head>",
      '\t<meta charset="utf-8">',
      "\t<title>${1:Report}</title>",
      '\t<link rel="stylesheet" href="[[framework]]/default.css">',
      '\t<link rel="stylesheet" href="[[framework]]/screen.css" media="screen">',
      '\t<link rel="stylesheet" href="[[framework]]/print.css" media="print">',
      "</head>",
      "<body>",
      "\t<h1>${1:Report}</h1>",
      "\t$0",
      '\t<div id="reportfooter">Printed for [[objectContext.user.contact.cachedName]] on [[date]].</div>',
      "</body>",
      "</html>",
    ],
  },
};

/** The script snippets that start a script, and so are wanted in the markup too. */
const SCRIPT_STARTERS = new Set(["query", "record", "publish", "argument"]);

export function pageSnippets(delimiters: Delimiters): Snippets {
  const commands = [...COMMANDS.values()].map(({ name, doc, snippet, origin }): [string, Snippet] => [
    `${name} command`,
    {
      prefix: name,
      description: origin === "daylite" ? doc : `${doc} From MiscMerge: Daylite may lack it.`,
      body: snippet.split("\n"),
    },
  ]);
  const scripts = Object.entries(SCRIPT_SNIPPETS)
    .filter(([, { prefix }]) => SCRIPT_STARTERS.has(prefix))
    .map(([title, snippet]): [string, Snippet] => [
      title,
      { ...snippet, body: ["[[fscript", ...snippet.body.map((line) => `\t${line}`), "]]"] },
    ]);
  return Object.fromEntries(
    [...commands, ...scripts, ...Object.entries(PAGE_SNIPPETS)].map(([title, snippet]) => [
      title,
      { ...snippet, body: snippet.body.map((line) => withDelimiters(line, delimiters)) },
    ]),
  );
}
