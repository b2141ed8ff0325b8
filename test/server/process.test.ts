import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { expect, onTestFinished, test } from "vitest";
import { DLREPORT } from "../support/cli";
import { openReport } from "../support/language-client";

function node(...words: string[]) {
  const child = spawn(process.execPath, words, { stdio: ["pipe", "pipe", "inherit"] });
  onTestFinished(() => void child.kill());
  return child;
}

const exitOf = async (child: ChildProcess) => (await once(child, "exit"))[0];

test("dlreport lsp serves an editor that declares no abilities and no folder, and exits with 0 when told to", async () => {
  const server = node(DLREPORT, "lsp", "--stdio");
  const client = await openReport("[[endif]] [[base‸URL]]", { server, capabilities: {}, roots: [] });
  await client.expectProblems(["stray-end «[[endif]]»"]);
  expect(JSON.stringify(await client.ask("hover"))).toContain("baseURL: string");
  const symbols = await client.connection.sendRequest("workspace/symbol", { query: "main" });
  expect(symbols).toMatchObject([{ name: "main" }]);
  await client.connection.sendRequest("shutdown");
  const exit = exitOf(server);
  await client.connection.sendNotification("exit");
  expect(await exit).toBe(0);
});

test("the server exits when its input closes while it has work to do", async () => {
  const server = node(DLREPORT, "lsp", "--stdio");
  await openReport("[[if a]][[b]][[endif]]\n".repeat(20_000), { server });
  server.stdin.end();
  expect(await exitOf(server)).toBe(1);
});

test("the server exits when the editor's process dies, though its input stays open", async () => {
  const editor = node("-e", "process.stdin.resume()");
  const server = node(DLREPORT, "lsp", "--stdio");
  await (await openReport("", { server, processId: editor.pid })).expectProblems([]);
  editor.kill("SIGKILL");
  expect(await exitOf(server)).toBe(1);
});
