import { beforeEach, describe, expect, test } from "vitest";
import { infoPlist, report } from "../support/files";
import { until, useVSCode } from "../support/vscode";

const MAIN = "Team.dl4wreport/Main.html";
const PEOPLE = "Team.dl4wreport/People.html";
const PLIST = "Team.dl4wreport/Info.plist";
const MOCK = "Team.dl4wreport/mocks/default.mock.json";

const QUERY = `[[fscript
  all := objectContext objectsForEntityNamed:'Contact'.
  globals setPeople:all.
]]
`;
const LINK = `<a href="[[baseURL]]/people?team=1">Everyone</a>\n`;
const LOOP = "[[foreach person people rows]]\n[[person.cachedName]]\n[[endforeach rows]]\n";

const editor = useVSCode({
  files: {
    ...report("Team.dl4wreport", {
      "Main.html": QUERY + LINK + LOOP,
      "People.html": "<h1>Team [[team]]</h1>\n",
      "Spare.html": "",
      "mocks/default.mock.json": '{ "version": 1 }\n',
    }),
    ...report("Braces.dl4wreport", { "Main.html": "<script>var grid = [[1, 2]];</script>\n{{endif}}" }),
  },
  settings: { "editor.linkedEditing": true },
});

const shown = (selector: string, hasText?: string) =>
  editor.page.locator(selector, { hasText }).first().waitFor();

/** Errors and warnings, each as `code «underlined text»`. */
function expectProblems(file: string, expected: string[]) {
  const problems = async () =>
    (await editor.problems(file))
      .filter(({ severity }) => severity === "error" || severity === "warning")
      .map(({ code, underlined }) => `${code} «${underlined}»`);
  return expect.poll(problems).toEqual(expected);
}

const expectText = (excerpt: string) => expect.poll(() => editor.textWithCursor()).toContain(excerpt);

/** Waits until `label` leads the completion list, and takes it. */
async function accept(label: string) {
  await expect.poll(async () => (await editor.suggestions())[0]).toBe(label);
  await editor.press("Enter");
}

/** The code lens comes from the server, which by then has the page. */
async function openServed(file: string) {
  await editor.open(file);
  await shown(".codelens-decoration", "Preview action");
}

beforeEach(async () => {
  await editor.reset();
  await openServed(MAIN);
});

describe("in a page", () => {
  test("a mismatched end tag is underlined as it is typed, and a quick fix mends it", async () => {
    await editor.select("[[endforeach rows]]");
    await editor.press("Delete");
    await editor.type("[[endforeach cells]]");
    await expectProblems(MAIN, ["mismatched-tag «[[endforeach cells]]»"]);
    await shown(".squiggly-error");

    await editor.moveTo("ce‸lls");
    await editor.run("editor.action.codeAction", { kind: "quickfix", apply: "first" });
    await expectProblems(MAIN, []);
    expect(await editor.text()).toBe(QUERY + LINK + LOOP);
  });

  test("a record's keys are offered after a period, and one is accepted", async () => {
    await editor.moveTo("[[person.cachedName]]");
    await editor.type(" [[person.defaultGeo");
    await accept("defaultGeoAddress");
    await editor.type(".cit");
    await accept("city");
    await expectText("[[person.defaultGeoAddress.city‸]]");
  });

  test("a keyword selector is completed as a snippet, and has signature help", async () => {
    await editor.moveTo("globals setPeople:all.");
    await editor.type("\nall componentsJoined");
    await accept("componentsJoinedByString:");
    await expectText("all componentsJoinedByString:");
    await shown(".parameter-hints-widget.visible", "componentsJoinedByString:");
  });

  test("an entity's name is offered as it is typed in a string", async () => {
    await editor.setText("[[fscript objectContext objectsForEntityNamed:'‸']]");
    await editor.type("Opportunit");
    await accept("Opportunity");
    await expectText("'Opportunity‸'");
  });

  test("a hover gives a variable's type and where it was published", async () => {
    await editor.moveTo("person peo‸ple");
    const hover = await editor.hover();
    expect(hover).toContain("people: array of Contact");
    expect(hover).toContain("globals setPeople:all");
  });

  test("Go to Definition follows a link to the other action's page", async () => {
    await editor.moveTo("/peo‸ple?");
    await editor.press("F12");
    await expect.poll(async () => (await editor.active())?.file).toBe(editor.path(PEOPLE));
  });

  test("moving a page updates Info.plist", async () => {
    await editor.run("workbench.view.explorer");
    await editor.page.locator(".explorer-item", { hasText: "Spare.html" }).click();
    await editor.run("workbench.files.action.focusFilesExplorer");
    await editor.start("renameFile");
    const input = editor.page.locator(".explorer-item input:focus");
    await input.fill("Moved.html");
    await input.press("Enter");
    await editor.page.locator(".monaco-dialog-box .monaco-button", { hasText: "OK" }).click();
    await editor.open(PLIST);
    await expect.poll(() => editor.text()).toContain("<string>Moved.html</string>");
  });

  test("inferred types show as inlay hints", () => shown(".view-line", ": array of Contact"));

  test("a block's end tag comes with its opener, and a loop's tags are edited as one", async () => {
    await editor.setText(`${QUERY}‸`);
    await editor.type("[[foreach one people row]]");
    await expectText("[[foreach one people row]]‸[[endforeach row]]");
    await editor.moveTo("people row");
    await shown(".linked-editing-decoration");
    await editor.type("s");
    await expectText("[[foreach one people rows‸]][[endforeach rows]]");
  });

  test("renaming a global changes its setter and its tags", async () => {
    await editor.moveTo("person peo‸ple");
    await editor.press("F2");
    const input = editor.page.locator(".rename-box input:focus");
    await input.fill("staff");
    await input.press("Enter");
    await expect
      .poll(() => editor.text())
      .toBe(QUERY.replace("setPeople:", "setStaff:") + LINK + LOOP.replace("people", "staff"));
  });

  test("one in braces gets its own language, and its own problems", async () => {
    await openServed("Braces.dl4wreport/Main.html");
    await expect.poll(async () => (await editor.active())?.language).toBe("daylite-report-braces");
    await expectProblems("Braces.dl4wreport/Main.html", ["stray-end «{{endif}}»"]);
  });
});

test("Info.plist completes an action, and an unsaved edit of it checks the pages again", async () => {
  await editor.open(PLIST);
  await editor.setText(infoPlist({ main: "Main.html", staff: "People.html" }).replace(">main</s", ">‸</s"));
  await expectProblems(MAIN, ["unknown-action «people»"]);
  await editor.type("sta");
  await editor.run("editor.action.triggerSuggest");
  await accept("staff");
  await expectText("<string>staff‸</string>");
});

test("a mock file has completion, hover and validation", async () => {
  const mock = (record: string) => `{ "version": 1, "entities": { "Contact": [{ ${record} }] } }`;
  await editor.open(MOCK);
  await editor.setText(mock('"firstna‸"'));
  await until("the schema's keys", async () => {
    // A list that opened before the schema was loaded is not filled in later.
    await editor.run("hideSuggestWidget");
    await editor.run("editor.action.triggerSuggest");
    return until("the key", async () => (await editor.suggestions()).includes("firstname"), 3000);
  });
  await editor.press("Escape");

  await editor.setText(mock('"first‸name": "Ada", "contactKeywords": [{ "keywordID": 987654 }]'));
  expect(await editor.hover()).toMatch(/name/i);
  await expectProblems(MOCK, ["mock-dangling-reference «987654»"]);
});
