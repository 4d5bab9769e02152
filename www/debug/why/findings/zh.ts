import { hasPins, lengths, type Subject } from "../../../i18n/en/subject";
import { brief, count, exact, percent } from "../../../i18n/numbers";
import { rich, strong, term } from "../../../i18n/rich";
import { span } from "../../../i18n/sizes";
import { nouns, point, sizeName } from "../../../i18n/zh/words";
import type { Findings } from "./en";

const energy = term("势能", "energy");
const gradient = term("梯度", "gradient");
const centroid = term("质心", "centroid");

/** The part of an energy that is gone, which reads 100% only if all of it is. */
const fall = (from: number, to: number) => percent(Math.min(1 - to / from, 0.999));

export function zh(subject: Subject): Findings {
  const { item } = nouns(subject);
  const length = lengths(subject);
  const container = (size: string) => `${sizeName(subject)} ${length(size)}`;
  return {
    valid: (size) => rich`${strong("合法。", "certified")}没有任何嵌入，也没有越出${container(size)}。`,
    validInBalance: (size) =>
      rich`${strong("合法。", "certified")}没有嵌入，没有越出${container(size)}，平衡约束也成立。`,
    allButValid: (size) =>
      rich`${strong("只差舍入误差。", "certified")}这些${item}能装入${container(size)}，${energy}已微乎其微。最后这一点由验证器消除。`,
    stuckUnderMethod: (method, from, to) =>
      rich`${strong(`在 ${method} 的力作用下卡壳。`, "stuck")}这些力已降不动 ${brief(from)} 的${energy}。但它们并不是势能的${gradient}，改用普通的梯度下降，还能再消去 ${strong(fall(from, to))}，降到 ${brief(to)}。`,
    stuckOnlyUnderMethod: (method, from) =>
      rich`${strong(`只是在 ${method} 的力作用下卡壳。`, "stuck")}这些力已降不动 ${brief(from)} 的${energy}。但它们并不是势能的${gradient}，改用普通的梯度下降，就能全部消去：这些${item}装得下。`,
    sliding: (from, to) =>
      rich`${strong("仍在滑动。")}这个格局还没有停稳。沿${gradient}下降，${energy}会从 ${brief(from)} 降到 ${brief(to)}，然后卡住。`,
    slidingToFit: (size) =>
      rich`${strong("仍在滑动。")}这个格局还不合法，但没有什么卡住它。沿${gradient}下降，它就能装入${container(size)}。`,
    poised: (level) =>
      rich`${strong("不稳定平衡。")}静止时各力相互抵消，${energy}为 ${brief(level)}，但这就像笔尖立着的铅笔：轻轻一碰，${item}就会滑动。`,
    jammed: (size, level) =>
      rich`${strong("被几何形状卡死。")}在${container(size)} 内，${item}互相顶着，撑在容器壁${hasPins(subject) ? "和固定物体" : ""}上，${energy}为 ${brief(level)}。小幅移动无济于事，必须${term("跳坑", "jump")}或交换。`,
    jammedByBalance: (size) =>
      rich`${strong("只因平衡约束而卡住。")}照这样排列，这些${item}本可以装入${container(size)}，但约束要求${centroid}居中，就装不下了。`,
    offPin: (name) =>
      rich`${strong("偏离固定位置。", "overlap")}${item} ${strong(name)} 不在它的固定位置上。`,
    impossible: (size, proof) =>
      rich`${strong("不可能。", "overlap")}${size ? `任何格局都装不进${container(size)}` : "容器再大也无解"}。${proof}`,

    asItStands: "现状",
    needs: `所需${sizeName(subject)}`,
    needsHint: `在没有${item}换位置的前提下，这种排列所需的已验证${sizeName(subject)}。它从不向下舍入。`,

    ways: {
      title: "出路",
      note: "指向或轻点即可预览。",
      traceNote: "指向或轻点即可预览。轨迹只是记录，不能修改。",
      none: "试过的跳坑和交换都没有更好的结果。",
      relax: "沿梯度下降",
      nudge: (name) => `轻推${item} ${name}`,
      move: (name, to) => `把${item} ${name} 移到 ${point(to.map(exact))}`,
      swap: (first, second) => `交换${item} ${first} 与 ${second}`,
      solves: "全部装下 ✓",
      lowers: (from, to) => `势能 ${brief(to)}，比 ${brief(from)} 低 ${fall(from, to)}`,
      leaves: (level) => `势能 ${brief(level)}，没有降低`,
      apply: "应用",
      applyWay: (way) => `应用：${way}`,
    },
    chains: {
      title: "力链",
      hint: `格局的副本停稳之后，把应力一个个传下去的那些${item}。合法的格局要先稍加挤压，才能找出力链。`,
      wall: "容器壁",
      pin: "固定",
      straight: (depth) => `呈直线，嵌入深度约 ${length(brief(depth))}`,
      bent: (depth) => `嵌入深度约 ${length(brief(depth))}`,
    },
    rattlers: { title: "松动物体", hint: `不受力、可以稍稍活动的${item}。` },
    holes: {
      title: "最大的空洞",
      hint: "格局的副本停稳之后，真正空着的地方。QPAS 只看得见矩形的动作空间，所以可能漏掉或误判它们。",
      hole: (radius, at) =>
        `${sizeName({ units: subject.units })} ${length(brief(span({ units: subject.units }, radius)))}，位于 ${point(at.map(exact))}`,
      space: (rank) => `动作空间 ${count(rank)}`,
      unseen: "没有动作空间",
    },
    select: (name) => `${item} ${name}`,
    more: (rest) => `另有 ${count(rest)} 个`,
    moreChains: (rest) => `画面上还有 ${count(rest)} 条较弱的力链。`,
  };
}
