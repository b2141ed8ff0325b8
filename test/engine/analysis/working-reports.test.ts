import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { Project } from "../../../engine/analysis";
import { withBuffers } from "../../../engine/buffers";
import { diskFiles } from "../../../platform/disk";
import { enginePath } from "../../../platform/paths";
import { infoPlist, ROOT } from "../../support/files";
import { renderFailures, samplesIn } from "./samples";
import { grave, problemsIn, script } from "./support";

const REPORTS = enginePath(`${import.meta.dirname}/reports`);
const jquery = (name: string) => readFileSync(`${ROOT}/node_modules/jquery/dist/${name}`, "utf8");
const wrappersIn = (folder: string) =>
  readdirSync(folder)
    .filter((name) => name.endsWith(".dl4wreport"))
    .map((name) => `${folder}/${name}`);

test.each([...wrappersIn(REPORTS), ...wrappersIn(enginePath(`${ROOT}/examples`))])(
  "%s has no error or warning",
  (folder) => {
    const vendored = ["jquery.js", "jquery.min.js"].map(
      (name) => [`${REPORTS}/Board.dl4wreport/js/${name}`, jquery(name)] as const,
    );
    const project = new Project(withBuffers(diskFiles(), new Map(vendored)));
    const problems = problemsIn(project, folder).filter(({ severity }) => severity !== "hint");
    expect(project.report(folder).templates().length).toBeGreaterThan(0);
    expect(
      problems.map(({ file, span, message }) => `${file.path} «${file.slice(span)}» ${message}`),
    ).toEqual([]);
  },
);

test.each(samplesIn(`${import.meta.dirname}/working`))("$title", ({ files }) => {
  expect(renderFailures(files)).toEqual([]);
  expect(grave(files)).toEqual([]);
});

const COPIES = '<script>var base = "[[baseURL]]", files = "[[resources]]";</script>';
const TASK = "task := objectContext objectForEntityNamed:'Task' wherePrimaryKeyValueIs:id.";
const PEOPLE = "people := objectContext objectsForEntityNamed:'Contact'.";

describe("what working reports do", () => {
  test.each([
    [
      "build every URL in a script file, so that no page names the action",
      {
        "Main.html": COPIES,
        "Save.html": script("title length"),
        "app.js": 'go([base, "save"].join("/") + "?title=" + encodeURIComponent(t));',
      },
    ],
    [
      "call an action that is only a script, synchronously and in a loop",
      {
        "Main.html": `${COPIES}<script>for (i of ids) { x.open("GET", base + "/move?id=" + i + "&level=" + n, false); x.send(); }</script>`,
        "Move.html": script(`${TASK} task setLevel:level`),
      },
    ],
    [
      "navigate by location.href with new arguments",
      `${script("[page] onException:[:e | page := '1']. globals setPage:page")}<b onclick="location.href = '[[baseURL]]/main?page=' + ([[page]] + 1)">`,
    ],
    [
      "load fragments, plug-ins and print frames that are not merged",
      {
        "Info.plist": infoPlist(),
        "Main.html": `${COPIES}<iframe src="[[resources]]/print.html"></iframe><script>$.get(files + "/parts/row.html")</script>`,
        "print.html": "[[if open]] {{endif}}",
        "parts/row.html": "<script>var grid = [[1, 2], [3]];</script>",
        "js/plug-in.js": 'var a = [[1, 2], [3]], b = "[[endif]]"; x = baseURL + "/theirs";',
      },
    ],
    [
      "use handlers, ids as globals, localStorage and record links made after load",
      `<select id="pick" onchange="localStorage.last = pick.value; open.href = 'daylite4://ShowObject/Project/' + pick.value">`,
    ],
    [
      "put fields in JavaScript, bare and in quotes",
      `${script(`${PEOPLE} globals setNames:people cachedName JSONRepresentation`)}<script>f([[names]], "[[objectContext.user.username]]", [[objectContext.user.userID]])</script>`,
    ],
    [
      "write during a page view, and not always save",
      script(`t := objectContext createObjectForEntityNamed:'Task' insert:YES. t setTitle:'Call'; setWaitingFor:nil.
        (objectContext optionsCache valueForKey:'projectExtraFieldsNames') setExtra12:'Order'`),
    ],
    [
      "keep settings in user defaults",
      script(`MCUserDefaults registerUserDefaultWithKey:'k' scope:0 defaultValueType:2 defaultValue:nil.
        d := objectContext userDefaults mutableDictionaryForKey:'k'. d == nil ifTrue:[d := #{} ].
        d setObject:(d objectForKey:'size') forKey:'sizes' defaultObject:'10'. objectContext userDefaults setDictionary:d forKey:'k'`),
    ],
    [
      "guard optional arguments, and compare them with an empty string",
      script("[n := size] onException:[:e | n := '10']. n == '' ifTrue:[n := '10']"),
    ],
    [
      "rely on nil along a chain, and on keys mapping over an array",
      script(`${PEOPLE} none := nil. none defaultGeoAddress city length. people roles roleType name`),
    ],
  ])("%s", (_, source) => expect(grave(source)).toEqual([]));
});

test("a name that is merely unknown to us is no more than a hint", () => {
  const text = readFileSync(`${import.meta.dirname}/unknown-names.fscript`, "utf8");
  expect(grave(script(text))).toEqual([]);
});
