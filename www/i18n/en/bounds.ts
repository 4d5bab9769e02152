import { containers, lengths, nouns, type Subject } from "./subject";

/** The proofs that no layout exists. Sizes arrive as text. */
export function bounds(subject: Subject) {
  const { item, items, Item, Items, size } = nouns(subject);
  const container = containers(subject);
  return {
    largest: (name: string, needs: string) => `${Item} ${name} alone needs ${container(needs)}.`,
    twoLargest: (first: string, second: string, needs: string) =>
      `${Items} ${first} and ${second}, side by side, need ${container(needs)}.`,
    area: (needs: string) => `The ${items}' total ${size} alone needs roughly ${container(needs)}.`,
    pinned: (name: string, needs: string) =>
      `${Item} ${name}, where it is pinned, needs ${container(needs)}.`,
    apart: (first: string, second: string, needs: string) =>
      `${Items} ${first} and ${second}, at their least distance, need ${container(needs)}.`,
    balance: (name: string, needs: string) =>
      `To offset the pinned masses, of which ${name} pulls most, the free ${items} need ${container(needs)}.`,
    pinsTooClose: (first: string, second: string, lacks: string) =>
      `${Items} ${first} and ${second} are pinned ${lengths(subject)(lacks)} too close to each other.`,
    pinsUnbalanced: (name: string) =>
      `The pinned masses, of which ${name} pulls most, are out of balance, and no ${item} is free to offset them.`,
    balanceBlocked: (name: string, pin: string) =>
      `For balance, ${name}, the only free ${item}, would have to sit too close to where ${pin} is pinned.`,
  };
}
