import { amount, percent } from "../numbers";

const list = new Intl.ListFormat("en");

/** Without years, the radius is the user's own. */
function target(years: number[]): string {
  if (years.length === 0) return "this size";
  return `the radius in the ${list.format(years.map(String))} ${years.length === 1 ? "paper" : "papers"}`;
}

export const race = {
  offers: {
    beat: { name: "Beat this", about: "Race the fast method against this result, on several seeds at once." },
    race: { name: "Race seeds", about: "Run several seeds at once, flat out, and keep the best." },
  },
  title: "The fast method’s race",
  about: "Each worker runs the fast method on a seed of its own. The stage shows the leader.",
  clock: (seconds: number) => `${seconds.toFixed(1)} s`,
  controls: "Race controls",
  stop: "Stop",
  again: "Race again",
  leave: "Back to the run",
  workers: "Workers",
  size: (workers: number) => amount(workers, "worker"),
  marks: {
    result: "The result to beat",
    count: "The count to beat",
    printed: "The given layout to beat",
    container: "The container to beat",
    published: "The least published radius",
  },
  count: (found: number) => amount(found, "item"),
  more: (more: number) => `We fit ${amount(more, "more item")}.`,
  notYet: "It has not fallen yet.",
  stands: "It stands.",
  fell: (seconds: number) => `Beaten in ${seconds.toFixed(2)} s ✓`,
  below: (years: number[]) => `We are below ${target(years)}.`,
  standings: {
    below: (years: number[], by: number) => `We are ${percent(by)} below ${target(years)}.`,
    level: (years: number[]) => `We tie with ${target(years)}, but do not beat it.`,
    above: (years: number[], by: number) => `We are still ${percent(by)} above ${target(years)}.`,
  },
  board: { label: "Leaderboard", seed: "Seed", steps: "Steps", radius: "Best certified", failed: "Failed" },
  keptLabel: "The race’s best",
  kept: (radius: string) => `Race’s best: ${radius}`,
  replay: "Replay the winner",
  winner: (seed: string, steps: number) => `Seed ${seed} finds this layout in ${amount(steps, "step")}.`,
  noLayout: "The race ended before any run had a certified layout.",
};
