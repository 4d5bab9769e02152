import type { Strings } from "..";
import { count, exact } from "../numbers";

export const stage: Strings["stage"] = {
  zoomIn: "放大",
  zoomOut: "缩小",
  fit: "显示整个容器",
  keys: "加号和减号缩放，方向键平移，0 显示整个容器。",
  selectionKeys: "Enter 选中下一个圆饼或动作空间，Shift 加 Enter 选中上一个，Esc 取消选择。",
  selected: (label) => `已选中圆饼 ${label}。`,
  spaceSelected: (rank) => `已选中动作空间 ${rank}。`,
  magnify: "放大细微的嵌入",
  magnified: (power) => `细微的嵌入已放大 ${power < 1e9 ? count(power) : exact(power)} 倍。`,
  nothingToMagnify: "没有细到看不见的嵌入。",
  edit: "拖动编辑",
  editing: "拖动圆饼或容器壁。按住 Shift 松开可交换。",
  dragging: "松开即完成编辑，按 Esc 取消。",
  swapping: "松开即交换这两个，按 Esc 取消。",
  draggingWall: (radius) => `松开即尝试半径 ${radius}，按 Esc 取消。`,
  previewing: "这是编辑效果的预览。",
  relaxed: "这是停稳之后的副本。",
  squeezed: "此格局合法。若加以挤压，受力的将是这些力链。",
  ghost: "出路用虚线画在停稳后的副本上。",
  empty: "还没有格局。",
  live: (discs, radius, overlaps) =>
    `当前格局，容器半径为 ${radius}。共 ${discs} 个圆饼，${overlaps} 处嵌入。`,
  mostPained: (label) => `圆饼 ${label} 的相对痛苦度最大。`,
  spaces: (spaces) => `共 ${spaces} 个动作空间。`,
  certified: (discs, radius) => `已验证的最好格局，容器半径为 ${radius}。共 ${discs} 个圆饼，没有嵌入。`,
};
