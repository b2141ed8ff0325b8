import { describe, expect, test } from "vitest";
import { openReport } from "../support/language-client";
import { edited } from "../support/marked-text";
import { accepted, itemsAt, offered } from "./completion-support";

const PROJECTS = "[[fscript globals setProjects:(objectContext objectsForEntityNamed:'Project')]]";
const IN_LOOP = `${PROJECTS}[[foreach project projects do]]`;

describe("a tag's first word", () => {
  test("is a variable in scope, a reserved name or a command", async () => {
    const labels = await offered(`${IN_LOOP}[[‸]][[endforeach do]]`);
    expect(labels.slice(0, 3)).toEqual(["project", "projectIndex", "projects"]);
    expect(labels).toEqual(expect.arrayContaining(["baseURL", "objectContext", "foreach", "if", "fscript"]));
  });

  test("is no variable that has ended, is published further down, or is a script's own", async () => {
    const labels = await offered(
      `${IN_LOOP}[[endforeach do]][[fscript own := 1]][[‸]][[identify later = 1]]`,
    );
    expect(labels).toContain("projects");
    for (const name of ["project", "own", "later", "else", "endif"]) expect(labels).not.toContain(name);
  });

  test("is first of all the end tag that is due", async () => {
    expect((await offered("[[if a]][[foreach t list rows]][[‸]][[endif]]"))[0]).toBe("endforeach rows");
    expect((await offered("[[if a]][[if b]][[en‸]][[endif]]"))[0]).toBe("endif");
    expect(await accepted("[[loop n 1 2 1 up]][[end‸]]", "endloop up")).toBe(
      "[[loop n 1 2 1 up]][[endloop up]]",
    );
    expect(await accepted("[[if a]]<b>[[e‸</b>", "endif")).toBe("[[if a]]<b>[[endif]]</b>");
  });

  test("is else only in an if", async () => {
    expect(await offered("[[if a]][[‸]][[endif]]")).toContain("else");
  });

  test("brings a command's parts and end tag, in the page's own pair", async () => {
    expect(await accepted("<p>[[i‸]]</p>", "if")).toBe("<p>[[if ${1:condition}]]$0[[endif]]</p>");
    expect(await accepted("{{baseURL}} {{i‸}}", "if")).toBe("{{baseURL}} {{if ${1:condition}}}$0{{endif}}");
  });

  test("changes only the word where the tag has more", async () => {
    expect(await accepted("[[fo‸ t list do]]", "foreach")).toBe("[[foreach t list do]]");
  });

  test("is plain text for an editor without snippets", async () => {
    const client = await openReport("[[i‸]]", { capabilities: {} });
    const item = (await itemsAt(client)).find(({ label }) => label === "if")!;
    expect(item.insertTextFormat).toBeUndefined();
    expect(edited(client.text(), [item.textEdit as never])).toBe("[[if]]");
  });

  test("is offered as the opener is typed, but not for the pair that the page does not use", async () => {
    expect(await offered("[[baseURL]] [[‸]]", "[")).toContain("foreach");
    expect(await offered("[[baseURL]] <script>a = {{‸}}</script>", "{")).toEqual([]);
    expect(await offered("{{baseURL}} <script>a = [[‸]]</script>", "[")).toEqual([]);
  });
});

describe("a command's parts", () => {
  test.each(["foreach t ‸", "if ‸", "if a > ‸", "loop n 1 ‸", "identify a = ‸", "index ‸", "field ‸"])(
    "are variables in [[%s]]",
    async (inside) => {
      const labels = await offered(`${PROJECTS}[[${inside}]]`);
      expect(labels[0]).toBe("projects");
      expect(labels).not.toContain("foreach");
    },
  );

  test.each(["foreach ‸", "foreach t projects ‸", "identify ‸", "if a == '‸'", "date ‸", "comment ‸"])(
    "are the author's to invent in [[%s]]",
    async (inside) => expect(await offered(`${PROJECTS}[[${inside}]]`)).toEqual([]),
  );

  test("are the loop's tag, a procedure, an option or a file", async () => {
    expect(await offered("[[foreach t list rows]][[endforeach ‸]]")).toEqual(["rows"]);
    expect(await offered("[[procedure cell]][[endprocedure]][[call ‸]]")).toEqual(["cell"]);
    expect(await offered("[[option recursiveLookups ‸]]")).toEqual(["yes", "no"]);
    expect(await offered({ "Main.html": "[[include ‸]]", "parts/Foot.html": "" })).toContain(
      "parts/Foot.html",
    );
  });
});

describe("a key path", () => {
  test("goes on with the keys of its type, through relationships", async () => {
    expect(await offered(`${IN_LOOP}[[project.‸]]`, ".")).toEqual(
      expect.arrayContaining(["name", "dueDate"]),
    );
    expect(await offered(`${IN_LOOP}[[project.assignedTo.contact.defaultGeoAddress.‸]]`)).toContain("city");
  });

  test("is completed in an unfinished tag, with nothing unrelated", async () => {
    const labels = await offered(`${IN_LOOP}\n<li>[[foreach t project.‸\n</li>[[endforeach do]]`);
    expect(labels).toContain("tasks");
    for (const word of ["foreach", "projects", "baseURL", "cachedName"]) expect(labels).not.toContain(word);
  });

  test("has a dictionary's own keys, then the generic ones", async () => {
    const script = "[[fscript all := {}. all add:#{'name' -> 'a', 'total' -> 1}. globals setRows:all]]";
    expect(await offered(`${script}[[foreach row rows do]][[row.‸]]`)).toEqual(["name", "total", "@count"]);
  });

  test("aggregates an array", async () => {
    expect(await accepted(`${PROJECTS}[[projects.@c‸]]`, "@count")).toBe(`${PROJECTS}[[projects.@count]]`);
    expect(await offered(`${PROJECTS}[[projects.@sum.‸]]`)).toContain("estimatedTime");
  });

  test("replaces one segment and no dot", async () => {
    expect(await accepted(`${IN_LOOP}[[project.ca‸t.name]]`, "category")).toBe(
      `${IN_LOOP}[[project.category.name]]`,
    );
  });

  test("reads what is published on globals", async () => {
    expect(await offered(`${PROJECTS}[[globals.‸]]`)).toEqual(["projects"]);
  });

  test("knows what the mock files add", async () => {
    const mock = { version: 1, entities: { Project: [{ projectID: 1, budgetCode: "A" }] } };
    const files = { "Main.html": `${IN_LOOP}[[project.‸]]`, "mocks/default.mock.json": JSON.stringify(mock) };
    expect(await offered(files)).toContain("budgetCode");
  });
});
