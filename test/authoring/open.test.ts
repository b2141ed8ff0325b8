import { chmodSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { dlreport } from "../support/cli";
import { REPORT, withReport } from "./support";

test("open hands VS Code the report's folder, given any file in it", () => {
  const { cwd, at } = withReport(
    { "Main.html": "" },
    { "bin/code": '#!/bin/sh\necho "$1"', "bin/code.cmd": "@echo %~1" },
  );
  chmodSync(at("bin/code"), 0o755);
  const open = (file: string) => dlreport(["open", file], { cwd, env: { PATH: at("bin") } });
  expect(path.relative(cwd, open(`${REPORT}/Main.html`).stdout.trim())).toBe(REPORT);
  expect(open("bin")).toMatchObject({ status: 2, stderr: expect.stringContaining("not a .dl4wreport") });
});
