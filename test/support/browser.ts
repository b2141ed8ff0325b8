import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { brotliDecompressSync } from "node:zlib";
import { chromium, type Browser, type LaunchOptions } from "playwright-core";
import { cachedTool, installPackages } from "../../scripts/tool-cache";

const NPM_CHROMIUM = "138.0.2";

/**
 * A headless Chrome or Chromium that can reach only this machine. `CHROME_PATH` names one to use;
 * `CHROME_PATH=npm` chooses the one that is otherwise installed only where there is no other.
 */
export async function launchBrowser(): Promise<Browser> {
  const chosen = process.env.CHROME_PATH ?? usualPlaces().find((place) => existsSync(place)) ?? "npm";
  return chromium.launch({
    ...(chosen === "npm" ? await chromiumFromNpm() : { executablePath: chosen }),
    args: [
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-gpu",
      "--disable-quic",
      "--no-proxy-server",
      // As in a desktop browser. The headless shell would otherwise put every frame in one process.
      "--site-per-process",
      "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost",
    ],
  });
}

function usualPlaces(): string[] {
  const { env, platform } = process;
  const each = (folders: (string | undefined)[], files: string[]) =>
    files.flatMap((file) => folders.flatMap((folder) => (folder ? path.join(folder, file) : [])));
  const places =
    platform === "darwin"
      ? each(
          ["/Applications", path.join(os.homedir(), "Applications")],
          ["Google Chrome", "Chromium", "Microsoft Edge"].map((name) => `${name}.app/Contents/MacOS/${name}`),
        )
      : platform === "win32"
        ? each(
            [env.ProgramFiles, env["ProgramFiles(x86)"], env.LOCALAPPDATA],
            ["Google/Chrome/Application/chrome.exe", "Microsoft/Edge/Application/msedge.exe"],
          )
        : each((env.PATH ?? "").split(path.delimiter), ["google-chrome", "chromium", "chromium-browser"]);
  return [...places, chromium.executablePath()];
}

/** The package ships Chromium with the libraries and the font that a bare Linux lacks. */
async function chromiumFromNpm(): Promise<LaunchOptions> {
  if (process.platform !== "linux" || process.arch !== "x64") {
    throw new Error(
      "These tests need Chrome, Chromium or Edge. Install one, run `npx playwright-core install chromium`, or set CHROME_PATH.",
    );
  }
  const folder = await cachedTool(`chromium-${NPM_CHROMIUM}`, async (folder) => {
    await installPackages(folder, { "@sparticuz/chromium": NPM_CHROMIUM });
    const unpacked = (name: string) =>
      brotliDecompressSync(
        readFileSync(path.join(folder, "node_modules/@sparticuz/chromium/bin", `${name}.br`)),
      );
    writeFileSync(path.join(folder, "chromium"), unpacked("chromium"), { mode: 0o755 });
    mkdirSync(path.join(folder, "fonts"));
    for (const [archive, cwd] of Object.entries({ al2023: ".", swiftshader: ".", fonts: "fonts" })) {
      execFileSync("tar", ["-x"], { cwd: path.join(folder, cwd), input: unpacked(`${archive}.tar`) });
    }
    writeFileSync(
      path.join(folder, "fonts.conf"),
      '<fontconfig><dir>/usr/share/fonts</dir><dir prefix="relative">fonts</dir><cachedir prefix="xdg">fontconfig</cachedir></fontconfig>',
    );
  });
  return {
    executablePath: path.join(folder, "chromium"),
    env: { ...process.env, LD_LIBRARY_PATH: path.join(folder, "lib"), FONTCONFIG_PATH: folder },
  };
}
