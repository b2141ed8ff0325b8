import { zipSync } from "fflate";
import { baseName } from "../../engine/paths";
import type { FileProblem } from "../../engine/text/problem";
import { diskFiles } from "../../platform/disk";
import { writeWhole } from "../../platform/write";
import { liesWithin } from "../real-path";
import { refusal } from "../refusal";
import { blockersOf } from "./blockers";
import { readAll, sortFiles } from "./shipped-files";

export interface PackageRequest {
  readonly folder: string;
  readonly out: string;
}

export type Packaged =
  | { readonly kind: "refused"; readonly errors: readonly FileProblem[] }
  | { readonly kind: "packaged"; readonly fileCount: number; readonly leftOut: readonly string[] };

export function packageReport({ folder, out }: PackageRequest): Packaged {
  if (!/\.zip$/i.test(out)) throw refusal(out, "A package's name must end in .zip.");
  if (liesWithin(folder, out)) throw refusal(out, "The package cannot go inside the report itself.");
  const files = diskFiles();
  const sorted = sortFiles(files, folder);
  const errors = blockersOf(files, folder, sorted);
  if (errors.length > 0) return { kind: "refused", errors };

  const entries = [...readAll(files, sorted.shipped)].map(
    ([name, bytes]) => [`${baseName(folder)}/${name}`, bytes] as const,
  );
  writeWhole(out, zipSync(Object.fromEntries(entries)));
  return { kind: "packaged", fileCount: entries.length, leftOut: sorted.leftOut };
}
