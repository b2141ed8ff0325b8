// code-server is the real VS Code workbench and extension host, served to a browser. It comes from npm,
// so it can be had where VS Code itself cannot be downloaded or shown.
import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdir, rm, symlink, writeFile } from "node:fs/promises";
import path from "node:path";
import { promisify } from "node:util";
import { cachedTool, installDependencies, installPackages } from "../tool-cache";

/** The last that runs on Node 20. */
const VERSION = "4.100.3";

/** code-server's own versions of these compile or download a binary. These later ones ship theirs. */
const PREBUILT = { argon2: "0.44.0", "@vscode/ripgrep": "1.18.0" };

export interface CodeServerOptions {
  /** A folder of its own for settings, extensions and logs. */
  readonly profile: string;
  /** Whoever reaches the server has a shell on this machine, so only tests go without. */
  readonly password?: string;
  /** Any free one by default. */
  readonly port?: number;
  /** The folder or workspace that the bare address leads to. */
  readonly open?: string;
  /** Start in Restricted Mode, as VS Code does in a folder that it has not seen. */
  readonly restricted?: boolean;
  readonly env?: NodeJS.ProcessEnv;
}

export interface CodeServer {
  readonly origin: string;
  readonly exited: Promise<unknown>;
  stop(): Promise<void>;
}

/** The folder of the code-server package, installed on first use. */
export async function installCodeServer(): Promise<string> {
  const packageIn = (folder: string): string => path.join(folder, "node_modules", "code-server");
  const installed = await cachedTool(`code-server-${VERSION}`, async (folder) => {
    await installPackages(folder, { "code-server": VERSION, ...PREBUILT });
    const workbench = path.join(packageIn(folder), "lib", "vscode");
    await Promise.all([workbench, path.join(workbench, "extensions")].map(installDependencies));
    // With the nested copies gone, Node finds the prebuilt ones further up.
    for (const owner of [packageIn(folder), workbench]) {
      for (const name of Object.keys(PREBUILT)) {
        await rm(path.join(owner, "node_modules", name), { recursive: true, force: true });
      }
    }
    // Windows keeps links for administrators, and VS Code falls back on node_modules.
    if (process.platform !== "win32")
      await symlink("node_modules", path.join(workbench, "node_modules.asar"));
  });
  return packageIn(installed);
}

export async function installExtension(profile: string, vsix: string): Promise<void> {
  const args = [...(await commandLine(profile)), "--install-extension", vsix, "--force"];
  await promisify(execFile)(process.execPath, args, { env: environment(profile) });
}

export async function startCodeServer(options: CodeServerOptions): Promise<CodeServer> {
  const { profile, password, port = 0, open, restricted = false } = options;
  const args = [
    ...(await commandLine(profile)),
    ...["--bind-addr", `127.0.0.1:${port}`, "--auth", password === undefined ? "none" : "password"],
    ...["--disable-telemetry", "--disable-update-check", "--disable-getting-started-override"],
    ...(restricted ? [] : ["--disable-workspace-trust"]),
    ...(open === undefined ? [] : ["--ignore-last-opened", open]),
  ];
  const child = spawn(process.execPath, args, {
    env: { ...environment(profile), PASSWORD: password, ...options.env },
    stdio: ["ignore", "pipe", "pipe"],
  });
  const exited = once(child, "exit");
  const kill = (): boolean => child.kill();
  process.once("exit", kill);

  const origin = await new Promise<string>((resolve, reject) => {
    let log = "";
    const read = (chunk: Buffer): void => {
      log = (log + chunk.toString()).slice(-10_000);
      const address = /HTTP server listening on (http:\/\/[\d.:]+)\//.exec(log)?.[1];
      if (address) resolve(address);
    };
    child.stdout.on("data", read);
    child.stderr.on("data", read);
    exited.then(() => reject(new Error(`code-server stopped before it was ready:\n${log}`)), reject);
  });

  return {
    origin,
    exited,
    async stop(): Promise<void> {
      process.off("exit", kill);
      kill();
      await exited;
    },
  };
}

/** The address that opens `folder`. `payload` holds the workbench's start-up options, such as `openFile`. */
export function workbenchAddress(
  origin: string,
  folder: string,
  payload: Record<string, string> = {},
): string {
  const query = new URLSearchParams({ folder: uriPath(folder) });
  const files = Object.entries(payload).map(([option, file]) => [
    option,
    `vscode-remote://${new URL(origin).host}${uriPath(file).split("/").map(encodeURIComponent).join("/")}`,
  ]);
  if (files.length > 0) query.set("payload", JSON.stringify(files));
  return `${origin}/?${query.toString()}`;
}

function uriPath(file: string): string {
  return file.replaceAll(path.sep, "/").replace(/^(?!\/)/, "/");
}

async function commandLine(profile: string): Promise<string[]> {
  // Left to itself, code-server would write a configuration into the user's home.
  const config = path.join(profile, "config.yaml");
  await mkdir(profile, { recursive: true });
  await writeFile(config, "cert: false\n");
  return [
    path.join(await installCodeServer(), "out", "node", "entry.js"),
    ...["--config", config, "--user-data-dir", profile, "--extensions-dir", path.join(profile, "extensions")],
  ];
}

function environment(profile: string): NodeJS.ProcessEnv {
  // Inside another VS Code's terminal these would hand the work to that editor, or choose our port.
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(VSCODE_|CODE_SERVER_|PORT$|HASHED_PASSWORD$)/.test(name),
  );
  // With no gallery, the page asks no public server for anything.
  return { ...Object.fromEntries(inherited), EXTENSIONS_GALLERY: "{}", XDG_DATA_HOME: profile };
}
