import { readFileSync } from "node:fs";
import fc from "fast-check";
import { baseName, relativeTo } from "../../engine/paths";
import { filesUnder, wrappersUnder } from "../../engine/wrapper/walk";
import { diskFiles } from "../../platform/disk";
import { enginePath } from "../../platform/paths";
import { ROOT } from "./files";

/** Each example report, with its files' texts by their names in the wrapper. */
export const EXAMPLES = wrappersUnder(diskFiles(), enginePath(`${ROOT}/examples`)).map((folder) => ({
  name: baseName(folder),
  files: Object.fromEntries(
    filesUnder(diskFiles(), folder).map((path) => [relativeTo(folder, path)!, readFileSync(path, "utf8")]),
  ),
}));

const SCRAPS = [
  ..."[]{}'\"().:;|$@<>/?&=\\ \n\r😀",
  ..."[[,]],{{,}},[[if ,[[endif]],[[fscript ,:=,#{".split(","),
];

/** Cuts a text at some place, and types scraps of syntax there. It gives the text on each side of the cursor. */
export const damage = fc
  .record({
    millionths: fc.noBias(fc.integer({ min: 0, max: 1e6 })),
    removed: fc.oneof(fc.constant(0), fc.nat(40), fc.constant(Infinity)),
    typed: fc.array(fc.constantFrom(...SCRAPS), { maxLength: 2 }),
  })
  .map(({ millionths, removed, typed }) => (text: string) => {
    const at = Math.round((millionths / 1e6) * text.length);
    return [text.slice(0, at) + typed.join(""), text.slice(at + removed)] as const;
  });
