import { createHash } from "node:crypto";
import { createRequire } from "node:module";
import path from "node:path";
import { cachedTool, installPackages } from "../../scripts/tool-cache";
import { dependencies } from "./package.json";

/** Resolves and loads the rivals in package.json, which it installs on first use. */
export async function peers() {
  const version = createHash("sha256").update(JSON.stringify(dependencies)).digest("hex").slice(0, 8);
  const folder = await cachedTool(`bench-peers-${version}`, (empty) => installPackages(empty, dependencies));
  return createRequire(path.join(folder, "package.json"));
}
