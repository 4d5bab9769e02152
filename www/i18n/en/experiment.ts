import { brief, count } from "../numbers";

export const experiment = {
  open: "Experiment",
  title: "Does early termination pay? LS’s Table 1, live",
  intro:
    "Random starts on instance 1.1 run to their end. Each of 16 gates is then scored on what it would have done: a gate stops a start whose energy is still above u* at move k*.",
  preset: "Conditions",
  presets: { ours: "Ours: a tight container", paper: "The paper’s" },
  radius: "Container R",
  stepSize: "Step size α",
  seed: "Seed",
  run: "Run",
  stop: "Stop",
  progress: "Progress",
  conditions: (radius: string, stepSize: string) => `Measured with R = ${radius} and α = ${stepSize}.`,
  tally: (starts: number, successes: number, failures: number, group: number) =>
    `Starts made: ${count(starts)}. Successes: ${successes} of ${group}. Failures: ${failures} of ${group}.`,
  stopped: "You stopped it early, so these figures rest on fewer starts.",
  fewSuccesses: (found: number, group: number) =>
    found === 0
      ? "No start succeeded, so there is no misjudged rate."
      : `The group of successes did not fill: the misjudged rates rest on ${found} starts, not ${group}.`,
  fewFailures: (found: number, group: number) =>
    found === 0
      ? "No start failed, so there is no missed rate."
      : `The group of failures did not fill: the missed rates rest on ${found} starts, not ${group}.`,
  misjudged: { name: "Misjudged", about: "Successes that the gate stops." },
  missed: { name: "Missed", about: "Failures that the gate lets run on." },
  speedUp: { name: "Speed-up", about: "More starts per move. Gain: more successes." },
  moves: "k*",
  energy: (energy: string) => `u* ${energy}`,
  none: "–",
  rate: (share: number) => `${Number((100 * share).toFixed(1))}%`,
  paperRate: (rate: string) => `paper ${rate}`,
  times: (ratio: number) => `${brief(Number(ratio.toFixed(2)))}×`,
  gain: (times: string) => `gain ${times}`,
  claim:
    "The paper claims a speed-up of 5 to 10 times, and chooses the gate k* = 1,000 and u* = 1e-3 (outlined).",
  measured: (speedUp: number) => `We measure ${brief(speedUp)} times as many starts there.`,
  measuredWithGain: (speedUp: number, gain: number) =>
    `We measure ${brief(speedUp)} times as many starts there, and ${brief(gain)} times as many successes.`,
  caveat:
    "No setting that we tried gives the paper’s counts. Under its conditions its gate stops nearly every start, good or bad; ours are chosen to show the trade-off that it describes.",
};
