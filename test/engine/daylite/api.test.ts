import { describe, expect, test } from "vitest";
import { evaluate, smallOffice, withRecords } from "./scenarios";

const NAMES = `ada := get value:'Contact' value:1. bo := get value:'Contact' value:2. shop := get value:'Project' value:1.
  task := get value:'Task' value:1. drift := get value:'Organization' value:2.
  new := [:e | db createObjectForEntityNamed:e insert:true].`;

function check(cases: [script: string, expected: unknown][]) {
  test.each(cases)("%s", (script, expected) => {
    const run = () => evaluate(smallOffice(), `${NAMES} ${script}`);
    if (expected instanceof RegExp) expect(run).toThrow(expected);
    else expect(run()).toEqual(expected);
  });
}

describe("fetching", () =>
  check([
    [
      "{db className, db user contact cachedName, db user displayNameOrMe}",
      ["DLPObjectContext", "Ada Brook", "Me"],
    ],
    ["(db objectsForEntityNamed:'Keyword') name", ["VIP", "Local"]],
    ["db resultCountForEntityNamed:'Contact'", 3],
    ["db resultCountForEntityNamed:'Contact' qualifierLocum:nil bindings:nil", 3],
    [
      `q := BDQualifier qualifierWithLocum:'level > $n' bindings:#{'n' -> 3}.
       {(db objectsForEntityNamed:'Project' matchingQualifier:q) name, db resultCountForEntityNamed:'Project' matchingQualifier:q}`,
      [["Shop", "brand"], 2],
    ],
    [
      "{(get value:'Contact' value:'1') == ada, get value:'Contact' value:99, get value:'Contact' value:''}",
      [true, null, null],
    ],
    [
      "{(db objectForStringReferenceIdentifier:'Contact-2') == bo, db objectForStringReferenceIdentifier:'x'}",
      [true, null],
    ],
    [
      `s := MCPFetchSpecification alloc initWithDictionary:nil. s setEntityName:'Project'; setBatchSize:2;
         setQualifier:(BDQualifier qualifierWithLocum:'level > 0' bindings:nil);
         addToSortOrderings:(BDSortOrdering sortOrderingWithKey:'statusCode' selector:#compareDescending:).
       (db resultsForFetchRequest:(MCPFetchRequest alloc initWithFetchSpecification:s)) name`,
      ["brand", "Annual report"],
    ],
    [
      "{(db contactWithEmailAddress:'ADA@brook.example') == ada, db contactWithEmailAddress:'no@brook.example'}",
      [true, null],
    ],
    [
      `find := [:make | db contactWithFirstname:'Di' lastname:'Fern' emailAddress:'di@fern.example' createIfNotFound:make].
       {find value:false, (find value:true) defaultEmailAddress url, (find value:true) cachedName, db resultCountForEntityNamed:'Contact'}`,
      [null, "di@fern.example", "Di Fern", 4],
    ],
    [
      `web := [:class :make | (db categoryNamed:'Web' forObjectWithClass:class createIfNotFound:make) categoryID].
       {web value:shop class value:false, web value:Contact value:false, web value:Contact value:true, web value:Contact value:false}`,
      [1, null, 2, 2],
    ],
    ["ada cachedNmae", /Did you mean "cachedName"/],
    ["[db objectsForEntityNamed:'Invoice'] onException:[:e | e reason]", 'There is no entity "Invoice".'],
  ]));

describe("writing", () =>
  check([
    [
      "t := new value:'Task'. {t taskID, t statusString, t assignedTo username, t createDate}",
      [2, "Open", "ada", "2026-03-02 09:00:00 +0000"],
    ],
    ["db createObjectForEntityNamed:'Task' insert:false. db resultCountForEntityNamed:'Task'", 1],
    [
      "shop setLevel:'1'; setValue:'Store' forKey:'name'. {shop level, shop valueForKey:'name', shop modifyDate ~~ nil}",
      [1, "Store", true],
    ],
    ["shop setLevel:'high'", /Project.level takes a number/],
    ["shop setCategory:ada", /takes a record of Category/],
    ["shop setProjectID:9", /primary key/],
    ["c := shop category. ada setCategory:c. {ada categoryID, c contacts cachedName}", [1, ["Ada Brook"]]],
    [
      "db linkObject:task toObject:bo; linkObject:bo toObject:task. {bo tasks title, db resultCountForEntityNamed:'ContactTaskJoin'}",
      [["Call"], 1],
    ],
    [
      "db linkObject:bo toObject:drift. {drift contacts name, bo cachedDefaultOrganizationName}",
      [["Bo O'Puddle"], "Driftlark"],
    ],
    [
      "db unlinkObject:ada defaultOrganization fromObject:ada. {ada roles count, ada cachedDefaultOrganizationName}",
      [0, null],
    ],
    ["ada setKeywords:bo keywords. ada contactKeywords keywordID", [2]],
    [
      "bo setDefaultEmailAddress:ada defaultEmailAddress. {ada defaultEmailAddress, bo electronicAddresses url}",
      [null, ["ada@brook.example"]],
    ],
    ["db linkObject:task toObject:task", /preview-gap/],
    [
      "db delegateObject:task toUser:bo user withNote:nil notifyUserOfChanges:true; saveChanges. bo user tasks title",
      ["Call"],
    ],
    ["task markAsInProgress; removeFromInbox. task statusString", "In Progress"],
    [
      `p := db createPipelineFromDefinition:(get value:'PipelineDefinition' value:1) forObject:shop.
       h := new value:'PipelineStageHistory'. h setPipeline:p; setPipelineStage:(p pipelineStages at:1); setProject:shop.
       shop setCurrentPipelineStage:h pipelineStage; setCurrentPipelineStageHistory:h.
       {shop currentPipeline name, p pipelineStages name, shop currentPipelineStage pipelineStageDefinition order, h startDate ~~ nil}`,
      ["Delivery", ["Brief", "Build"], 1, true],
    ],
  ]));

describe("derived keys", () =>
  check([
    [
      "ada setLastname:'Fern'. bo setFirstname:'Bob'. {ada cachedName, ada name, bo cachedName}",
      ["Ada Fern", "Ada Fern", "Bob"],
    ],
    [
      "ada defaultOrganization setName:'Redfern'. {ada cachedDefaultOrganizationName, ada cachedDefaultRoleName}",
      ["Redfern", "Owner"],
    ],
    [
      "p := get value:'Project' value:2. p setStatusCode:1. shop setStatusString:'Done'. {p statusString, shop statusCode}",
      ["Deferred", 7],
    ],
    [
      "o := get value:'Opportunity' value:1. a := o total. (get value:'LineItem' value:1) setUnitPrice:20. {a, o total}",
      [0.3, 60],
    ],
    [
      `all := db objectsForEntityNamed:'Opportunity'. before := all total.
       (get value:'Estimate' value:1) setOpportunity:(all at:1). {before, all total}`,
      [
        [0.3, 500],
        [0, 0.3],
      ],
    ],
    [
      `a := new value:'Timeblock'. a setStartDate:NSDate date; setEndDate:(NSDate date dateByAddingTimeInterval:5400); setContacts:{ada, bo}.
       {a durationSeconds, a durationString, a allContactsAsString, a allOppsAsString}`,
      [5400, "1 hour 30 minutes", "Ada Brook, Bo O'Puddle", ""],
    ],
  ]));

describe("the options cache and user defaults", () =>
  check([
    ["(db optionsCache valueForKey:'activeUsersWithMeFirst') username", ["ada", "bo"]],
    [
      `names := [:e | db optionsCache valueForKey:e ++ 'ExtraFieldsNames']. (names value:'project') setExtra1:'Job'.
       {(names value:'project') extra1, (names value:'project') extra12, (names value:'opportunity') extra1}`,
      ["Job", "Extra Field 12", "Extra Field 1"],
    ],
    [
      `MCUserDefaults registerUserDefaultWithKey:'k' scope:0 defaultValueType:2 defaultValue:nil.
       unset := db userDefaults mutableDictionaryForKey:'k'. d := #{'__proto__' -> {1}}. db userDefaults setDictionary:d forKey:'k'.
       d at:'late' put:1. (db userDefaults mutableDictionaryForKey:'k') at:'copy' put:1.
       {unset, (db userDefaults mutableDictionaryForKey:'k') allKeys}`,
      [null, ["__proto__"]],
    ],
    [
      "MCUserDefaults registerUserDefaultWithKey:'k' scope:0 defaultValueType:2 defaultValue:#{'a' -> 1}. db userDefaults mutableDictionaryForKey:'k'",
      { a: 1 },
    ],
  ]));

describe("additions to Foundation", () =>
  check([
    [
      `#{'toJSON' -> {1.5, nil, 'a"\\n</script>'}} JSONRepresentation`,
      '{"toJSON":[1.5,null,"a\\"\\n<\\/script>"]}',
    ],
    ["{ada} JSONRepresentation", /Copy the record's values into a dictionary/],
    ["a := {}. a add:a. a JSONRepresentation", /contains itself/],
    ["#{1 -> 2} JSONRepresentation", /Keys must be strings/],
    [
      "d := #{}. d setObject:nil forKey:'a' defaultObject:''; setObject:1 forKey:'b' defaultObject:0. d",
      { a: "", b: 1 },
    ],
    ["{'ab' stringByRemovingPrefix:'a', 'ab' stringByRemovingPrefix:'b'}", ["b", "ab"]],
  ]));

test("date helpers keep to the scenario's zone and locale, over a change of the clocks", () => {
  const scenario = withRecords({}, { now: "2026-03-28T23:30:00Z", timeZone: "Europe/Oslo", locale: "en-GB" });
  const script = `d := NSDate date. {d mcDateAsBeginningOfDay, d mcDateAsEndOfDay, d mcDateByAddingDays:1, d mcLongDate,
    (MCReportDateEnumerator allDailyDatesBetween:(d mcDateByAddingDays:-1) end:(d mcDateByAddingDays:1) mcDateAsBeginningOfDay) mcMediumDate,
    MCReportDateEnumerator allDailyDatesBetween:d end:(d mcDateByAddingDays:-2)}`;
  expect(evaluate(scenario, script)).toEqual([
    "2026-03-29 00:00:00 +0100",
    "2026-03-29 23:59:59 +0200",
    "2026-03-30 00:30:00 +0200",
    "29 March 2026",
    ["28 Mar 2026", "29 Mar 2026", "30 Mar 2026"],
    [],
  ]);
});
