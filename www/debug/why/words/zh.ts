import { count } from "../../../i18n/numbers";
import type { en } from "./en";

export const zh: typeof en = {
  mend: "修正",
  note: "以尽量小的移动使格局合法。",
  working: "正在修正…",
  pastMending: "重叠的物体太多，无法修正。请点“播放”重新排布。",
  failed: "没有成功。请检查网络后重试。",
  move: (name, distance) => `${name} 移动了 ${distance}`,
  moved: (named, others) =>
    named.length === 0
      ? "无需移动任何物体。"
      : `已修正：${named.join("，")}，${others > 0 ? `另有 ${count(others)} 个的移动不超过此数` : "其余未动"}。`,
  grown: (size) => `附近没有找到放得下的格局，因此容器增至 ${size}。`,
  costs: {
    title: "每条约束的代价",
    hint: "只去掉一条约束、保留其余约束时，这种排列所需的已验证尺寸。没有代价的约束不列出。去掉约束后重新搜索，可能省得更多。",
    pin: (name) => `不固定 ${name}`,
    keepOut: (name) => `去掉禁区 ${name}`,
    apart: (first, second) => `不计 ${first} 与 ${second} 的最小距离`,
    wallGap: "不留壁间隙",
    gap: "物体之间不留间隙",
    balance: "不计平衡",
    cheaper: (rules) => `另有 ${count(rules)} 条代价更小的约束。`,
    untried: (rules) => `为节省时间，有 ${count(rules)} 条约束未尝试。`,
  },
  atDistance: "保持最小距离",
};
