import { existsSync } from "node:fs";
import { join } from "node:path";
import { installs, outputOf } from "./commands.mjs";
import { aptCommand, aptInstalls } from "./debian.mjs";
import { ScriptError } from "./script.mjs";

export const WASM_TARGET = "wasm32-unknown-unknown";

const DEBIAN_RUSTC = "/usr/bin/rustc";
const DEBIAN_LINKER = "wasm-ld-22";
const DEBIAN_TOOLCHAIN = ["rustc-web", "cargo-web", "rust-web-src", "lld-22"];
const DEBIAN_LINTERS = ["rust-web-clippy", "rustfmt-web"];

/**
 * A way to compile Rust to wasm.
 * @typedef {object} WasmToolchain
 * @property {string} cargo
 * @property {string[]} flags
 * @property {NodeJS.ProcessEnv} env
 * @property {string} stdSource Where the standard library's source is, if it is installed.
 */

/** @returns {WasmToolchain | undefined} */
export function findWasmToolchain() {
  return toolchainWithTarget() ?? debianToolchain();
}

/** Finds or installs a toolchain: by rustup first, and from Debian's packages where that fails. */
export function ensureWasmToolchain() {
  const toolchain = findWasmToolchain() ?? installByRustup() ?? installFromDebian();
  if (toolchain) return toolchain;
  throw missing("Rust with its wasm target", `rustup target add ${WASM_TARGET}`, DEBIAN_TOOLCHAIN);
}

export function ensureRustLinters() {
  const what = "clippy and rustfmt";
  if (hasLinters()) return;
  if (hasRustup() && installs(what, ["rustup", "component", "add", "clippy", "rustfmt"])) return;
  if (aptInstalls(what, DEBIAN_LINTERS) && hasLinters()) return;
  throw missing(what, "rustup component add clippy rustfmt", DEBIAN_LINTERS);
}

const hasRustup = () => outputOf(["rustup", "--version"]) !== undefined;
const hasLinters = () => ["clippy", "fmt"].every((tool) => outputOf(["cargo", tool, "--version"]));

function toolchainWithTarget() {
  const libraries = outputOf(["rustc", "--print", "target-libdir", "--target", WASM_TARGET]);
  if (!libraries || !existsSync(libraries)) return undefined;
  return { cargo: "cargo", flags: [], env: {}, stdSource: stdSourceOf("rustc") };
}

/** Debian ships no wasm standard library for its newer Rust, so cargo builds one from source. */
function debianToolchain() {
  const stdSource = stdSourceOf(DEBIAN_RUSTC);
  if (!existsSync(stdSource) || !outputOf([DEBIAN_LINKER, "--version"])) return undefined;
  return {
    cargo: "/usr/bin/cargo",
    flags: ["-Zbuild-std=std,panic_abort"],
    env: {
      RUSTC: DEBIAN_RUSTC,
      RUSTC_BOOTSTRAP: "1",
      CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER: DEBIAN_LINKER,
    },
    stdSource,
  };
}

/** @param {string} rustc */
function stdSourceOf(rustc) {
  return join(outputOf([rustc, "--print", "sysroot"]) ?? "", "lib/rustlib/src/rust");
}

function installByRustup() {
  if (!hasRustup()) return undefined;
  if (!outputOf(["rustc", "--version"])) installs("Rust", ["rustup", "default", "stable"]);
  installs("Rust's wasm target", ["rustup", "target", "add", WASM_TARGET]);
  return toolchainWithTarget();
}

function installFromDebian() {
  aptInstalls("Debian's Rust", DEBIAN_TOOLCHAIN);
  return debianToolchain();
}

/**
 * @param {string} what
 * @param {string} rustupCommand
 * @param {string[]} packages
 */
function missing(what, rustupCommand, packages) {
  return new ScriptError(
    `Could not install ${what}. With rustup (https://rustup.rs), run:\n  ${rustupCommand}\n` +
      `Or, on Debian:\n  ${aptCommand(packages)}`,
  );
}
