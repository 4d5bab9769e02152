import type { RunInfo, Scene } from "#wasm/quasipack.js";
import { between, lengthOf, pointAt } from "./solid/space";

/** Two items that must keep a least distance between their edges. */
export interface Separation {
  discs: readonly [number, number];
  least: number;
  /** How much nearer they are than that; negative where they keep it. */
  lacks: number;
}

type Layout = Pick<Scene, "ids" | "radii" | "centres">;

/** Of each rule, the pairs that break it, or else the one that comes nearest to breaking it. */
export function separationsOf({ apart, items }: RunInfo, { ids, radii, centres }: Layout): Separation[] {
  if (apart.length === 0) return [];
  const labels = new Map(items.map(({ id, label }) => [id, label]));
  const names = Array.from(ids.subarray(0, centres.length / 3), (id) => labels.get(id) || String(id));
  const named = (wanted: string) => names.flatMap((name, index) => (name === wanted ? [index] : []));
  const clearance = (a: number, b: number) =>
    lengthOf(between(pointAt(centres, a), pointAt(centres, b))) - (radii[a] ?? 0) - (radii[b] ?? 0);
  return apart.flatMap(({ first, second, distance: least }) => {
    const others = named(second);
    const pairs = named(first).flatMap((a) =>
      others
        .filter((b) => first !== second || a < b)
        .map((b): Separation => ({ discs: [a, b], least, lacks: least - clearance(a, b) })),
    );
    return pairs.sort((a, b) => b.lacks - a.lacks).filter(({ lacks }, rank) => rank === 0 || lacks > 0);
  });
}
