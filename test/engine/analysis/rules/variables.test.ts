import { describe, expect, test } from "vitest";
import { infoPlist } from "../../../support/files";
import { fixed, found, listed, only, script, withPerson } from "../support";

describe("undefined-variable", () => {
  test.each([
    ["[[who.name]]", "warning undefined-variable «who»"],
    ["[[if who]]x[[endif]]", "warning undefined-variable «who»"],
    ["[[if 3 > limit]]x[[endif]]", "warning undefined-variable «limit»"],
    ["[[if mode == 'edit']]x[[endif]]", "hint undefined-variable «mode»"],
    ["[[identify status = 1]][[if stauts == won]]x[[endif]]", "warning undefined-variable «stauts»"],
    ["[[baseUrl]]", "warning undefined-variable «baseUrl»"],
    [script("total := total + 1"), "warning undefined-variable «total»"],
    [script("totl := 1. globals setTotal:total"), "warning undefined-variable «total»"],
    [script("{1} do:[:n | sum := sum + n]"), "warning undefined-variable «sum»"],
    ["[[foreach entity entities do]][[endforeach do]]", "hint undefined-variable «entities»"],
  ])("%s", (page, problem) => expect(found(page)).toEqual([problem]));

  test.each([
    "[[identify s = won]][[if s == won]][[if lost != s]][[007]][[-1]]['text'][[endif]][[endif]]",
    '[[date]] [["two words"]]',
    script("[n := size] onException:[:e | n := '10']. n"),
    script("globals page == nil ifTrue:[1]"),
    script("Tally : NSObject { n - bump { n := 1. ^ self } }. Tally new bump"),
    '<form><input name="query"></form>[[query]]',
    '<a href="?page=2">[[page]]</a>',
  ])("%s is fine", (page) => expect(found(page)).toEqual([]));

  test("it names the near miss, a command, or the loop that ended", () => {
    expect(only(withPerson("[[persn.name]]"), "undefined-variable").message).toContain(
      'Did you mean "person"?',
    );
    expect(only("[[esle]]", "undefined-variable").message).toContain('Did you mean "else"?');
    expect(only(script("x := null"), "undefined-variable").message).toContain('Did you mean "nil"?');
    expect(only(`${withPerson("")}[[person]]`, "undefined-variable").message).toContain("ends with its loop");
  });

  test("it is only a hint in an action that nothing links to yet", () => {
    expect(found({ "Main.html": "", "People.html": "[[id]]" })).toEqual(["hint undefined-variable «id»"]);
  });

  test("a global does not reach a page that a link leads to", () => {
    const tree = {
      "Main.html": `${script("globals setTotal:1")}<a href="[[baseURL]]/sum">`,
      "Sum.html": "[[total]]",
    };
    expect(found(tree)).toContain("warning undefined-variable «total»");
  });

  test("a script with a syntax error gives no follow-on problems", () => {
    expect(listed(`${script("globals setTotal:(1 + . globals setOther:nope")}[[total]]`)).toHaveLength(1);
  });
});

describe("a fragment that reads a name which the file that pulls it in sets", () => {
  const sets = script("globals setTotal:1");
  const plist = infoPlist();

  test("by include", () => {
    const main = `${sets}[[loop n 1 2 1 do]][[include parts/Row.html]][[endloop do]][[footer]]`;
    const tree = {
      "Info.plist": plist,
      "Main.html": main,
      "parts/Row.html": "[[total]][[n]][[identify footer = 1]]",
    };
    expect(listed(tree)).toEqual(["warning miscmerge-only «include»"]);
  });

  test("by a request to an action", () => {
    expect(
      listed({
        "Main.html": `${sets}<script>$("#x").load("[[baseURL]]/row")</script>`,
        "Row.html": "[[total]]",
      }),
    ).toEqual([]);
  });

  test("by a request for a resource", () => {
    const main = `${sets}<script>$("#x").load("[[resources]]/Row.html")</script>`;
    expect(listed({ "Info.plist": plist, "Main.html": main, "Row.html": "[[total]]" })).toEqual([]);
  });
});

describe("used-before-set", () => {
  test("it points at the place that sets the variable", () => {
    const { related, file } = only("[[n]]\n[[identify n = 1]]", "used-before-set");
    expect(file.positionAt(related![0]!.span.start).line).toBe(1);
  });

  test("a pass may read what the pass before it set", () => {
    expect(
      found(withPerson("[[if person.cachedName != last]]<hr>[[endif]][[identify last = person.cachedName]]")),
    ).toEqual([]);
  });
});

describe("unpublished-variable", () => {
  test("a later script cannot read it either", () => {
    expect(found(script("n := 1") + script("n + 1"))).toEqual(["warning unpublished-variable «n»"]);
  });

  test("the fix goes after the last assignment, and keeps what the script prints", () => {
    const page = "[[fscript\r\n\tn := 0.\r\n\t{1} do:[:i | n := n + i].\r\n\t'Sum'\r\n]][[n]]";
    expect(fixed(page, "unpublished-variable")).toBe(page.replace("\t'Sum'", "\tglobals setN:n.\r\n\t'Sum'"));
    expect(only(page, "unpublished-variable").fixes[0]!.isSafe).toBe(true);
  });

  test("the fix is not safe where the variable may be unassigned", () => {
    expect(only(`${script("1 > 2 ifTrue:[n := 1]. 2")}[[n]]`, "unpublished-variable").fixes[0]!.isSafe).toBe(
      false,
    );
  });
});

describe("unused-global", () => {
  test("reading the script's own variable does not count", () => {
    expect(only(script("n := 1. globals setN:n. n"), "unused-global")).toMatchObject({ isUnnecessary: true });
  });

  test("a computed name may read any", () => {
    expect(listed(`${script("globals setA:1. globals setWhich:'a'")}[[[[which]]]]`)).toEqual([]);
  });
});
