import { randomBytes } from "node:crypto";
import { expect, test } from "vitest";
import { startupBytes } from "../../scripts/lib/size.mjs";
import { folderWith } from "./folder.ts";

const incompressible = (kilobytes: number) => randomBytes(kilobytes * 1000);

test("the size counts the entry, its imports, the worker and the wasm, but nothing loaded on demand", () => {
  const manifest = {
    "index.html": { file: "main.js", css: ["main.css"], imports: ["shared"], dynamicImports: ["lesson"] },
    shared: { file: "shared.js" },
    lesson: { file: "lesson.js", css: ["lesson.css"], imports: ["shared"] },
  };
  const site = folderWith({
    ".vite/manifest.json": JSON.stringify(manifest),
    "main.js": incompressible(1),
    "main.css": incompressible(2),
    "shared.js": incompressible(4),
    "assets/worker.js": incompressible(8),
    "assets/solver.wasm": incompressible(16),
    "lesson.js": incompressible(32),
    "lesson.css": incompressible(64),
  });
  expect(Math.floor(startupBytes(site) / 1000)).toBe(31);
});
