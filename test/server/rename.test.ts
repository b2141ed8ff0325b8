import { buildBinary } from "plist";
import { describe, expect, test } from "vitest";
import type { WorkspaceEdit } from "vscode-languageserver";
import { infoPlist, infoValues, type Tree } from "../support/files";
import { openReport } from "../support/language-client";

async function renamed(files: string | Tree, newName: string) {
  const client = await openReport(files);
  return client.afterEdit(await client.ask<WorkspaceEdit>("rename", { newName }));
}

const renamedPage = async (text: string, newName: string) => (await renamed(text, newName))["Main.html"];

describe("renaming a variable", () => {
  const page = (name: string, setter: string) =>
    `😀[[fscript ${name}:=1. globals ${setter}:${name}.]]\r\n[[${name}]][[if ${name}>1]][[${name}.length]][[endif]]` +
    `[[fscript (globals ${name})+(globals valueForKey:'${name}')+[${name}] value. 'total' "total"]] total [[subtotal]]`;

  test("changes every use in tags and scripts and nothing beside them, from any of them", async () => {
    const text = page("total", "setTotal");
    const uses = [...page("\0\0\0\0\0", "set\0\0\0\0\0").matchAll(/\0+/g)];
    expect(uses).toHaveLength(9);
    for (const { index } of uses) {
      expect(await renamedPage(`${text.slice(0, index + 1)}‸${text.slice(index + 1)}`, "sum")).toBe(
        page("sum", "setSum"),
      );
    }
  });

  test("offers the variable's name for a setter, and takes a setter's too", async () => {
    const text = "[[fscript globals set‸Total:1]][[total]]";
    expect(await (await openReport(text)).ask("prepareRename")).toMatchObject({ placeholder: "total" });
    expect(await renamedPage(text, "setSum")).toBe("[[fscript globals setSum:1]][[sum]]");
  });

  test("takes a loop's index along, and leaves other loops alone", async () => {
    const loop = (name: string) =>
      `[[foreach ${name} all do]][[${name}Index]][[fscript ${name} title]][[endforeach do]]`;
    expect(await renamedPage(loop("t").replace("tIndex", "tI‸ndex") + loop("t"), "task")).toBe(
      loop("task") + loop("t"),
    );
  });

  test("reaches into included files", async () => {
    const files = {
      "Main.html": "[[identify w‸ho = 1]][[include parts/Foot.html]]",
      "parts/Foot.html": "[[who]]",
    };
    expect((await renamed(files, "me"))["parts/Foot.html"]).toBe("[[me]]");
  });

  test("may reuse a name that is out of reach", async () => {
    expect(await renamedPage("[[fscript [:‸a | a]. [:b | b] ]]", "b")).toBe(
      "[[fscript [:b | b]. [:b | b] ]]",
    );
  });

  test.each([
    ["[[base‸URL]]", "a", "Daylite supplies"],
    ["[[identify ‸a = 1]]", "two words", "is no name"],
    ["[[identify ‸a = 1]][[a]]", "Date", "command"],
    ["[[fscript ‸a := 1]]", "nil", "reserved"],
    ["[[fscript ‸a := 1]]", "globals", "already means"],
    ["[[fscript ‸a := 1. b := 2]]", "b", "already means"],
    ["[[fscript b := 2. [:‸a | a + b] ]]", "b", "already means"],
    ["[[identify ‸a = 1]][[foreach b c do]][[a]][[endforeach do]]", "b", "already means"],
    ["[[fscript globals set‸A:1]]", "URL", "small letter"],
  ])("in %s to %j is refused", (text, name, message) => expect(renamed(text, name)).rejects.toThrow(message));
});

test("renaming a loop's tag changes its two ends only", async () => {
  expect(
    await renamedPage("[[loop a 1 2 1 do]][[foreach b c do]][[endforeach d‸o]][[endloop do]]", "rows"),
  ).toBe("[[loop a 1 2 1 do]][[foreach b c rows]][[endforeach rows]][[endloop do]]");
});

describe("across a report", () => {
  const files = ({
    action = "people",
    inUrl = "people",
    inXml = "people",
    team = "team",
    page = "People.html",
    img = "img",
  }) => ({
    "Main.html": `<a href="[[baseURL]]/${inUrl}?a=1&amp;${team}=[[x]]"><a href="[[baseURL]]/main?team=1"><script>var base = "[[baseURL]]"</script>`,
    "People.html": `[[${team}]] [[fscript ${team} intValue. baseURL ++ '/${inUrl}']] <img src="[[resources]]/${img}/a.png">`,
    "app.js": `go(base + "/${inUrl}?${team}=" + 1);`,
    "mocks/default.mock.json": `{ "version": 1, /* kept */ "arguments": { "${action}": { "${team}": "1" } } }`,
    "Info.plist": infoPlist({ ACTION: page, main: "Main.html" })
      .replaceAll("ACTION", inXml)
      .replace("<dict>", "<dict><!-- people -->"),
    "img/a.png": "",
  });
  const BEFORE = files({});
  const at = (file: keyof typeof BEFORE, word: string) => ({
    ...BEFORE,
    [file]: BEFORE[file].replace(word, `‸${word}`),
  });

  test("an argument is renamed in its action, in the links to it and in mock data", async () => {
    for (const file of ["Main.html", "People.html", "app.js"] as const) {
      expect({ ...BEFORE, ...(await renamed(at(file, "team"), "group")) }).toEqual(files({ team: "group" }));
    }
  });

  test("an action is renamed in Info.plist and in every link, each in its own spelling", async () => {
    const after = files({ action: "R&D staff", inUrl: "R%26D%20staff", inXml: "R&amp;D staff" });
    expect({ ...BEFORE, ...(await renamed(at("Main.html", "people"), "R&D staff")) }).toEqual(after);
    expect({ ...BEFORE, ...(await renamed(at("Info.plist", "people</key>"), "R&D staff")) }).toEqual(after);
  });

  test("an action is not renamed to another's name, nor in a binary Info.plist", async () => {
    await expect(renamed(at("Main.html", "people"), "main")).rejects.toThrow("already an action");
    await expect(renamed(at("Main.html", "people"), "a/b")).rejects.toThrow("cannot be an action's name");
    const binary = { "Main.html": '"[[baseURL]]/m‸ain"', "Info.plist": buildBinary(infoValues()) };
    await expect(renamed(binary, "start")).rejects.toThrow("binary");
  });

  test("moving a page or a folder updates Filename and resources links", async () => {
    const client = await openReport(BEFORE);
    const move = async (from: string, to: string) => {
      const moves = { files: [{ oldUri: client.uri(from), newUri: client.uri(to) }] };
      const edit = await client.connection.sendRequest<WorkspaceEdit | null>(
        "workspace/willRenameFiles",
        moves,
      );
      return { ...BEFORE, ...client.afterEdit(edit ?? {}) };
    };
    expect(await move("People.html", "pages/Staff.html")).toEqual(files({ page: "pages/Staff.html" }));
    expect(await move("img", "my art")).toEqual(files({ img: "my%20art" }));
    expect(await move("img", "../elsewhere")).toEqual(BEFORE);
  });
});
