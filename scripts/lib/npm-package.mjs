import { cpSync, rmSync } from "node:fs";
import { join } from "node:path";
import { npmTool, run } from "./commands.mjs";
import { ensureDependencies } from "./dependencies.mjs";
import { buildDir, root, targetDir, wasmPackage } from "./paths.mjs";
import { warn } from "./script.mjs";
import { inlineParts } from "./self-contained.mjs";
import { buildSite } from "./site.mjs";
import { isCurrent } from "./source-hash.mjs";

/** One for each of `exports` in package.json, but for the element, which is the site's own script. */
const ENTRIES = { index: "lib/index.ts" };

/** The other files of lib/ speak of the engine's types, which are not public. */
const PUBLIC_TYPES = ["index.d.ts", "types.d.ts", "errors.d.ts", "element.d.ts"];

/** Fills build/ with what the npm package ships. */
export async function buildNpmPackage() {
  ensureDependencies();
  if (!isCurrent(wasmPackage())) warn("The wasm is older than its sources. To rebuild it, run: npm run pkg");
  rmSync(buildDir, { recursive: true, force: true });
  await buildSite(join(buildDir, "site"));
  await buildLibrary("[name].js");
  // Vite 7's development server moves a package's script, and leaves its wasm behind.
  await buildLibrary("[name].development.js", [inlineParts()]);
  buildTypes();
}

/**
 * Not in Vite's library mode, which would always inline the wasm as text.
 * @param {string} entryFileNames
 * @param {import("vite").Plugin[]} plugins
 */
async function buildLibrary(entryFileNames, plugins = []) {
  const { build } = await import("vite");
  await build({
    root,
    logLevel: "warn",
    publicDir: false,
    plugins,
    build: {
      outDir: buildDir,
      emptyOutDir: false,
      // The wasm gets the same name as the site's, so the package holds it once.
      assetsDir: "site/assets",
      minify: false,
      rolldownOptions: {
        input: ENTRIES,
        preserveEntrySignatures: "strict",
        output: { entryFileNames },
      },
    },
  });
}

function buildTypes() {
  const allTypes = join(targetDir, "types");
  run(npmTool("typescript", "tsc", "--project", "lib/tsconfig.build.json", "--outDir", allTypes));
  for (const file of PUBLIC_TYPES) cpSync(join(allTypes, "lib", file), join(buildDir, "types", file));
}
