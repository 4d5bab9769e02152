import type { stage } from "../i18n/en/stage";
import { precise, roundedUp } from "../i18n/numbers";
import type { View } from "../player/types";
import { shownBest } from "./shot";

const DIGITS = 7;

/** The picture in words, for those who cannot see it. */
export function describe(view: View | undefined, showBest: boolean, strings: typeof stage): string {
  if (!view) return strings.empty;
  const { radii, container, contacts } = view.frame.scene;
  const best = shownBest(view.frame, showBest);
  return best
    ? strings.certified(radii.length, roundedUp(best.radius, DIGITS))
    : strings.live(radii.length, precise(container, DIGITS), contacts.length / 4);
}
