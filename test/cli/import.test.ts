import { existsSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { dlreport } from "../support/cli";
import { scratchFolder } from "../support/files";

const IMPORT = ["import", "people.csv", "--entity", "people", "--out", "mocks/real.mock.json"];

test("it writes a mock file that a page can be rendered against", () => {
  const cwd = scratchFolder({
    "people.csv": "First Name;Last Name;Shoe Size\nZoë;Brook;38\n",
    "page.html":
      "[[fscript c := (objectContext objectsForEntityNamed:'Contact') at:0. c cachedName ++ c shoeSize]]",
  });
  const { status, stdout } = dlreport(IMPORT, { cwd });
  expect([status, stdout]).toEqual([0, expect.stringContaining('"Shoe Size" as shoeSize')]);
  expect(dlreport(["render", "page.html", "--data", "mocks/real.mock.json"], { cwd }).stdout).toBe(
    "Zoë Brook38",
  );
});

test("an ambiguous date writes nothing until an option settles it", () => {
  const cwd = scratchFolder({ "people.csv": "Name,Birthday\nAda,01/02/1990\n" });
  const { status, stderr } = dlreport(IMPORT, { cwd });
  expect([status, existsSync(`${cwd}/mocks`)]).toEqual([2, false]);
  expect(stderr).toMatch(
    /^people.csv:2:1: Day and month are ambiguous.*--date-order dmy or --date-order mdy\.\n$/,
  );
  expect(dlreport([...IMPORT, "--date-order", "mdy"], { cwd }).status).toBe(0);
  expect(readFileSync(`${cwd}/mocks/real.mock.json`, "utf8")).toContain("1990-01-02");
});

test("a mock file keeps its encoding", () => {
  const before = Buffer.from('\ufeff{ "version": 1 } // Café', "utf16le");
  const cwd = scratchFolder({ "people.csv": "Name\nZoë\n", "mocks/real.mock.json": before });
  dlreport(IMPORT, { cwd });
  expect(readFileSync(`${cwd}/mocks/real.mock.json`, "utf16le")).toMatch(/^\ufeff[^]*Zoë[^]*Café$/);
});

test.each([
  [["import", "gone.csv", "--entity", "Contact", "--out", "o.json"], "gone.csv:1:1: There is no such file."],
  [["import", "people.csv", "--entity", "Contcat", "--out", "o.json"], 'Did you mean "Contact"?'],
  [["import", "people.csv", "--entity", "Contact", "--out", "people.csv"], "Mend the mock file"],
  [[...IMPORT, "--encoding", "klingon"], "Give a name such as windows-1252"],
])("%j is refused", (words, message) => {
  const cwd = scratchFolder({ "people.csv": "Name\nAda\n" });
  expect(dlreport(words, { cwd })).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});
