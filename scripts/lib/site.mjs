import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { allLicences, LICENCES } from "./licences.mjs";
import { root } from "./paths.mjs";
import { buildElement, buildSingleFile } from "./self-contained.mjs";
import { buildServiceWorker } from "./service-worker.mjs";

/**
 * Makes the production build of the page alone, which is all that most tests and measurements need.
 * @param {string} outDir
 */
export async function buildPage(outDir) {
  // Loaded late, because this file is imported before the dependencies are installed.
  const { build } = await import("vite");
  await build({
    root,
    logLevel: "warn",
    build: { outDir, emptyOutDir: true, license: { fileName: LICENCES } },
  });
  await buildServiceWorker(outDir);
}

/**
 * Makes all that a host serves: the page, its licences, the element's script and the single file.
 * @param {string} outDir
 */
export async function buildSite(outDir) {
  await buildPage(outDir);
  const licences = join(outDir, LICENCES);
  writeFileSync(licences, allLicences(readFileSync(licences, "utf8")));
  await buildElement(outDir);
  await buildSingleFile(outDir);
}
