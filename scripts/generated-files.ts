import { readdirSync } from "node:fs";
import { format, resolveConfig } from "prettier";

/** What each module in `generators/` exports: file contents, by path from the project's root. */
export type Generate = () => Record<string, string>;

/** Every file that is written from the project's tables, laid out as the format check wants it. */
export async function generatedFiles(): Promise<Map<string, string>> {
  const files = new Map<string, string>();
  for (const name of readdirSync(new URL("generators", import.meta.url))) {
    const { generate } = (await import(`./generators/${name.replace(/\.ts$/, "")}.ts`)) as {
      generate: Generate;
    };
    for (const [filepath, text] of Object.entries(generate())) {
      files.set(filepath, await format(text, { ...(await resolveConfig(filepath)), filepath }));
    }
  }
  return files;
}
