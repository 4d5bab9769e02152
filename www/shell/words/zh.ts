import { count } from "../../i18n/numbers";
import type { en } from "./en";

export const zh: typeof en = {
  none: "暂无记录。此浏览器会保留你最近处理过的十个问题。",
  earlier: (runs) => `更早的 ${count(runs)} 次运行`,
  seed: (seed) => `随机种子 ${seed}`,
  edits: (edits) => `${count(edits)} 次编辑`,
  steps: (steps) => `${count(steps)} 步`,
  best: (radius) => `最好结果 ${radius}`,
};
