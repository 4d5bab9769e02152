import { Ink } from "../../parts/Prose";

export const en = {
  title: "Stuck",
  summary: "Downhill leads to the nearest valley, which may not be the lowest.",
  picture: (disc: number) =>
    `A map of the energy as disc ${disc} moves. It starts by a valley at the upper right, and a wider one lies near the middle.`,
  caption: "The redder the map, the higher the energy. Rings are discs.",
  intro: (disc: number) => (
    <p>
      Hold all the discs still but <Ink tone="jump">disc {disc}</Ink>, and ask what the energy would be with
      its centre at each point. The answers make a landscape. There are <Ink tone="overlap">hills</Ink> where
      it would sit on another disc, and valleys in the gaps between them. Drag it about, and watch the energy
      follow the map.
    </p>
  ),
  release: {
    ask: (disc: number) =>
      `These discs can all fit. We put disc ${disc} back where it began, and let them all roll downhill. Will the energy reach zero?`,
    choices: { solved: "Yes, in the end", stuck: "No, it stops short" },
    solved: (moves: number, energy: string) => `After ${moves} moves the energy is down to ${energy}.`,
    stuck: (moves: number, energy: string) =>
      `After ${moves} moves the energy rests at ${energy}. The discs still overlap, but the pushes on each one cancel.`,
  },
  valleys: (
    <p>
      The layout is <dfn>stuck</dfn>, in what mathematicians call a local minimum. Every small move leads
      uphill, so more patience will not help. A disc feels only the slope under it. You can see the whole map.
    </p>
  ),
  escape: {
    ask: (disc: number) =>
      `Carry disc ${disc} over the hills to a better valley, and let the discs roll from there.`,
    go: "Roll from here",
    solved: (moves: number, energy: string) =>
      `They fit: ${moves} moves took the energy down to ${energy}. The other discs made way, and your valley sank to zero.`,
    stuck: (moves: number, energy: string) =>
      `Stuck again, at energy ${energy} after ${moves} moves. Look for the widest valley, away from the wall.`,
  },
  outro: (
    <p>
      Carrying a disc like this is a <Ink tone="jump">jump</Ink>, and no force would ever make it. And this
      map is for one disc alone: the true landscape has two directions for every disc, and far too many
      valleys to survey. The solver needs a rule for which disc jumps, and where to.
    </p>
  ),
};
