import { Formula } from "../../parts/Formula";
import { Ink } from "../../parts/Prose";
import type { en } from "./en";

export const zh: typeof en = {
  title: "把重叠看成能量",
  summary: "把圆饼当成橡皮，“行不行”就变成了“差多少”。",
  picture: "一大一小两个圆饼",
  captions: {
    drag: "拖动任意一个圆饼，看数字怎样变化。",
    shares: "百分数是各自分担的嵌入深度。",
    parted: "虚线是松手时的位置。",
  },
  intro: (
    <>
      <p>
        只告诉计算机“装不下”是没有用的，它不知道该往哪里改。不妨设想圆饼是橡皮做的：允许重叠，但一挤压就会积蓄
        <dfn>弹性势能</dfn>。这就是“拟物”。
      </p>
      <p>
        圆心距 <Formula tex="d" /> 小于两个半径之和时，圆饼就重叠了，论文里叫“嵌入”。差的那一段就是
        <Ink tone="overlap">嵌入深度</Ink> <Formula tex="\Overlap{D}" />
        。和弹簧一样，势能 <Formula tex="U" /> 是它的平方。
      </p>
    </>
  ),
  press: {
    ask: (goal) => `把两个圆饼挤到一起，让势能大约等于 ${goal}。`,
    apart: "它们没有重叠，不管离多远，势能都是 0。",
    shallow: (depth, energy) => `嵌入深度 ${depth}，势能只有 ${energy}。再挤紧一些。`,
    deep: (depth, energy) => `嵌入深度 ${depth}，势能已经有 ${energy} 了。稍微松一点。`,
    right: (depth, energy) =>
      `正好：嵌入深度 ${depth}，势能 ${energy}。因为是平方，深度减半，势能就只剩四分之一。`,
  },
  sum: (
    <p>
      圆饼多了，就把每一处重叠的势能加起来，与容器壁的重叠也算在内。总和为零，恰好就是全都装下了。于是难题变成了“把一个数降到零”，而橡皮自己就会做这件事：它会往回弹。
    </p>
  ),
  release: {
    ask: "把两个圆饼挤在一起再松手，哪个弹得更远？",
    choices: { large: "大的", equal: "一样远", small: "小的" },
    result: (large, small) =>
      `小圆饼移动了 ${small}，大圆饼移动了 ${large}。换一种挤法，再点一次选项，还可以再看一遍。`,
  },
  outro: (
    <p>
      这与质量无关。想象两个圆饼沿着两个交点的连线被压平：小圆饼弯得更急，所以被压进去更多；各自被压进去多少，就弹回多少。这正合装填的需要：小的灵活地钻空子，大的稳稳地占住位置。
    </p>
  ),
};
