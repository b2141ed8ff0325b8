import { readdirSync } from "node:fs";
import path from "node:path";
import { beforeAll, expect, test } from "vitest";
import { runInExtensionHost } from "../support/vscode/host-runner";
import type { Outcome } from "../support/vscode/host-suite";

const FOLDER = path.join(import.meta.dirname, "host");

// HOST_SUITE=languages runs host/languages.host.ts alone.
const names = readdirSync(FOLDER).filter((name) => name.endsWith(`${process.env.HOST_SUITE ?? ""}.host.ts`));

let outcomes: Outcome[];

beforeAll(async () => {
  outcomes = await runInExtensionHost(
    names.map((name) => path.join(FOLDER, name)),
    {},
  );
});

test.for(names)("%s", async (name, { annotate }) => {
  const own = outcomes.filter(({ file }) => path.basename(file) === name);
  expect(own).not.toHaveLength(0);
  for (const { name, failure } of own) {
    await annotate(name);
    expect.soft(failure, name).toBeUndefined();
  }
});
