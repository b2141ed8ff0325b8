import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { ROOT } from "../../scripts/project";
import { medians, type Measure } from "./harness";

const EXAMPLE = path.join(ROOT, "examples", "SalesPipeline.dl4wreport");
const OTHER_FILES_PER_WRAPPER = 50;

/** Each wrapper has one mistake, which shows that it was checked. */
function fillWorkspace(folder: string, wrappers: number): void {
  for (let client = 0; client < wrappers; client++) {
    const home = path.join(folder, `client-${client}`);
    const wrapper = path.join(home, "Sales.dl4wreport");
    cpSync(EXAMPLE, wrapper, { recursive: true });
    writeFileSync(path.join(wrapper, "Main.html"), "[[endif]]", { flag: "a" });
    mkdirSync(path.join(home, "site"));
    for (let page = 0; page < OTHER_FILES_PER_WRAPPER; page++) {
      writeFileSync(path.join(home, "site", `page-${page}.html`), "<p>[[endif]]</p>");
    }
  }
}

function errorsIn(folder: string): number {
  const { stdout } = spawnSync(process.execPath, [path.join(ROOT, "dist", "dlreport.mjs"), "check", folder], {
    encoding: "utf8",
  });
  return stdout.match(/: error: /g)?.length ?? 0;
}

export const measure: Measure = async () => {
  const scratch = mkdtempSync(path.join(tmpdir(), "dlreport-bench-"));
  try {
    const checking = (wrappers: number) => {
      const folder = path.join(scratch, String(wrappers));
      fillWorkspace(folder, wrappers);
      return () => errorsIn(folder) / wrappers;
    };
    const times = await medians({ many: checking(200), few: checking(20) }, 1, { warmUps: 1, rounds: 5 });
    return [
      {
        work: "dlreport check on 200 wrappers among 10,000 other files",
        unit: "ms",
        ours: times.get("many")!,
        rival: { name: "itself on 20 among 1,000", value: times.get("few")! },
        atMost: 12,
      },
    ];
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
};
