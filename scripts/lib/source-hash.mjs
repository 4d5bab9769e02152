import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./paths.mjs";

const SOURCES = ["Cargo.toml", "Cargo.lock", "src", "tools/bindgen", "scripts/lib/compile-wasm.mjs"];
const NATIVE_ONLY = "src/bin";
const HASH_FILE = "sources.sha256";

/** A hash of everything that shapes the wasm, the same in every checkout on every system. */
export function sourceHash(project = root) {
  const hash = createHash("sha256");
  for (const file of SOURCES.flatMap((source) => filesUnder(project, source))) {
    const content = readFileSync(join(project, file), "latin1").replaceAll("\r\n", "\n");
    hash.update(`${file}\0${content}\0`);
  }
  return hash.digest("hex");
}

/**
 * Whether a wasm package was built from the sources as they are now.
 * @param {string} packageDir
 */
export function isCurrent(packageDir) {
  const file = join(packageDir, HASH_FILE);
  return existsSync(file) && readFileSync(file, "utf8").trim() === sourceHash();
}

/**
 * @param {string} packageDir
 * @param {string} hash
 */
export function recordHash(packageDir, hash) {
  writeFileSync(join(packageDir, HASH_FILE), `${hash}\n`);
}

/**
 * Sorted paths with forward slashes, without the hidden files that editors and file managers leave.
 * @param {string} project
 * @param {string} path
 * @returns {string[]}
 */
function filesUnder(project, path) {
  const stats = statSync(join(project, path), { throwIfNoEntry: false });
  if (!stats || path === NATIVE_ONLY) return [];
  if (stats.isFile()) return [path];
  return readdirSync(join(project, path))
    .filter((name) => !/^\.|^(thumbs\.db|desktop\.ini)$/i.test(name))
    .sort()
    .flatMap((name) => filesUnder(project, `${path}/${name}`));
}
