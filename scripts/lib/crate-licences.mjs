// The notices of the crates inside the wasm. They go into its package, since the site is built without Rust.

import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { root } from "./paths.mjs";
import { WASM_TARGET } from "./rust.mjs";

/** @typedef {{ name: string, version: string, license: string, authors: string[], manifest_path: string }} Crate */

/**
 * Markdown, in which crates with the same notice share it.
 * @param {Pick<import("./rust.mjs").WasmToolchain, "cargo" | "env">} toolchain
 */
export function crateLicences(toolchain) {
  /** @type {Map<string, string[]>} */
  const holders = new Map();
  for (const crate of linkedCrates(toolchain)) {
    const notice = noticeOf(crate);
    holders.set(notice, [
      ...(holders.get(notice) ?? []),
      `${crate.name} - ${crate.version} (${crate.license})`,
    ]);
  }
  const sections = [...holders].map(([notice, names]) => `## ${names.join(", ")}\n\n${notice}\n`);
  const heading = "# Crates\n\nThe wasm holds these, and Rust's standard library (MIT OR Apache-2.0).\n";
  return [heading, ...sections].join("\n");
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
 * A crate's licence files. Where it offers MIT as a choice, the other choices are left out.
 * @param {Crate} crate
 */
export function noticeOf({ license, authors, manifest_path }) {
  const folder = dirname(manifest_path);
  const all = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && /^(licen[cs]e|notice|copy(ing|right))/i.test(entry.name))
    .map(({ name }) => name)
    .sort();
  const offersMit = / OR |\//.test(license) && all.some((name) => /mit/i.test(name));
  const files = offersMit ? all.filter((name) => !/apache|zlib|cc0/i.test(name)) : all;
  const texts = files.map((name) => readFileSync(join(folder, name), "utf8").replaceAll("\r\n", "\n").trim());
  return texts.join("\n\n") || `By ${authors.join(", ")}. The crate has no licence file.`;
}
