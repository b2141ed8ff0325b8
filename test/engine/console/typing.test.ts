import { expect, test } from "vitest";
import { CONSOLE_LIBRARY } from "../../../engine/console/library";
import { completionsAt, isUnfinished, onOneLine } from "../../../engine/console/typing";
import { DAYLITE_MODEL } from "../../../engine/daylite/model";
import { Workspace } from "../../../engine/fscript/compiler";
import { Runtime } from "../../../engine/fscript/runtime";
import { compile, prints } from "../fscript/run-script";

test.each(["[:x |", "{1,", "#{'a' -> (1", "'one", '1 "why', "a :=", "a at:", "1 +", '1 + "two"', "a b;"])(
  "%s waits for another line",
  (text) => expect(isUnfinished(text)).toBe(true),
);

test.each(["", "1", "a := 1.", "'['", '1 "("', "1)", "'it''s'", "#at:", "#+"])("%s does not wait", (text) =>
  expect(isUnfinished(text)).toBe(false),
);

test("a script means the same on one line", () => {
  const script = "f := [:x |\n\t\"two\n lines\" x ++ 'a\n b'].\nf value:'c'";
  expect(onOneLine(script)).not.toContain("\n");
  expect(prints(onOneLine(script))).toBe(prints(script));
});

function offered(text: string) {
  const [runtime, workspace] = [new Runtime({ library: CONSOLE_LIBRARY }), new Workspace()];
  compile("title := 'a'. total := 1").run(runtime, workspace);
  return completionsAt(text, workspace, runtime, DAYLITE_MODEL).names;
}

test("completion offers variables and classes first, then what the receiver understands", () => {
  expect(offered("1 + ")).toEqual(["sys", "title", "total"]);
  expect(offered("FSF")).toEqual(["FSFile"]);
  expect(offered("FSFile op")).toEqual(["open:"]);
  expect(offered("title upper")).toContain("uppercaseString");
  expect(offered("total upper")).toEqual([]);
  expect(offered("(a at:0) cachedN")).toContain("cachedName");
  expect(offered("a objectsForEntityNamed:'Keyw")).toContain("Keyword");
});
