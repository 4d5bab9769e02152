import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./paths.mjs";

/** @param {string | Uint8Array} content */
const hashOf = (content) => createHash("sha256").update(content).digest("base64");

/**
 * Writes offline.js, which keeps the page that is built in this folder.
 * @param {string} siteDir
 */
export async function buildServiceWorker(siteDir) {
  // Loaded late, because this file is imported before the dependencies are installed.
  const { build } = await import("vite");
  const entry = "www/offline/worker.ts";
  await build({
    root,
    logLevel: "warn",
    define: { RELEASE: JSON.stringify(describeRelease(siteDir)) },
    build: {
      outDir: siteDir,
      emptyOutDir: false,
      lib: { entry, formats: ["iife"], name: "offline", fileName: () => "offline.js" },
    },
  });
}

/** @param {string} siteDir */
function describeRelease(siteDir) {
  const html = readFileSync(join(siteDir, "index.html"), "utf8");
  const names = readdirSync(join(siteDir, "assets")).map((name) => `assets/${name}`);
  const files = Object.fromEntries(
    names.sort().map((name) => [name, `sha256-${hashOf(readFileSync(join(siteDir, name)))}`]),
  );
  const entries = names.filter((name) => html.includes(name));
  return { id: hashOf(html + JSON.stringify(files)).slice(0, 16), files, entries };
}
