import { execFile } from "node:child_process";
import { createRequire } from "node:module";
import path from "node:path";
import { promisify } from "node:util";
import manifest from "../../package.json";
import { ROOT } from "../project";

/** Packs what is built into a `.vsix` in `folder`, and gives its path. */
export async function packageExtension(folder = ROOT): Promise<string> {
  const vsix = path.join(folder, `${manifest.name}-${manifest.version}.vsix`);
  const vsce = createRequire(import.meta.url).resolve("@vscode/vsce/vsce");
  // The build has bundled the dependencies. With no public repository, the README's links stay relative.
  const options = ["--no-dependencies", "--allow-missing-repository", "--no-rewrite-relative-links"];
  await promisify(execFile)(process.execPath, [vsce, "package", ...options, "--out", vsix], { cwd: ROOT });
  return vsix;
}
