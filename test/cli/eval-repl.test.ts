import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { stripVTControlCharacters } from "node:util";
import { expect, onTestFinished, test } from "vitest";
import { DLREPORT } from "../support/cli";
import { scratchFolder } from "../support/files";

/** Node cannot make a terminal, so the pipes say that they are one. Readline then takes keys as it does there. */
const AS_TERMINAL = "data:text/javascript,process.stdin.isTTY=process.stdout.isTTY=true";
const [UP, CTRL_C, CTRL_D] = ["\x1b[A", "\x03", "\x04"];

async function startRepl(history = `${scratchFolder()}/history`) {
  const child = spawn(
    process.execPath,
    ["--import", AS_TERMINAL, DLREPORT, "eval", "--limit", "time=100", "--arg", "wipe=a\x1b[2Jb"],
    {
      env: { ...process.env, TERM: "xterm", DLREPORT_HISTORY: history },
    },
  );
  onTestFinished(() => void child.kill());
  let screen = "";
  for (const stream of [child.stdout, child.stderr])
    stream.setEncoding("utf8").on("data", (text) => (screen += text));

  /** Sends keys, and waits for what they should bring. Gives all that they brought. */
  async function press(keys: string, awaited: string | RegExp) {
    screen = "";
    child.stdin.write(keys);
    await expect.poll(() => stripVTControlCharacters(screen)).toMatch(awaited);
    return screen;
  }

  function leave() {
    child.stdin.end(CTRL_D);
    return once(child, "exit");
  }

  await press("", "> ");
  return { press, leave };
}

test("variables last, open brackets wait for more, and an error ends nothing", async () => {
  const { press, leave } = await startRepl();
  await press("f := [:n |\r", "… ");
  await press('n * 6].\r"a comment"\rf value:7\r', /^42$/m);
  await press("f value:'a'\r", /<input 1>:2:\d+: error/);
  await press("(1 +\r", "… ");
  await press(`${CTRL_C}f value:2\r`, /^12$/m);
  expect(await leave()).toEqual([0, null]);
});

test("Ctrl+C stops an endless loop and keeps the variables", async () => {
  const { press } = await startRepl();
  await press("kept := 21. sys log:'go' ++ 'ing'. [true] whileTrue:[1]\r", "going");
  await press(CTRL_C, "stopped");
  await press("kept * 2\r", /^42$/m);
});

test("Tab completes, and a paste is one script", async () => {
  const { press } = await startRepl();
  await press("objectCon\t", "objectContext");
  await press(" resultCountForE\t", "ntityNamed:");
  await press(`${CTRL_C}\x1b[200~true ifFalse:[1]\r\tifTrue:[6 * 7]\r\x1b[201~\r`, /^42$/m);
});

test("a later session recalls a script of several lines whole", async () => {
  const history = `${scratchFolder()}/history`;
  const first = await startRepl(history);
  await first.press("{6,\r  7} \\ #*\r", /^42$/m);
  await first.leave();
  expect(readFileSync(history, "utf8")).toBe("{6, 7} \\ #*\n");
  await (await startRepl(history)).press(`${UP}\r`, /^42$/m);
});

test("a result cannot steer the terminal", async () => {
  const { press } = await startRepl();
  expect(await press("wipe\r", "b'\n")).toContain("a\ufffd[2Jb");
});
