// Loaded into each server with --import. Answers any message with the process's peak memory in kilobytes.
import { existsSync, readFileSync } from "node:fs";
import process from "node:process";

const STATUS = "/proc/self/status";

process.on("message", () => {
  // On Linux, maxRSS starts from the parent's size.
  const own = existsSync(STATUS) && /VmHWM:\s*(\d+)/.exec(readFileSync(STATUS, "utf8"));
  process.send(own ? Number(own[1]) : process.resourceUsage().maxRSS);
});
