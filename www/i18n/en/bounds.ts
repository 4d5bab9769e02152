import { containers, nouns, type Subject } from "./subject";

/** The proofs that no layout exists. Sizes arrive as text. */
export function bounds(subject: Subject) {
  const { items, Item, Items, size } = nouns(subject);
  const container = containers(subject);
  return {
    largest: (name: string, needs: string) => `${Item} ${name} alone needs ${container(needs)}.`,
    twoLargest: (first: string, second: string, needs: string) =>
      `${Items} ${first} and ${second}, side by side, need ${container(needs)}.`,
    area: (needs: string) => `The ${items}' total ${size} alone needs roughly ${container(needs)}.`,
  };
}
