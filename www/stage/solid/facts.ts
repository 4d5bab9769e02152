import type { View } from "../../player/types";
import { shotOf, WALL } from "../shot";

export interface SphereFacts {
  label: string;
  radius: number;
  pain: number;
  /** The labels of the spheres that it overlaps. */
  neighbours: string[];
  pressesWall: boolean;
}

/** About one sphere of the layout on show. */
export function factsOf(view: View, showBest: boolean, index: number): SphereFacts | undefined {
  const { discs, contacts, certified } = shotOf(view, showBest);
  const sphere = discs[index];
  if (!sphere) return undefined;
  const others = contacts.filter((pair) => pair.includes(index)).map(([a, b]) => (a === index ? b : a));
  return {
    label: sphere.label,
    radius: sphere.r,
    pain: certified ? 0 : (view.frame.scene.pain[index] ?? 0),
    neighbours: others.sort((a, b) => a - b).flatMap((other) => discs[other]?.label ?? []),
    pressesWall: others.includes(WALL),
  };
}
