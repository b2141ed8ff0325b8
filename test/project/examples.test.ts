import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { dlreport } from "../support/cli";
import { ROOT } from "../support/files";

const cwd = `${ROOT}/examples`;
const EXAMPLES = readdirSync(cwd).filter((name) => name.endsWith(".dl4wreport"));

test("the examples have no error and no warning", () => {
  const problems: { severity: string }[] = JSON.parse(
    dlreport(["check", ".", "--format", "json"], { cwd }).stdout,
  );
  expect(problems.filter(({ severity }) => severity !== "hint")).toEqual([]);
});

test.each(EXAMPLES.flatMap((name) => ["sample", "empty", "awkward"].map((data) => [name, data])))(
  "%s renders against %s",
  (name, data) => {
    expect(dlreport(["render", name, "--data", data], { cwd })).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("</html>"),
      stderr: "",
    });
  },
);
