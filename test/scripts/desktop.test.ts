import path from "node:path";
import { expect, test } from "vitest";
import { installedVSCode } from "../../authoring/installed-vscode";
import { hasDesktop } from "../../scripts/vscode/desktop";
import { scratchFolder } from "../support/files";

test.each([
  ["darwin", {}, true],
  ["win32", {}, true],
  ["linux", { DISPLAY: ":0" }, true],
  ["linux", { WAYLAND_DISPLAY: "wayland-0" }, true],
  ["linux", {}, false],
  ["darwin", { SSH_CONNECTION: "somewhere" }, false],
  ["darwin", { DLREPORT_VSCODE: "browser" }, false],
] as const)("%s with %j has a desktop: %s", (platform, env, expected) => {
  expect(hasDesktop({ platform, env, home: "" })).toBe(expected);
});

test.each([
  ["darwin", "Applications/Visual Studio Code.app/Contents/Resources/app/bin/code"],
  ["win32", "AppData/Local/Programs/Microsoft VS Code/bin/code.cmd"],
  ["linux", "on-path/code"],
] as const)("on %s, VS Code is found at %s", (platform, command) => {
  const home = scratchFolder({ [command]: "" });
  const found = installedVSCode({ platform, env: { PATH: path.join(home, "on-path") }, home });
  expect(found).toBe(path.join(home, command));
});

test("none is found where there is none", () => {
  const home = scratchFolder({});
  expect(installedVSCode({ platform: "linux", env: { PATH: home }, home })).toBeUndefined();
});
