import { expect, test } from "vitest";
import { writeTree } from "../../support/files";
import { shows, useBrowser } from "../support";
import { lines, Session, wrapperWith } from "./support";

const browser = useBrowser();

const PAGES = {
  "Main.html": lines(
    "<h1>Notes: [[fscript objectContext resultCountForEntityNamed:'Note' ]]</h1>",
    '<a href="[[baseURL]]/detail?id=7">Open</a>',
    `<button onclick="var r = new XMLHttpRequest(); r.open('GET', '[[baseURL]]/add?title=Hi', false); r.send();`,
    '  this.textContent = r.responseText">Add</button>',
  ),
  "Detail.html": "<h1>Item [[id]]</h1>",
  "Add.html":
    "[[fscript (objectContext createObjectForEntityNamed:'Note' insert:true) setTitle:title.\n'Added ' ++ title ]]",
};

async function debugPreview(breakpoints: Record<string, number[]>) {
  const program = wrapperWith(PAGES);
  const paths = Object.entries(breakpoints).map(([name, all]) => [`${program}/${name}`, all]);
  const session = await new Session().begin({ program, preview: true }, Object.fromEntries(paths));
  await expect.poll(() => session.text("console")).toContain("http://");
  return { session, program, page: await browser.open(/http\S+/.exec(session.text("console"))![0]) };
}

test("a synchronous request and a click each stop in their action, and writes are kept", async () => {
  const { session, page } = await debugPreview({ "Add.html": [2], "Detail.html": [1] });
  const adding = page.getByText("Add").click();
  expect(await session.next()).toBe("breakpoint: 'Added ' ++ title");
  await session.value("title := 'Ho'", 0, "repl");
  await session.continueRequest({ threadId: 1 });
  await adding;
  await shows(page, "Added Ho");
  await page.reload();
  await shows(page, "Notes: 1");

  const opening = page.getByText("Open").click();
  expect(await session.next()).toBe("breakpoint: [[id]]");
  expect(await session.value("id")).toBe("'7'");
  // A step does not carry over into the next action.
  await session.nextRequest({ threadId: 1 });
  await opening;
  await shows(page, "Item 7");
  await page.goBack();
  await shows(page, "Notes: 1");
  expect(session.text("console")).toContain("Ran add?title=Hi\n");
  await session.terminateRequest({});
  expect(await session.next()).toBe("end");
});

test("an edit shows without a stop, and Pause waits for the next action", async () => {
  const { session, program, page } = await debugPreview({});
  await session.breakAt(`${program}/Main.html`, [1]);
  await session.pauseRequest({ threadId: 1 });
  expect(session.text("console")).toContain("The next one will stop at its start.");
  writeTree(program, { "Main.html": PAGES["Main.html"].replace("Notes", "Jottings") });
  await shows(page, "Jottings: 0");
  const opening = page.getByText("Open").click();
  expect(await session.next()).toBe("pause: [[id]]");
  await session.continueRequest({ threadId: 1 });
  await opening;
});
