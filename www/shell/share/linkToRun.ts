import { needsAnchor, shareableLink } from "../../link/link";
import type { Player } from "../../player/types";

/** A link to the run's start. One with edits carries the layout on show. */
export async function linkToRun(player: Player): Promise<string | undefined> {
  const setup = player.view.value?.setup;
  const anchor = setup && needsAnchor(setup) ? (await player.bookmark())?.at : undefined;
  return setup && shareableLink(setup, undefined, { anchor });
}
