import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { expect, onTestFinished, test } from "vitest";
import { DLREPORT, dlreport } from "../support/cli";
import { report, scratchFolder, writeTree } from "../support/files";

const REPORT = report("R.dl4wreport", { "Main.html": "<p>[[who]]</p>" });

async function serve(cwd: string, ...words: string[]) {
  const child = spawn(process.execPath, [DLREPORT, "serve", ...words], { cwd });
  onTestFinished(() => void child.kill());
  let errors = "";
  child.stderr.on("data", (chunk) => (errors += chunk));
  const [url] = (await once(createInterface(child.stdout), "line")) as [string];
  return { child, url, page: async () => (await fetch(url)).text(), errors: () => errors };
}

test("the first line is the initial action's URL, which gives the page as it is saved now", async () => {
  const cwd = scratchFolder({ ...REPORT, "mine.json": '{"version": 1, "variables": {"who": "Ada"}}' });
  const { url, page, errors } = await serve(cwd, "R.dl4wreport", "--data", "mine.json");
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/\w+\/report\/main$/);
  expect(await page()).toBe("<p>Ada</p>");
  writeTree(cwd, { "mine.json": '{"version": 1, "variables": {"who": "Bo"}}' });
  expect(await page()).toBe("<p>Bo</p>");
  writeTree(cwd, { "R.dl4wreport/Main.html": "[[fscript 3 frobnicate]]" });
  await page();
  await expect.poll(errors).toMatch(/^R\.dl4wreport.Main\.html:1:13: error: .*frobnicate/);
});

test("a port that is in use is refused, and is free again after an interrupt", async () => {
  const cwd = scratchFolder(REPORT);
  const first = await serve(cwd, "R.dl4wreport");
  const { port } = new URL(first.url);
  await first.page();
  const refused = dlreport(["serve", "R.dl4wreport", "--port", port], { cwd });
  expect(refused).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining(`Port ${port} is in use`),
  });
  first.child.kill("SIGINT");
  await once(first.child, "exit");
  expect(new URL((await serve(cwd, "R.dl4wreport", "--port", port)).url).port).toBe(port);
});

test.each([
  [["Nope.dl4wreport"], /no folder Nope/],
  [["Bare.dl4wreport"], /Info\.plist:1:1: .*no Info\.plist/],
  [["R.dl4wreport", "--data", "awkwrd"], /Did you mean "awkward"/],
  [["R.dl4wreport", "--data", "broken.json"], /^broken\.json:1:/],
  [["R.dl4wreport", "--port", "http"], /Give a number/],
])("serve %j is refused with the cause", (words, message) => {
  const cwd = scratchFolder({ ...REPORT, "Bare.dl4wreport/Main.html": "", "broken.json": "{" });
  expect(dlreport(["serve", ...words], { cwd })).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringMatching(message),
  });
});
