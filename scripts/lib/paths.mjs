import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

export const root = resolve(fileURLToPath(import.meta.url), "../../..");
export const distDir = join(root, "dist");
/** What the npm package ships: the library, its types and the site. */
export const buildDir = join(root, "build");
export const targetDir = join(root, "target");

/** The wasm package in git, which lets the site run without Rust. */
export const committedPackage = join(root, "pkg");

/** The wasm package built from the working sources, for development and tests. */
export const freshPackage = join(targetDir, "pkg");

/** The folder that `#wasm` stands for. */
export function wasmPackage(fallback = committedPackage) {
  return resolve(root, process.env.QUASIPACK_WASM || fallback);
}
