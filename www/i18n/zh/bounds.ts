import type { Strings } from "..";
import { lengths } from "../en/subject";
import { nouns, sizeName } from "./words";

export const bounds: Strings["bounds"] = (subject) => {
  const { item, size } = nouns(subject);
  const length = lengths(subject);
  const container = (needs: string) => `${sizeName(subject)} ${length(needs)}`;
  return {
    largest: (name, needs) => `仅${item} ${name} 就需要${container(needs)}。`,
    twoLargest: (first, second, needs) => `${item} ${first} 与 ${second} 并排，就需要${container(needs)}。`,
    area: (needs) => `仅按${item}的总${size}计算，就大约需要${container(needs)}。`,
    pinned: (name, needs) => `${item} ${name} 固定在那个位置，就需要${container(needs)}。`,
    apart: (first, second, needs) =>
      `${item} ${first} 与 ${second} 保持最小距离，就需要${container(needs)}。`,
    balance: (name, needs) =>
      `要抵消固定的质量（其中 ${name} 影响最大），自由的${item}就需要${container(needs)}。`,
    pinsTooClose: (first, second, lacks) =>
      `${item} ${first} 与 ${second} 固定得太近，还差 ${length(lacks)}。`,
    pinsUnbalanced: (name) => `固定的质量不平衡（其中 ${name} 影响最大），又没有自由的${item}可以抵消。`,
    balanceBlocked: (name, pin) => `为了平衡，唯一自由的${item} ${name} 必须落在离固定的 ${pin} 太近的地方。`,
  };
};
