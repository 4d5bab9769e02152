import type { Player } from "../player/types";
import type { Work } from "./work";

/** Takes a run as far as the work has been, and then to its step. Returns why not, if it does not get there. */
export async function replayTo({ at, furthest = 0 }: Work, player: Player) {
  if (!at) return undefined;
  const arrived = (furthest <= at.step || (await player.seek(furthest))) && (await player.seek(at.step));
  if (player.failure.value) return "crashed";
  if (!arrived) return "cancelled";
  return at.digest === undefined || at.digest === player.view.value?.frame.digest ? undefined : "differs";
}
