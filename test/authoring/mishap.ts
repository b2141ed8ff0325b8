// Loaded ahead of the command line. MISHAP=SIGINT:3 brings that on at its third write or rename.
import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";

const [mishap, step] = process.env.MISHAP!.split(":");
const { renameSync, writeFileSync } = fs;
let steps = 0;

function takeStep() {
  if (++steps !== Number(step)) return;
  fs.writeSync(2, "Mishap!\n");
  if (mishap === "ENOSPC") throw Object.assign(new Error("no space left on device"), { code: mishap });
  process.kill(process.pid, mishap);
}

fs.writeFileSync = (file, content, options) => {
  writeFileSync(file, "The first half", options);
  takeStep();
  writeFileSync(file, content, options);
};
fs.renameSync = (from, to) => {
  takeStep();
  renameSync(from, to);
};
syncBuiltinESMExports();
