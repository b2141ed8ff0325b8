import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync, readFileSync, symlinkSync } from "node:fs";
import path from "node:path";
import { createInterface } from "node:readline";
import { pathToFileURL } from "node:url";
import { strFromU8, unzipSync } from "fflate";
import { expect, onTestFinished, test } from "vitest";
import manifest from "../../package.json";
import { npm } from "../../scripts/tool-cache";
import { packageExtension } from "../../scripts/vscode/vsix";
import { ROOT, scratchFolder } from "../support/files";

const INSTALLING = { timeout: 15 * 60_000 };

test("the .vsix is under 3 MB, with every file that its manifest names, a licence and notices", async () => {
  const vsix = readFileSync(await packageExtension(scratchFolder()));
  expect(vsix.length).toBeLessThan(3_000_000);
  const files = unzipSync(vsix);
  const named = [
    ...JSON.stringify([manifest.main, manifest.icon, manifest.contributes]).matchAll(
      /"(?:\.\/)?((?:dist|media|schemas|snippets|syntaxes)\/[^"]+|language-[^"]+\.json)"/g,
    ),
  ];
  const wanted = [...named.map(([, file]) => file), "LICENSE.txt"];
  expect(wanted).toEqual(expect.arrayContaining(["dist/extension.cjs", "media/icon.png"]));
  expect(wanted.filter((file) => !files[`extension/${file}`])).toEqual([]);
  expect(Object.keys(files).filter((file) => /\.(ts|map)$|node_modules/.test(file))).toEqual([]);

  const notices = strFromU8(files["extension/dist/ThirdPartyNotices.txt"]!);
  for (const name of ["jquery", "raphael", "plist", "vscode-languageclient", "@vscode/codicons"]) {
    expect(notices).toMatch(new RegExp(`^${name} \\d`, "m"));
  }
});

/** The checkout as a clone would have it, so that building there cannot disturb the other tests. */
function freshCopy() {
  const copy = scratchFolder();
  const listing = ["ls-files", "-z", "--cached", "--others", "--exclude-standard"];
  for (const file of execFileSync("git", listing, { cwd: ROOT, encoding: "utf8" }).split("\0")) {
    if (file !== "" && existsSync(path.join(ROOT, file)))
      cpSync(path.join(ROOT, file), path.join(copy, file));
  }
  return copy;
}

async function expectToWorkFrom(source: string) {
  const cwd = scratchFolder({ "package.json": "{}" });
  await npm(["install", "--prefer-offline", "--no-audit", "--no-fund", source], cwd);
  const dlreport = (...words: string[]) => npm(["exec", "--no", "--", "dlreport", ...words], cwd);
  await dlreport("new", "Status", "--template", "chart");
  expect(JSON.parse(await dlreport("check", ".", "--format", "json"))).toEqual([]);
  expect(await dlreport("render", "Status.dl4wreport")).toContain("<td>Client</td>");
  expect(await dlreport("test", ".")).toContain("1 passed");

  const bin = path.join(cwd, "node_modules", manifest.name, manifest.bin.dlreport);
  const server = spawn(process.execPath, [bin, "serve", "Status.dl4wreport"], { cwd });
  const exited = once(server, "exit");
  onTestFinished(async () => void (server.kill(), await exited));
  const { value: address } = await createInterface(server.stdout)[Symbol.asyncIterator]().next();
  const page = await (await fetch(address)).text();
  expect(page).toContain("<td>Client</td>");
  const loaded = [...page.matchAll(/<(?:script|link)[^>]* (?:src|href)="([^"]+)"/g)].map(([, url]) => url!);
  expect(loaded).toContainEqual(expect.stringContaining("ico.js"));
  for (const url of loaded) expect((await fetch(new URL(url, address))).status, url).toBe(200);
}

test("installed from npm pack, dlreport makes, checks, renders and serves a report", INSTALLING, async () => {
  const copy = freshCopy();
  symlinkSync(path.join(ROOT, "node_modules"), path.join(copy, "node_modules"), "junction");
  await npm(["pack"], copy);
  await expectToWorkFrom(path.join(copy, `${manifest.name}-${manifest.version}.tgz`));
});

test("installed from a git URL, it does the same", INSTALLING, async () => {
  const cwd = freshCopy();
  const author = [
    "-c",
    "user.name=Ada Brook",
    "-c",
    "user.email=ada@example.com",
    "-c",
    "commit.gpgSign=false",
  ];
  for (const words of [["init"], ["add", "."], [...author, "commit", "-m", "Release"]]) {
    execFileSync("git", words, { cwd, stdio: "pipe" });
  }
  await expectToWorkFrom(`git+${pathToFileURL(cwd).href}`);
});
