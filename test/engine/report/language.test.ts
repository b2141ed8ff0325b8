import { describe, expect, test } from "vitest";
import { COMMANDS, RESERVED_NAMES } from "../../../engine/template";
import { merge, outcome } from "./merge-page";

const variables = {
  ...{ k: "K", n: 5, zero: 0, word: "hello world", none: [], empty: {}, nothing: null, size: "large" },
  list: ["a", null, "c"],
  price: { large: 8, gap: null },
  staff: [
    { name: "Ana", hours: 6 },
    { name: "Bo", hours: 1 },
    { name: "Ana", hours: 2 },
  ],
  "two words": "found",
  "n+1": "one key",
  if: "key named if",
  date: "variable",
  field2: "two",
};

function rules(topic: string, cases: [template: string, expected: string][]) {
  describe(topic, () => {
    test.each(cases)("%s", (template, expected) => expect(outcome(template, variables)).toBe(expected));
  });
}

const holds = (condition: string, expected: boolean): [string, string] => [
  `[[if ${condition}]]yes[[else]]no[[endif]]`,
  expected ? "yes" : "no",
];

rules("finding tags", [
  ["{{k}} [[k]]", "{{k}} K"],
  ["{{if k}}{{k}} [[k]]{{endif}}", "K [[k]]"],
  ["<script>'[['<b>&']]'</script>", "<script>'<b>&'</script>"],
  ["a[b[0]] [[k]]]", "a[b[0]] K]"],
  ["[[[k]]]", "[k]"],
  ["[['a]]b']]", "ab']] !unclosed-quote"],
  ["[['a\\]]b\\[[']]", "a]]b[["],
  ['[["a\\]]b"]]', "a\\]]b"],
  ["\\\\[[k]]", "\\[[k]]"],
  ["[[1,2],[3,4]]", "4 !array-read-as-tag"],
  ["[[price.[[if n]]large[[else]]small[[endif]]]]", "8"],
  ["[[[['index']] list 3]]", "c"],
  ["[[if [[zero]]]]shown[[endif]]", "shown !nested-block"],
  ["[[foreach x [[k]] do]]a[[endforeach do]]", "stray-end at [[endforeach do]]"],
  ["[[identify size = small]][[size]] [[price.[[size]]]]", "small 8"],
  ["[[foreach size list do]][[price.[[size]]]][[endforeach do]]", "888"],
  ["a[[[[nothing]]]]b", "ab"],
  ["[[ [[nothing]] ]]", "malformed-command at [[ [[nothing]] ]]"],
  ["[[k]] [[open [[k]] \\[[ rest", "K open [[k]] [[ rest !unclosed-tag"],
]);

rules("inside a tag", [
  ["[[IF n]]a[[ElSe]]b[[ENDIF]]", "a"],
  ["[[if(x)]]", "key named if"],
  ["[[date.length]]", "8"],
  ["[[field2]] [[field.x]]", "two field.x"],
  ["[[if n>3]]big[[endif]]", "big"],
  ["[[n+1]]", "one key"],
  ['[["two words"]] [["no such"]]', "found no such"],
  [`[['a\\"b\\n']] [["a\\"b"]]`, 'a\\"b\\n a"b'],
  ["[['never closed]]", "never closed !unclosed-quote"],
  ["[[k surplus words]] [[k and n]]", "K K"],
]);

rules("keys and fields", [
  ["[[field if]] [[field date]]", "key named if variable"],
  ["[[field]]", "malformed-command at [[field]]"],
  ["[[who.name]] [[nil]] [[true]] [[YES]] [[-5]] [[-1.50]]", "who.name nil true YES -5 -1.50"],
  ["<[[nothing]][[nothing.a]][[price.gap.deeper]][[price.gap.@count]][[price.other.x]]>", "<>"],
  ["[[word.nope]]", "run-error at nope"],
  ["[[price.large.nope.more]]", "run-error at nope"],
  ["[[objectContext.nope]]", "run-error at nope"],
  ["[[word.capitalizedString]]", "Hello World"],
  ["[[staff.@avg.hours]] <[[none.@max.hours]]>", "3 <>"],
  ["[[identify names = staff.@distinctUnionOfObjects.name]][[names.@count]]", "2"],
  ["[[identify counts = staff.count]][[index counts 1]]", "<null>"],
  ["[[staff.name]]", "(\n    Ana,\n    Bo,\n    Ana\n)"],
  ["[[fscript globals setThird:1 / 3]][[third]]", "0.3333333333333333"],
  ["[[fscript globals setOn:true]][[on]]", "1"],
  ["[[baseURL]] [[resources]] [[framework]]", "dlreport://report dlreport://resources dlreport://framework"],
  ["[[globals.k]]", "K"],
  ["[[__proto__]] [[constructor]] <[[price.constructor]]>", "__proto__ constructor <>"],
]);

rules("conditions", [
  holds("n =< 5", true),
  holds("n <= 4", false),
  holds("nothing == price.other", true),
  holds("nothing == ''", false),
  holds("nothing == 0", false),
  holds("nothing < -9", true),
  holds("'' > nothing", true),
  holds("'3 kg' == 3", true),
  holds("' +.5e1x' == n", true),
  holds("16777217 == 16777216", true),
  holds("n == five", false),
  holds("n < five", true),
  holds("staff == staff", true),
  holds("'false'", true),
  holds("none", true),
  holds("empty", true),
  holds("unknown.@count", true),
  holds("nothing", false),
  holds("'and' != OR", true),
  holds("zero surplus", false),
  [
    "[[fscript globals setA:NSDate distantPast. globals setB:NSDate date]][[if a < b]]before[[endif]]",
    "before",
  ],
  ["[[fscript globals setOff:false]][[if off]]on[[else]]off[[endif]]", "off"],
  ["[[if n && k]][[endif]]", "logical-operator at &&"],
  ["[[if n||k]][[endif]]", "logical-operator at ||"],
  ["[[if !n]][[endif]]", "logical-operator at !"],
  ["[[if n AND k]][[endif]]", "logical-operator at AND"],
  ["[[if n k or zero]][[endif]]", "logical-operator at or"],
  ["[[if == 3]][[endif]]", "malformed-command at [[if == 3]]"],
]);

rules("loops", [
  ...["none", "nothing", "n", "unknown", "empty"].map((list): [string, string] => [
    `[[foreach x ${list} do]]<[[x]]|[[xIndex]]>[[endforeach do]]`,
    "<|0>",
  ]),
  ["[[foreach v price do]][[if v]][[vKey]]=[[v]][[endif]][[endforeach do]]", "large=8"],
  ["[[foreach x list do]][[endforeach do]][[x]] [[xIndex]]", "x xIndex"],
  ["[[foreach k list in]][[k]][[endforeach in]][[k]]", "acK"],
  ["[[foreach x list or1]][[foreach y none or1]].[[endforeach or1]][[endforeach or1]]", "..."],
  ["[[fscript globals setS:(NSSet setWithObject:7)]][[foreach x s do]][[x]][[endforeach do]]", "7"],
  ["[[fscript globals setA:{1, 2}]][[foreach x a do]][[fscript a add:3]][[x]][[endforeach do]]", "12"],
  ["[[loop i 3 1 -1 t]][[i]][[endloop t]]", "321"],
  ["[[loop i 1.9 '3.9' 1.5 t]][[i]][[endloop t]]", "123"],
  ["[[loop i nothing word 1 t]][[i]][[endloop t]]", "0"],
  ["[[identify to = 3]][[loop i 1 to 1 t]][[identify to = 1]][[i]][[endloop t]]", "123"],
  ["[[loop i 1 3 0 t]][[i]][[endloop t]] [[loop i 3 1 0 t]][[i]][[endloop t]]", "123 321 !zero-step"],
  ["[[loop i 10 10 1 t]][[i.length]] [[iIndex]][[endloop t]]", "2 iIndex"],
  ["[[loop i 1 2 1 t]][[endforeach t]]", "stray-end at [[endforeach t]]"],
]);

rules("identify, index, date and comment", [
  ["[[identify a=k]][[identify k = other]][[a]] [[k]]", "K other"],
  ["[[identify k = other]][[identify k = nothing]][[k]]", "K"],
  ["[[identify a =]]", "malformed-command at [[identify a =]]"],
  ["<[[index list 0]]> [[index list 2]] [[index list '3']]", "<> <null> c"],
  ["[[date]]", "March 04, 2031"],
  ["[[date %Y-%m-%d %H:%M ]]|[[date '%d %b']]|[[DATE \"%y\"]]", "2031-03-04 09:05|04 Mar|31"],
  ["[[comment a]]b]]", "b]]"],
  ["[[comment [[identify a = set]]]][[a]]", "set"],
]);

rules("scripts", [
  ["[[fscript 1. 'a' ++ k]]", "aK"],
  ["<[[fscript nil]][[fscript a := 1]][[fscript globals setA:1]]>", "<>"],
  ["[[foreach p staff do]][[fscript (p objectForKey:'hours') + pIndex]][[endforeach do]]", "624"],
  ["[[fscript own := 1]][[own]]", "own"],
  ["[[fscript own := 1]][[fscript own]]", "run-error at own"],
  ["[[fscript k := 1]][[k]]", "K"],
  ["[[total]] [[fscript globals setTotal:3]][[total]] [[fscript total + globals total]]", "total 3 6"],
  ["[[fscript globals setURL:1; setKID:2]][[URL]] [[kID]]", "1 2"],
  ["[[fscript globals setA:nil]]<[[a]]>", "<>"],
  ["[[fscript [absent] onException:[:e | 'default'] ]]", "default"],
  ["[[fscript true ifTrue:[true ifTrue:[1]] ]]", "delimiter-in-script at ]]"],
  ["{{fscript {1,{2}} count}}", "delimiter-in-script at }}"],
  ["[[fscript 'a\\]]' ++ (true ifTrue:[true ifTrue:['b'\\]]) ]]", "a]]b"],
  ["[[fscript '[[k]]' lowercaseString]]", "k !delimiter-in-script"],
  ['[[fscript 1 "a[0]]" ]]', '1" ]] !delimiter-in-script'],
  ["[[fscript '[[k]]' nope]]", "run-error at [[fscript '[[k]]' nope]]"],
  ["[[if zero]][[fscript 1 +]][[endif]]fine", "fine !fscript-syntax"],
]);

rules("unbalanced blocks", [
  ["[[foreach x list do]][[x]];", "a;;c; !unclosed-block"],
  ["a[[else]]b", "ab !stray-end"],
  ["[[if zero ==]]a[[else]]b[[endif]]", "b !incomplete-comparison"],
  ["[[if n]][[loop i 1 2 1 t]]a[[endif]]b[[endloop t]]c", "ababc !unclosed-block !stray-end"],
  ["[[foreach x list do]][[if x]][[endforeach do]][[endif]]", "mismatched-tag at [[endforeach do]]"],
  ["[[if n]]a[[else]]b[[else ]]c[[endif]]", "stray-end at [[else ]]"],
]);

test.each([
  ["index-from-zero", "[[index list 0]]", "a"],
  ["skip-empty-foreach", "<[[foreach x none do]]pass[[endforeach do]]>", "<>"],
  ["skip-empty-loop", "<[[loop i 2 1 1 t]]pass[[endloop t]]>", "<>"],
  ["logical-operators", "[[if n > 9 or not zero and k == K]]a[[endif]][[if !n || zero && n]]b[[endif]]", "a"],
] as const)("the ruling %s switches by request and by dlreport.json", (ruling, template, expected) => {
  expect(outcome(template, variables)).not.toBe(expected);
  expect(outcome(template, variables, { rulings: [ruling] })).toBe(expected);
  const tree = { "/dlreport.json": JSON.stringify({ rulings: [ruling] }) };
  expect(outcome(template, variables, { tree })).toBe(expected);
});

test.each([...COMMANDS.values(), ...RESERVED_NAMES.values()])("the example of $name runs", ({ example }) => {
  const { failure, warnings } = merge(example, {}, { tree: { "/pages/Footer.html": "" } });
  expect(failure).toBeUndefined();
  expect(warnings.filter(({ code }) => code !== "miscmerge-only")).toEqual([]);
});
