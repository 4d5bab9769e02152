// The command line's peak memory.

import { spawnSync } from "node:child_process";
import { binary } from "./solver.mjs";

/**
 * Resident bytes at their peak, or NaN without GNU time: Node cannot read a child's.
 * @param {string} flags
 * @param {string} input
 */
export function peakMemory(flags, input) {
  const words = ["-f", "peak %M", binary, "solve", ...flags.split(" ")];
  const { stderr } = spawnSync("time", words, { input, encoding: "utf8", stdio: ["pipe", "ignore", "pipe"] });
  return 1024 * Number(stderr?.match(/^peak (\d+)$/m)?.[1]);
}
