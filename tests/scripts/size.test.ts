import { randomBytes } from "node:crypto";
import { expect, test } from "vitest";
import { startupBytes } from "../../scripts/lib/size.mjs";
import { folderWith } from "./folder.ts";

const incompressible = (kilobytes: number) => randomBytes(kilobytes * 1000);

test("the size counts what the page and its worker load before the first frame, and nothing else", async () => {
  const site = folderWith({
    "index.html": '<script type="module" src="main.js"></script><div class="workbench">Loading</div>',
    "main.js": `await fetch("strings.json");
      new Worker("worker.js").onmessage = () => (document.querySelector("div").dataset.digest = "0");`,
    "worker.js": 'fetch("solver.wasm").then(() => postMessage("frame"));',
    "strings.json": incompressible(2),
    "solver.wasm": incompressible(4),
    "reader.wasm": incompressible(8),
  });
  expect(Math.floor((await startupBytes(site, "en")) / 1000)).toBe(6);
});
