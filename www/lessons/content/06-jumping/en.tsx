import { Formula } from "../../parts/Formula";
import { Ink } from "../../parts/Prose";
import type { Sufferer } from "./jam";

export const en = {
  title: "Jumping",
  summary: "When pushing fails, pull one disc out. But which?",
  intro:
    "These six discs can fit, but not like this: they are stuck, and no push will help. Someone packing a suitcase would now pull one thing out and try it elsewhere. Which one?",
  pain: (
    <>
      Add up the squared overlaps of one disc, and you have its own energy, <Formula tex="\Overlap{U_i}" />. A
      dent matters more to a small disc than to a large one, so divide by its radius squared. The papers call
      this <Ink tone="pain">pain</Ink>.
    </>
  ),
  who: {
    ask: "The table gives each disc’s own energy. Which disc is in most pain?",
    choices: { largest: "The largest", between: "One in between", smallest: "The smallest" },
    response: (pressed: Sufferer, pained: Sufferer) =>
      `Disc ${pressed.id} holds the most energy, yet disc ${pained.id} has ${(pained.pain / pressed.pain).toFixed(1)} times as much pain. That suits us: a small disc is the easiest to find room for.`,
  },
  round: (
    <>
      So the disc in most pain <Ink tone="jump">jumps</Ink>. It tries several empty spots, and after each the
      layout rolls downhill. The best result is kept, and its disc in most pain jumps next. That is one{" "}
      <dfn>round</dfn>.
    </>
  ),
  without: {
    ask: "Let this go on, round after round. How many different discs will be picked?",
    choices: { one: "Only one", few: "Two or three", most: "Most of them" },
    response: (jumpers: number[]) =>
      `Disc ${jumpers[0]} was picked ${jumpers.length} times running, and the layout is still stuck. It is the victim, not the cause: wherever it lands it is squeezed, because the others are in the wrong order.`,
  },
  tabu: (
    <>
      To keep the search out of a rut, give it a little memory. A disc that is picked three times running
      becomes <dfn>tabu</dfn>: for a while it may not jump, however much it hurts, and the turn passes to the
      next in pain.
    </>
  ),
  with: {
    ask: "Start again from the same stuck layout, and watch who jumps in the fourth round.",
    run: "Run with tabu",
    response: (jumpers: number[]) =>
      `With disc ${jumpers[0]} barred, disc ${jumpers[3]} got its turn. In round ${jumpers.length}, disc ${jumpers.at(-1)} was picked, and everything fits.`,
  },
  honestly: "We picked these discs and this start to show tabu at its best. ",
  elsewhere: (compare: string) => (
    <>
      Tabu is a bet that the disc in most pain is the wrong one to move. Here the bet pays, but it can also
      bar the very disc that should jump. In <a href={compare}>Compare</a>, on other discs and with other
      settings, the search does better without it. Neither result is the rule: test an idea on the problem
      that you care about.
    </>
  ),
  survey: (seeds: number, without: number, withTabu: number) =>
    `Your browser has just tried the same discs from ${seeds} random starts: ${without} found a fit without tabu, and ${withTabu} with it.`,
  table: { disc: "Disc", radius: "Radius", energy: "Own energy", pain: "Pain" },
  ledger: { off: "No tabu", on: "Tabu", fits: "✓ Fits", stuck: "Still stuck" },
  captions: {
    jam: "A stuck layout. Overlaps are red.",
    pain: "The deeper the orange, the more pain.",
    search: "The disc picked in each round. A tabu disc is hatched.",
  },
};
