import { readFileSync } from "node:fs";
import { COMMANDS } from "../../engine/template";

/** `npm run` and the tests both start at the top of the project. */
function conformance(file: string, key: string): string[] {
  const lines = readFileSync(`test/engine/${file}`, "utf8").trim().split("\n");
  return lines.map((line) => JSON.parse(line)[key]);
}

export const OFFICE = JSON.stringify({
  version: 1,
  extends: "empty",
  now: "2031-03-04T09:05:00Z",
  timeZone: "Europe/Oslo",
  locale: "en-US",
  entities: {
    Keyword: [{ keywordID: 1, name: "VIP", active: 1 }],
    Contact: [
      {
        contactID: 7,
        cachedName: "Ada Brook",
        createDate: "2030-01-02",
        defaultGeoAddress: { city: "Oslo" },
      },
      { contactID: 8, cachedName: "a".repeat(40), keywords: [1] },
    ],
    ContactKeywordJoin: [{ contactID: 7, keywordID: 1 }],
  },
  variables: {
    n: 5,
    name: "Ada",
    list: [1, null, "c"],
    rows: [{ n: 1 }, { n: 2 }],
    none: [],
    d: { k: true },
  },
  arguments: { people: { keywordID: "1" } },
});

export const SEEDS = {
  pages: [
    ...conformance("report/template.jsonl", "template"),
    ...[...COMMANDS.values()].map(({ example }) => example),
    "{{foreach r rows do}}{{r.n}} {{rows.@sum.n}} {{d.{{name}}}}{{endforeach do}}",
    "[[option recursiveLookups yes]][[(n + 1) * -n in 1, 2]][[include Page.html << >>]]",
    '<style>@media print { .a[[n]] { top: [[n]]%; /* a */ color: "b" } }</style><p style="[[if n]]top: 0[[endif]]">',
    '<script>f([[name]], "[[baseURL]]/a?b=1")</script><a href="daylite4://ShowObject/Contact/[[n]]"><!-- a -->',
  ],
  scripts: [
    ...conformance("fscript/conformance.jsonl", "script"),
    "c := (objectContext objectsForEntityNamed:'Contact') at:0. c setValue:name forKey:'firstname'. globals setC:c",
  ],
  qualifiers: [
    "contactID == $n and (cachedName like 'A*?' or not level <> 2)",
    'createDate >= $day OR defaultGeoAddress.city caseInsensitiveLike "o*"',
    "keywords.name = $text and category != nil and $list <= -1.5",
  ],
  predicates: [
    "n >= 1 AND (name BEGINSWITH[cd] 'a' OR NOT name LIKE \"a*?\")",
    "%K MATCHES '(a+)[b-c]' || n BETWEEN {1, %d} && ANY list IN %@",
    "SELF.list.@count + 2 * -n != $x OR ALL list > 0.5 OR NONE list == nil OR TRUEPREDICATE",
    "name CONTAINS[c] 'A' or name ENDSWITH 'é' or list[0] = YES or list[SIZE] < 0x10",
  ],
  mocks: [
    OFFICE,
    '// A comment\n{"version": 1, "extends": "./office.mock.json", "userID": 1, "entities": {"User": [{"userID": 1}],},}',
    '{"version": 1, "extends": "empty", "entities": {"Pet": [{"petID": 1, "toys": [{"name": "x"}], "contact": {"lastname": "B"}}]}}',
    '{"version": 1, "extends": "empty", "entities": {"Project": [{"projectID": 1, "dueDate": "2030-01-02T03:04+01:00", "tasks": [{"title": "t", "parentID": null}, 2]}]}}',
  ],
};
