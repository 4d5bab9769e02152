import { amount, brief, count, share } from "../numbers";
import { rich, strong, term } from "../rich";
import { squeezing } from "./squeezing";
import { containers, hasPins, lengths, nouns, type Subject, sizeName } from "./subject";

const energy = term("energy", "energy");
const centroid = term("centroid", "centroid");
const certified = term("certified", "certified");
const pain = term("most pain", "pain");
const space = term("action space", "space");
const spaces = term("action spaces", "space");
const budget = term("budget", "budget");
const gate = term("gate", "gate");
const tabu = term("tabu", "tabu");
const vacantPoint = term("vacant point", "vacantPoint");
const notFound = strong("Not found.", "notFound");
const jump = strong("Jump.", "jump");

/** What a pull has cost. */
export const acrossWall = (across: number, item: string) =>
  across > 0
    ? `That leaves ${amount(across, item)} across the wall.`
    : `No ${item} sticks out by more than a hair.`;

const ofFree = (among: boolean) => (among ? " of those that were not barred" : "");

/** Two energies that read alike are told by their difference. */
const change = (from: number, to: number) =>
  brief(from) === brief(to) ? `by a mere ${brief(from - to)}` : `from ${brief(from)} to ${brief(to)}`;

export type Narration = ReturnType<typeof narration>;

/** What holds for every method. Radii arrive as text, since the digits that they need depend on the run. */
export function narration(subject: Subject) {
  const { item, items, Item, Items } = nouns(subject);
  const [length, container, size] = [lengths(subject), containers(subject), sizeName(subject)];
  const free = hasPins(subject) ? "free " : "";
  return {
    squeezing: squeezing(subject),

    ready: (radius: string) =>
      rich`${strong("Ready.")} This simple layout is ${certified} in ${container(radius)}, which gives the search something to beat.`,
    readyUnplaced: () =>
      rich`${strong("Ready.")} No layout is known yet. The search must find room around the pinned ${items}.`,
    readyToCount: (radius: string) =>
      rich`${strong("Ready.")} The question is how many ${items} fit in ${container(radius)}. Each time that they fit, the search tries more.`,
    tryingCount: (tried: number, radius: string) =>
      rich`${strong("How many?", "probe")} The search now tries to pack ${amount(tried, item)} in ${container(radius)}.`,
    missedCount: (steps: number) =>
      rich`${notFound} In ${amount(steps, "step")} no room was found for this many ${items}. A layout may still exist.`,
    counting: (found: number, atMost: number) =>
      rich`${strong("Counting.")} A layout of ${amount(found, item)} is ${certified}, and the search is trying for more. A proof allows at most ${count(atMost)}.`,
    counted: (found: number, atMost: number, radius: string) =>
      rich`${strong("Done.")} A layout of ${amount(found, item)} is ${certified} in ${container(radius)}. ${found < atMost ? `More may fit, but never more than ${count(atMost)}.` : "A proof rules out any more."}`,
    best: (radius: string, step: number) =>
      rich`${strong("Best so far.")} This layout, from step ${count(step)}, is ${certified} in ${container(radius)}. The live layout is out of sight.`,
    printed: (radius: string) =>
      rich`${strong("As given.")} Nothing in this layout overlaps, and it needs ${container(radius)}.`,
    printedOverlapping: (first: string, second: string, depth: number) =>
      rich`${strong("As given.")} This layout is not ${certified}: ${items} ${strong(first)} and ${strong(second)} ${term("overlap", "overlap")} by ${length(brief(depth))}.`,
    printedTooClose: (first: string, second: string, lack: number) =>
      rich`${strong("As given.")} This layout is not ${certified}: ${items} ${strong(first)} and ${strong(second)} fall short of the gap by ${length(brief(lack))}.`,
    printedOffPin: (name: string) =>
      rich`${strong("As given.")} This layout is not ${certified}: ${item} ${strong(name)} is not where it is pinned.`,
    printedNotApart: (first: string, second: string) =>
      rich`${strong("As given.")} This layout is not ${certified}: ${items} ${strong(first)} and ${strong(second)} are nearer than their least distance.`,
    printedLopsided: (offset: number) =>
      rich`${strong("As given.")} This layout is not ${certified}: its ${centroid} is ${length(brief(offset))} off centre, which is over the limit.`,
    edited: (level: number) =>
      rich`${strong("Edited.")} Your change leaves the ${energy} at ${brief(level)}. The run goes on from this layout.`,
    interrupted: (level: number) =>
      rich`${strong("Edited.")} Your change cut the ${term("probe", "probe")} short, and leaves the ${energy} at ${brief(level)}. The run goes on from this layout.`,
    traced: (step: number, level: number) =>
      rich`${strong("Trace.")} Another program made this layout. At step ${count(step)} its ${energy} is ${brief(level)}.`,
    traceEnded: (step: number, level: number) =>
      rich`${strong("End of the trace.")} At step ${count(step)}, its last, the ${energy} is ${brief(level)}.`,
    readyToFit: (radius: string) =>
      rich`${strong("Ready.")} The question is whether these ${items} fit in ${container(radius)} without any ${term("overlap", "overlap")}.`,

    probe: (probe: number, radius: string, low: string, high: string) =>
      rich`${strong(`Probe ${probe}.`, "probe")} Do the ${items} fit in ${container(radius)}? That is halfway between ${low} and ${length(high)}, so settling it halves the range.`,
    onlyProbe: (radius: string, steps: number) =>
      rich`${strong("Does it fit?")} The search has a ${budget} of ${amount(steps, "step")} to pack the ${items} in ${container(radius)}.`,

    started: {
      random: (level: number) =>
        rich`${strong("Scatter.")} The ${free}${items} land at random, wherever they may ${term("overlap", "overlap")}. The ${energy} starts at ${brief(level)}, and must reach zero.`,
      lattice: (level: number) =>
        rich`${strong("Lattice.")} The ${items} start in regular rows. The ${energy} starts at ${brief(level)}, and must reach zero.`,
      warm: (level: number) =>
        rich`${strong("Squeeze.")} A layout already in hand goes into this container. Its ${energy} there is ${brief(level)}, and must reach zero.`,
    },
    push: (level: number, moves: number) =>
      rich`${strong("Push.")} ${Items} that ${term("overlap", "overlap")} push each other apart, and the wall pushes them in. After ${amount(moves, "move")} the ${energy} is ${brief(level)}.`,
    descend: (level: number, moves: number) =>
      rich`${strong("Descend.")} Every ${free}${item} takes a small step down the ${term("gradient", "gradient")}. After ${amount(moves, "move")} the ${energy} is ${brief(level)}.`,
    descendToGate: (level: number, moves: number, gateMoves: number, limit: number) =>
      rich`${strong("Descend.")} After ${amount(moves, "move")} down the ${term("gradient", "gradient")} the ${energy} is ${brief(level)}. It must be down to ${brief(limit)} at the ${gate}, on move ${count(gateMoves)}.`,
    pull: (offset: number, across: number) =>
      rich`${strong("Pull.")} All the ${free}${items} shift together to centre the ${centroid}, now ${length(brief(offset))} off. ${acrossWall(across, item)}`,
    fine: (level: number, offset: number) =>
      rich`${strong("Fine-tune.")} Pushing and pulling now work at once: the ${energy} is ${brief(level)}, and the ${centroid} is ${length(brief(offset))} off centre.`,
    fineUnbalanced: (level: number) =>
      rich`${strong("Fine-tune.")} Tiny pushes remove the last traces of ${term("overlap", "overlap")}: the ${energy} is ${brief(level)}.`,

    solved: (_level: number, moves: number) =>
      rich`${strong("Solved.")} After ${amount(moves, "move")} no ${energy} is left to speak of, so this layout goes on to be checked.`,
    stuck: (level: number, moves: number) =>
      rich`${strong("Stuck.", "stuck")} After ${amount(moves, "move")} these forces no longer lower the ${energy}. It stays at ${brief(level)}, so this layout is set aside.`,
    hopeless: (level: number, moves: number) =>
      rich`${strong("Dropped.")} After ${amount(moves, "move")} the ${energy} is still ${brief(level)}, worse than an earlier layout's, so no more time goes into this one.`,
    lopsided: (_level: number, moves: number) =>
      rich`${strong("Lopsided.")} After ${amount(moves, "move")} hardly anything overlaps, but the ${centroid} is too far off centre, so this layout is set aside.`,
    exhausted: (level: number, moves: number) =>
      rich`${strong("Out of moves.")} After ${amount(moves, "move")} this layout has not settled (${energy} ${brief(level)}), so it is set aside.`,

    gated: (level: number, moves: number, limit: number) =>
      rich`${strong("Stopped at the gate.", "gate")} After ${amount(moves, "move")} the ${energy} is still ${brief(level)}, above ${brief(limit)}. Such a start seldom fits, so a new one begins.`,
    gatedByBalance: (moves: number, limit: number) =>
      rich`${strong("Stopped at the gate.", "gate")} After ${amount(moves, "move")} little overlaps, but the penalty for ${term("unbalance", "unbalance")} keeps the total above ${brief(limit)}.`,
    gatePassed: (level: number, moves: number, limit: number) =>
      rich`${strong("Through the gate.", "gate")} After ${amount(moves, "move")} the ${energy} is ${brief(level)}, within ${brief(limit)}. This start is promising, so it goes on.`,

    accepted: (name: string, level: number, before: number) =>
      rich`${strong("Accepted.")} The ${term("jump", "jump")} of ${item} ${strong(name)} lowered the ${energy} ${change(before, level)}, so the search goes on from here.`,
    aspired: (name: string, level: number) =>
      rich`${strong("Aspiration.", "aspiration")} ${Item} ${strong(name)} is ${tabu}, but its jump gave the least ${energy} so far, ${brief(level)}. It is accepted, and the ${item} is freed.`,
    rejected: (name: string, attempt: number, level: number, before: number) =>
      rich`${strong("Rejected.")} Try ${count(attempt)} ended at ${energy} ${brief(level)}, no better than ${brief(before)}. The jump is undone, and ${item} ${strong(name)} tries again.`,
    outOfTries: (name: string, attempts: number) =>
      rich`${strong("Out of tries.")} ${Item} ${strong(name)} had ${amount(attempts, "jump")}, and none helped. The next ${item} in ${term("pain", "pain")} takes a ${term("turn", "turn")}.`,
    outOfTriesAndTabu: (name: string, attempts: number) =>
      rich`${strong("Tabu.", "tabu")} ${Item} ${strong(name)} had ${amount(attempts, "jump")}, and none helped. It joins the tabu queue, and the next ${item} in ${term("pain", "pain")} takes a ${term("turn", "turn")}.`,
    outOfTurns: (turns: number, level: number) =>
      rich`${strong("Out of turns.")} After ${amount(turns, "turn")} the ${energy} is still ${brief(level)}, so this start is given up.`,

    selectedAlso: (candidate: number, level: number) =>
      rich`${strong("Keep another.")} Number ${count(candidate)} is the next least squeezed (${energy} ${brief(level)}). The kept layouts share the next ${term("round", "round")}'s jumps.`,
    selected: (candidate: number, level: number) =>
      rich`${strong("Keep the best.")} No layout in this ${term("round", "round")} fits. Number ${count(candidate)} is the least squeezed (${energy} ${brief(level)}), so the next round starts from it.`,
    tabu: (name: string) =>
      rich`${strong("Tabu.", "tabu")} ${Item} ${strong(name)} was picked again and again without a fit, so it must sit out while others get a turn to ${term("jump", "jump")}.`,
    freed: (name: string) =>
      rich`${strong("Freed.")} ${Item} ${strong(name)} has sat out long enough. It is no longer ${tabu}, and may ${term("jump", "jump")} again.`,
    tabuAndFreed: (barred: string, freed: string) =>
      rich`${strong("Tabu.", "tabu")} ${Item} ${strong(barred)} was picked again and again, so it must sit out, while ${item} ${strong(freed)} may ${term("jump", "jump")} again.`,

    spaces: (listed: number, name: string, among: boolean) =>
      rich`${strong("Find room.")} Each ${item} becomes a square, which leaves ${amount(listed, "free rectangle")}: the ${spaces}. ${Item} ${strong(name)}, in ${pain}${ofFree(among)}, will try them.`,
    noSpaces: (name: string, among: boolean) =>
      rich`${strong("No room.")} With each ${item} as a square, no ${space} is left, so ${item} ${strong(name)}, in ${pain}${ofFree(among)}, must try its luck elsewhere.`,

    jumpToRoomiest: (name: string, rank: number, listed: number, among: boolean) =>
      rich`${jump} ${Item} ${strong(name)} was in ${pain}${ofFree(among)}, so it leaps to the ${rank === 1 ? "roomiest" : "second roomiest"} ${space} of ${count(listed)}.`,
    jumpAsPair: (first: string, second: string, listed: number, among: boolean) =>
      rich`${jump} The squeeze was severe. ${Items} ${strong(first)} and ${strong(second)} were in ${pain}${ofFree(among)}, so they leap to the two roomiest ${spaces} of ${count(listed)}.`,
    jumpToRandomSpace: (name: string, rank: number, listed: number, among: boolean) =>
      rich`${jump} ${Item} ${strong(name)} was in ${pain}${ofFree(among)}. For variety, it leaps to a random ${space}: number ${count(rank)} of ${count(listed)}.`,
    jumpToVacantPoint: (name: string, among: boolean) =>
      rich`${jump} ${Item} ${strong(name)} was in ${pain}${ofFree(among)}, so it leaps to a random ${vacantPoint}, which no ${item} covered.`,
    jumpAfterDraws: (name: string, misses: number, among: boolean) =>
      rich`${jump} ${Item} ${strong(name)} was in ${pain}${ofFree(among)}, so it leaps to a random ${vacantPoint}. Before that, ${amount(misses, "draw")} fell on a ${item}.`,
    jumpAgain: (name: string, attempt: number, attempts: number) =>
      rich`${jump} ${Item} ${strong(name)} leaps to another random ${vacantPoint}. This is try ${count(attempt)} of ${count(attempts)}.`,

    fits: (radius: string, steps: number) =>
      rich`${strong("It fits.")} A layout in ${container(radius)} took ${amount(steps, "step")} to find.`,
    fitsBest: (radius: string, steps: number, best: string) =>
      rich`${strong("It fits.")} A layout in ${container(radius)} took ${amount(steps, "step")} to find. It is ${certified} at ${length(best)}, the best so far.`,
    allButFits: (radius: string, steps: number, best: string) =>
      rich`${strong("It fits,")} but for a trace of ${term("overlap", "overlap")}. It took ${amount(steps, "step")} in ${container(radius)}. Cleared of that trace, it is ${certified} at ${length(best)}.`,
    notFound: (radius: string, steps: number) =>
      rich`${notFound} The ${budget} of ${amount(steps, "step")} ran out before the ${items} fitted in ${container(radius)}. A layout may still exist.`,

    gaveUp: (radius: string, steps: number) =>
      rich`${notFound} The method gave up after ${amount(steps, "step")}, before the ${items} fitted in ${container(radius)}. A layout may still exist.`,

    racingStarts: (radius: string, stopped: number, passed: number) =>
      rich`${strong("Searching.")} Start follows start in ${container(radius)}. So far the ${gate} has stopped ${count(stopped)} and let ${count(passed)} through.`,
    racingTurns: (radius: string, turn: number, turns: number, level: number) =>
      rich`${strong("Searching.")} ${Items} try jump after jump to fit ${container(radius)}. This is ${term("turn", "turn")} ${count(turn)} of ${count(turns)}, and the ${energy} to beat is ${brief(level)}.`,
    racing: (radius: string, round: number, steps: number, allowed: number) =>
      rich`${strong("Searching.")} Layouts are relaxed at speed to fit ${container(radius)}. This is ${term("round", "round")} ${count(round)}, and ${share(steps, allowed)} of the ${budget} is spent.`,

    finished: {
      converged: (best: string) =>
        rich`${strong("Done.")} The ${term("bisection", "bisection")} has closed in on ${container(best)}. That is the smallest that this run found; a smaller may exist.`,
      fits: (best: string) =>
        rich`${strong("Done.")} The ${items} fit: this layout is ${certified} in ${container(best)}.`,
      notFound: (best: string) =>
        rich`${notFound} The search ended without a fit; another seed may do better. The layout shown is the best ${certified} one, and needs ${container(best)}.`,
      impossible: (best: string) =>
        rich`${strong("Impossible.")} A proof rules that ${size} out, so there is nothing to search for. The layout shown needs ${container(best)}.`,
      targetReached: (best: string) =>
        rich`${strong("Done.")} This layout is ${certified} in ${container(best)}, which meets the target.`,
      outOfSteps: (best: string) =>
        rich`${strong("Stopped.")} The run's steps ran out. Its best ${certified} layout needs ${container(best)}.`,
    },
    finishedEmpty: {
      notFound: () =>
        rich`${notFound} The search ended without a fit. That does not prove it impossible: another seed may do better.`,
      impossible: () =>
        rich`${strong("Impossible.")} A proof rules that ${size} out, so there is nothing to search for.`,
      impossibleAnywhere: () =>
        rich`${strong("Impossible.")} A proof rules out every container, so there is nothing to search for. Move or free a pin.`,
      stopped: () => rich`${strong("Stopped.")} The run ended without a ${certified} layout.`,
    },
  };
}
