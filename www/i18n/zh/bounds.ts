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
  };
};
