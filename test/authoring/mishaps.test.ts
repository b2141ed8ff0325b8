import { cpSync } from "node:fs";
import path from "node:path";
import { buildSync } from "esbuild";
import { describe, expect, test } from "vitest";
import { dlreport } from "../support/cli";
import { report, scratchFolder } from "../support/files";
import { mock, readTree, REPORT, withReport } from "./support";

const INSTALL = `install ${REPORT} --to Templates`;
const COMMANDS = [
  "new Fresh",
  `add-action ${REPORT} details`,
  `test ${REPORT} --update`,
  `export ${REPORT} --out old.html`,
  `export ${REPORT} --out old`,
  `package ${REPORT} --out old.zip`,
  INSTALL,
];

/** Runs `command` afresh with the mishap at each of its steps in turn, and at last with none. */
function sweep(command: string, mishap: string) {
  const { cwd: scene } = withReport(
    { "Main.html": "new", "mocks/default.mock.json": mock(), "snapshots/default.snap": "old" },
    {
      ...report(`Templates/${REPORT}`, { "Main.html": "old" }),
      "old/.dlreport-export": "index.html",
      ...Object.fromEntries(["old.html", "old.zip", "old/index.html"].map((file) => [file, "old"])),
    },
  );
  const outfile = path.join(scratchFolder(), "mishap.cjs");
  buildSync({ entryPoints: [path.join(import.meta.dirname, "mishap.ts")], outfile, format: "cjs" });
  const struck = [];
  for (let step = 1; ; step++) {
    const cwd = scratchFolder();
    cpSync(scene, cwd, { recursive: true });
    const env = { NODE_OPTIONS: `--require ${JSON.stringify(outfile)}`, MISHAP: `${mishap}:${step}` };
    const outcome = { ...dlreport(command.split(" "), { cwd, env }), tree: readTree(cwd) };
    if (outcome.stderr.includes("Mishap!")) struck.push(outcome);
    else {
      expect([outcome.status, struck.length > 1]).toEqual([0, true]);
      return { before: readTree(scene), struck, after: outcome.tree };
    }
  }
}

/** Backups' names and archives' bytes hold the time, and a UniqueURLName is random, but sizes are steady. */
const sizesOf = (tree: Record<string, string>) =>
  Object.entries(tree).map(([name, bytes]) => [name.replace(/\d/g, "0"), bytes.length]);

test.each(COMMANDS)("a full disk at any step of %s leaves everything as it was", (command) => {
  const { before, struck } = sweep(command, "ENOSPC");
  for (const outcome of struck) {
    expect(outcome).toMatchObject({ status: 2, stderr: expect.stringContaining("no space left on device") });
    expect(outcome.tree).toEqual(before);
  }
});

// On Windows a process cannot send itself a signal that it could catch.
describe.skipIf(process.platform === "win32")("signals", () => {
  test.each(COMMANDS)("an interrupt at any step of %s lets the write finish", (command) => {
    const { struck, after } = sweep(command, "SIGINT");
    for (const { tree } of struck) expect(sizesOf(tree)).toEqual(sizesOf(after));
  });

  test("a kill at any step of install leaves the earlier copy whole, in place or as the backup", () => {
    const { before, struck } = sweep(INSTALL, "SIGKILL");
    const installed = (tree: Record<string, string>) =>
      Object.entries(tree).flatMap(([name, bytes]) => (/^Templates\/[^~]*$/.test(name) ? bytes : []));
    for (const { tree } of struck) expect(installed(tree)).toEqual(installed(before));
  });
});
