import { root } from "./paths.mjs";
import { buildElement, buildSingleFile } from "./self-contained.mjs";
import { buildServiceWorker } from "./service-worker.mjs";

/** @typedef {Pick<import("vite").BuildEnvironmentOptions, "license">} Options */

/**
 * Makes the production build of the page alone, which is all that most tests and measurements need.
 * @param {string} outDir
 * @param {Options} [options]
 */
export async function buildPage(outDir, options = {}) {
  // Loaded late, because this file is imported before the dependencies are installed.
  const { build } = await import("vite");
  await build({ root, logLevel: "warn", build: { ...options, outDir, emptyOutDir: true } });
  await buildServiceWorker(outDir);
}

/**
 * Makes all that a host serves: the page, the element's script and the single file.
 * @param {string} outDir
 * @param {Options} [options]
 */
export async function buildSite(outDir, options = {}) {
  await buildPage(outDir, options);
  await buildElement(outDir);
  await buildSingleFile(outDir);
}
