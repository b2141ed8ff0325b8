import { buildBinary } from "plist";
import { expect, test } from "vitest";
import { applyEdits } from "../../../engine/text/problem";
import { addAction, asXml, replaceWord } from "../../../engine/wrapper/info-plist-edits";
import { readPlist, valueAt } from "../../../engine/wrapper/plist/read-plist";
import { loadWrapper } from "../../../engine/wrapper/wrapper";
import { infoPlist, infoValues, memoryFiles } from "../../support/files";

const read = (content: string | Uint8Array) => readPlist("/Info.plist", content);
const actionsIn = (text: string) => valueAt(read(text).value, ["WebReportProperties", "Actions"]);

test("a new action is laid out like its neighbours, and comments stay", () => {
  const saved = (text: string) => text.replace("<dict>", "<dict><!-- mine -->").replaceAll("\n", "\r\n");
  const before = saved(infoPlist({ main: "Main.html" }));
  const after = applyEdits(before, [addAction(read(before), "r&d", "R&D.html")!]);
  expect(after).toBe(saved(infoPlist({ main: "Main.html", "r&d": "R&D.html" })));
});

test.each([
  "<plist><dict><key>WebReportProperties</key><dict><key>Actions</key><dict/></dict></dict></plist>",
  "<plist><dict><key>WebReportProperties</key><dict><key>Actions</key><dict></dict></dict></dict></plist>",
  "{ WebReportProperties = { Actions = {}; }; }",
  "{ WebReportProperties = { Actions = { a = { Filename = A.html } }; }; }",
])("an action can be added to %s", (before) => {
  const after = applyEdits(before, [addAction(read(before), "new", "New page.html")!]);
  expect(actionsIn(after)).toEqual({ ...(actionsIn(before) as object), new: { Filename: "New page.html" } });
});

test.each([infoPlist(), "{ WebReportProperties = { Actions = { main = { Filename = Main.html; }; }; }; }"])(
  "a replaced file name is escaped for its format",
  (before) => {
    const { plist, actions } = loadWrapper(memoryFiles({ "/R/Info.plist": before }), "/R");
    const after = applyEdits(before, [replaceWord(plist!, actions[0]!.filename!, 'A & "B".html')!]);
    expect(actionsIn(after)).toEqual({ main: { Filename: 'A & "B".html' } });
  },
);

test("a binary file gets no edit, and can be turned into XML", () => {
  const plist = read(buildBinary(infoValues()));
  expect(addAction(plist, "new", "New.html")).toBeUndefined();
  expect(read(asXml(plist)).value).toEqual(infoValues());
});
