// `npm test`: installs what is missing, then runs every check, even after one has failed.

import { ensureChromium, ensureCjkFonts } from "./lib/chromium.mjs";
import { npmTool, succeeds } from "./lib/commands.mjs";
import { ensureDependencies } from "./lib/dependencies.mjs";
import { committedPackage, freshPackage, targetDir } from "./lib/paths.mjs";
import { ensurePythonPackage } from "./lib/python.mjs";
import { ensureRustLinters, ensureWasmToolchain } from "./lib/rust.mjs";
import { announce, runScript, ScriptError, warn } from "./lib/script.mjs";
import { isCurrent } from "./lib/source-hash.mjs";
import { buildFreshPackage } from "./lib/wasm-package.mjs";

// The browser tests look for the native command line in target/, wherever the user usually builds.
const ENV = { QUASIPACK_WASM: freshPackage, CARGO_TARGET_DIR: targetDir };

/** @returns {Record<string, import("./lib/commands.mjs").Command>} */
const checks = () => ({
  "Rust format": ["cargo", "fmt", "--all", "--check"],
  Clippy: ["cargo", "clippy", "--workspace", "--all-targets", "--all-features", "--", "-Dwarnings"],
  Biome: npmTool("@biomejs/biome", "biome", "check", "--error-on-warnings"),
  Types: npmTool("typescript", "tsc"),
  "Rust tests": ["cargo", "test", "--no-fail-fast"],
  "Unit tests": npmTool("vitest", "vitest", "run"),
  "Download size": [process.execPath, "scripts/check-size.mjs"],
  "Browser tests": npmTool("@playwright/test", "playwright", "test", "--grep-invert", "@slow"),
});

runScript(() => {
  installWhatIsMissing();
  buildFreshPackage();
  const failures = [...failedChecks(), ...stalePackageFailure()];
  if (failures.length > 0) throw new ScriptError(`These checks failed: ${failures.join(", ")}.`);
  announce("All checks passed");
});

function installWhatIsMissing() {
  ensureDependencies();
  ensureWasmToolchain();
  ensureRustLinters();
  ensureChromium();
  ensureCjkFonts();
  ensurePythonPackage("ezdxf");
}

function failedChecks() {
  const failed = [];
  for (const [name, command] of Object.entries(checks())) {
    announce(name);
    if (!succeeds(command, ENV)) failed.push(name);
  }
  return failed;
}

/** Work in progress may leave pkg/ behind the sources; what reaches CI may not. */
function stalePackageFailure() {
  if (isCurrent(committedPackage)) return [];
  warn("pkg/ is stale. Run `npm run pkg` and commit the result.");
  return process.env.CI ? ["Current pkg/"] : [];
}
