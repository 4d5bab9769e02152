/** Holds what the page shows against a fresh replay of its address, in an engine of our own. */

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect } from "@playwright/test";
import type { Frame } from "#wasm/quasipack.js";
import { freshPackage, wasmPackage } from "../../../scripts/lib/paths.mjs";
import { readLink, writeLink } from "../../../www/link/link";
import type { Sight } from "./rest";

const folder = wasmPackage(freshPackage);
const engine: typeof import("#wasm/quasipack.js") = await import(
  pathToFileURL(join(folder, "quasipack.js")).href
);
engine.initSync({ module: readFileSync(join(folder, "quasipack_bg.wasm")) });

/** The run's, and the file reader's. */
const MOST_WORKERS = 2;
/** A crowd is painted pixel by pixel, where no spy sees its discs. */
const FEWEST_IN_CROWD = 600;

export function judge({ hash, step, digest, workers, canvas, isBehind }: Sight): void {
  const frame = replay(hash, step);
  const place = `at step ${step} of ${hash}`;
  expect({ step, digest }, `the frame ${place}`).toEqual({ step: frame.step, digest: frame.digest });
  expect(isBehind, `a paint is missing ${place}`).toBe(false);
  if (frame.scene.dim === 2 && frame.scene.ids.length < FEWEST_IN_CROWD)
    expect(shows(canvas, frame), `the discs are drawn ${place}`).toBe(true);
  expect(workers, "workers left running").toBeLessThanOrEqual(MOST_WORKERS);
}

/** A run is a function of its setup, so the same setup taken as far has the same items, edits and best layout. */
export function judgeRecall(before: Sight, found: Sight): void {
  expect(runOf(found), "the items and edits of the last rest").toBe(runOf(before));
  expect(found.furthest, `the furthest step of ${before.hash}`).toBeGreaterThanOrEqual(before.furthest);
  judge(found);
}

/** The address without its moment. */
export function runOf({ hash }: Sight): string {
  const link = readLink(hash);
  return "fault" in link ? hash : writeLink(link.setup);
}

function replay(hash: string, step: number): Frame {
  const link = readLink(hash);
  if ("fault" in link) throw new Error(`The page cannot read its own address, ${hash}`);
  const run = new engine.LiveRun(link.setup);
  while (!run.seek(step, 1000));
  const { frame } = run.snapshot();
  run.free();
  return frame;
}

/** Whether each disc in sight is drawn at its place, in the live layout or else in the best. The floor comes first. */
function shows(
  { width, height, spots: [floor, ...spots] }: Sight["canvas"],
  { scene, best }: Frame,
): boolean {
  if (!floor) return false;
  const isDrawn = (x: number, y: number) =>
    x < 0 ||
    y < 0 ||
    x > width ||
    y > height ||
    spots.some((spot) => Math.hypot(spot.x - x, spot.y - y) < 0.5);
  return [{ centres: scene.centres, radius: scene.container }, ...(best ? [best] : [])].some(
    ({ centres, radius }) => {
      const at = (index: number) => ((centres[index] ?? NaN) * floor.r) / radius;
      return scene.ids.every((_, item) => isDrawn(floor.x + at(3 * item), floor.y - at(3 * item + 1)));
    },
  );
}
