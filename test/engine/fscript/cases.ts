import { expect, test } from "vitest";
import type { RuntimeOptions } from "../../../engine/fscript/runtime";
import { compile, failure, prints } from "./run-script";

/**
 * A test for each line: `script → what it prints`, `script ✗ part of its error` (`✗ fails` takes any), or
 * `script ✗ syntax`. The expected values are model-labelled, from descriptions of F-Script and Foundation.
 */
export function cases(lines: string, setUp = "", options: Partial<RuntimeOptions> = {}) {
  for (const line of lines.split("\n").filter((each) => each.trim() !== "")) {
    const [script = "", mark, expected = ""] = line.trim().split(/ ([→✗]) /);
    test(script, () => {
      const text = `${setUp} ${script}`;
      if (mark === "✗" && expected === "syntax") expect(() => compile(text)).toThrow(SyntaxError);
      else if (mark === "✗" && expected === "fails") expect(failure(text, options).code).toBe("run-error");
      else if (mark === "✗") expect(failure(text, options).message).toContain(expected);
      else expect(prints(text, options).replaceAll(", \n", ", ").replaceAll("\u00a0", "␣")).toBe(expected);
    });
  }
}
