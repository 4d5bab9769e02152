import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";

/** @typedef {import("vite").Manifest} Manifest */

const MANIFEST = ".vite/manifest.json";

/**
 * The gzipped bytes that the workbench loads before its first frame. Vite's manifest does not list all that
 * a worker loads, so this errs high: it counts every file that is not known to load on demand.
 * @param {string} siteDir A build with its manifest.
 */
export function startupBytes(siteDir) {
  /** @type {Manifest} */
  const manifest = JSON.parse(readFileSync(join(siteDir, MANIFEST), "utf8"));
  const skipped = new Set([MANIFEST, ...onDemandFiles(manifest)].map((file) => join(siteDir, file)));
  return readdirSync(siteDir, { recursive: true, encoding: "utf8" })
    .map((file) => join(siteDir, file))
    .filter((path) => !skipped.has(path) && statSync(path).isFile())
    .reduce((total, path) => total + gzipSync(readFileSync(path)).length, 0);
}

/** @param {Manifest} manifest */
function onDemandFiles(manifest) {
  const atStartup = staticImports(manifest, "index.html");
  const startupFiles = new Set([...atStartup].flatMap((key) => filesOf(manifest[key])));
  return Object.values(manifest)
    .filter((chunk) => chunk.file.endsWith(".js"))
    .flatMap(filesOf)
    .filter((file) => !startupFiles.has(file));
}

/**
 * @param {Manifest} manifest
 * @param {string} entry
 */
function staticImports(manifest, entry) {
  const reached = new Set([entry]);
  for (const key of reached) {
    for (const imported of manifest[key]?.imports ?? []) reached.add(imported);
  }
  return reached;
}

/** @param {import("vite").ManifestChunk | undefined} chunk */
function filesOf(chunk) {
  return chunk ? [chunk.file, ...(chunk.css ?? []), ...(chunk.assets ?? [])] : [];
}
