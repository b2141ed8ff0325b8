import { test } from "vitest";
import { checkColours } from "./colours";

const SAMPLES = {
  literals: String.raw`
  x := {1.5e3, 16rFF, 'it''s \n', nil, #between:and:, #+}. "a 'note'"
#   ^^ keyword.operator.assignment.f-script
#       ^^^^^ constant.numeric.f-script
#              ^^^^^ constant.numeric.f-script
#                        ^^ constant.character.escape.f-script
#                            ^^ constant.character.escape.f-script
#                                 ^^^ constant.language.f-script
#                                      ^^^^^^^^^^^^^ constant.other.symbol.f-script
#                                                     ^^ constant.other.symbol.f-script
#                                                          ^^^^^^^^^^ comment.block.f-script
`,
  "strings and comments over several lines": String.raw`
  'one
  two' "three
# ^^^^ string.quoted.single.f-script
  four" 5.
# ^^^^^ comment.block.f-script
#       ^ constant.numeric.f-script
#        ^ punctuation.terminator.statement.f-script
  '' , x
#      ^ variable.other.f-script
`,
  messages: String.raw`
  globals setTop:(NSDate date) mcLongDate ++ label length; yourself
# ^^^^^^^ variable.language.f-script
#         ^^^^^^^ entity.name.function.f-script
#                 ^^^^^^ support.class.f-script
#                        ^^^^ entity.name.function.f-script
#                              ^^^^^^^^^^ entity.name.function.f-script
#                                         ^^ keyword.operator.f-script
#                                            ^^^^^ variable.other.f-script
#                                                  ^^^^^^ entity.name.function.f-script
#                                                          ^^^^^^^^ entity.name.function.f-script
`,
  "an assignment with no spaces": String.raw`
  others:= 1. Total:=2
# ^^^^^^ variable.other.f-script
#             ^^^^^ variable.other.f-script
`,
  blocks: String.raw`
  rows do:[:row :n | |a b| ^row]
#      ^^^ keyword.control.f-script
#           ^^^ variable.parameter.f-script
#                     ^^^ variable.other.local.f-script
#                          ^ keyword.control.return.f-script
#                           ^^^ variable.other.f-script
`,
  patterns: String.raw`
  rows @count. d objectForKey:@keys
#      ^ keyword.operator.pattern.f-script
#       ^^^^^ entity.name.function.f-script
#                              ^^^^ variable.other.f-script
`,
};

test.each(Object.entries(SAMPLES))("%s", (_, sample) => checkColours("source.f-script", sample));
