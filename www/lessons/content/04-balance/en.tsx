import { Formula } from "../../parts/Formula";
import { Ink } from "../../parts/Prose";

export const en = {
  title: "The elastic band",
  summary: "One force keeps the discs apart. Another brings them into balance.",
  picture: "Six discs, with a band from their centroid to the middle of the container",
  caption: "The quartered mark is the centroid, and the cross is the middle.",
  offset: "Off centre",
  fine: "Fine",
  intro: (
    <>
      <p>
        These discs fit, but they would shake: their centroid <Formula tex="c" /> is not in the middle. Rubber
        does not mind that, so we add an elastic band from the centroid to the middle. Drag a disc, and see it
        stretch.
      </p>
      <p>
        When the band <dfn>pulls</dfn>, all the discs slide together, just far enough to bring the centroid
        home. Each centre <Formula tex="x" /> gets the same shift:
      </p>
    </>
  ),
  pull: {
    ask: "We start with no overlaps, and pull once. Is the puzzle then solved?",
    choices: { fits: "Yes, it fits and balances", overlaps: "No, something overlaps" },
    result: (offset: string, energy: string) =>
      `The discs slid by ${offset}, and the centroid is home. But that pressed some of them into the wall, and the energy rose from 0 to ${energy}. Pushing them back will spoil the balance again.`,
  },
  phases: (
    <p>
      The solver has two faults to mend, <Ink tone="overlap">overlap</Ink> and imbalance, and it takes them in
      turns: push until the discs rest, pull once, and push again. That is the <dfn>coarse</dfn> phase. When
      both faults are tiny, the <dfn>fine</dfn> phase pushes and pulls in the same move, to polish them away.
    </p>
  ),
  run: {
    ask: "Let it run, and watch the plot. Then drag the discs into a mess of your own, and run that.",
    go: "Push and pull",
    solved: (moves: number, energy: string, offset: string) =>
      `It fits and balances after ${moves} moves, with energy ${energy} and the centroid ${offset} from the middle. Each plunge of the “Off centre” curve is a pull, which sends the red energy back up.`,
    stuck: (moves: number, energy: string, offset: string) =>
      `From this start it gave up after ${moves} moves, with energy ${energy} and the centroid ${offset} from the middle. The pushes and the pulls keep undoing each other. Rearrange the discs, or start again.`,
  },
  outro: (
    <p>
      Why two phases? The solver tries many starting layouts, or <dfn>starts</dfn>. Most lead nowhere, and
      coarse work is enough to find that out. The polish is saved for layouts that deserve it.
    </p>
  ),
};
