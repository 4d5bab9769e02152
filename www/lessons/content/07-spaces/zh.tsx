import { brief } from "../../../i18n/numbers";
import { Formula } from "../../parts/Formula";
import { Ink } from "../../parts/Prose";
import { bestOf, type en, trendOf } from "./en";

export const zh: typeof en = {
  title: "化圆为方",
  summary: "圆与圆之间的空隙很难列举，方块之间的却很容易。",
  intro:
    "圆饼该往哪里跳？人一眼就能看出空隙，可对程序来说，这些弯弯曲曲的形状很难对付。几篇论文中最新的 QPAS 算法取了个巧：把一切都当成方的。",
  squaring: (side) => (
    <>
      容器变成一横一竖两个矩形。每个圆饼变成边长为 <Formula tex={`${side.toFixed(2)}\\,r`} />{" "}
      的方块，边长正好取内接正方形和外切正方形的平均。
    </>
  ),
  splitting: (
    <>
      朝哪个方向都不能再扩大的空矩形，叫作<Ink tone="space">动作空间</Ink>
      。起初只有那两个。方块每压到一个动作空间，就把它拆开，最多留下左、右、上、下四块；哪一块被别的动作空间完全包含，就把它去掉。
    </>
  ),
  build: {
    ask: "虚线圆就是上一课卡壳的格局。把它们逐个变成方块，看动作空间怎样分裂。",
    add: "放一个方块",

    response: ({ square, broken, made, total }, isLast) =>
      `第 ${square} 个方块拆掉 ${broken} 个动作空间，留下 ${made} 个新的，现在共有 ${total} 个。${
        isLast ? "这就列全了，而且只需比较各条边的位置。" : "动作空间之间可以互相重叠。"
      }`,
  },
  ranking: (
    <>
      动作空间按<dfn>空闲度</dfn>排名：先比短边，短边相同再比长边。缝太窄，再长也放不下圆饼。
    </>
  ),
  jump: {
    ask: "紫色方块是最痛苦的圆饼。用滑块或直接在图上替它选一个动作空间，让它跳到这个空间的正中。",
    rank: "动作空间",
    go: "跳过去",
    response(landing, all) {
      const [{ rank, before, after }, best] = [landing, bestOf(all)];
      const verdict = {
        better: `${rank} 号空间通向更深的谷底：势能从 ${brief(before)} 降到 ${brief(after)}。`,
        same: `跳进 ${rank} 号空间后，势能停在 ${brief(after)}，和原来差不多。`,
        worse: `${rank} 号空间反而更糟：势能从 ${brief(before)} 升到 ${brief(after)}。`,
      }[trendOf(landing)];
      if (all.length === 1) return `${verdict}换一个会不会更好？`;
      return `${verdict}你试过的当中，${best.rank} 号最好，势能为 ${brief(best.after)}。`;
    },
  },
  outro:
    "方块只是圆的粗略替身，有的动作空间甚至伸到了真正的容器壁之外。这并无大碍，落点不准，下坡时自会纠正。不过排名终究只是估计，所以 QPAS 每一轮除了试前两名，还会随机再试几个。",
  squares: "方块数",
  spaces: "动作空间",
  space: (rank) => `${rank} 号空间`,
  energy: "势能",
  picture: (squares, spaces) => `化方后的容器，其中有 ${squares} 个方块、${spaces} 个动作空间。`,
  captions: {
    squares: "青色是动作空间，数字是名次。点一下可以框出它。",
    jump: "又变回了圆。拖动滑块即可回到方块。",
  },
};
