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
  grown: (radius) => `附近没有找到放得下的格局，因此容器半径增至 ${radius}。`,
};
