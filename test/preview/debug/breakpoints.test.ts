import { expect, test } from "vitest";
import { debugPage, debugScript, lines, NESTED, Session, wrapperWith } from "./support";

async function valuesAtEachStop(session: Session, expression: string) {
  const values = [];
  for (let stop = await session.next(); stop !== "end"; stop = await session.go())
    values.push(await session.value(expression));
  return values;
}

const COUNTING = lines("1 to:6 do:[:n |", "  last := n", "]");

test("a breakpoint stops on a tag and on a statement, each time that it runs", async () => {
  const session = await debugPage(NESTED, [9, 13]);
  const stops = [await session.next()];
  while (stops.at(-1) !== "end") stops.push(await session.go());
  const pass = [...Array(2).fill("breakpoint: total := total + double"), "breakpoint: [[person.cachedName]]"];
  expect(stops).toEqual([...pass, ...pass, ...pass, "end"]);
});

test.each(["\n", "\r\n", "\r"])(
  "a line without code gives way to the next, with %j endings",
  async (ending) => {
    const page = lines(
      "<h1>😀</h1>",
      "[[comment nothing runs here]]",
      "[[fscript",
      "",
      '  "why"',
      "  x := {1, 2}",
      "    at:0.",
      "  x > 0",
      "    ifTrue:[",
      "      x",
      "    ]",
      "]]",
      "[[if 0]]",
      "[[elseif 1]]",
      "[[else]]",
      "😀 [[x]]",
      "[[endif]]",
    );
    const path = `${wrapperWith({ "Main.html": page.replaceAll("\n", ending) })}/Main.html`;
    const session = new Session();
    await session.initializeRequest();
    const asked = Array.from({ length: 18 }, (_, at) => at + 1);
    const placed = await session.breakAt(path, asked);
    const expected = [3, 3, 3, 6, 6, 6, 6, 8, 10, 10, 13, 13, 13, 14, 16, 16, false, false];
    expect(placed.map(({ verified, line }) => verified && line)).toEqual(expected);
    expect(placed[16]!.message).toBe("There is no tag or statement on or after this line.");
    await session.breakAt(path, [9]);
    await session.launchRequest({ program: path } as object);
    await session.configurationDoneRequest();
    expect(await session.next()).toBe("breakpoint: x");
  },
);

test("a breakpoint inside a line stops at its own statement", async () => {
  const path = `${wrapperWith({ "Main.html": "{{fscript {1, 2} do:[:n | n + 1]}}" })}/Main.html`;
  const session = await new Session().begin({ program: path }, { [path]: [{ line: 1, column: 28 }] });
  expect(await session.next()).toBe("breakpoint: n + 1");
  const { body } = await session.send("breakpointLocations", { source: { path }, line: 1 });
  expect(body.breakpoints.map(({ column }: { column: number }) => column)).toEqual([1, 11, 27]);
});

test.each([
  [{ condition: "n > 4" }, ["5", "6"]],
  [{ condition: "n rem:3" }, ["1", "2", "4", "5"]],
  [{ hitCondition: "3" }, ["3"]],
  [{ hitCondition: "== 2" }, ["2"]],
  [{ hitCondition: ">=5" }, ["5", "6"]],
  [{ hitCondition: "% 3" }, ["3", "6"]],
  [{ condition: "n > 2", hitCondition: "< 3" }, ["3", "4"]],
])("%j stops at %j", async (options, expected) => {
  const session = await debugScript(COUNTING, [{ line: 2, ...options }]);
  expect(await valuesAtEachStop(session, "n")).toEqual(expected);
});

test("a condition on a loop's own tag sees the variable of each pass", async () => {
  const session = await debugPage(NESTED, [{ line: 3, condition: "person contactID ~= 2" }]);
  expect(await valuesAtEachStop(session, "person.cachedName")).toEqual(["'Ada Brook'", "'Cy Dunn'"]);
  expect(session.text("stderr")).toBe("");
});

test("a condition that fails says why and stops, without harming the run", async () => {
  const session = await debugScript("x := 1.\nx + 1", [{ line: 2, condition: "y > 0" }]);
  expect(await session.next()).toBe("breakpoint: x + 1");
  expect(session.text("stderr")).toContain('condition "y > 0" failed. "y" is not defined.');
  expect(await session.go()).toBe("end");
  expect(session.text("stdout")).toBe("2\n");
});

test("a breakpoint that cannot be read is refused with the reason", async () => {
  const path = `${wrapperWith({ "Main.html": "[[date]]" })}/Main.html`;
  const session = new Session();
  await session.initializeRequest();
  const wrong = [{ condition: "(1 +" }, { hitCondition: "often" }, { logMessage: "{1 +}" }];
  const placed = [
    ...(await session.breakAt(
      path,
      wrong.map((each) => ({ line: 1, ...each })),
    )),
    ...(await session.breakAt(`${path}.gone`, [1])),
  ];
  expect(placed.map(({ verified, message }) => verified || message)).toEqual([
    expect.stringContaining('"(1 +" is not F-Script.'),
    expect.stringContaining('"often" is no hit count.'),
    expect.stringContaining('"1 +" is not F-Script.'),
    "There is no such file.",
  ]);
});

test("a log message prints its scripts' values at its place, and does not stop", async () => {
  const logMessage = "{person.cachedName}: {{n, total} count} {'}' ++ 'x'} \\{n} {missing} {";
  const session = await debugPage(NESTED, [{ line: 8, logMessage, hitCondition: "3" }]);
  expect(await session.next()).toBe("end");
  expect(session.printed[0]).toMatchObject({
    output: expect.stringMatching(/^Ben Cole: 2 }x {n} <"missing" is not defined.*> {\n$/),
    source: { name: "Main.html" },
    line: 8,
  });
});

test("a log message in a long loop is cut short", async () => {
  const session = await debugScript(COUNTING.replace("6", "30000"), [{ line: 2, logMessage: "{n}" }]);
  expect(await session.next()).toBe("end");
  expect(session.text("console").split("\n").slice(9999)).toEqual([
    "10000",
    "This run has logged 10,000 lines. The rest are left out.",
    "",
  ]);
});

test("breakpoints can change while stopped, and one that stays keeps its count", async () => {
  const everyOther = { line: 2, hitCondition: "% 3" };
  const session = await debugScript(COUNTING, [{ line: 2, hitCondition: "1" }, everyOther]);
  await session.next();
  const path = (await session.frames())[0]!.source!.path!;
  const [kept] = await session.breakAt(path, [everyOther]);
  await session.continueRequest({ threadId: 1 });
  expect((await session.stopped())?.hitBreakpointIds).toEqual([kept!.id]);
  expect(await session.value("n")).toBe("3");
  await session.breakAt(path, []);
  expect(await session.go()).toBe("end");
});

const FAILING = lines(
  "[[fscript [size + 1] onException:[:e | 0] ]]",
  "[[fscript {4} do:[:n |",
  "  1 + (n explode) ] ]]",
);

test("an uncaught error stops where it happens, once, and then ends the run", async () => {
  const session = await debugPage(FAILING);
  expect(await session.next()).toBe("exception: explode");
  expect(await session.value("n")).toBe("4");
  expect((await session.exceptionInfoRequest({ threadId: 1 })).body).toMatchObject({
    exceptionId: "Daylite would fail here",
    description: expect.stringContaining("explode"),
    breakMode: "unhandled",
  });
  expect(await session.go()).toBe("end");
  expect(session.text("stderr")).toMatch(/^Main.html:3:10: .*explode/);
  expect(session.exitCode).toBe(1);
});

test("caught errors stop only when asked, and uncaught ones need not", async () => {
  const session = await debugPage(FAILING, [], {}, ["caught"]);
  expect(await session.next()).toBe("exception: size");
  expect((await session.exceptionInfoRequest({ threadId: 1 })).body.breakMode).toBe("always");
  expect(await session.go()).toBe("end");
});

test.each([
  ["a tag", "[[date]][[baseURL.nonsense]]", "nonsense"],
  ["a loop's list", "[[foreach x baseURL.nonsense t]][[endforeach t]]", "nonsense"],
  ["a script's syntax", "[[fscript 1 + ) ]]", "+"],
])("an error in %s stops there", async (_where, page, code) => {
  const session = await debugPage(page);
  expect(await session.next()).toBe(`exception: ${code}`);
  expect(await session.go()).toBe("end");
});
