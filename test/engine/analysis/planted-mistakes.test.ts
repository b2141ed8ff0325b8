import { expect, test } from "vitest";
import { SOUND_REPORT } from "./planted-report";
import { renderFailures } from "./samples";
import { applied, listed, problemsOf } from "./support";

/** Sound text, the mistake that replaces it, and the one problem that this gives. */
type Planting = [sound: string, mistake: string, problem: string];

const UNDONE_BY_ITS_FIX: Planting[] = [
  ["endforeach lines", "endforeach line", "error mismatched-tag «[[endforeach line]]»"],
  ["endforeach lines", "endforeach", "error mismatched-tag «[[endforeach]]»"],
  ["endforeach lines", "endloop lines", "error mismatched-tag «[[endloop lines]]»"],
  ["endforeach lines", "endfor lines", "error malformed-command «endfor lines»"],
  ["endforeach lines", "end foreach lines", "error malformed-command «end foreach lines»"],
  ["endforeach lines", "/foreach", "error malformed-command «/foreach»"],
  ["  [[endforeach lines]]\n", "", "error unclosed-block «[[foreach row rows lines]]»"],
  ["foreach row rows lines", "foreach row in rows", "error malformed-command «in»"],
  ["foreach row rows lines", "foreach row in rows lines", "error malformed-command «in»"],
  ["foreach row rows lines", "forech row rows lines", "error malformed-command «forech»"],
  ["foreach row rows lines", "for row in rows", "error malformed-command «for»"],
  ["</table>\n[[endif]]", "</table>", "error unclosed-block «[[if rows.@count > 0]]»"],
  ["</table>\n[[endif]]", "</table>\n[[end if]]", "error malformed-command «end if»"],
  ["</table>\n[[endif]]", "</table>\n[[endfi]]", "error malformed-command «endfi»"],
  ["</table>\n[[endif]]", "</table>\n[[end]]", "error malformed-command «end»"],
  ["</table>\n[[endif]]", "</table>\n[[/if]]", "error malformed-command «/if»"],
  ["[[else]]", "[[esle]]", "warning undefined-variable «esle»"],
  ["if rowIndex == 0", "if(rowIndex == 0)", "error malformed-command «if»"],
  ["if rowIndex == 0", "if rowindex == 0", "warning undefined-variable «rowindex»"],
  ["if rows.@count > 0", "if rows.count > 0", "warning count-of-list «count»"],
  ["if rows.@count > 0", "if rows.length > 0", "warning count-of-list «length»"],
  ["if rows.@count > 0", "if rows.@count &gt; 0", "warning ignored-words «&gt; 0»"],
  ["[[rows.@count]]", "[[rows.count]]", "warning count-of-list «count»"],
  ["[[rows.@count]]", "[[rows count]]", "warning ignored-words «count»"],
  ["[[heading]]", "[[headng]]", "warning undefined-variable «headng»"],
  ["[[row.label]]", "[[row.lable]]", "warning unknown-key «lable»"],
  ["[[row.label]]", "[[row label]]", "warning ignored-words «label»"],
  ["[[me.cachedName]]", "[[me.cachedname]]", "warning unknown-key «cachedname»"],
  ["index titles 1", "index titles 0", "warning index-zero «0»"],
  ['[[fscript\n  "Open', '[[fscipt\n  "Open', "error malformed-command «fscipt»"],
  ['[[fscript\n  "Open', '[[\n  "Open', 'error malformed-command «"»'],
  ["JSONRepresentation.\n]]", "JSONRepresentation.\n]", "error unclosed-tag «[[»"],
  ['"Open projects, by name"', "“Open projects, by name”", "error fscript-syntax «“Open projects, by name”»"],
  ["least := 1.", "least = 1.", "warning assignment-with-equals «=»"],
  ["least := 1.", "least := 1", "error fscript-syntax «projects»"],
  ["rows := {}.", "rows := {}", "warning missing-period «projects»"],
  ["'Project'\n", "'Projects'\n", "warning unknown-entity «Projects»"],
  ["'Project'\n", "'project'\n", "warning unknown-entity «project»"],
  ["'Project'\n", "‘Project’\n", "error fscript-syntax «‘Project’»"],
  ["objectsForEntityNamed", "objectsForEntityName", "warning unknown-selector «objectsForEntityName:»"],
  ["objectContext objectsFor", "objectcontext objectsFor", "warning undefined-variable «objectcontext»"],
  ["#{'least' -> least}", "{'least' -> least}", "warning missing-binding «{»"],
  ["#{'least' -> least}", "nil", "warning missing-binding «$least»"],
  ["statusCode == 0 and", "statusCod == 0 and", "warning unknown-key «statusCod»"],
  ["level >= $least", "level >= least", "warning missing-binding «least»"],
  ["projects at:projects name sort", "projects at:projects nmae sort", "warning unknown-selector «nmae»"],
  ["project tasks count.", "project.tasks.count.", "warning key-path-in-script «.tasks.count»"],
  ["project tasks count.", "project tasks size.", "warning foreign-selector «size»"],
  ["project tasks count.", "project tasks count", "error fscript-syntax «urgent»"],
  ["project tasks count.", "project taks count.", "warning unknown-selector «taks»"],
  ["project level = 9", "project level == 9", "warning identity-comparison «==»"],
  ["ifFalse:[label := project name]", "else:[label := project name]", "warning unknown-selector «ifTrue:»"],
  ["'Urgent: ' ++ project", "'Urgent: ' + project", "warning unknown-selector «+»"],
  ["category == nil", "category = nil", "warning nil-comparison «=»"],
  ["category == nil", "category == null", "warning undefined-variable «null»"],
  ["'?'].\n", "'?']\n", "warning missing-period «rows»"],
  ["(open * 2)", "open * 2", "warning association-precedence «*»"],
  ["'label' -> label", "'label': label", "warning unknown-selector «:»"],
  ["projectID}.\n  ].", "projectID}.\n  ]", "error fscript-syntax «rows»"],
  ["Key:'effort'", "Key:'efort'", "warning unknown-key «efort»"],
  ["NSSortDescriptor sort", "NSSortDescripter sort", "warning unknown-class «NSSortDescripter»"],
  ["ascending:false", "ascending:False", "warning undefined-variable «False»"],
  ["valueForKeyPath:'@sum", "valueForKey:'@sum", "warning unknown-key «@sum.effort»"],
  ["'@sum.effort'", "'@sum.efort'", "warning unknown-key «efort»"],
  ["total stringValue", "total", "warning joined-number «total»"],
  ["total stringValue", "totl stringValue", "warning undefined-variable «totl»"],
  [
    "(formatter stringFromDate:NSDate date)",
    "formatter stringFromDate:NSDate date",
    "warning merged-messages «stringFromDate:»",
  ],
  ["setDateFormat:'yyyy'.", "setDateFormat:'yyyy'", "warning missing-period «globals»"],
  ["globals setHeading:heading.", "globals heading:heading.", "warning unknown-selector «heading:»"],
  ["globals setHeading:heading.", "globals setheading:heading.", "warning unknown-selector «setheading:»"],
  ["globals setHeading:heading.", "global setHeading:heading.", "warning undefined-variable «global»"],
  ["globals setHeading:heading.", "globals setHeading:heading", "warning missing-period «globals»"],
  ["name JSONRepresentation", "name jsonRepresentation", "warning unknown-selector «jsonRepresentation»"],
  ["[ [1, 2], [3, 4] ]", "[[1, 2], [3, 4]]", "warning array-read-as-tag «[[1, 2], [3, 4]]»"],
  ["/project?id", "/projects?id", "error unknown-action «projects»"],
  ["/project?id", "/Project.html?id", "error unknown-action «Project.html»"],
  ["/project?id", "/Project?id", "error unknown-action «Project»"],
  ["/project?id", "project?id", "warning unknown-action «project»"],
  ["[[baseURL]]/project", "[[baseUrl]]/project", "warning undefined-variable «baseUrl»"],
  ["?id=[[row.id]]", "&id=[[row.id]]", "warning missing-argument «&»"],
  ["ShowObject/Project/", "ShowObject/Projects/", "warning unknown-entity «Projects»"],
  ["resources]]/style", "resources]]/styles", "error missing-file «styles.css»"],
  ["resources]]/style", "framework]]/style", "warning missing-file «style.css»"],
  ["framework]]/default", "resources]]/default", "error missing-file «default.css»"],
  ["[[project.category.name]]", "[[project.catgory.name]]", "warning unknown-key «catgory»"],
  ["setProject:project; setTitles", "setProject:project setTitles", "warning merged-messages «setTitles:»"],
];

const MENDED_ANOTHER_WAY: Planting[] = [
  ["</table>\n[[endif]]", "</table>\n[[endif]", "error unclosed-tag «[[»"],
  ["</table>\n[[endif]]", "</table>\n{{endif}}", "error unclosed-block «[[if rows.@count > 0]]»"],
  ["other[[endif]]", "other", "error unclosed-block «[[if rowIndex == 0]]»"],
  ["if rowIndex == 0", "if rowIndex ~= 0", "warning ignored-words «~= 0»"],
  ["[[heading]]", "[[heading]", "error unclosed-tag «[[»"],
  ["[[row.label]]", "[[label]]", "warning unpublished-variable «label»"],
  ["JSONRepresentation.\n]]", "JSONRepresentation.\n", "error unclosed-tag «[[»"],
  ["#{'least' -> least}", "#{'min' -> least}", "warning missing-binding «$least»"],
  ["#{'least' -> least}", "#{'$least' -> least}", "warning missing-binding «$least»"],
  ["projects at:projects name sort", "projects name sort", "warning sort-gives-indexes «sort»"],
  ["project level = 9", "project level != 9", "warning foreign-selector «!=»"],
  ["category == nil", "category isNil", "warning foreign-selector «isNil»"],
  ["projectID}.\n  ].", "projectID}. true ifTrue:[1]].", "error delimiter-in-script «]]»"],
  ["  globals setHeading:heading.\n", "", "warning unpublished-variable «heading»"],
  ["globals setHeading:heading.", "globals setHeading heading.", "warning unpublished-variable «heading»"],
  ["?id=[[row.id]]", "?ID=[[row.id]]", "warning undefined-variable «id»"],
  ["&amp;tab=1", "?tab=1", "warning missing-argument «project»"],
  [
    "[:task | task title] value:@(project tasks)",
    "project tasks collect:[:task | task title]",
    "warning foreign-selector «collect:»",
  ],
];

const LEFT_TO_THE_AUTHOR: Planting[] = [
  ["foreach row rows lines", "foreach row rows", "error malformed-command «[[foreach row rows]]»"],
  ["foreach row rows lines", "foreach row rws lines", "warning undefined-variable «rws»"],
  ["[[else]]", "[[else if rowIndex == 1]]", "warning ignored-words «if rowIndex == 1»"],
  ["if rowIndex == 0", "if rowIndex === 0", "warning incomplete-comparison «===»"],
  ["if rowIndex == 0", "if rowIndex == 0 and row.id > 1", "error logical-operator «and»"],
  ["if rowIndex == 0", "if rowIndex == 0 && row.id > 1", "error logical-operator «&&»"],
  ["[[rows.@count]]", "[[rows@count]]", "warning undefined-variable «rows@count»"],
  [
    "identify me = objectContext",
    "identify me objectContext",
    "error malformed-command «[[identify me objectContext.user.contact]]»",
  ],
  [
    "identify me = objectContext",
    "identify me := objectContext",
    "error malformed-command «[[identify me := objectContext.user.contact]]»",
  ],
  ["loop n 1 3 1 stars", "loop n 1 3 stars", "error malformed-command «[[loop n 1 3 stars]]»"],
  ["'Project'\n", "@'Project'\n", "warning argument-type «project name»"],
  ["statusCode == 0 and", "statusCode == 0 &&", "error qualifier-syntax «&&»"],
  ["statusCode == 0 and", "statusCode == 0", "error qualifier-syntax «level»"],
  ["projects at:projects name sort", "projects sort", "warning sort-gives-indexes «sort»"],
  ["project level = 9", "project level", "warning unknown-selector «ifTrue:»"],
  ["project level = 9", "project level > 1 & project level < 9", "warning argument-type «project level»"],
  ["'Urgent: ' ++ project name", "'Urgent: ' ++ project dueDate", "warning argument-type «project dueDate»"],
  ["projects name JSONRep", "projects JSONRep", "warning record-in-json «JSONRepresentation»"],
  ["ShowObject/Project/", "ShowObject/", "warning record-link «daylite4://ShowObject/[[row.id]]»"],
];

function planted(sound: string, mistake: string) {
  const [name, text] = Object.entries(SOUND_REPORT).find(([, each]) => each.includes(sound))!;
  return { ...SOUND_REPORT, [name]: text.replace(sound, () => mistake) };
}

function mended([sound, mistake, problem]: Planting) {
  const report = planted(sound, mistake);
  expect(listed(report)).toEqual([problem]);
  const fix = problemsOf(report)[0]!.fixes[0];
  return fix && applied(report, fix);
}

test("the report is sound", () => {
  expect([listed(SOUND_REPORT), renderFailures(SOUND_REPORT)]).toEqual([[], []]);
});

test.each(UNDONE_BY_ITS_FIX)("the fix gives back %j for %j", (...planting) => {
  expect(mended(planting)).toMatchObject(SOUND_REPORT);
});

test.each(MENDED_ANOTHER_WAY)("where %j became %j, the fix gives working code", (...planting) => {
  const report = mended(planting)!;
  expect([listed(report), renderFailures(report)]).toEqual([[], []]);
});

test.each(LEFT_TO_THE_AUTHOR)("where %j became %j, there is one message", (sound, mistake, problem) => {
  expect(listed(planted(sound, mistake))).toEqual([problem]);
});
