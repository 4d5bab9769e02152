import { Ink } from "../../parts/Prose";
import type { en } from "./en";

export const zh: typeof en = {
  title: "卡壳",
  summary: "顺坡而下只能到达最近的谷底，它未必是最低的。",
  picture: (disc) => `圆饼 ${disc} 移动时的势能地形图。它起初在右上方的山谷旁，中心附近还有一个更宽的山谷。`,
  caption: "颜色越红，势能越高。圆圈是各个圆饼。",
  intro: (disc) => (
    <p>
      固定其他圆饼，只移动<Ink tone="jump">圆饼 {disc}</Ink>
      ，算出它的圆心落在每一点时的势能，就得到一张地形图：压在别的圆饼上的地方是<Ink tone="overlap">山峰</Ink>
      ，圆饼之间的空隙是山谷。拖着它四处走走，看势能怎样随地形起伏。
    </p>
  ),
  release: {
    ask: (disc) => `这些圆饼是装得下的。把圆饼 ${disc} 放回起点，让所有圆饼顺坡而下，势能会降到零吗？`,
    choices: { solved: "迟早会", stuck: "不会，会停在半路" },
    solved: (moves, energy) => `走了 ${moves} 步，势能降到了 ${energy}。`,
    stuck: (moves, energy) =>
      `走了 ${moves} 步，势能停在 ${energy}。圆饼仍有重叠，但每个圆饼受到的力都互相抵消了。`,
  },
  valleys: (
    <p>
      格局<dfn>卡壳</dfn>
      了，数学上叫作陷入局部极小。往哪边挪一小步都是上坡，再等下去也没有用。圆饼只感觉得到脚下的坡度，你却看得见整张地图。
    </p>
  ),
  escape: {
    ask: (disc) => `带着圆饼 ${disc} 翻过山去，放进一个更好的山谷，再从那里开始下降。`,
    go: "从这里下降",
    solved: (moves, energy) =>
      `装下了！走了 ${moves} 步，势能降到 ${energy}。其他圆饼纷纷让位，你选的山谷一直沉到了底。`,
    stuck: (moves, energy) =>
      `又卡壳了：走了 ${moves} 步，势能停在 ${energy}。找找离容器壁远一些、最宽的那个山谷。`,
  },
  outro: (
    <p>
      这样把圆饼搬到别处，叫作<Ink tone="jump">跳坑</Ink>
      ，靠弹力是永远做不到的。而且这张图只画了一个圆饼；真正的地形里，每个圆饼都有两个方向可走，山谷多得数不清。求解器需要一条规则：让谁跳，往哪里跳。
    </p>
  ),
};
