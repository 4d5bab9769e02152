/** The results that a race sets out to beat. */

import type { Published } from "#wasm/quasipack.js";
import { SAME_RADIUS } from "../player/published";
import type { View } from "../player/types";
import type { Result } from "./result";

export type Mark = Result &
  ({ kind: "result" | "count" | "printed" | "container" } | { kind: "published"; years: number[] });

export type Standing = "below" | "level" | "above";

export function standing(ours: number, theirs: number): Standing {
  if (Math.abs(ours - theirs) <= SAME_RADIUS) return "level";
  return ours < theirs ? "below" : "above";
}

/** What a run has to show: its result, the container that it could not fill, or the layout that it opens on. */
export function markOf({ frame: { end, best, step, count }, info }: View): Mark | undefined {
  if (count) return end && { kind: "count", radius: info.radius ?? 0, count: count.found };
  if (end && best) return { kind: "result", radius: best.radius };
  if (end && info.radius !== undefined) return { kind: "container", radius: info.radius };
  if (step === 0 && info.given) return { kind: "printed", radius: info.given.mended ?? info.given.radius };
  return undefined;
}

/** The least of the papers' radii, so that to beat it is to beat them all. */
export function publishedMark(published: Pick<Published, "year" | "radius">[]) {
  if (published.length === 0) return undefined;
  const radius = Math.min(...published.map((paper) => paper.radius));
  const years = published.map(({ year }) => year).toSorted((a, b) => a - b);
  return { kind: "published", radius, years } satisfies Mark;
}
