// Opens the examples, with the extension loaded, in the best VS Code that this machine can have.
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { mkdir, mkdtemp, rm } from "node:fs/promises";
import path from "node:path";
import { resolveCliPathFromVSCodeExecutablePath } from "@vscode/test-electron";
import { installedVSCode, launchVSCode, THIS_MACHINE } from "../authoring/installed-vscode";
import { ROOT } from "./project";
import { CACHE } from "./tool-cache";
import { installExtension, startCodeServer } from "./vscode/code-server";
import { downloadedVSCode, hasDesktop } from "./vscode/desktop";
import { packageExtension } from "./vscode/vsix";

/** Its settings open the first report's Main.html with the preview beside it. */
const EXAMPLES = path.join(ROOT, ".vscode", "examples.code-workspace");

async function desktopCommand(): Promise<string | undefined> {
  if (!hasDesktop(THIS_MACHINE)) return undefined;
  const installed = installedVSCode(THIS_MACHINE);
  if (installed) return installed;
  console.log("VS Code is not installed. Trying to download one.");
  const downloaded = await downloadedVSCode();
  return downloaded && resolveCliPathFromVSCodeExecutablePath(downloaded);
}

async function openOnDesktop(code: string): Promise<void> {
  console.log(`Opening the examples with ${code}`);
  const options = ["--new-window", "--disable-workspace-trust", `--extensionDevelopmentPath=${ROOT}`];
  if (!(await launchVSCode(code, [...options, EXAMPLES]))) {
    throw new Error("VS Code did not start. To use one in the browser, set DLREPORT_VSCODE=browser.");
  }
}

async function serveToBrowser(): Promise<void> {
  console.log("Starting VS Code for the browser.");
  // A profile of its own, so that it has today's build, and two can run at once.
  await mkdir(CACHE, { recursive: true });
  const profile = await mkdtemp(path.join(CACHE, "start-"));
  await installExtension(profile, await packageExtension(profile));

  const password = randomBytes(12).toString("hex");
  const server = await startCodeServer({
    profile,
    password,
    port: Number(process.env.PORT ?? 0),
    open: EXAMPLES,
  });
  const interrupted = Promise.race([once(process, "SIGINT"), once(process, "SIGTERM")]);
  console.log(`\n  Address:  ${server.origin}/`);
  console.log(`  Password: ${password}\n\nPress Ctrl+C to stop.`);

  const crashed = await Promise.race([interrupted.then(() => false), server.exited.then(() => true)]);
  await server.stop();
  if (crashed) throw new Error(`VS Code stopped. Its logs are in ${profile}.`);
  await rm(profile, { recursive: true, force: true, maxRetries: 10 });
}

try {
  const code = await desktopCommand();
  await (code ? openOnDesktop(code) : serveToBrowser());
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
