import { amount } from "../../../i18n/numbers";
import { Ink } from "../../parts/Prose";

export const en = {
  title: "The puzzle",
  summary: "Fit a few discs in a circle by hand. Then spin it.",
  picture: "Six discs in a round container",
  caption: "Drag a disc, or Tab to it and use the arrow keys.",
  captionSpun: "The quartered mark is the centroid. The dashed ring stays still.",
  radius: "Container’s radius",
  overlaps: "Overlaps",
  offset: "Off centre by",
  intro: (
    <p>
      Instruments have to be mounted on the round deck of a satellite. Seen from above, each is a disc, and no
      two may <Ink tone="overlap">overlap</Ink>. An arrangement of the discs is called a <dfn>layout</dfn>.
    </p>
  ),
  pack: {
    ask: "Drag the discs until no red is left.",
    left: (overlaps: number) =>
      `${amount(overlaps, "overlap")} to go. ${overlaps > 2 ? "Start with the two largest discs, on opposite sides." : "Nearly there: slide the large discs along the wall to make room."}`,
    fits: (radius: string) => `They fit. The smallest container that holds your layout has radius ${radius}.`,
  },
  balance: (
    <p>
      There is a catch: the satellite spins. Each disc has a mass, here in proportion to its area, and a body
      that spins freely turns about its centre of mass, the <dfn>centroid</dfn>.
    </p>
  ),
  spin: {
    ask: "We will spin your layout as it stands. How will it run?",
    choices: { smooth: "Smoothly", shakes: "It will shake" },
    shakes: (offset: string, share: string) =>
      `It shakes like a washing machine with a lopsided load. Your centroid is ${offset} from the middle, ${share} of the radius. Move it closer, and choose again to spin it.`,
    overlapping: (ride: string) => `${ride} Some discs still overlap, though, so this is no solution yet.`,
    smooth: (offset: string, share: string) =>
      `It runs smoothly: your centroid is only ${offset} from the middle, ${share} of the radius. That is hard to do by hand.`,
  },
  problem: (
    <p>
      So the whole puzzle is this: no overlaps, the centroid in the middle, and the container{" "}
      <em>as small as possible</em>.
    </p>
  ),
  solve: {
    ask: "Give the same discs to the solver, the program that this course is about.",
    go: "Solve and spin",
    back: "Back to my layout",
    result: (radius: string, yours: number, offset: string) =>
      `It fits them in a radius of ${radius}, where you had ${yours}, with the centroid ${offset} from the middle: that is, zero but for the computer’s rounding (1e-4 would be 0.0001). Green means that the layout has been checked exactly.`,
  },
  outro: (
    <p>
      No formula gives the best layout, and there are far too many to try. The solver borrows its tricks from
      physics and from people, and the next lessons show them one at a time.
    </p>
  ),
};
