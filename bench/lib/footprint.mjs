// What an open page holds, after a garbage collection.

import { outputOf } from "../../scripts/lib/commands.mjs";

const MEGABYTE = 1e6;

/** @param {import("@playwright/test").Page} page */
export async function footprint(page) {
  await Promise.all(page.workers().map((worker) => worker.evaluate("gc()")));
  const devtools = await page.context().newCDPSession(page);
  await devtools.send("HeapProfiler.collectGarbage");
  const { usedSize } = await devtools.send("Runtime.getHeapUsage");
  const { nodes, jsEventListeners } = await devtools.send("Memory.getDOMCounters");
  await devtools.detach();
  const memories = await Promise.all(page.workers().map((worker) => worker.evaluate(wasmBytes)));
  return {
    heap: usedSize / MEGABYTE,
    wasm: sum(memories) / MEGABYTE,
    resident: (await residentBytes(page)) / MEGABYTE,
    nodes,
    listeners: jsEventListeners,
    workers: memories.length,
  };
}

/**
 * The engine's memory is private to its module, so each worker first learns to note it.
 * @param {import("@playwright/test").Page} page
 */
export async function overhearWasm(page) {
  await page.route("**/worker-*.js", async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, body: `(${noteWasmMemory})();${await response.text()}` });
  });
}

function noteWasmMemory() {
  WebAssembly.instantiate = new Proxy(WebAssembly.instantiate, {
    async apply(...call) {
      const made = await Reflect.apply(...call);
      Reflect.set(globalThis, "wasmMemory", (made.instance ?? made).exports.memory);
      return made;
    },
  });
}

/** @returns {number} */
const wasmBytes = () => Reflect.get(globalThis, "wasmMemory").buffer.byteLength;

/**
 * The resident size of the page's process, which is the largest renderer.
 * @param {import("@playwright/test").Page} page
 */
async function residentBytes(page) {
  const devtools = await page.context().browser()?.newBrowserCDPSession();
  const { processInfo = [] } = (await devtools?.send("SystemInfo.getProcessInfo")) ?? {};
  await devtools?.detach();
  const renderers = processInfo.filter(({ type }) => type === "renderer");
  return Math.max(...renderers.map(({ id }) => 1024 * Number(outputOf(["ps", "-o", "rss=", "-p", `${id}`]))));
}

/** @param {number[]} values */
const sum = (values) => values.reduce((total, value) => total + value, 0);
