import { count } from "../../../i18n/numbers";
import { CONTAINER, DISCS_THAT_FIT, RACE } from "./runs";

export const en = {
  title: "Spheres, and speed",
  summary: "The same ideas in three dimensions, and a wall that finds its own radius.",
  intro:
    "Overlap, energy and pain need only distances, so they work for spheres unchanged. TSH, the method of the paper on spheres, packs them much as you have seen: roll downhill, let the sphere in most pain jump, and keep a tabu list.",
  count: {
    ask: `A circle of radius ${CONTAINER} holds ${DISCS_THAT_FIT} discs of radius 1. How many spheres of radius 1 can TSH fit in a sphere of radius ${CONTAINER}?`,
    response: (most: number) =>
      `It fits ${most}: one in the middle, and ${most - 1} around it. By volume there is room for ${CONTAINER ** 3}, so over half is air. At ${most + 1} it found nothing, which as you know is no proof. Turn the figure, or cut it open.`,
  },
  fast: (
    <>
      Bisection is wasteful: a probe that fails spends all its steps to say “not found”. Our own{" "}
      <dfn>fast</dfn> method asks no such questions. Its wall presses inward like a balloon’s skin, and the
      spheres push back, so the radius rolls downhill along with them.
    </>
  ),
  release:
    "When a layout looks like the best so far, the pressure is let off, and the wall comes to rest where nothing overlaps. The method also takes smarter steps downhill, and drops hopeless jumps early, as LS drops starts.",
  race: {
    ask: `Both methods must fit ${RACE.spheres} spheres in a radius of ${RACE.target}. We measure work by how often each computes the energy. Next to TSH, how much will the fast method need?`,
    choices: { same: "About as much", half: "About half", quarter: "Under a quarter" },
    response: (slow: number, fast: number) =>
      `It needed ${count(fast)} against ${count(slow)}, or ${Math.round((100 * fast) / slow)}%, although we cut TSH’s probes to ${count(RACE.probeSteps)} steps to waste less. Drag the work back to see one wall leap and the other glide. One race proves little, so try another seed.`,
    again: "Another seed",
  },
  closing: {
    title: "That is the whole method",
    recap:
      "Borrow from physics: let overlaps push, and roll downhill. When that gets stuck, borrow from people: move what hurts most, do not repeat yourself, and know when to give up. Then believe only what can be checked.",
    onward: (links: { compare: string; workbench: string }) => (
      <>
        Now put your own questions. In <a href={links.compare}>Compare</a>, race two methods over many seeds,
        and see how much the winner depends on the problem and the settings. In the{" "}
        <a href={links.workbench}>workbench</a>, stop a run at any step, ask why it is stuck, or bring discs
        of your own.
      </>
    ),
  },
  spheres: "Spheres",
  answer: `In radius ${CONTAINER}`,
  verdicts: { searching: "Searching…", fits: "Fits", notFound: "Not found" },
  work: "Work",
  names: { tsh: "TSH with bisection", fast: "Fast" },
  standing: {
    missed: (radius: string) => `Gave up at ${radius}`,
    wall: (radius: string) => `Wall at ${radius}`,
    done: (radius: string, work: number) => `✓ ${radius} after ${count(work)}`,
  },
  captions: {
    discs: `${DISCS_THAT_FIT} discs in a circle of radius ${CONTAINER}.`,
    spheres: "Drag to turn the spheres, or use the arrow keys.",
    race: (seed: number) => `Seed ${seed}. A dashed ring, where there is one, is the best radius so far.`,
  },
};
