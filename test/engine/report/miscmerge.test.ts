import { expect, test } from "vitest";
import { merge, outcome } from "./merge-page";

const variables = { n: 5, k: "K", ref: "next1", next1: "k", list: [1, 2, 3], d: { gap: null } };
const tree = {
  "/pages/Part.html": "[[k]][[identify made = here]]",
  "/pages/parts/Outer.html": "[[include inner.HTML]]",
  "/pages/parts/Inner.html": "inner",
  "/pages/Angles.html": "<<k>>[[k]]",
  "/pages/Broken.html": "[[if]][[endif]]",
  "/Secret.html": "outside",
};

test.each([
  ["[[if n == 1]]a[[elseif n == 5]]b[[elseif n]]c[[else]]d[[endif]]", "b"],
  ["[[set k = mine]][[setglobal a = 1]][[setengine b = 2]][[set b = 3]][[k]][[a]][[b]]", "K12"],
  ["[[setmerge k = a]][[k]][[setlocal k = b]][[k]]", "ab"],
  ["[[identify i = 3]][[while i > 0]][[i]][[identify i = i - 1]][[endwhile]]", "321"],
  ["[[while 0]]never[[endwhile]]", ""],
  [
    "[[loop r 1 2 1 a]][[foreach x list b]][[if x == 2]][[break]][[endif]][[x]][[endforeach b]][[endloop a]]",
    "11",
  ],
  ["[[foreach x list b]][[if x == 2]][[continue]][[endif]][[x]][[endforeach b]]", "13"],
  ["a[[break]]b", "ab"],
  [
    "[[procedure p a b? c...]]<[[a]]|[[b]]|[[c.@count]]>[[endprocedure]][[call p k]][[call p 1 2 3 4]]",
    "<K||0><1|2|2>",
  ],
  ["[[procedure p]][[setlocal k = in]][[k]][[endprocedure]][[call p]][[k]]", "inK"],
  ["[[procedure p x]][[x]][[endprocedure]][[foreach x list t]][[call p 'a']][[x]][[endforeach t]]", "a1a2a3"],
  ["[[procedure down i]][[if i]][[call down (i - 1)]][[i]][[endif]][[endprocedure]][[call down 3]]", "123"],
  ["[[include Part.html]] [[made]]", "K here"],
  ["[[include 'parts/Outer.html']]", "inner"],
  ["[[include Angles.html << >>]]", "K[[k]]"],
  ["[[copy k  'as is']]", "k  'as is'"],
  ["a[[foreach x list t]][[omit]][[endforeach t]]b", ""],
  ["a[[next]]b", "ab"],
  ["[[option delimiters << >>]]<<k>>[[k]]", "K[[k]]"],
  ["[[option delimiters $ $]]$k$ $n$", "K 5"],
  ["[[option betweenWhitespace trim]] a [[k]] b ", "aKb"],
  ["[[option betweenWhitespace keepNonBlank]] [[k]] b ", "K b "],
  ["[[option betweenWhitespace ignoreCommandSpaces]]\n  [[if n]]\n  [[k]]\n  [[endif]]\n", "  K\n"],
  ["[[option failedLookupResult nil]]<[[who]]>", "<>"],
  ["[[option failedLookupResult keyWithDelims]][[who]]", "[[who]]"],
  ["[[option failedLookupResult keyIfNumeric]][[who]][[7]]", "7"],
  ["[[option nilLookupResult key]][[d.gap]]", "d.gap"],
  ['[[option nilLookupResult keyIfQuoted]][[d.gap]]|[["d.gap"]]', "|d.gap"],
  ["[[option recursiveLookups yes]][[ref]] [[option recursiveLookups 1]][[ref]]", "K k"],
  ["[[2 + n * 3]] [[(2 + n) * 3]] [[-n]] [[n / 2]] [[n % 3]] [[9 - n - 1]]", "17 21 -5 2.5 2 3"],
  ["[[n lt 6]][[n le 4]][[n gt 4]][[n ge 6]][[n eq 5]][[n ne 5]][[n neq 4]][[n == 5]]", "10101011"],
  ["[[if 2 in list]]a[[endif]][[if n in 4, 5]]b[[endif]][[if n notin (4, 5)]]c[[endif]]", "ab"],
  ["[[foreach x k, n, 'z' do]][[x]][[endforeach do]]", "K5z"],
  ["[[identify pair = k, n]][[pair.@count]]", "2"],
  ["[[if n, 0]]first[[else]]last[[endif]]", "last"],
])("%s runs, with a warning", (template, expected) => {
  expect(outcome(template, variables, { tree })).toBe(`${expected} !miscmerge-only`);
});

test.each([
  ["[[include Nope.html]]", "missing-file at Nope.html"],
  ["[[include ../Secret.html]]", "missing-file at ../Secret.html"],
  ["[[include Broken.html]]", "malformed-command at [[if]]"],
  ["[[option colour red]]", "malformed-command at [[option colour red]]"],
  ["[[call p]]", " !miscmerge-only !unknown-procedure"],
  ["[[procedure p a]]x[[endprocedure]][[call p]]", " !miscmerge-only !malformed-command"],
])("%s is refused", (template, expected) => {
  expect(outcome(template, variables, { tree })).toBe(expected);
});

test("debug writes to the log", () => {
  const lines: string[] = [];
  expect(merge("[[debug got here]]", {}, { log: (line) => lines.push(line) }).output).toBe("");
  expect(lines).toEqual(["got here"]);
});
