// Apart from files.ts, which needs the test runner, so that tests in the extension host can use it.
import { build } from "plist";

/** The values of a valid Info.plist for actions given as name and file. The first is the initial one. */
export function infoValues(actions: Record<string, string> = { main: "Main.html" }, changes = {}) {
  return {
    Behavior: "MCReportWebReportBehavior",
    DisplayName: "Test report",
    classTypeName: "Contact",
    SpecVersion: 4,
    UniqueURLName: "test-report",
    WebReportProperties: {
      InitialAction: Object.keys(actions)[0]!,
      Actions: Object.fromEntries(Object.entries(actions).map(([name, Filename]) => [name, { Filename }])),
    },
    ...changes,
  };
}

export function infoPlist(actions?: Record<string, string>, changes = {}) {
  return `${build(infoValues(actions, changes), { indent: "\t" })}\n`;
}
