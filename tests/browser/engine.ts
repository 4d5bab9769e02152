import { expect, type Page } from "@playwright/test";
import type { Frame } from "#wasm/quasipack.js";
import { runState } from "./page";

declare global {
  interface Window {
    engineFrame?: Frame;
  }
}

/** Keeps the latest frame that a worker sent, so that the page is checked against the engine itself. */
export function overhearWorkers() {
  const search = (value: unknown) => {
    if (typeof value !== "object" || !value || ArrayBuffer.isView(value)) return;
    if ("digest" in value && "scene" in value) window.engineFrame = value as Frame;
    else Object.values(value).forEach(search);
  };
  window.Worker = class extends Worker {
    constructor(url: string | URL, options?: WorkerOptions) {
      super(url, options);
      this.addEventListener("message", ({ data }) => search(data));
    }
  };
}

export async function engineFrame(page: Page): Promise<Frame> {
  const frame = await page.evaluate(() => window.engineFrame);
  expect(frame?.digest).toBe((await runState(page)).digest);
  return frame as Frame;
}
