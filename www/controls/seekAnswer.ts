import type { Player } from "../player/types";

/** "Try it" asks for an answer, whoever paused the run before. Only a given layout waits, to be looked at. */
export function seekAnswer(player: Player): void {
  const waits = player.view.value?.info.given || matchMedia("(prefers-reduced-motion: reduce)").matches;
  if (!waits && !player.playing.value) player.play();
}

/** For someone who wants the result, and not the way there. */
export function rushAnswer(player: Player): void {
  player.setPace("flat-out");
  seekAnswer(player);
}
