import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { outputOf, run } from "../lib/commands.mjs";
import { targetDir } from "../lib/paths.mjs";

/** The run that tests/installs/use.mjs repeats. */
const SOLVE = "solve 2.4 --method fast --runs 1 --seed 7 --steps 5000 --format json".split(" ");

/** Our own code need not be fast here, and compiles in seconds without optimisation. */
const UNOPTIMISED = ["opt-level=0", "debug=false", "incremental=false"].map(
  (setting) => `--config=profile.dev.package.quasipack.${setting}`,
);

/** With the dev profile, this reuses the dependencies that `npm test` compiled, and leaves its binary be. */
const SHARED_CACHE = { CARGO_BUILD_BUILD_DIR: targetDir };

/**
 * Packages the crate and unpacks it, as a registry's client would. Returns the folder.
 * @param {string} scratch
 */
export function packCrate(scratch) {
  // Installing it is the verification.
  run(["cargo", "package", "--locked", "--allow-dirty", "--no-verify", "--target-dir", scratch]);
  const name = `quasipack-${outputOf(["cargo", "pkgid"])?.split(/[#@]/).at(-1)}`;
  // With the archive's fixed dates instead of -m, cargo would take an earlier build for this one.
  run(["tar", "-xmzf", join(scratch, "package", `${name}.crate`), "-C", scratch]);
  return join(scratch, name);
}

/**
 * Installs the command line into `folder`, and solves an instance there. Returns the layout.
 * @param {string[]} source
 * @param {string} folder
 * @returns {unknown}
 */
export function checkCrate(source, folder) {
  run(["cargo", "install", ...source, "--locked", "--debug", "--root", folder, ...UNOPTIMISED], SHARED_CACHE);
  const output = execFileSync(join(folder, "bin", "quasipack"), SOLVE, { cwd: folder, encoding: "utf8" });
  const layout = JSON.parse(output);
  assert.equal(layout.steps, 5000);
  assert.ok(layout.radius > 0 && layout.items.length > 1);
  return layout;
}
