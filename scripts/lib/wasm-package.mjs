import { cpSync, existsSync, mkdirSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { compileWasm } from "./compile-wasm.mjs";
import { committedPackage, freshPackage, targetDir } from "./paths.mjs";
import { ensureWasmToolchain, findWasmToolchain } from "./rust.mjs";
import { announce, ScriptError, warn } from "./script.mjs";
import { isCurrent, recordHash, sourceHash } from "./source-hash.mjs";

/** Brings target/pkg up to date with the sources. */
export function buildFreshPackage() {
  if (isCurrent(freshPackage)) return;
  const toolchain = ensureWasmToolchain();
  announce("Building the wasm");
  // Taken first, so that an edit made during the build leaves the result stale.
  const hash = sourceHash();
  replaceFolder(freshPackage, (draft) => {
    compileWasm(toolchain, draft);
    recordHash(draft, hash);
  });
}

/** Brings pkg up to date with the sources. */
export function buildCommittedPackage() {
  buildFreshPackage();
  replaceFolder(committedPackage, (draft) => cpSync(freshPackage, draft, { recursive: true }));
}

/** Rebuilds a stale pkg where Rust is at hand. Running the site must never require installing Rust. */
export function refreshCommittedPackage() {
  if (isCurrent(committedPackage)) return;
  if (findWasmToolchain()) buildCommittedPackage();
  else if (existsSync(committedPackage)) warn("pkg/ is stale, but there is no Rust toolchain to rebuild it.");
  else throw new ScriptError("pkg/ is missing. To install Rust and build it, run: npm run pkg");
}

/** Points `#wasm` at a build of the working sources, unless QUASIPACK_WASM has chosen a package. */
export function selectFreshPackage() {
  if (process.env.QUASIPACK_WASM) return;
  buildFreshPackage();
  process.env.QUASIPACK_WASM = freshPackage;
}

/**
 * Fills a draft and swaps it in, so that a reader never finds half a build.
 * @param {string} folder
 * @param {(draft: string) => void} fill
 */
function replaceFolder(folder, fill) {
  const scratch = join(targetDir, `swap-${process.pid}`);
  const draft = join(scratch, "new");
  mkdirSync(draft, { recursive: true });
  try {
    fill(draft);
    if (existsSync(folder)) renameSync(folder, join(scratch, "old"));
    renameSync(draft, folder);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
