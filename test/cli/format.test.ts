import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { dlreport } from "../support/cli";
import { report, scratchFolder } from "../support/files";

const utf16 = (text: string) => Buffer.from(`\ufeff${text}`, "utf16le");

function untidyReport(more = {}) {
  const cwd = scratchFolder(
    report("R.dl4wreport", {
      "Main.html": utf16("é[[fscript a:=1.b:=2]]\r\n"),
      "parts/Served.html": "[[ as it is ]]",
      "tool.fscript": "1+2",
      ...more,
    }),
  );
  return { cwd, read: (name: string) => readFileSync(`${cwd}/R.dl4wreport/${name}`) };
}

test("--check lists what would change, and formatting then keeps encodings and line endings", () => {
  const { cwd, read } = untidyReport();
  const listed = expect.stringMatching(/^R.dl4wreport.Main.html\nR.dl4wreport.tool.fscript\n$/);
  expect(dlreport(["format", ".", "--check"], { cwd })).toEqual({ status: 1, stdout: listed, stderr: "" });
  expect(String(read("tool.fscript"))).toBe("1+2");

  expect(dlreport(["format", "."], { cwd })).toEqual({ status: 0, stdout: listed, stderr: "" });
  expect(read("Main.html")).toEqual(utf16("é[[fscript\r\n\ta := 1.\r\n\tb := 2\r\n]]\r\n"));
  expect(String(read("tool.fscript"))).toBe("1 + 2\n");
  expect(String(read("parts/Served.html"))).toBe("[[ as it is ]]");
  expect(dlreport(["format", ".", "--check"], { cwd })).toEqual({ status: 0, stdout: "", stderr: "" });
});

test("a file with a syntax error is named and left alone, and the others are formatted", () => {
  const { cwd, read } = untidyReport({ "Bad.html": "[[ a ]]\n[[endif]]" });
  const stderr = expect.stringMatching(/Bad.html:2:1: error: .*left as it is/);
  expect(dlreport(["format", "R.dl4wreport"], { cwd })).toMatchObject({ status: 1, stderr });
  expect([read("Bad.html"), read("tool.fscript")].map(String)).toEqual(["[[ a ]]\n[[endif]]", "1 + 2\n"]);
});

test("a path that does not exist is wrong usage", () => {
  expect(dlreport(["format", "Nowhere.html"], { cwd: scratchFolder() }).status).toBe(2);
});
