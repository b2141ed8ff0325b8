import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import type { Metafile } from "esbuild";

interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly license?: string;
  readonly author?: string | { readonly name: string };
}

const RULE = "=".repeat(78);

/** The licence of each package that the bundler drew on, and of those that the build `copied`. */
export function thirdPartyNotices(bundles: readonly Metafile[], copied: readonly string[]): string {
  const inputs = bundles.flatMap(({ inputs }) => Object.keys(inputs));
  const folders = [
    ...inputs.flatMap((input) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? []),
    ...copied.map((name) => path.join("node_modules", name)),
  ];
  const notices = [...new Set([...new Set(folders)].map(noticeOf))].sort();
  return ["Daylite Report IDE includes the following third-party software.\n", ...notices].join(
    `\n${RULE}\n`,
  );
}

function noticeOf(folder: string): string {
  const read = (file: string): string => readFileSync(path.join(folder, file), "utf8").trim();
  const { name, version, license, author } = JSON.parse(read("package.json")) as Manifest;
  const texts = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|copying|notice|thirdpartynotices)/i.test(file))
    .map(read);
  if (texts.length === 0 && license === undefined)
    throw new Error(`${name} states no licence, so it cannot be shipped.`);
  const credit = `By ${typeof author === "object" ? author.name : (author ?? "its authors")}. The package has no licence file.`;
  return `${name} ${version}${license ? ` (${license})` : ""}\n${RULE}\n\n${texts.join("\n\n") || credit}\n`;
}
