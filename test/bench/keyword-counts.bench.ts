import assert from "node:assert/strict";
import { DAYLITE_MODEL } from "../../engine/daylite/model";
import { fillLarge, LARGE_PEOPLE } from "../../engine/daylite/sample/sample";
import { Seeder } from "../../engine/daylite/sample/seeder";
import { loadScenario, type Scenario } from "../../engine/daylite/scenario";
import { Database } from "../../engine/daylite/store/database";
import { renderPage } from "../../engine/report";
import { withBuffers } from "../../engine/buffers";
import { median, type Measure } from "./harness";

const WORK = "Count 200 keywords' contacts, on 100,000 contacts and 300,000 joins";
const ROUNDS = 5;
const MEGABYTE = 2 ** 20;

/** Counts in both of the ways that reports do: on the join, and through it. */
const PAGE = `[[fscript
  rows := {}.
  (objectContext objectsForEntityNamed:'Keyword') do:[:keyword |
    id := #{'id' -> keyword keywordID}.
    joins := objectContext resultCountForEntityNamed:'ContactKeywordJoin' qualifierLocum:'keywordID == $id' bindings:id.
    people := objectContext resultCountForEntityNamed:'Contact' qualifierLocum:'contactKeywords.keywordID == $id' bindings:id.
    rows add:#{'joins' -> joins, 'people' -> people}].
  globals setRows:rows
]][[foreach row rows do]][[row.joins]]/[[row.people]] [[endforeach do]]`;

const files = withBuffers({ read: () => undefined, list: () => undefined }, new Map([["/page.html", PAGE]]));

function memoryHeld() {
  globalThis.gc!();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return (heapUsed + arrayBuffers) / MEGABYTE;
}

function countedByHand({ database }: Scenario) {
  const counts = Array<number>(200).fill(0);
  for (const id of database.table("ContactKeywordJoin").column("keywordID")) counts[Number(id) - 1]!++;
  return counts.map((count) => `${count}/${count} `).join("");
}

/** On fresh data, so that the time includes building the indexes. The memory is that of the data and its indexes. */
function run(people: number) {
  const empty = loadScenario({ files, data: "empty" });
  // The compiled page holds on to the data that it last met.
  renderPage({ files, scenario: empty }, "/page.html");
  const before = memoryHeld();
  const scenario = { ...empty, database: new Database(DAYLITE_MODEL, empty.now, empty.region) };
  fillLarge(new Seeder(scenario.database), people);
  globalThis.gc!();
  const start = performance.now();
  const { output } = renderPage({ files, scenario }, "/page.html");
  const time = performance.now() - start;
  const memory = memoryHeld() - before;
  assert.equal(output, countedByHand(scenario));
  return { time, memory };
}

export const measure: Measure = async () => {
  const first = run(LARGE_PEOPLE);
  const peak = process.resourceUsage().maxRSS / 1024;
  const tenths = Array.from({ length: ROUNDS }, () => run(LARGE_PEOPLE / 10));
  const wholes = [first, ...Array.from({ length: ROUNDS - 1 }, () => run(LARGE_PEOPLE))];
  const against = (what: "time" | "memory") => ({
    ours: median(wholes.map((each) => each[what])),
    rival: { name: "itself on a tenth of the data", value: median(tenths.map((each) => each[what])) },
    atMost: 12,
  });
  return [
    { work: WORK, unit: "ms", ...against("time") },
    { work: `${WORK}: memory held`, unit: "MB", ...against("memory") },
    { work: `${WORK}: the process's peak`, unit: "MB", ours: peak, atMost: 400 },
  ];
};
