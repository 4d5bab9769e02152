import type { Strings } from "..";
import { brief, percent } from "../numbers";

export const gallery: Strings["gallery"] = {
  open: "浏览我们最好的格局",
  title: "我们最好的格局",
  intro: "每个格局都已验证，半径一律向上舍入。我们只与这里列出的论文比较，后来的研究可能做得更好。",
  picture: (instance) => `我们为算例 ${instance} 找到的格局`,
  ours: "我们的",
  paper: (method, year) => `${method}，${year}`,
  standings: {
    below: (by, ratio) => `我们的半径小 ${brief(by)}（${percent(ratio)}）。`,
    level: () => "与论文的最好结果持平。",
    above: (by, ratio) => `我们的半径大 ${brief(by)}（${percent(ratio)}）。`,
  },
  outdated: "由较早版本的搜索算法找到。",
  goOn: "继续搜索",
  goOnFrom: (instance) => `从 ${instance} 继续搜索`,
  replay: "重放",
  replayOf: (instance) => `重放 ${instance}`,
};
