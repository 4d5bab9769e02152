import { join, sep } from "node:path";
import { defineConfig } from "vite";
import { freshPackage, targetDir, wasmPackage } from "./scripts/lib/paths.mjs";

/** Cargo's thousands of files would exhaust the watcher; only the wasm package among them matters. */
const isBuildOutput = (path: string) =>
  join(path).startsWith(targetDir + sep) && !join(path).startsWith(freshPackage);

export default defineConfig({
  base: "./",
  appType: "mpa",
  resolve: { alias: { "#wasm": wasmPackage() } },
  oxc: { jsx: { runtime: "automatic", importSource: "preact" } },
  worker: { format: "es" },
  build: {
    // The README's minimum. Vite's default moves on with each of its releases.
    target: ["safari16.4", "ios16.4", "chrome117", "firefox121"],
    // The Content-Security-Policy allows data: URLs only for images and media.
    assetsInlineLimit: 0,
    // The one large chunk is three.js, which only spheres load.
    chunkSizeWarningLimit: 600,
  },
  optimizeDeps: { entries: ["index.html"] },
  server: { watch: { ignored: isBuildOutput } },
});
