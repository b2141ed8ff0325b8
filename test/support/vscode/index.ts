import { afterAll, afterEach, beforeAll, inject, vi } from "vitest";
import type { Editor } from "./editor";
import { type Options, realVSCode } from "./start";

export { CURSOR } from "./editor";
export { until } from "./until";

/** One real VS Code for the tests of a file. A test that fails leaves a screenshot. */
export function useVSCode(options: Options = {}): Editor {
  const { editor, start, stop } = realVSCode(options);
  // So that the screenshot is taken before the test's file tidies up. A project's configuration cannot set this.
  vi.setConfig({ sequence: { hooks: "list" } });
  beforeAll(() => start(inject("installedProfile")));
  afterEach(async ({ task }) => {
    if (task.result?.state === "fail") console.error(`See ${await editor.screenshot(`failed ${task.name}`)}`);
  });
  afterAll(stop);
  return editor;
}
