// The notices of the crates inside the wasm. They go into its package, since the site is built without Rust.

import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { root } from "./paths.mjs";
import { WASM_TARGET } from "./rust.mjs";

/** @typedef {{ name: string, version: string, license: string, authors: string[], manifest_path: string }} Crate */

/**
 * Markdown. It is committed with the package, so it credits each crate and points to its licence, and copies none.
 * @param {Pick<import("./rust.mjs").WasmToolchain, "cargo" | "env">} toolchain
 */
export function crateLicences(toolchain) {
  const heading =
    "# Crates\n\nThe wasm holds these, and Rust's standard library (MIT OR Apache-2.0). The terms of each licence " +
    "are at https://spdx.org/licenses/ and in the crate itself.\n\n";
  /** @param {Crate} crate */
  const line = (crate) => `- ${crate.name} ${crate.version} (${crate.license}). ${creditOf(crate)}\n`;
  return heading + linkedCrates(toolchain).map(line).join("");
}

/**
 * @param {Parameters<typeof crateLicences>[0]} toolchain
 * @returns {Crate[]}
 */
function linkedCrates({ cargo, env }) {
  const features = ["--no-default-features", "--features", "wasm-engine,wasm-files"];
  /** @param {string[]} args */
  const ask = (...args) =>
    execFileSync(cargo, [...args, ...features], {
      cwd: root,
      env: { ...process.env, ...env },
      encoding: "utf8",
      maxBuffer: Infinity,
    });
  // Only the tree leaves out what macros, tests and build scripts use; only the metadata has the folders.
  const tree = ask("tree", "--target", WASM_TARGET, "--edges", "normal,no-proc-macro", "--prefix", "none");
  const linked = new Set(tree.split("\n").map((line) => line.split(" ", 2).join(" ")));
  /** @type {{ packages: Crate[] }} */
  const { packages } = JSON.parse(ask("metadata", "--format-version", "1", "--filter-platform", WASM_TARGET));
  return packages.filter(({ name, version }) => name !== "quasipack" && linked.has(`${name} v${version}`));
}

/**
 * The holders of its copyright that its licence files name, or else its authors.
 * @param {Crate} crate
 */
export function creditOf({ name, authors, manifest_path }) {
  const folder = dirname(manifest_path);
  const lines = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && /^(licen[cs]e|notice|copy(ing|right))/i.test(entry.name))
    .map((entry) => entry.name)
    .sort()
    .flatMap((file) => readFileSync(join(folder, file), "utf8").split(/\r?\n/))
    .map((line) => line.trim())
    .filter((line) => /^Copyright (\(c\)|©|\d{4})/i.test(line));
  const holders = [...new Set(lines)].join("; ") || `By ${authors.join(", ") || `the authors of ${name}`}`;
  return holders.replace(/ ?<[^>]*>/g, "");
}
