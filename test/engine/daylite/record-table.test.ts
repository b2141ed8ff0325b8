import { expect, test } from "vitest";
import { recordTable, type TableRequest } from "../../../engine/daylite/record-table";
import { smallOffice, withRecords } from "./scenarios";

function shown(request: Partial<TableRequest>, { database } = smallOffice()) {
  const table = recordTable(database, { entity: "Project", qualifier: "", ...request });
  return (
    table.problem ?? [table.columns.join(), ...table.rows.map((row) => row.map(({ text }) => text).join())]
  );
}

test("it shows the keys that have values, with related records by name", () => {
  expect(shown({ qualifier: "level > 1", order: { key: "name", descending: false } })).toEqual([
    "projectID,name,statusCode,statusString,level,category",
    "2,brand,7,Done,5,",
    "1,Shop,0,In Progress,9,Web",
  ]);
});

test("it sorts all of the records before it cuts them short, with empty cells last", () => {
  const scenario = withRecords({ Task: [{}, ...Array.from({ length: 600 }, (_, level) => ({ level }))] });
  const rows = shown({ entity: "Task", order: { key: "level", descending: true } }, scenario);
  expect([rows.length, rows[1]]).toEqual([501, "601,599"]);
});

test.each([
  ["level >", /ends where a value/],
  ["level > $n", /in place of \$n/],
  ["levle > 1", /^Project has no key "levle". Did you mean "level"/],
])("the qualifier %s gets a message", (qualifier, message) => expect(shown({ qualifier })).toMatch(message));
