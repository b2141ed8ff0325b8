import { setTimeout } from "node:timers/promises";
import { expect, test } from "vitest";
import { debugPage, debugScript, lines, NESTED, Session, wrapperWith } from "./support";

type Command = Parameters<Session["go"]>[0];

async function walk(session: Session, ...commands: Command[]) {
  const stops = [];
  for (const command of commands) stops.push((await session.go(command)).replace("step: ", ""));
  return stops;
}

const times = (count: number, command: Command): Command[] => Array(count).fill(command);

test("Step Over goes from tag to tag, round a loop and past comments", async () => {
  const page = "[[fscript 1]][[comment no]][[loop n 1 2 1 t]][[if n = 2]][[n]][[endif]][[endloop t]][[date]]";
  const session = await debugPage(page, [], { stopOnEntry: true });
  expect(await session.next()).toBe("entry: [[fscript 1]]");
  const pass = ["[[loop n 1 2 1 t]]", "[[if n = 2]]"];
  expect(await walk(session, ...times(7, "next"))).toEqual([...pass, ...pass, "[[n]]", "[[date]]", "end"]);
});

test("Step Into enters a script and its block, with one call stack for both languages", async () => {
  const session = await debugPage(NESTED, [{ line: 4, hitCondition: "1" }]);
  await session.next();
  expect(await walk(session, ...times(3, "stepIn"))).toEqual([
    "total := 0",
    "{1, 2} do:[:n |",
    "double := n * 2",
  ]);
  expect(await session.stack()).toEqual([
    "[:n | …] Main.html:8",
    "script Main.html:7",
    "foreach person Main.html:4",
    "Main.html Main.html:3",
  ]);
  expect(await walk(session, ...times(5, "next"))).toEqual([
    "total := total + double",
    "double := n * 2",
    "total := total + double",
    "total",
    "[[person.cachedName]]",
  ]);
});

test("Step Out leaves a block, a script, a loop and the page in turn", async () => {
  const session = await debugPage(NESTED, [{ line: 8, hitCondition: "1" }]);
  await session.next();
  expect(await walk(session, ...times(4, "stepOut"))).toEqual([
    "total",
    "[[person.cachedName]]",
    "[[date '%Y']]",
    "end",
  ]);
});

test("Step Out of a loop stops at a loop that follows it", async () => {
  const session = await debugPage(
    "[[loop a 1 3 1 t]][[a]][[endloop t]][[loop b 1 3 1 t]][[b]][[endloop t]]",
    [],
    {
      stopOnEntry: true,
    },
  );
  await session.next();
  expect(await walk(session, "stepOut")).toEqual(["[[loop b 1 3 1 t]]"]);
});

test("a breakpoint interrupts a step", async () => {
  const session = await debugPage(NESTED, [4, 9]);
  await session.next();
  expect(await session.go("next")).toBe("breakpoint: total := total + double");
});

test("steps go through methods, which show their instance variables", async () => {
  const script = lines(
    "Counter : NSObject { count",
    "  - add:n { count := n.",
    "    ^ count } }.",
    "counter := Counter alloc init.",
    "counter add:5.",
    "'done'",
  );
  const session = await debugScript(script, [5]);
  await session.next();
  expect(await walk(session, "stepIn", "next")).toEqual(["count := n", "^ count"]);
  expect(await session.stack()).toEqual(["-[Counter add:] try.fscript:3", "script try.fscript:5"]);
  expect(await session.valuesIn("Instance variables")).toEqual({ count: "5" });
  expect(await walk(session, "stepOut")).toEqual(["'done'"]);
});

test("steps go through included pages and procedures", async () => {
  const folder = wrapperWith({
    "Main.html": "[[procedure greet name]]\n[[name]][[endprocedure]]\n[[include parts/row.html]]\n[[date]]",
    "parts/row.html": "\n[[call greet 'Ada']]",
  });
  const session = await new Session().begin({ program: folder }, { [`${folder}/parts/row.html`]: [1] });
  expect(await session.next()).toBe("breakpoint: [[call greet 'Ada']]");
  await session.go("stepIn");
  expect(await session.stack()).toEqual([
    "procedure greet Main.html:2",
    "row.html row.html:2",
    "Main.html Main.html:3",
  ]);
  expect(await walk(session, "stepOut")).toEqual(["[[date]]"]);
});

test.each([
  "[[fscript sys log:'on'. [true] whileTrue:[1] ]]",
  "[[fscript sys log:'on'. 1 to:1e15 do:#abs ]]",
  "[[debug on]][[while 1]][[endwhile]]",
])("Pause interrupts %s, and Stop ends it", async (page) => {
  const program = wrapperWith({ "Main.html": page });
  const session = await new Session(["--limit", "time=600"]).begin({ program });
  await expect.poll(() => session.text("console")).toBe("on\n");
  await session.pauseRequest({ threadId: 1 });
  expect(await session.next()).toMatch(/^pause: /);
  expect(await session.value("3 + 4")).toBe("7");
  await session.continueRequest({ threadId: 1 });
  await session.terminateRequest({});
  expect(await session.next()).toBe("end");
});

test("the time limit does not run while stopped, and stops an endless loop at its place", async () => {
  const script = "x := 1.\n1 to:5000 do:[:n | n].\nsys log:'in time'.\n[true] whileTrue:[x]";
  const session = await debugScript(script, [2], {}, ["--limit", "time=3"]);
  await session.next();
  await setTimeout(3100);
  expect(await session.go()).toMatch(/^exception: /);
  expect(session.text("console")).toBe("in time\n");
  expect((await session.frames()).at(-1)?.line).toBe(4);
  expect((await session.exceptionInfoRequest({ threadId: 1 })).body.description).toContain(
    "time limit of 3 s",
  );
});

test("a runaway recursion stops with its whole stack, which comes in pages", async () => {
  const session = await debugScript("f := [:n | f value:n + 1].\nf value:1");
  expect((await session.stopped())?.text).toContain("call depth limit");
  const { body } = await session.stackTraceRequest({ threadId: 1, startFrame: 9999, levels: 20 });
  expect(body.totalFrames).toBe(10_001);
  expect(body.stackFrames.map(({ name }) => name)).toEqual(["[:n | …]", "script"]);
});
