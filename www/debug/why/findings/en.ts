import { containers, hasPins, lengths, nouns, type Subject, sizeName } from "../../../i18n/en/subject";
import { amount, brief, count, exact, percent } from "../../../i18n/numbers";
import { rich, strong, term } from "../../../i18n/rich";
import { sizing, span } from "../../../i18n/sizes";

const energy = term("energy", "energy");
const gradient = term("gradient", "gradient");
const centroid = term("centroid", "centroid");

/** The part of an energy that is gone, which reads 100% only if all of it is. */
const fall = (from: number, to: number) => percent(Math.min(1 - to / from, 0.999));
const point = (coordinates: number[]) => `(${coordinates.map((value) => exact(value)).join(", ")})`;

export type Findings = ReturnType<typeof en>;

/** Sizes arrive as text, since they must not be rounded down. */
export function en(subject: Subject) {
  const { item, items, Item, Items } = nouns(subject);
  const [length, container] = [lengths(subject), containers(subject)];
  return {
    valid: (size: string) =>
      rich`${strong("Valid.", "certified")} Nothing overlaps, and nothing sticks out of ${container(size)}.`,
    validInBalance: (size: string) =>
      rich`${strong("Valid.", "certified")} Nothing overlaps or sticks out of ${container(size)}, and the balance rule holds.`,
    allButValid: (size: string) =>
      rich`${strong("Valid but for rounding.", "certified")} The ${items} fit in ${container(size)}, with no ${energy} left to speak of. The certifier removes the last trace.`,
    stuckUnderMethod: (method: string, from: number, to: number) =>
      rich`${strong(`Stuck under ${method}’s forces.`, "stuck")} They no longer lower the ${energy} of ${brief(from)}. Yet they are not its ${gradient}, and plain descent removes a further ${strong(fall(from, to))}, down to ${brief(to)}.`,
    stuckOnlyUnderMethod: (method: string, from: number) =>
      rich`${strong(`Stuck only under ${method}’s forces.`, "stuck")} They no longer lower the ${energy} of ${brief(from)}. Yet they are not its ${gradient}, and plain descent removes all of it: the ${items} fit.`,
    sliding: (from: number, to: number) =>
      rich`${strong("Still sliding.")} This layout has not come to rest. Down the ${gradient}, its ${energy} goes from ${brief(from)} to ${brief(to)}, and there it jams.`,
    slidingToFit: (size: string) =>
      rich`${strong("Still sliding.")} This layout is not valid yet, but nothing holds it. Down the ${gradient}, it comes to fit in ${container(size)}.`,
    poised: (level: number) =>
      rich`${strong("Poised.")} At rest, the forces cancel at ${energy} ${brief(level)}, but only as a pencil stands on its tip. Any nudge sets the ${items} sliding.`,
    jammed: (size: string, level: number) =>
      rich`${strong("Jammed by the geometry.")} In ${container(size)} the ${items} brace each other against the wall${hasPins(subject) ? " and the pins" : ""} at ${energy} ${brief(level)}. No small move helps: it takes a ${term("jump", "jump")} or a swap.`,
    jammedByBalance: (size: string) =>
      rich`${strong("Jammed only by balance.")} Arranged like this, the ${items} would fit in ${container(size)}, but not while the rule holds their ${centroid} in the middle.`,
    offPin: (name: string) =>
      rich`${strong("Off its pin.", "overlap")} ${Item} ${strong(name)} is not where it is pinned.`,
    impossible: (size: string | undefined, proof: string) =>
      rich`${strong("Impossible.", "overlap")} No layout fits in ${size ? container(size) : "any container"}. ${proof}`,

    asItStands: "As it stands",
    needs: `${{ radius: "Radius", diameter: "Diameter", sides: "Box" }[sizing(subject)]} needed`,
    needsHint: `The certified ${sizeName(subject)} that this arrangement needs, with no ${item} changing places. It is never rounded down.`,

    ways: {
      title: "Ways out",
      note: "Point or tap to preview.",
      traceNote: "Point or tap to preview. A trace is a record, so it cannot be changed.",
      none: "None of the jumps and swaps that were tried does better.",
      relax: "Descend the gradient",
      nudge: (name: string) => `Nudge ${item} ${name}`,
      move: (name: string, to: number[]) => `Move ${item} ${name} to ${point(to)}`,
      swap: (first: string, second: string) => `Swap ${items} ${first} and ${second}`,
      solves: "Everything fits ✓",
      lowers: (from: number, to: number) => `Energy ${brief(to)}, down ${fall(from, to)} from ${brief(from)}`,
      leaves: (level: number) => `Energy ${brief(level)}, no lower`,
      apply: "Apply",
      applyWay: (way: string) => `Apply: ${way}`,
    },
    chains: {
      title: "Force chains",
      hint: `${Items} that pass the stress on, one to the next, once a copy of the layout has come to rest. A valid layout is squeezed slightly to find them.`,
      wall: "wall",
      pin: "pin",
      straight: (depth: number) => `Straight, with overlaps of about ${length(brief(depth))}`,
      bent: (depth: number) => `Overlaps of about ${length(brief(depth))}`,
    },
    rattlers: {
      title: "Rattlers",
      hint: `${Items} that carry no stress, and are free to move a little.`,
    },
    holes: {
      title: "Largest holes",
      hint: "The true empty places, once a copy of the layout has come to rest. QPAS sees only rectangles, its action spaces, and so can miss or misjudge them.",
      hole: (radius: number, at: number[]) =>
        `${subject.units?.diameters ? "Diameter" : "Radius"} ${length(brief(span({ units: subject.units }, radius)))} at ${point(at)}`,
      space: (rank: number) => `Action space ${count(rank)}`,
      unseen: "No action space",
    },
    select: (name: string) => `${Item} ${name}`,
    more: (rest: number) => `and ${count(rest)} more`,
    moreChains: (rest: number) => `The stage shows ${amount(rest, "lighter chain")} too.`,
  };
}
