import { brief, count, exact, share } from "../numbers";
import { rich, strong, term } from "../rich";

const energy = term("energy", "energy");
const centroid = term("centroid", "centroid");
const certified = term("certified", "certified");
const pain = term("most pain", "pain");
const space = term("action space", "space");
const spaces = term("action spaces", "space");
const budget = term("budget", "budget");
const notFound = strong("Not found.", "notFound");
const jump = strong("Jump.", "jump");

const amount = (value: number, noun: string) => `${count(value)} ${noun}${value === 1 ? "" : "s"}`;

/** Radii arrive as text, since the digits that they need depend on the run. */
export const narration = {
  ready: (radius: string) =>
    rich`${strong("Ready.")} This simple layout is ${certified} in radius ${radius}, which gives the search something to beat.`,
  readyToFit: (radius: number) =>
    rich`${strong("Ready.")} The question is whether these discs fit in radius ${exact(radius)} without any ${term("overlap", "overlap")}.`,

  probe: (probe: number, radius: string, low: string, high: string) =>
    rich`${strong(`Probe ${probe}.`, "probe")} Do the discs fit in radius ${radius}? That is halfway between ${low} and ${high}, so either answer halves the range.`,
  onlyProbe: (radius: string, steps: number) =>
    rich`${strong("Does it fit?")} The search has a ${budget} of ${amount(steps, "step")} to pack the discs in radius ${radius}.`,

  started: {
    random: (level: number) =>
      rich`${strong("Scatter.")} The discs land at random, wherever they may ${term("overlap", "overlap")}. The ${energy} starts at ${brief(level)}, and must reach zero.`,
    warm: (level: number) =>
      rich`${strong("Squeeze.")} The best layout so far goes into the new container. Its ${energy} there is ${brief(level)}, and must reach zero.`,
  },
  push: (level: number, moves: number) =>
    rich`${strong("Push.")} Discs that ${term("overlap", "overlap")} push each other apart, and the wall pushes them in. After ${amount(moves, "move")} the ${energy} is ${brief(level)}.`,
  pull: (offset: number) =>
    rich`${strong("Pull.")} The overlaps are all but gone, so all the discs shift together to centre their ${centroid}. It is now ${brief(offset)} off.`,
  fine: (level: number, offset: number) =>
    rich`${strong("Fine-tune.")} Pushing and pulling at once removes the last traces: the ${energy} is ${brief(level)}, and the ${centroid} is ${brief(offset)} off centre.`,
  fineUnbalanced: (level: number) =>
    rich`${strong("Fine-tune.")} Tiny pushes remove the last traces of ${term("overlap", "overlap")}: the ${energy} is ${brief(level)}.`,

  descentEnded: {
    solved: (_level: number, moves: number) =>
      rich`${strong("Solved.")} After ${amount(moves, "move")} no ${energy} is left to speak of, so this layout goes on to be checked.`,
    stuck: (level: number, moves: number) =>
      rich`${strong("Stuck.", "stuck")} After ${amount(moves, "move")} these forces no longer lower the ${energy}. It stays at ${brief(level)}, so this layout is set aside.`,
    hopeless: (level: number, moves: number) =>
      rich`${strong("Dropped.")} After ${amount(moves, "move")} the ${energy} is still ${brief(level)}, worse than an earlier layout's, so no more time goes into this one.`,
    lopsided: (_level: number, moves: number) =>
      rich`${strong("Lopsided.")} After ${amount(moves, "move")} the overlaps are gone, but the ${centroid} is too far off centre, so this layout is set aside.`,
    exhausted: (level: number, moves: number) =>
      rich`${strong("Out of moves.")} After ${amount(moves, "move")} this layout has not settled (${energy} ${brief(level)}), so it is set aside.`,
  },

  selected: (candidate: number, level: number) =>
    rich`${strong("Keep the best.")} No layout in this ${term("round", "round")} fits. Number ${count(candidate)} is the least squeezed (${energy} ${brief(level)}), so the next round starts from it.`,
  tabu: (name: string) =>
    rich`${strong("Tabu.", "tabu")} Disc ${strong(name)} was picked again and again without a fit, so it must sit out while others get a turn to ${term("jump", "jump")}.`,
  freed: (name: string) =>
    rich`${strong("Freed.")} Disc ${strong(name)} has sat out long enough. It is no longer ${term("tabu", "tabu")}, and may ${term("jump", "jump")} again.`,
  tabuAndFreed: (barred: string, freed: string) =>
    rich`${strong("Tabu.", "tabu")} Disc ${strong(barred)} was picked again and again, so it must sit out, while disc ${strong(freed)} may ${term("jump", "jump")} again.`,

  spaces: (listed: number, name: string) =>
    rich`${strong("Find room.")} Each disc becomes a square, which leaves ${amount(listed, "free rectangle")}: the ${spaces}. Disc ${strong(name)}, in ${pain}, will try them.`,
  noSpaces: (name: string) =>
    rich`${strong("No room.")} With each disc as a square, no ${space} is left, so disc ${strong(name)}, in ${pain}, must try its luck elsewhere.`,

  jumpToRoomiest: (name: string, rank: number, listed: number) =>
    rich`${jump} Disc ${strong(name)} is in ${pain}, so it leaps to the ${rank === 1 ? "roomiest" : "second roomiest"} ${space} of ${count(listed)}, and the pushing starts again.`,
  jumpAsPair: (first: string, second: string, listed: number) =>
    rich`${jump} The squeeze is severe, so discs ${strong(first)} and ${strong(second)}, the two in ${pain}, leap to the two roomiest ${spaces} of ${count(listed)}.`,
  jumpToRandomSpace: (name: string, rank: number, listed: number) =>
    rich`${jump} For variety, disc ${strong(name)}, in ${pain}, leaps to a random ${space}: number ${count(rank)} of ${count(listed)}.`,
  jumpToVacantPoint: (name: string) =>
    rich`${jump} Disc ${strong(name)} is in ${pain}, so it leaps to a random point that no disc covers.`,

  fits: (radius: string, steps: number) =>
    rich`${strong("It fits.")} A layout in radius ${radius} took ${amount(steps, "step")} to find.`,
  fitsBest: (radius: string, steps: number, best: string) =>
    rich`${strong("It fits.")} A layout in radius ${radius} took ${amount(steps, "step")} to find. It is ${certified} at ${best}, the best so far.`,
  notFound: (radius: string, steps: number) =>
    rich`${notFound} The ${budget} of ${amount(steps, "step")} ran out before the discs fitted in radius ${radius}. A layout may still exist.`,

  racing: (radius: string, round: number, steps: number, allowed: number) =>
    rich`${strong("Searching.")} Layouts are relaxed at speed to fit radius ${radius}. This is ${term("round", "round")} ${count(round)}, and ${share(steps, allowed)} of the ${budget} is spent.`,

  finished: {
    converged: (best: string) =>
      rich`${strong("Done.")} The ${term("bisection", "bisection")} has closed in on radius ${best}. That is the smallest that this run found; a smaller may exist.`,
    fits: (best: string) =>
      rich`${strong("Done.")} The discs fit: this layout is ${certified} in radius ${best}.`,
    notFound: (best: string) =>
      rich`${notFound} The ${budget} ran out; another seed may do better. The layout shown is the best ${certified} one, and needs radius ${best}.`,
    impossible: (best: string) =>
      rich`${strong("Impossible.")} A proof rules that radius out, so there is nothing to search for. The simple layout shown needs radius ${best}.`,
    targetReached: (best: string) =>
      rich`${strong("Done.")} This layout is ${certified} in radius ${best}, which meets the target.`,
    outOfSteps: (best: string) =>
      rich`${strong("Stopped.")} The run's steps ran out. Its best ${certified} layout has radius ${best}.`,
  },
  finishedEmpty: {
    notFound: () =>
      rich`${notFound} The ${budget} ran out. That does not prove it impossible: another seed may do better.`,
    impossible: () =>
      rich`${strong("Impossible.")} A proof rules that radius out, so there is nothing to search for.`,
    stopped: () => rich`${strong("Stopped.")} The run ended without a ${certified} layout.`,
  },
};
