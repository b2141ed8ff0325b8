import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { generatedFiles } from "../../scripts/generated-files";

test("generated files match their sources (if not, run `npm run generate`)", async () => {
  const files = await generatedFiles();
  expect(files.size).toBeGreaterThan(0);
  for (const [file, text] of files) expect.soft(readFileSync(file, "utf8"), file).toBe(text);
});
