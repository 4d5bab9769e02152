// The recipe from Rust sources to a wasm package. It is part of the source hash.

import { existsSync, readdirSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { npmTool, run } from "./commands.mjs";
import { crateLicences } from "./crate-licences.mjs";
import { LICENCES } from "./licences.mjs";
import { root, targetDir } from "./paths.mjs";
import { WASM_TARGET } from "./rust.mjs";

/** @typedef {import("./rust.mjs").WasmToolchain} WasmToolchain */

/** Apart from native builds, so that neither waits for the other's lock. */
const buildDir = join(targetDir, "wasm");

/** Only the solver is built for speed; the file reader, like every dependency, is built for size. */
const MODULES = [
  { name: "quasipack_files", feature: "wasm-files", level: '"s"' },
  { name: "quasipack", feature: "wasm-engine", level: "3" },
];

/** The hot loops call only small functions. Inlining larger ones gains little speed, and adds a fifth to the size. */
const INLINING = ["-Cllvm-args=-inline-threshold=20", "-Cllvm-args=-inlinehint-threshold=40"];

/**
 * @param {WasmToolchain} toolchain
 * @param {string} outDir
 */
export function compileWasm(toolchain, outDir) {
  for (const { name, feature, level } of MODULES) {
    compileCrate(toolchain, feature, level);
    generateBindings(toolchain, outDir, name);
    optimise(join(outDir, `${name}_bg.wasm`));
  }
  writeFileSync(join(outDir, LICENCES), crateLicences(toolchain));
}

/**
 * @param {WasmToolchain} toolchain
 * @param {string} feature
 * @param {string} level
 */
function compileCrate({ cargo, flags, env, stdSource }, feature, level) {
  // The registry's folder must exist before it can be remapped.
  run([cargo, "fetch", "--target", WASM_TARGET], env);
  const rustFlags = ["-Ctarget-feature=+simd128", ...pathRemappings(stdSource)];
  const library = ["--lib", "--crate-type", "cdylib", "--no-default-features", "--features", feature];
  const profile = ["--release", "--config", `profile.release.package.quasipack.opt-level=${level}`];
  run([cargo, "rustc", ...library, ...profile, "--target", WASM_TARGET, ...flags, "--", ...INLINING], {
    ...env,
    CARGO_PROFILE_RELEASE_OPT_LEVEL: "s",
    CARGO_TARGET_DIR: buildDir,
    CARGO_ENCODED_RUSTFLAGS: rustFlags.join("\x1f"),
  });
}

/**
 * Keeps the builder's folders out of panic messages. The last match wins.
 * @param {string} stdSource
 */
function pathRemappings(stdSource) {
  const sources = join(process.env.CARGO_HOME ?? join(homedir(), ".cargo"), "registry/src");
  const registries = existsSync(sources) ? readdirSync(sources) : [];
  return [
    `${root}=.`,
    `${stdSource}=rust`,
    ...registries.map((registry) => `${join(sources, registry)}=crates`),
  ].map((mapping) => `--remap-path-prefix=${mapping}`);
}

/**
 * @param {WasmToolchain} toolchain
 * @param {string} outDir
 * @param {string} name
 */
function generateBindings({ cargo, env }, outDir, name) {
  const wasm = join(buildDir, WASM_TARGET, "release/quasipack.wasm");
  run([cargo, "run", "--package", "quasipack-bindgen", "--", wasm, outDir, name], {
    ...env,
    CARGO_TARGET_DIR: buildDir,
    // Optimising the tool takes far longer than running it.
    CARGO_PROFILE_DEV_OPT_LEVEL: "0",
  });
}

/**
 * Never with --fast-math: a run must give the same bits here as natively.
 * @param {string} wasm
 */
function optimise(wasm) {
  run(npmTool("binaryen", "wasm-opt", "-O2", wasm, "--output", wasm));
}
