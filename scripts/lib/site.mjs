import { root } from "./paths.mjs";

/**
 * Makes the production build.
 * @param {string} outDir
 * @param {Pick<import("vite").BuildEnvironmentOptions, "manifest" | "license">} [options]
 */
export async function buildSite(outDir, options = {}) {
  // Loaded late, because this file is imported before the dependencies are installed.
  const { build } = await import("vite");
  await build({ root, logLevel: "warn", build: { ...options, outDir, emptyOutDir: true } });
}
