import { count } from "../../../i18n/numbers";
import type { en } from "./en";
import { CONTAINER, DISCS_THAT_FIT, RACE } from "./runs";

export const zh: typeof en = {
  title: "装球，以及更快的办法",
  summary: "同样的思路用到三维，再让容器壁自己去找半径。",
  intro:
    "嵌入深度、势能和相对痛苦度都只用到距离，所以原封不动就能用于球。TSH 算法装球的办法你已经很熟悉了：顺坡而下，让最痛苦的球跳坑，再配上一张禁忌表。",
  count: {
    ask: `半径为 ${CONTAINER} 的圆能装下 ${DISCS_THAT_FIT} 个半径为 1 的圆饼。半径为 ${CONTAINER} 的球形容器里，TSH 能装下几个半径为 1 的球？`,
    response: (most) =>
      `能装 ${most} 个：中间 1 个，周围 ${most - 1} 个。按体积算够装 ${CONTAINER ** 3} 个，可见一多半是空的。装 ${most + 1} 个时它没找到装法，不过你已经知道，这算不上证明。转一转，或者剖开看看。`,
  },
  fast: (
    <>
      二分法很浪费：失败的试探用完全部步数，只换来一句“没找到”。我们自己的<dfn>快速法</dfn>
      不这样提问。它的容器壁像气球皮一样向内收紧，球则向外顶，半径也就随着势能一起下降。
    </>
  ),
  release:
    "遇到有望破纪录的格局，再卸掉压力，容器壁便停在恰好没有嵌入的地方。此外，它下坡的步子更聪明，也像 LS 那样，及早放弃没有希望的尝试。",
  race: {
    ask: `两种算法都要把 ${RACE.spheres} 个球装进半径 ${RACE.target}，计算量以能量计算次数来衡量。和 TSH 相比，快速法需要多少？`,
    choices: { same: "差不多", half: "大约一半", quarter: "不到四分之一" },
    response: (slow, fast) =>
      `快速法用了 ${count(fast)} 次，TSH 用了 ${count(slow)} 次，前者是后者的 ${Math.round((100 * fast) / slow)}%；而为了少浪费，我们已把 TSH 的每次试探缩短到 ${count(RACE.probeSteps)} 步。把计算量往回拖，可以看到一边的容器壁在跳，另一边在滑。一场比赛说明不了多少，换个种子再试试。`,
    again: "换个种子",
  },
  closing: {
    title: "回顾全课",
    recap:
      "先拟物：让嵌入产生推力，顺坡而下。卡壳了就拟人：挪走最难受的，不走老路，该放弃时就放弃。最后，只相信经得起检验的结果。",
    onward: (links) => (
      <>
        现在轮到你来提问了。到<a href={links.compare}>对比</a>
        里，让两种算法用许多种子比一比，看胜负怎样随问题和参数而变；到<a href={links.workbench}>工作台</a>
        里，在任何一步停下来，问问它为什么卡壳，或者装一装你自己的圆饼。
      </>
    ),
  },
  spheres: "球数",
  answer: `半径 ${CONTAINER}`,
  verdicts: { searching: "搜索中…", fits: "装得下", notFound: "没找到" },
  work: "计算量",
  names: { tsh: "TSH 加二分法", fast: "快速法" },
  standing: {
    missed: (radius) => `止步于 ${radius}，未达目标`,
    wall: (radius) => `容器半径 ${radius}`,
    done: (radius, work) => `✓ ${radius}，用了 ${count(work)} 次`,
  },
  captions: {
    discs: `半径为 ${CONTAINER} 的圆里装着 ${DISCS_THAT_FIT} 个圆饼。`,
    spheres: "拖动或按方向键可以旋转。",
    race: (seed) => `随机种子 ${seed}。若有虚线圈，那是目前最好的半径。`,
  },
};
