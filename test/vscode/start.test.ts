import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { chmodSync } from "node:fs";
import path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { launchBrowser } from "../support/browser";
import { ROOT, scratchFolder } from "../support/files";
import { PATIENCE, until } from "../support/vscode/until";

/** What `npm start` runs once it has installed and built. */
const START = ["--import", "tsx", "scripts/start.ts"];

test("on a desktop, the installed VS Code opens the examples with the extension loaded", () => {
  const bin = scratchFolder({ code: '#!/bin/sh\necho "$@"', "code.cmd": "@echo %*" });
  chmodSync(path.join(bin, "code"), 0o755);
  const desktop = { DISPLAY: ":0", SSH_CONNECTION: "", DLREPORT_VSCODE: "" };
  const env = { ...process.env, ...desktop, PATH: bin + path.delimiter + process.env.PATH };
  const { status, stdout } = spawnSync(process.execPath, START, { cwd: ROOT, env, encoding: "utf8" });
  expect(stdout).toContain(`--extensionDevelopmentPath=${ROOT}`);
  expect(stdout).toContain("examples.code-workspace");
  expect(status).toBe(0);
});

test(
  "with none, a password leads to Main.html with its preview beside it",
  { timeout: 5 * PATIENCE },
  async () => {
    const env = { ...process.env, DLREPORT_VSCODE: "browser", PORT: "0" };
    const child = spawn(process.execPath, START, { cwd: ROOT, env, stdio: ["ignore", "pipe", "inherit"] });
    const exited = once(child, "exit");
    const stop = () => (child.kill("SIGINT"), exited);
    onTestFinished(async () => void (await stop()));
    let printed = "";
    child.stdout.on("data", (chunk) => (printed += chunk));
    const [, address, password] = await until(
      "an address and a password",
      () => /Address: +(\S+)\s+Password: (\w+)\s/.exec(printed),
      2 * PATIENCE,
    );

    const browser = await launchBrowser();
    onTestFinished(() => browser.close());
    const page = await browser.newPage({ viewport: { width: 1400, height: 860 } });
    page.setDefaultTimeout(PATIENCE);
    await page.goto(address!);
    await page.locator("input[type=password]").fill(password!);
    await page.keyboard.press("Enter");
    const tabsOf = (group: number) => page.locator(".editor-group-container").nth(group).locator(".tab");
    await tabsOf(0).filter({ hasText: "Main.html" }).waitFor();
    await tabsOf(1).filter({ hasText: "Preview" }).waitFor();
    await until("the example's chart", async () => {
      const charts = page.frames().map((frame) => frame.locator("svg text", { hasText: "Proposal" }).count());
      return (await Promise.all(charts)).some(Boolean);
    });

    await stop();
    await expect
      .poll(() =>
        fetch(address!).then(
          () => "running",
          () => "stopped",
        ),
      )
      .toBe("stopped");
  },
);
