import type { GateScore } from "#wasm/quasipack.js";
import { count, exact, percent } from "../../../i18n/numbers";

export const times = (ratio = 0) => ratio.toFixed(1);

/** What is most wrong with a gate. */
export function faultOf({ misjudged = 0, missed = 0 }: GateScore) {
  if (missed > 0.5) return "idle";
  return misjudged > 0.5 ? "harsh" : "slow";
}

export const en = {
  title: "Giving up early",
  summary: "Most starts are doomed. How soon can you tell?",
  intro:
    "LS, the method of lesson 3, never jumps. It scatters the discs, rolls downhill, and if it gets stuck, scatters them again. These five discs fit in only one way, with the small one in the middle, so most of its time goes on starts that will fail.",
  bet: {
    ask: (moves: number) =>
      `Starts A and B have each made ${moves} moves, and A’s energy is lower. Only one of them will end in a fit. Which?`,
    choices: { A: "Start A", B: "Start B" },
    response: (moves: number, successes: number, starts: number) =>
      `B had the small disc in the middle, and fits. A crawls on for ${count(moves)} moves and gets nowhere. We picked this pair to show that an early lead means little. Later it is plain: ${successes} of the ${starts} curves dive, and the rest go flat.`,
  },
  gate: (
    <>
      So LS sets a <dfn>gate</dfn>. At a fixed move it looks at the energy, and if that is still above a
      limit, it gives up and starts afresh. A late gate saves little time. An early or strict one throws away
      starts that would have fitted.
    </>
  ),
  tune: {
    ask: "Move the gate, with these sliders or in the plot. Where does it give the most fits for the same work?",
    moves: "At move",
    energy: "Energy limit",
    measuring:
      "Your browser is still trying thousands of starts, and the count under the figure grows. The verdict follows.",
    response(score: GateScore, isBest: boolean) {
      const [lost, gain] = [percent(score.misjudged ?? 0), times(score.gain)];
      if (isBest)
        return `That is the best gate on offer, with ${gain} times the fits. It throws away ${lost} of the good starts, and still wins: a fresh start is cheap.`;
      return {
        idle: "By then the bad starts have ended anyway, so this gate saves nothing. Try an earlier one.",
        harsh: `Too harsh: it throws away ${lost} of the good starts too. Try a later move or a higher limit.`,
        slow: `Good: ${gain} times the fits, and only ${lost} of the good starts lost. A bolder gate does better still.`,
      }[faultOf(score)];
    },
  },
  honestly: ({ moves, energy, speedUp }: GateScore) =>
    `The paper puts its gate at move ${count(moves)} with a limit of ${exact(energy)}, and reports a speed-up of 5 to 10 times. Your browser measures ${times(speedUp)} there. Our conditions differ, too: under the paper’s own, the gate stopped nearly every start that we tried, so we use a tighter container and a longer step.`,
  side: (letter: string, energy: string) => (
    <>
      <b>{letter}</b> · energy {energy}
    </>
  ),
  scores: { starts: "Starts tried", lost: "Good starts lost", gain: "Fits found" },
  plot: {
    energy: "Energy",
    moves: "Moves",
    label: (starts: number) => `The energy of ${starts} starts, move by move.`,
  },
  captions: {
    starts: (starts: number) => `Each curve is one of ${starts} random starts. Orange is pain.`,
    gate: (starts: number) =>
      `Each dot is a place for the gate. The figures compare it with no gate, over ${count(starts)} starts and for the same work.`,
  },
};
