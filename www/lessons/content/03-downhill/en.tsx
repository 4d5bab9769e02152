import { Formula } from "../../parts/Formula";

export const en = {
  title: "Rolling downhill",
  summary: "Follow the forces, in steps that are neither timid nor wild.",
  picture: "Seven equal discs, with arrows for the forces on them",
  caption: "Grey curves are earlier tries. 1e-4 means 0.0001.",
  size: "Step size",
  intro: (
    <>
      <p>
        These seven discs were dropped in a heap. Each is pushed by everything that it overlaps, and the
        pushes add up to one force <Formula tex="F" />, its arrow. The arrows point the way in which the
        energy falls fastest: downhill.
      </p>
      <p>
        In one <dfn>move</dfn>, every disc goes a little way along its arrow. Then the forces are worked out
        afresh. The <dfn>step size</dfn> <Formula tex="h" /> says how far each centre <Formula tex="x" />{" "}
        goes:
      </p>
    </>
  ),
  small: {
    ask: (size: number, moves: number) => `Begin with care: ${moves} moves with a step size of ${size}.`,
    go: "Roll",
  },
  large: {
    ask: (size: number) => `Now be bold, with a step size of ${size}. What will the discs do?`,
    choices: { arrives: "Settle quickly", crawls: "Still crawl", bounces: "Never settle" },
  },
  find: (moves: number) =>
    `Find a step size that takes the energy to the bottom of the plot within ${moves} moves. The discs roll when you let go of the slider.`,
  fates: {
    arrives: (size: number, moves: number, energy: string) =>
      `With ${size}, the discs settle in ${moves} moves. The energy is down to ${energy}, which counts as a fit.`,
    crawls: (size: number, moves: number, energy: string) =>
      `With ${size}, the energy falls steadily, but after ${moves} moves it is still ${energy}. The step is too small.`,
    bounces: (size: number, moves: number, energy: string) =>
      `With ${size}, the discs overshoot and bounce back and forth. After ${moves} moves the energy is still ${energy}. The step is too large.`,
  },
  outro: (
    <p>
      Such a run of moves is called a <dfn>descent</dfn>. The best step is not far below one that bounces, and
      it differs from layout to layout. The papers at the foot of the page give several methods, each known by
      a few letters. The oldest, LS, is shown here, and keeps one step size. Later ones feel their way: they
      start boldly, and shorten the step whenever the energy rises.
    </p>
  ),
};
