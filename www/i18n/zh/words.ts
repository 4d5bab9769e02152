/** What the sentences are built from. Chinese has no plurals, but lists and nouns still vary. */

import type { Subject } from "../en/subject";
import { type Sized, sizing } from "../sizes";

const DISCS = { item: "圆饼", size: "面积" };
const SPHERES = { item: "球", size: "体积" };

export const nouns = ({ dim }: Pick<Subject, "dim">) => (dim === 3 ? SPHERES : DISCS);

/** What the container's size is called. */
export const sizeName = (subject: Sized) =>
  ({ radius: "半径", diameter: "直径", sides: "边长" })[sizing(subject)];

/** For names and numbers, which would run into “和”. */
export const series = (names: (string | number)[]) => names.join("、");

export const list = new Intl.ListFormat("zh-Hans");

/** Such as "2013、2016 年论文". */
export const papersOf = (years: number[]) => `${series([...new Set(years)].sort((a, b) => a - b))} 年论文`;

export const point = (coordinates: string[]) => `(${coordinates.join(", ")})`;
