import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { mkdir, mkdtemp, rename, rm, writeFile } from "node:fs/promises";
import path from "node:path";
import { text } from "node:stream/consumers";
import { inShell } from "../authoring/in-shell";
import { ROOT } from "./project";

/** Holds large tools that only some machines need, and so are not dependencies of the project. */
export const CACHE = path.join(ROOT, ".cache");

/**
 * The cache's folder called `name`, which `fill` makes if need be. It gets that name only once it is
 * complete, so an interrupted install is never mistaken for a whole one, and two can run at once.
 */
export async function cachedTool(name: string, fill: (folder: string) => Promise<void>): Promise<string> {
  const folder = path.join(CACHE, name);
  if (existsSync(folder)) return folder;

  console.error(`Installing ${name} into ${CACHE}. This happens once.`);
  await mkdir(CACHE, { recursive: true });
  const unfinished = await mkdtemp(`${folder}.unfinished-`);
  try {
    await fill(unfinished);
    await rename(unfinished, folder);
  } catch (error) {
    if (!existsSync(folder)) throw error;
  } finally {
    await rm(unfinished, { recursive: true, force: true });
  }
  return folder;
}

/** Installs `packages`, by name and version, into an empty folder. */
export async function installPackages(folder: string, packages: Record<string, string>): Promise<void> {
  await writeFile(
    path.join(folder, "package.json"),
    JSON.stringify({ private: true, dependencies: packages }),
  );
  await installDependencies(folder);
}

/** Install scripts are skipped: they would download binaries, or need a compiler. */
export async function installDependencies(folder: string): Promise<void> {
  await npm(["install", "--omit=dev", "--ignore-scripts", "--no-audit", "--no-fund"], folder);
}

/** Runs npm and gives what it printed. */
export async function npm(words: readonly string[], cwd: string): Promise<string> {
  const { command, args, shell } = inShell("npm", words);
  const child = spawn(command, args, {
    cwd,
    shell,
    env: withoutProjectSettings(process.env),
    stdio: ["ignore", "pipe", "pipe"],
  });
  const [output, errors] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, "close"),
  ]).catch((cause: unknown) => {
    throw new Error("npm is needed, and was not found on the PATH.", { cause });
  });
  if (child.exitCode !== 0) throw new Error(`npm ${words.join(" ")} failed in ${cwd}:\n${errors}`);
  return output;
}

/** `npm run` hands its project's folder down to scripts, where it would aim a second npm at the checkout. */
function withoutProjectSettings(env: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  return Object.fromEntries(
    Object.entries(env).filter(([name]) => !/^npm_(package_|config_(local_prefix|include)$)/i.test(name)),
  );
}
