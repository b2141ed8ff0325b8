import { expect, test } from "vitest";
import { fixed, found, listed, only, problemsOf, withPerson } from "../support";

test.each([
  ["[[if 1]]a", "[[if 1]]a[[endif]]"],
  ["<p>[[if 1]]a\n<p>b\n", "<p>[[if 1]]a[[endif]]\n<p>b\n"],
  [
    "<ul>\r\n\t[[loop n 1 2 1 do]]\r\n\t\t<li>\r\n\r\n\t\t<li>\r\n</ul>",
    "<ul>\r\n\t[[loop n 1 2 1 do]]\r\n\t\t<li>\r\n\r\n\t\t<li>\r\n\t[[endloop do]]\r\n</ul>",
  ],
  ["{{if 1}}\n  a\n{{else}}\n  b\nc", "{{if 1}}\n  a\n{{else}}\n  b\n{{endif}}\nc"],
  [
    "[[loop n 1 2 1 do]]\n[[if n]]\n  a\n[[endloop do]]",
    "[[loop n 1 2 1 do]]\n[[if n]]\n  a\n[[endif]]\n[[endloop do]]",
  ],
])("closing %j", (before, after) => expect(fixed(before, "unclosed-block")).toBe(after));

test("a mismatched tag has its opener as related information, and a safe fix only if the kinds agree", () => {
  const { related, file, fixes } = only("[[loop n 1 2 1 a]][[endloop b]]", "mismatched-tag");
  expect([file.slice(related![0]!.span), fixes[0]!.isSafe]).toEqual(["[[loop n 1 2 1 a]]", true]);
  expect(only("[[loop n 1 2 1 a]][[endforeach a]]", "mismatched-tag").fixes[0]!.isSafe).toBe(false);
});

test("not becomes an else, and or has no fix", () => {
  expect(fixed("[[if not 1]]a[[endif]]", "logical-operator")).toBe("[[if 1]][[else]]a[[endif]]");
  expect(only("[[if 1 or 2]]a[[endif]]", "logical-operator").fixes).toEqual([]);
});

test.each([
  "[[if person.roles.@count > 0]]<ul>[[foreach r person.roles in]][[endforeach in]][[endif]]",
  "[[if person.roles.@count == 0]]None[[else]][[foreach r person.roles in]][[endforeach in]][[endif]]",
  "[[foreach r person.roles in]] [[if r]]x[[endif]][[endforeach in]]",
  "[[fscript globals setTwo:{1, 2} ]][[foreach n two in]][[endforeach in]]",
])("%s makes no blank pass", (body) => expect(listed(withPerson(`<li>${body}`))).toHaveLength(1));

test("an element may open in one if and close in another", () => {
  expect(found(withPerson("[[if personIndex]]<div>[[endif]]<b>[[if personIndex]]</div>[[endif]]"))).toEqual(
    [],
  );
});

test("problems and fixes land on their characters after an emoji and CRLF", () => {
  const page = "<p>\r\n😀 [[fscript 1 == 2]]";
  const { file, span } = problemsOf(page)[0]!;
  expect([file.positionAt(span.start), file.slice(span)]).toEqual([{ line: 1, character: 15 }, "=="]);
  expect(fixed(page, "identity-comparison")).toBe(page.replace("==", "="));
});
