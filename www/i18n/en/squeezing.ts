import { amount, count, percent, share } from "../numbers";
import { rich, strong, term } from "../rich";
import { papersOf } from "./papers";
import { containers, lengths, nouns, type Subject, sizeName } from "./subject";

const pressure = term("pressure", "pressure");
const certified = term("certified", "certified");
const overlap = term("overlap", "overlap");
const jump = term("jump", "jump");

/** The narration of a search whose container shrinks under pressure. Radii arrive as text. */
export function squeezing(subject: Subject) {
  const { item, items, Item, Items } = nouns(subject);
  const [length, container, size] = [lengths(subject), containers(subject), sizeName(subject)];
  const score = term(`${size} under pressure`, "score");
  return {
    started: {
      random: () =>
        rich`${strong("Scatter.")} The ${items} land at random. The wall is free to move, and ${pressure} will drive it inward.`,
      lattice: () =>
        rich`${strong("Lattice.")} The ${items} are much alike, so they start in regular rows. The wall is free to move, and ${pressure} will drive it inward.`,
      warm: () =>
        rich`${strong("Warm start.")} The ${items} start from a layout already in hand, and ${pressure} will drive the wall inward.`,
    },
    descend: (radius: string, moves: number) =>
      rich`${strong("Squeeze.", "pressure")} The wall presses in, and ${items} that ${overlap} push back. After ${amount(moves, "move")} the wall's ${size} is ${length(radius)}.`,
    settled: (moves: number) =>
      rich`${strong("Settled.", "stuck")} After ${amount(moves, "move")} the ${items} push out as hard as the wall presses in. They still ${overlap} a little.`,
    hopeless: (moves: number) =>
      rich`${strong("Dropped.")} After ${amount(moves, "move")} this layout is tightening too slowly to win, so no more time goes into it.`,
    exhausted: (moves: number) =>
      rich`${strong("Out of moves.")} After ${amount(moves, "move")} this layout has not settled, so it is weighed as it stands.`,

    first: (radius: string) =>
      rich`${strong("Weigh.")} This layout scores ${length(radius)}, its ${score}. It is the one for each ${jump} to beat.`,
    better: (radius: string, before: string) =>
      rich`${strong("Accepted.")} The ${jump} lowered the ${score} from ${length(before)} to ${length(radius)}, so the search goes on from here.`,
    same: (radius: string) =>
      rich`${strong("No change.")} The ${jump} left the ${score} at ${length(radius)}. This layout is as good as the last, so the search goes on from it.`,
    worse: (radius: string, before: string) =>
      rich`${strong("Accepted, though worse.")} At ${length(radius)} against ${length(before)}, the loss is small for the ${term("temperature", "temperature")}. A step back can lead out of a dead end.`,
    rejected: (radius: string, before: string) =>
      rich`${strong("Rejected.")} The ${score} came to ${length(radius)}, against ${length(before)} before. The ${jump} will be undone.`,

    release: (radius: string) =>
      rich`${strong("Release.", "release")} This layout might be the best yet, so the ${pressure} comes off in stages. As the overlaps fade, the wall moves out to ${length(radius)}.`,
    lost: (radius: string) =>
      rich`${strong("Not the best.")} Without ${pressure} this layout needs roughly ${container(radius)}, so the jumps go on.`,
    won: (radius: string) =>
      rich`${strong("Released.", "release")} Without ${pressure} this layout needs roughly ${container(radius)}, the least that a release has reached.`,
    newBest: (radius: string) =>
      rich`${strong("New best.")} Spread until nothing overlaps, this layout is ${certified} in ${container(radius)}.`,
    beaten: (radius: string, years: number[]) =>
      rich`${strong("A published radius falls.")} Free of ${overlap}, this layout is ${certified} in ${container(radius)}, below the radius in ${papersOf(years)}.`,

    swap: (first: string, second: string) =>
      rich`${strong("Swap.", "jump")} ${Items} ${strong(first)} and ${strong(second)} are close in size, so they can trade places and disturb little else.`,
    hole: (name: string) =>
      rich`${strong("Fill a hole.", "jump")} ${Item} ${strong(name)} leaps into a gap between the others, which frees the room that it took.`,
    shake: () =>
      rich`${strong("Shake.", "jump")} Many ${items} shift a little at random, so that each ${item} may settle among new neighbours.`,
    twist: () =>
      rich`${strong("Twist.", "jump")} The outer ${items} turn together around the inner ones, to mesh with them in a new way.`,
    eased: () =>
      rich`${strong("Ease off.")} The search is out of ${term("patience", "patience")}. It goes on from this ${term("round", "round")}'s best at a lower ${pressure}, which tells close layouts apart.`,

    racing: (jumps: number, round: number, step: number, limit: number) =>
      rich`${strong("Searching.")} Layouts are squeezed and weighed at speed, after ${amount(jumps, "jump")} so far. This is ${term("round", "round")} ${count(round)}, and ${share(step, limit)} of the steps are spent.`,
    racingAhead: (lead: number, years: number[], step: number, limit: number) =>
      rich`${strong("Searching on.")} The best layout is ${percent(lead)} below the radius in ${papersOf(years)}, and ${share(step, limit)} of the steps are spent.`,
    finished: {
      outOfSteps: (best: string) =>
        rich`${strong("Done.")} The search has taken all its steps. Its best layout is ${certified} in ${container(best)}; a smaller may exist.`,
      converged: (best: string) =>
        rich`${strong("Done.")} This layout is ${certified} in ${container(best)}. That meets a proven bound, so there is nothing left to search for.`,
    },
  };
}
