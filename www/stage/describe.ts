import type { stage } from "../i18n/en/stage";
import type { View } from "../player/types";
import { shownBest } from "./shot";

/** The picture in words, for those who cannot see it. */
export function describe(view: View | undefined, showBest: boolean, strings: typeof stage): string {
  if (!view) return strings.empty;
  const { radii, container, contacts } = view.frame.scene;
  const best = shownBest(view.frame, showBest);
  return best
    ? strings.certified(radii.length, rounded(best.radius))
    : strings.live(radii.length, rounded(container), contacts.length / 4);
}

const rounded = (radius: number) => String(Number(radius.toPrecision(7)));
