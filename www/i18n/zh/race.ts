import type { Strings } from "..";
import { count, percent } from "../numbers";
import { papersOf } from "./words";

/** Without years, the radius is the user's own. Digits need a space before them. */
const target = (years: number[]) => (years.length === 0 ? "这个尺寸" : ` ${papersOf(years)}的半径`);

export const race: Strings["race"] = {
  offers: {
    beat: { name: "挑战它", about: "让快速法同时用多个随机种子，挑战这个结果。" },
    race: { name: "多种子竞赛", about: "同时用多个随机种子全速运行，保留最好的结果。" },
  },
  title: "快速法竞赛",
  about: "每个线程用各自的随机种子运行快速法。画面显示领先者。",
  clock: (seconds) => `${seconds.toFixed(1)} 秒`,
  controls: "竞赛控制",
  stop: "停止",
  again: "再赛一次",
  leave: "回到原来的运行",
  workers: "线程数",
  size: (workers) => `${count(workers)} 个线程`,
  marks: {
    result: "要超越的结果",
    count: "要超越的个数",
    printed: "要超越的给定格局",
    container: "要超越的容器",
    published: "已发表的最小半径",
  },
  count: (found) => `${count(found)} 个`,
  more: (more) => `我们多装下了 ${count(more)} 个。`,
  notYet: "尚未超越。",
  stands: "未能超越。",
  fell: (seconds) => `用时 ${seconds.toFixed(2)} 秒超越 ✓`,
  below: (years) => `我们的结果小于${target(years)}。`,
  standings: {
    below: (years, by) => `我们的结果比${target(years)}小 ${percent(by)}。`,
    level: (years) => `我们的结果与${target(years)}持平，但没有超越。`,
    above: (years, by) => `我们的结果仍比${target(years)}大 ${percent(by)}。`,
  },
  board: { label: "排行榜", seed: "随机种子", steps: "步数", radius: "已验证的最好结果", failed: "失败" },
  keptLabel: "竞赛的最好结果",
  kept: (radius) => `竞赛最好结果：${radius}`,
  replay: "重放获胜者",
  winner: (seed, steps) => `随机种子 ${seed} 用 ${count(steps)} 步找到此格局。`,
  noLayout: "竞赛结束时，还没有哪次运行得到已验证的格局。",
};
