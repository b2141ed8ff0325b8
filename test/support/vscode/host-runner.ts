import { readFile } from "node:fs/promises";
import path from "node:path";
import { runTests } from "@vscode/test-electron";
import { build } from "esbuild";
import { THIS_MACHINE } from "../../../authoring/installed-vscode";
import { ROOT } from "../../../scripts/project";
import { startCodeServer, workbenchAddress } from "../../../scripts/vscode/code-server";
import { downloadedVSCode, hasDesktop } from "../../../scripts/vscode/desktop";
import { launchBrowser } from "../browser";
import type { Outcome } from "./host-suite";
import { makeScratch, type Scene } from "./scratch";
import { PATIENCE } from "./until";

type Scratch = Awaited<ReturnType<typeof makeScratch>>;

/** Runs test files in the extension host of a desktop VS Code, or of code-server where none can be had. */
export async function runInExtensionHost(files: readonly string[], scene: Scene): Promise<Outcome[]> {
  const scratch = await makeScratch(scene);
  try {
    const suite = path.join(scratch.root, "suite.cjs");
    const results = path.join(scratch.root, "results.json");
    await bundleSuite(files, suite, results);
    const desktop = hasDesktop(THIS_MACHINE) ? await downloadedVSCode() : undefined;
    await (desktop ? runOnDesktop(desktop, suite, scratch) : runOnCodeServer(suite, scratch));
    return JSON.parse(await readFile(results, "utf8"));
  } finally {
    await scratch.remove();
  }
}

async function bundleSuite(files: readonly string[], outfile: string, results: string) {
  const quoted = JSON.stringify;
  const tests = files.map((file) => `${quoted(file)}: require(${quoted(file)}).tests`);
  const contents = `exports.run = () => require("./host-suite").runSuite({${tests.join()}}, ${quoted(results)});`;
  await build({
    stdin: { contents, resolveDir: import.meta.dirname },
    outfile,
    bundle: true,
    platform: "node",
    mainFields: ["module", "main"],
    external: ["vscode"],
  });
}

async function runOnDesktop(vscodeExecutablePath: string, suite: string, { workspace, profile }: Scratch) {
  await runTests({
    vscodeExecutablePath,
    extensionDevelopmentPath: ROOT,
    extensionTestsPath: suite,
    launchArgs: [
      workspace,
      `--user-data-dir=${profile}`,
      `--extensions-dir=${path.join(profile, "extensions")}`,
    ],
  });
}

async function runOnCodeServer(suite: string, { root, workspace, profile }: Scratch) {
  const server = await startCodeServer({ profile, env: { XDG_RUNTIME_DIR: root } });
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage();
    let finish: (exitCode: number) => void;
    const finished = new Promise<number>((resolve) => (finish = resolve));
    const log: unknown[] = [];
    await page.exposeFunction("codeAutomationLog", (_level: string, args: unknown[]) => log.push(...args));
    await page.exposeFunction("codeAutomationExit", (exitCode: number) => finish(exitCode));
    const payload = { extensionDevelopmentPath: ROOT, extensionTestsPath: suite };
    await page.goto(workbenchAddress(server.origin, workspace, payload), { timeout: PATIENCE });
    if ((await finished) !== 0) throw new Error(`The suite could not run:\n${log.join("\n")}`);
  } finally {
    await browser.close();
    await server.stop();
  }
}
