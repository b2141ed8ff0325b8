import { readFileSync } from "node:fs";
import { beforeEach, describe, expect, test } from "vitest";
import { report } from "../support/files";
import { until, useVSCode } from "../support/vscode";

const CLIENTS = "Clients.dl4wreport";
const MOCK = `${CLIENTS}/mocks/default.mock.json`;

const editor = useVSCode({
  copy: ["examples/SalesPipeline.dl4wreport"],
  files: {
    ...(report(CLIENTS, {
      "Main.html": '<script src="[[resources]]/app.js"></script><script>var base = "[[baseURL]]";</script>',
      "app.js": 'location.href = base + "/person?who=" + id;',
      "Person.html": `[[fscript globals setP:(objectContext objectForEntityNamed:'Contact' wherePrimaryKeyValueIs:who)]]
        <h1 id="who">[[p.cachedName]], [[p.defaultGeoAddress.city]]</h1>`,
    }) as Record<string, string>),
    "people.csv": "Name,Birthday,Shoe Size\n<b>Zoë</b>,01/02/1990,38\n",
  },
});

/** A row of a view, by the start of its text. */
function row(view: "Reports" | "Dictionary", text: string | RegExp) {
  const pane = editor.page.locator(".sidebar .pane", {
    has: editor.page.locator(".pane-header", { hasText: view }),
  });
  return pane
    .locator(".monaco-list-row", { hasText: typeof text === "string" ? new RegExp(`^${text}`) : text })
    .first();
}

/** A row shows its buttons under the pointer, and loses them if the view is drawn again. */
function act(item: ReturnType<typeof row>, action: string) {
  return until(`the button ${action}`, async () => {
    await item.hover();
    await item.getByLabel(action).click({ timeout: 3000 });
    return true;
  });
}

async function search(text: string, label: string | RegExp) {
  await editor.start("dayliteReport.searchDictionary");
  await editor.page.getByPlaceholder("An entity, key, class").fill(text);
  await editor.pick(label);
}

beforeEach(async () => {
  await editor.reset();
  await editor.open(`${CLIENTS}/Main.html`);
  await expect
    .poll(() => editor.page.locator(".activitybar").getByLabel("Daylite Reports").count())
    .toBeGreaterThan(0);
  await editor.run("dayliteReport.reports.focus");
});

describe("Reports", () => {
  test("it lists actions with their arguments and links, follows edits, and opens a page", async () => {
    await row("Reports", "personlink with who").waitFor();
    await row("Reports", "whoargument").waitFor();
    await editor.setText('<a href="[[baseURL]]/gone">');
    await row("Reports", "gonelink to no action").waitFor();
    await row("Reports", "personPerson.html").click();
    await expect.poll(async () => (await editor.active())?.file).toBe(editor.path(`${CLIENTS}/Person.html`));
  });

  test("it previews an action, against a starter file that Create Mock Data wrote", async () => {
    await editor.start("dayliteReport.createMockData");
    await editor.answer("Name the scenario", "default");
    await expect
      .poll(() => editor.text())
      .toContain('"cachedName": "Avery Thistlewood", "defaultGeoAddressID": 1');
    // The new folder makes the view draw again, and VS Code drops a click on a row that has just been replaced.
    await until("the preview to open", async () => {
      await act(row("Reports", "personPerson.html"), "Preview");
      await editor.page.locator("iframe.webview").first().waitFor({ timeout: 10_000 });
      return true;
    });
    expect(await (await editor.frameWith("#who")).innerText("#who")).toBe("Avery Thistlewood, Toronto");
  });
});

describe("mock files", () => {
  test("they get completion, hover and problems", async () => {
    await editor.write(`${CLIENTS}/mocks/draft.mock.json`, "");
    await editor.open(`${CLIENTS}/mocks/draft.mock.json`);
    await editor.setText(
      '// Ours\n{ "version": 1, "entities": { "Task": [{ "title": "a", "categoryID": 99, ‸ }] } }',
    );
    await expect
      .poll(async () => {
        await editor.run("editor.action.triggerSuggest");
        return editor.suggestions();
      })
      .toContain("assignedTo");
    await editor.press("Escape");
    await editor.moveTo('"ti‸tle"');
    expect(await editor.hover()).toContain("What is to be done");
    await expect
      .poll(() => editor.problems(`${CLIENTS}/mocks/draft.mock.json`))
      .toContainEqual(expect.objectContaining({ code: "mock-dangling-reference", underlined: "99" }));
  });

  test("Import Mock Data asks about an ambiguous date, and the table shows the records as text", async () => {
    await editor.write(MOCK, '{ "version": 1, "extends": "empty" } // Ours');
    await editor.start("dayliteReport.importMockData", editor.uri("people.csv"));
    for (const choice of [/^ContactA person/, /^default/, "Keep the real details", "Day first"])
      await editor.pick(choice);
    await editor.notification('"Shoe Size" as shoeSize').waitFor();
    expect(readFileSync(editor.path(MOCK), "utf8")).toMatch(/"1990-02-01"[^]*\/\/ Ours/);

    await editor.start("dayliteReport.showMockRecords");
    await editor.pick(/^ContactA person/);
    const table = await editor.frameWith("td");
    expect(await table.locator("td").allInnerTexts()).toEqual([
      "1",
      "<b>Zoë</b>",
      "<b>Zoë</b>",
      "1990-02-01 00:00",
      "38",
    ]);
    await search("shoeSize", "from mock data");
    await row("Dictionary", "shoeSizeNSString").waitFor();
  });
});

describe("Dictionary", () => {
  test("a search shows an inferred key, which can be inserted", async () => {
    await editor.setText("[[deal.‸]]");
    await search("forecastedClose", "Opportunity");
    await act(row("Dictionary", "forecastedCloseDateNSDate · inferred"), "Insert at Cursor");
    await expect.poll(() => editor.text()).toBe("[[deal.forecastedCloseDate]]");
  });

  test("a query is bare in a script, and comes with its tags in a page", async () => {
    const insertQuery = async () => {
      await search("Task", /^Task$/);
      await act(row("Dictionary", /^Task$/), "Insert Query");
    };
    await editor.setText("[[fscript ‸ ]]");
    await insertQuery();
    await expect
      .poll(() => editor.text())
      .toMatch(/^\[\[fscript tasks := objectContext [^[]*bindings:nil\. \]\]$/);

    await editor.setText("{{date}} {{baseURL}}\n");
    await expect.poll(async () => (await editor.active())?.language).toBe("daylite-report-braces");
    await insertQuery();
    await expect
      .poll(() => editor.text())
      .toMatch(/globals setTasks:tasks\.\n\}\}\n[^]*<p>\{\{task\.title\}\}<\/p>/);
  });

  test("an entity's records can be filtered and sorted", async () => {
    await editor.open("SalesPipeline.dl4wreport/Main.html");
    await search("Opportunity", /^Opportunity$/);
    await act(row("Dictionary", /^Opportunity$/), "Show Mock Records");
    const table = await editor.frameWith("td");
    await table.getByLabel("Qualifier").fill("opportunityStateType == 0 and total > 9000");
    await table.getByLabel("Qualifier").press("Enter");
    await expect.poll(() => table.getByRole("status").innerText()).toMatch(/^[12]\d records$/);
    await table.getByRole("button", { name: "name", exact: true }).click();
    await table.locator("[aria-sort=ascending]").waitFor();
    const names = await table.locator("td:nth-child(2)").allInnerTexts();
    expect(names).toEqual(names.toSorted((a, b) => a.localeCompare(b, "en")));
  });
});
