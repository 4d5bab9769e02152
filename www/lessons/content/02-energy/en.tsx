import { Formula } from "../../parts/Formula";
import { Ink } from "../../parts/Prose";

export const en = {
  title: "Overlap as energy",
  summary: "Make the discs of rubber, and “wrong” becomes “how wrong”.",
  picture: "A large disc and a small one",
  captions: {
    drag: "Drag either disc, and watch the numbers.",
    shares: "The percentages are each disc’s share of the overlap.",
    parted: "Dashes show where the discs were let go.",
  },
  intro: (
    <>
      <p>
        “It does not fit” is no help to a computer: it gives no hint of what to change. So pretend that the
        discs are rubber. They may overlap, but squeezing them stores <dfn>energy</dfn>.
      </p>
      <p>
        Two discs overlap when the distance <Formula tex="d" /> between their centres is less than the sum of
        their radii. The shortfall is the <Ink tone="overlap">overlap depth</Ink>{" "}
        <Formula tex="\Overlap{D}" />. As in a spring, the energy <Formula tex="U" /> is its square.
      </p>
    </>
  ),
  press: {
    ask: (goal: number) => `Press the discs together until the energy is about ${goal}.`,
    apart: "They do not overlap, so the energy is 0, however far apart they are.",
    shallow: (depth: string, energy: string) => `A depth of ${depth} stores only ${energy}. Press harder.`,
    deep: (depth: string, energy: string) =>
      `A depth of ${depth} already stores ${energy}. Ease off a little.`,
    right: (depth: string, energy: string) =>
      `That is it: a depth of ${depth} stores ${energy}. Because of the square, half that depth would store only a quarter as much.`,
  },
  sum: (
    <p>
      With many discs, add up every overlap, including those with the wall. The total is zero exactly when
      everything fits. The puzzle has become a number to bring down, and rubber does that by itself: it pushes
      back.
    </p>
  ),
  release: {
    ask: "We press the two together and let go. Which moves further?",
    choices: { large: "The large one", equal: "Both the same", small: "The small one" },
    result: (large: string, small: string) =>
      `The small disc moved ${small}, and the large one ${large}. Press them together in another way, and choose again to see it once more.`,
  },
  outro: (
    <p>
      Mass plays no part in this. Picture both discs pressed flat along the line where their rims cross. The
      small one curves more sharply, so it is dented more deeply, and each disc moves back by its own dent.
      That suits packing: small discs slip around, while large ones hold their ground.
    </p>
  ),
};
