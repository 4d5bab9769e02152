import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root, wasmPackage } from "./paths.mjs";

/** The name of the notices' file, in the wasm package and in the site. */
export const LICENCES = "licenses.md";

const SOURCES = `Quasipack bundles the works below unchanged, each under its own licence. The source code of each is the
npm package or the crate of that name and version.`;

/**
 * All the notices that a build must carry.
 * @param {string} packages Vite's list of the npm packages that it bundled.
 */
export function allLicences(packages) {
  const own = readFileSync(join(root, "LICENSE"), "utf8");
  const crates = readFileSync(join(wasmPackage(), LICENCES), "utf8");
  return ["# Quasipack", own, SOURCES, packages, crates].map((part) => `${part.trim()}\n`).join("\n");
}
