import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { dlreport } from "../support/cli";
import { scratchFolder, type Tree } from "../support/files";

const write = (text: string, path: string) =>
  `'${text}' writeToFile:${path} atomically:YES encoding:NSUTF8StringEncoding error:nil`;
const resultFile = (name: string) => `(KosmicTaskController resultFileWithName:'${name}')`;

function scene(tree: Tree = {}) {
  const cwd = scratchFolder({ "a/notes.txt": "one\ntwo\n", "b/notes.txt": "three", ...tree });
  const temporary = scratchFolder();
  const env = { TMPDIR: temporary, TEMP: temporary };
  return {
    cwd,
    run: (script: string, words = "", more = {}) =>
      dlreport(["eval", "-e", script, ...words.split(" ").filter(Boolean)], {
        cwd,
        env: { ...env, ...more },
      }),
    read: (file: string) => readFileSync(`${cwd}/${file}`, "utf8"),
    leftBehind: () => readdirSync(temporary),
  };
}

test("two files of one name get private copies, which keep the name and go afterwards", () => {
  const { run, read, leftBehind } = scene();
  const script = `${write("changed", "a")}. {a lastPathComponent, (FSFile open:a) readlines, (FSFile open:b) readlines}`;
  const { stdout } = run(script, "--file a=a/notes.txt --file b=b/notes.txt");
  expect(stdout).toBe("{'notes.txt', {'changed'}, {'three'}}\n");
  expect([read("a/notes.txt"), leftBehind()]).toEqual(["one\ntwo\n", []]);
});

test("--path gives the original, to read and not to write", () => {
  const { cwd, run, read } = scene();
  const words = "--path a=a/notes.txt --format json";
  const whole = "NSString stringWithContentsOfFile:a encoding:4 error:nil";
  expect(JSON.parse(run(`{a, ${whole}}`, words).stdout)).toEqual([`${cwd}/a/notes.txt`, "one\ntwo\n"]);
  expect(run(write("changed", "a"), words)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("cannot write"),
  });
  expect(read("a/notes.txt")).toBe("one\ntwo\n");
});

test("readln, foreach:, readlines and close", () => {
  const script = `file := FSFile open:a. seen := {}. [file readln] foreach:[:line | seen add:line. nil].
    rest := FSFile open:a. rest readln. closed := FSFile open:a. closed close.
    {seen, file readln, rest readlines, closed readln}`;
  expect(scene().run(script, "--path a=a/notes.txt").stdout).toBe("{{'one', 'two'}, nil, {'two'}, nil}\n");
});

test("foreach: reads a file that is twice the size of the heap, where readlines needs room for it all", () => {
  const { run } = scene({ "big.txt": `${"x".repeat(999)}\n`.repeat(100_000) });
  const words = "--path big=big.txt --data empty --limit time=100";
  const script = "file := FSFile open:big. n := 0. [file readln] foreach:[:line | n := n + line length]. n";
  expect(run(script, words, { NODE_OPTIONS: "--max-old-space-size=48" }).stdout).toBe("99900000\n");
  expect(run("(FSFile open:big) readlines count", `${words} --limit memory=16`).stderr).toContain(
    "memory limit",
  );
});

test("files under kosmicFile are saved without replacing any, and the rest are dropped", () => {
  const { cwd, run, read, leftBehind } = scene({ "out/kept.txt": "earlier" });
  const script = `${write("é", resultFile("kept.txt"))}. ${write("no", resultFile("dropped.txt"))}.
    #{'KOSMICFILE' -> {${resultFile("kept.txt")}, a}}`;
  expect(run(script, "--file a=a/notes.txt --out out").status).toBe(0);
  expect(readdirSync(`${cwd}/out`).sort()).toEqual(["kept 2.txt", "kept.txt", "notes.txt"]);
  expect([read("out/kept.txt"), read("out/kept 2.txt"), leftBehind()]).toEqual(["earlier", "é", []]);
  expect(run(script, "--file a=a/notes.txt").stderr).toContain("kept.txt was not saved: give --out DIR");
});

test("a result file's name leads to no other folder", () => {
  const { cwd, run } = scene();
  run(`p := ${resultFile("../../up.txt")}. ${write("x", "p")}. #{'kosmicFile' -> p}`, "--out out");
  expect([readdirSync(cwd).sort(), readdirSync(`${cwd}/out`)]).toEqual([["a", "b", "out"], ["up.txt"]]);
});

test.each([
  ["FSFile open:'b/notes.txt'", "cannot read"],
  ["FSFile open:a ++ '/../../b/notes.txt'", "cannot read"],
  ["NSString stringWithContentsOfFile:'b/notes.txt' encoding:4 error:nil", "cannot read"],
  [write("x", "'b/notes.txt'"), "cannot write"],
  [write("x", `${resultFile("x")} ++ '2'`), "cannot write"],
  ["#{'kosmicFile' -> 'b/notes.txt'}", "neither written nor been given"],
  [`#{'kosmicFile' -> ${resultFile("unwritten")}}`, "neither written nor been given"],
])("a script reaches no other file: %s", (script, message) => {
  const { cwd, run, read } = scene();
  const outcome = run(script, "--path a=a/notes.txt --out out");
  expect(outcome).toEqual({ status: 1, stdout: "", stderr: expect.stringContaining(message) });
  expect([read("b/notes.txt"), readdirSync(cwd).sort()]).toEqual(["three", ["a", "b"]]);
});

test.each([
  ["--file a=a/notes.txt --file b=gone.txt", /^gone\.txt:1:1: This cannot be read/],
  ["--path a=b", /^b:1:1: .*not a file/],
  ["--file a=a/notes.txt --arg a=1", /"a" is given by more than one/],
])("%s is refused before anything runs", (words, message) => {
  const { run, leftBehind } = scene();
  expect(run("1", words)).toEqual({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
  expect(leftBehind()).toEqual([]);
});

test("the console's additions are warned of in a report, and not in a script", () => {
  const code = `file := FSFile open:${resultFile("a")}. [file readln] foreach:[:line | line]`;
  const { cwd } = scene({ "page.html": `[[fscript ${code} ]]`, "script.fscript": code });
  const problems = (file: string) =>
    JSON.parse(dlreport(["check", file, "--format", "json"], { cwd }).stdout) as object[];
  expect(problems("page.html")).toMatchObject(Array(3).fill({ code: "console-only", severity: "warning" }));
  expect(problems("script.fscript")).toEqual([]);
});
