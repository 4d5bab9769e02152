import { root } from "./paths.mjs";

/**
 * Makes the production build.
 * @param {string} outDir
 * @param {{ manifest?: boolean }} [options]
 */
export async function buildSite(outDir, { manifest = false } = {}) {
  // Loaded late, because this file is imported before the dependencies are installed.
  const { build } = await import("vite");
  await build({ root, logLevel: "warn", build: { outDir, manifest, emptyOutDir: true } });
}
