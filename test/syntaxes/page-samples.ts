// Each is tried as it stands, and again with `{{ }}`.

export const TAGS = {
  "a field": String.raw`
  <p>[[objectContext.user.tasks.@count]] left</p>
#      ^^^^^^^^^^^^^ variable.language.daylite-report
#                    ^^^^ variable.other.property.daylite-report
#                               ^^^^^^ support.function.aggregate.daylite-report
#                                     ^^ punctuation.section.embedded.end.daylite-report
#                                       ^^^^^ - meta.embedded.tag.daylite-report
`,
  "commands in any case, and fields that only look like one": String.raw`
  [[ ForEach row rows do ]][[iffy]][[date.year]][[endforeach do]]
#    ^^^^^^^ keyword.control.daylite-report
#            ^^^ variable.other.declaration.daylite-report
#                ^^^^ variable.other.daylite-report
#                     ^^ entity.name.type.label.daylite-report
#                            ^^^^ variable.other.daylite-report
#                                    ^^^^ variable.other.daylite-report
#                                                            ^^ entity.name.type.label.daylite-report
`,
  "loop, identify, index and date": String.raw`
  [[loop n 1 last -2 years]][[identify a = 'b']][[index list 2]][[date %B %Y]]
#                 ^^ constant.numeric.daylite-report
#                    ^^^^^ entity.name.type.label.daylite-report
#                                      ^ variable.other.declaration.daylite-report
#                                          ^^^ string.quoted.single.daylite-report
#                                                 ^^^^^ keyword.control.daylite-report
#                                                                      ^^^^^ string.unquoted.daylite-report
`,
  "a command on the line after its opener": String.raw`
  [[
    if n>3
#   ^^ keyword.control.daylite-report
#       ^ keyword.operator.daylite-report
  ]]
`,
  "nested and escaped delimiters": String.raw`
  [[price.[[size]] x]] \[[plain]]
#           ^^^^ meta.embedded.tag.daylite-report meta.embedded.tag.daylite-report variable.other.daylite-report
#                  ^ meta.embedded.tag.daylite-report
#                      ^^^ constant.character.escape.daylite-report
#                         ^^^^^^^ - meta.embedded.tag.daylite-report
`,
  "a tag that has lost its closer": String.raw`
  [[if done
  <p>text</p>
#  ^ entity.name.tag.html - meta.embedded.tag.daylite-report
`,
  "a tag in a comment, where it still runs": String.raw`
  <!-- [[total]] rest -->
#        ^^^^^ comment.block.html meta.embedded.tag.daylite-report variable.other.daylite-report
#                ^^^^ comment.block.html - meta.embedded.tag.daylite-report
`,
  "MiscMerge's comment": String.raw`
  [[comment it's <b>old</b>]] x
#           ^^^^^^^^^^^^^^^ comment.block.daylite-report
#                             ^ - meta.embedded.tag.daylite-report
`,
};

export const TAGS_IN_MARKUP = {
  "a tag with its own quotes in an attribute": String.raw`
  <td class="[[if s == "won"]]ok[[endif]]" id="a">
#                      ^^^^^ meta.embedded.tag.daylite-report string.quoted.double.daylite-report
#                             ^^ string.quoted.double.html - meta.embedded.tag.daylite-report
#                                          ^^ entity.other.attribute-name.html - string.quoted.double.html
`,
  "a comparison between attributes": String.raw`
  <tr [[if n > 0]]hidden[[endif]] id="a">
#            ^ keyword.operator.daylite-report
#                 ^^^^^^ entity.other.attribute-name.html
#                         ^^^^^ keyword.control.daylite-report
#                  ^^ entity.other.attribute-name.html
#                                       ^ punctuation.definition.tag.end.html
`,
  "a tag that touches an element's name": String.raw`
  <tr[[if late]] class="late"[[endif]]><h[[n]]>x</h[[n]]>
#  ^^ entity.name.tag.html
#      ^^ keyword.control.daylite-report
#                ^^^^^ entity.other.attribute-name.html
#                                          ^ variable.other.daylite-report
#                                              ^ - meta.tag.other.html
`,
  "a tag in an attribute's name or bare value": String.raw`
  <a data-[[key]]="1" href=/p/[[id]] x-y[[endif]]>
#           ^^^ variable.other.daylite-report
#                 ^^^ string.quoted.double.html
#                               ^^ variable.other.daylite-report
#                                         ^^^^^ keyword.control.daylite-report
`,
  "tags in an event handler": String.raw`
  <a onclick="go([[id]], '[[name]]')" onblur="f([[a]], [[if s == "x"]]1[[endif]])" id="a">
#             ^^ entity.name.function.js
#                  ^^ variable.other.daylite-report
#                           ^^^^ variable.other.daylite-report
#                                                 ^ variable.other.daylite-report
#                                                                ^^^ string.quoted.double.daylite-report
#                                                                        ^^^^^ keyword.control.daylite-report
#                                                                                  ^^ entity.other.attribute-name.html
`,
  "a tag among a script element's attributes": String.raw`
  <script [[if late]]defer[[endif]] src="[[resources]]/a.js">var a;</script>
#           ^^ keyword.control.daylite-report
#                                          ^^^^^^^^^ meta.embedded.tag.daylite-report
#                                                            ^^^ storage.type.js
`,
  "a value in JavaScript": String.raw`
  <script>
  var o = { rows: [[rows]] }; const after = '[[name]]';
#                   ^^^^ variable.other.daylite-report
#                             ^^^^^ storage.type.js - meta.embedded.tag.daylite-report
#                                              ^^^^ string.quoted.single.js variable.other.daylite-report
  </script>
`,
  "an indented tag on a line of its own": String.raw`
  <script>
  draw(chart,
      [[values]], { grid: true });
#       ^^^^^^ variable.other.daylite-report
#                         ^^^^ constant.language.boolean.true.js
    [[if x]] let y; [[endif]] // [[note]]
#     ^^ keyword.control.daylite-report
#            ^^^ storage.type.js
#                                  ^^^^ variable.other.daylite-report
  </script>
`,
  "a tag first in a script or a style sheet": String.raw`
  <script>[[setup]]; var a;</script><style>[[rules]] b { top: 0 }</style>
#           ^^^^^ source.js variable.other.daylite-report
#                    ^^^ storage.type.js
#                                            ^^^^^ source.css variable.other.daylite-report
#                                                        ^^^ support.type.property-name.css
`,
  "values in CSS": String.raw`
  <style> .bar { width: [[pct]]%; color: red } </style><p style="top: [[y]]px">
#                         ^^^ variable.other.daylite-report
#                                 ^^^^^ support.type.property-name.css
#                                                                       ^ variable.other.daylite-report
`,
  "a script that is no JavaScript": String.raw`
  <script type="text/template"><b>[[a]]</b></script><script type="application/json">[[b]]</script>
#                                   ^ variable.other.daylite-report
#                                                                                     ^ variable.other.daylite-report
`,
};

export const SCRIPTS = {
  "a script": String.raw`
  [[fscript total := rows count. 
#   ^^^^^^^ keyword.control.daylite-report - meta.embedded.block.f-script
#           ^^^^^ meta.embedded.block.f-script variable.other.f-script
#                         ^^^^^ entity.name.function.f-script
    total < 3 ifTrue:['<b>few'] ]]<p>
#         ^ keyword.operator.f-script
#                     ^^^^^^^^ string.quoted.single.f-script
#                               ^^ punctuation.section.embedded.end.daylite-report - meta.embedded.block.f-script
#                                  ^ entity.name.tag.html
`,
  "a script in an attribute": String.raw`
  <a href="[[fscript "why" '#' ++ type
#                    ^^^^^ comment.block.f-script
  ]]" id="a">
#     ^^ entity.other.attribute-name.html
`,
  "an unfinished string": String.raw`
  [[fscript x := 'abc ]]<p>
#                     ^^ punctuation.section.embedded.end.daylite-report
#                        ^ entity.name.tag.html - meta.embedded.tag.daylite-report
`,
  "an unfinished comment": String.raw`
  [[fscript "abc
  ]]<p>
#    ^ entity.name.tag.html - meta.embedded.tag.daylite-report
`,
  "an unfinished block": String.raw`
  [[fscript a do:[:x | (x ]]<p>
#                            ^ entity.name.tag.html - meta.embedded.tag.daylite-report
`,
};
