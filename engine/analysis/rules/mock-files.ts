import type { Example, Rule } from "../checking/rule";

function mock(settings: string): Example {
  return { "Main.html": "<h1>People</h1>", "mocks/default.mock.json": `{\n  ${settings}\n}` };
}

function records(entities: string): Example {
  return mock(`"version": 1,\n  "extends": "empty",\n  "entities": { ${entities} }`);
}

/** What the loader of mock files finds. */
export const MOCK_FILE_RULES: readonly Rule[] = [
  {
    code: "mock-syntax",
    severity: "error",
    summary: "A mock file is not valid JSON.",
    explanation:
      "Comments and a comma after the last item are allowed. Names and text need straight double quotes.",
    wrong: mock(`"version": 1\n  "extends": "empty"`),
    right: mock(`"version": 1,\n  "extends": "empty"`),
  },
  {
    code: "mock-version",
    severity: "error",
    summary: "A mock file does not say that it is in format 1.",
    explanation: "`version` is the one required key.",
    wrong: mock(`"extends": "empty"`),
    right: mock(`"version": 1,\n  "extends": "empty"`),
  },
  {
    code: "mock-extends",
    severity: "error",
    summary: "A mock file extends something that is not there, or itself.",
    explanation:
      "`extends` names a built-in scenario, or another mock file by a path relative to this one. Files cannot extend each other in a ring.",
    wrong: mock(`"version": 1,\n  "extends": "emtpy"`),
    right: mock(`"version": 1,\n  "extends": "empty"`),
  },
  {
    code: "mock-wrong-type",
    severity: "error",
    summary: "A value in a mock file has the wrong type for its key.",
    explanation: "The message says what the key takes. Dates are written as in `2026-03-02T09:00:00Z`.",
    wrong: records(`"Project": [{ "projectID": 1, "level": "high" }]`),
    right: records(`"Project": [{ "projectID": 1, "level": 9 }]`),
  },
  {
    code: "mock-repeated-key",
    severity: "error",
    summary: "A mock file gives a key, or a record's primary key, twice.",
    explanation:
      "One of the two would be lost. A primary key may repeat one of the base scenario, and then replaces that record.",
    wrong: records(`"Keyword": [{ "keywordID": 1 }, { "keywordID": 1 }]`),
    right: records(`"Keyword": [{ "keywordID": 1 }, { "keywordID": 2 }]`),
  },
  {
    code: "mock-dangling-reference",
    severity: "error",
    summary: "A mock record refers to a record that is not there.",
    explanation: "A foreign key must be the primary key of a record in this file, or in what it extends.",
    wrong: records(`"Project": [{ "categoryID": 2 }], "Category": [{ "categoryID": 1 }]`),
    right: records(`"Project": [{ "categoryID": 1 }], "Category": [{ "categoryID": 1 }]`),
  },
  {
    code: "mock-unknown-name",
    severity: "warning",
    summary: "A name in a mock file is probably a slip.",
    explanation:
      "Entities and keys that the data model lacks are accepted. This is given for a setting that does not exist, and for a near miss of a known name.",
    wrong: mock(`"version": 1,\n  "timezone": "Europe/Oslo"`),
    right: mock(`"version": 1,\n  "timeZone": "Europe/Oslo"`),
  },
];
