import type { Strings } from "..";
import { series, sizeName } from "./words";

export const solid: Strings["solid"] = {
  keys: "方向键转动容器，按住 Shift 则平移。加号和减号缩放，0 显示整个容器。Enter 选中下一个球，Esc 取消选择。",
  round: (size, sized) => `球形容器的${sizeName(sized)}为 ${size}`,
  live: (spheres, container, overlaps) => `当前格局，${container}。共 ${spheres} 个球，${overlaps} 处嵌入。`,
  certified: (spheres, container) => `已验证的最好格局，${container}。共 ${spheres} 个球，没有嵌入。`,
  mostPained: (label) => `球 ${label} 的相对痛苦度最大。`,
  selected: (label) => `已选中球 ${label}。`,
  pin: () => "固定",
  unpin: () => "取消固定",
  editing: "拖动球或容器壁。按住 Shift 松开可交换。",
  cut: "剖切",
  cutHint: "切去靠近你的一侧，查看内部",
  sphere: (label) => `球 ${label}`,
  radius: "半径",
  diameter: "直径",
  pain: "相对痛苦度",
  contacts: "挤压着",
  wall: "容器壁",
  nothing: "无",
  list: series,
  close: "取消选择此球",
};
