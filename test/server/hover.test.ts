import { describe, expect, test } from "vitest";
import type { Hover, MarkupContent, SignatureHelp } from "vscode-languageserver";
import { infoPlist, type Tree } from "../support/files";
import { type ClientOptions, openReport } from "../support/language-client";
import { textAt } from "../support/marked-text";

const PEOPLE = "[[fscript globals setPeople:(objectContext objectsForEntityNamed:'Contact')]]\n";
const IN_LOOP = `${PEOPLE}[[foreach person people do]]`;

/** The hovered text, a line break, and what the hover says. */
async function hover(files: string | Tree, options?: ClientOptions) {
  const client = await openReport(files, options);
  const found = await client.ask<Hover | null>("hover");
  return found && `«${textAt(client.text(), found.range!)}»\n${(found.contents as MarkupContent).value}`;
}

describe("hover", () => {
  test.each([
    ["[[FOR‸EACH a b c]]", "«FOREACH»", "[[foreach item list tag]]", "[[endforeach rows]]"],
    ["{{baseURL}} {{i‸f a}}", "«if»", "{{if value", "{{endif}}"],
    ["[[whi‸le a]]", "«while»", "Daylite may lack"],
    ["[[foreach a b ro‸ws]]", "«rows»", "end tag must repeat"],
    ["[[base‸URL]]", "«baseURL»", "baseURL: string", '<a href="[[baseURL]]/'],
    [`${PEOPLE}[[peo‸ple]]`, "people: array of Contact", "Published on line 1", "globals setPeople:("],
    [`${IN_LOOP}[[per‸son]]`, "person: Contact", "loop on line 2"],
    [`${IN_LOOP}[[personIn‸dex]]`, "personIndex: number", "counted from 0"],
    [`${IN_LOOP}[[person.cached‸Name]]`, "«cachedName»", "Contact.cachedName: string"],
    [`${IN_LOOP}[[person.nick‸name]]`, "Inferred"],
    [`${IN_LOOP}[[person.shoe‸Size]]`, "has no key `shoeSize`"],
    [`${PEOPLE}[[people.@co‸unt]]`, "@count: number"],
    [`${PEOPLE}[[fscript people cached‸Name]]`, "array of string", "each element"],
    [
      "[[fscript 'a' has‸Prefix:'b']]",
      "«hasPrefix:»",
      "NSString hasPrefix:",
      "→ Boolean",
      "string hasPrefix:'",
    ],
    ["[[fscript mystery has‸Prefix:'b']]", "NSString hasPrefix:"],
    ["[[fscript n := 1. globals setTotal:‸n]]", "«n»", "n: number"],
    ["[[fscript NSDa‸te date]]", "class NSDate : NSObject"],
    ["[[fscript NSOrdered‸Ascending]]", "= -1"],
    [
      "[[fscript objectContext objectsForEntityNamed:'Time‸block']]",
      "«Timeblock»",
      "(Appointment)",
      "Keys: ",
    ],
    [
      "[[fscript objectContext objectsForEntityNamed:'Task' qualifierLocum:'level > $l‸ow' bindings:#{'low' -> 1}]]",
      "$low: number",
    ],
    ['"[[framework]]/i‸co.js"', "«ico.js»", '<script src="[[framework]]/ico.js">'],
    ['"[[framework]]/jq‸uery.js"', "Inferred"],
    ["[[if a == wo‸n]]", "stands for itself"],
  ])("on %j", async (text, ...expected) => {
    const said = await hover(text);
    for (const part of expected) expect(said).toContain(part);
  });

  test("on a link tells of the action, its argument or the file", async () => {
    const page = (text: string) => hover({ "Main.html": text, "People.html": "\n[[team]]", "a.css": "" });
    expect(await page('"[[baseURL]]/peo‸ple"')).toMatch(/action people.*`People.html`.*Reads `team`/s);
    expect(await page('"[[baseURL]]/people?te‸am=1"')).toContain("`People.html`, line 2");
    expect(await page('"[[resources]]/a‸.css"')).toContain('href="[[resources]]/a.css"');
  });

  test("in Info.plist tells of keys, values, actions and files", async () => {
    const at = (word: string) =>
      hover({ "Main.html": "", "Info.plist": infoPlist().replace(word, `‸${word}`) });
    expect(await at("SpecVersion")).toContain("SpecVersion: integer");
    expect(await at("MCReportWebReportBehavior")).toContain("list of reports");
    expect(await at("main")).toContain("The report opens with it");
    expect(await at("Main.html")).toContain("the action `main`");
  });

  test("lands on the exact characters after CRLF and emoji", async () => {
    expect(await hover("😀\r\n😀😀 [[res‸ources]]\r\n")).toContain("«resources»");
  });

  test("keeps an author's words as text", async () => {
    const said = await hover("[[fscript globals setD:#{'`![x](a)`' -> 1, 'b' -> 2}]][[d.‸b]]");
    expect(said).toContain("`` dictionary {`![x](a)`, b} ``");
  });

  test("is plain for an editor that shows no Markdown", async () => {
    const capabilities = { textDocument: { hover: { contentFormat: ["plaintext" as const] } } };
    expect(await hover("[[base‸URL]]", { capabilities })).toMatch(/^«baseURL»\nbaseURL: string\n[^`]+$/);
  });

  test("says nothing of plain text", async () => {
    expect(await hover("[[baseURL]] just wo‸rds")).toBeNull();
  });
});

describe("signature help", () => {
  /** The active signature, with its active parameter drawn. */
  async function signature(text: string) {
    const help = await (await openReport(text)).ask<SignatureHelp | null>("signatureHelp");
    const active = help?.signatures[help.activeSignature!];
    return active?.label.replace(active.parameters![help!.activeParameter!]!.label as string, "«$&»");
  }

  test.each([
    ["objectContext objectsForEntityNamed:‸", /^«objectsForEntityNamed:\w+»$/],
    ["objectContext objectsForEntityNamed:'Task' qualifierLocum:‸", /«qualifierLocum:\w+» bindings:\w+$/],
    ["objectContext objectsForEntityNamed:'Ta‸sk' qualifierLocum:nil bindings:nil", /^«\S+» qualifierLocum/],
    ["{} insert:('a' hasPrefix:‸) at:0", /^«hasPrefix:/],
    ["{} insert:('a' hasPrefix:'b') at:1 + ‸", /«at:\w+»$/],
  ])("in %s", async (code, expected) => expect(await signature(`[[fscript ${code} ]]`)).toMatch(expected));

  test.each(["{} add:1. ‸", "{} do:[:each | ‸ ]", "'a' length‸"])("is over in %s", async (code) =>
    expect(await signature(`[[fscript ${code} ]]`)).toBeUndefined(),
  );

  test("follows a command's parts", async () => {
    expect(await signature("[[loop n 1 ‸]]")).toBe("loop counter start «end» step tag");
  });
});
