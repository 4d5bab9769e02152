import type { Strings } from "..";
import type { printedNames as english } from "../en/controls";
import { count, exact } from "../numbers";
import { nouns } from "./words";

const noun = (dim: number) => nouns({ dim }).item;
const items = (count: number, dim: number) => `${count} 个${noun(dim)}`;

const printedNames: Record<string, string> = {
  "qpas-table-3": "QPAS 表 3",
  "qpas-table-5": "QPAS 表 5",
  "qpas-table-6": "QPAS 表 6",
  "ls-table-2": "LS 表 2",
  "ls-table-2-psomo": "LS 表 2，PSOMO",
} satisfies typeof english;

export const controls: Strings["controls"] = {
  reading: (read, other) => `已按 ${read} 理解。如果你指的是 ${other}，请用小数点。`,
  problem: {
    label: "问题",
    items,
    instanceSummary: (count, dim, name) => `${items(count, dim)}（${name}）`,
    equalSummary: (count, dim) => `${items(count, dim)}（等大）`,
    ownSummary: (count, dim) => `${items(count, dim)}（自定义）`,
    instances: "论文中的算例",
    source: (citation) => citation.replace(" et al.", " 等").replace(" & ", "、").replace(", ", "，"),
    published: "已发表的半径",
    publishedHint: "论文为这组圆饼报告的最小容器。",
    printed: "论文刊出的格局",
    printedTerm: "附验证结论",
    printedHint: "每个格局都按论文原有的坐标和平衡约束打开，再由验证器判定它是否合法。",
    printedName: (name) => printedNames[name] ?? name,
    printedOf: (instance) => `算例 ${instance}`,
    shape: "形状",
    shapes: { discs: "圆饼", spheres: "球" },
    equal: "半径为 1 的等大物体",
    count: "个数",
    packEqual: "装填",
  },
  gap: {
    label: "物体之间的间隙",
    note: "相邻物体边缘之间的最小距离。与容器壁之间不留间隙。",
    set: "设定",
    summary: (problem, gap) => `${problem}，间隙 ${gap}`,
  },
  balance: {
    label: "平衡",
    summary: {
      off: "关闭",
      centred: "质心居中",
      offset: (limit) => `偏移 ≤ ${exact(limit)}`,
      unbalance: (limit, omega) =>
        omega === 1 ? `J ≤ ${exact(limit)}` : `J ≤ ${exact(limit)}，ω = ${exact(omega)}`,
    },
    rule: "平衡约束",
    rules: {
      own: {
        name: "问题自带的约束",
        about: "物体有质量时，质心须落在容器中心。论文刊出的格局沿用原文的限值。",
      },
      offset: { name: "质心偏移", about: "质心离容器中心最多可以有这么远。" },
      unbalance: { name: "不平衡量", about: "J = ω² × 总质量 × 偏移，即容器旋转时转轴所受的力。" },
      off: { name: "关闭", about: "只求装得紧，不管质心落在哪里。" },
    },
    maxOffset: "最大偏移",
    maxUnbalance: "J 的上限",
    omega: "转速 ω",
    mass: "各物体的质量",
    masses: { listed: "取自清单", area: "按面积或体积", radius: "按半径", equal: "全部相等" },
    apply: "应用",
  },
  method: {
    label: "算法",
    heading: (name, title) => `${name}：${title}`,
  },
  goal: {
    label: "目标",
    smallest: "最小半径",
    smallestNote: "寻找能装下全部物体的最小容器。",
    fit: "装得下吗？",
    fitNote: "只在你指定的一个容器里搜索。",
    fitSummary: (radius) => `装入半径 ${radius}`,
    radius: "容器半径",
    tryIt: "试一试",
    steps: "步数上限",
    stepsNote: "运行到这一步就结束，给出已有的最好结果。留空则用默认值。",
    setSteps: "设定",
    limited: (goal, steps) => `${goal}，${count(steps)} 步`,
  },
  seed: {
    label: "种子",
    hint: "随机种子决定了每一次随机选择：种子相同，运行过程就完全相同。",
    fresh: "换一个随机种子",
  },
  verdict: {
    label: "验证器的结论",
    printed: { valid: "刊出的格局合法 ✓", invalid: "刊出的格局不合法" },
    file: { valid: "此格局合法 ✓", invalid: "此格局不合法" },
    left: { valid: "起始格局合法", invalid: "起始格局不合法" },
    why: { valid: "是什么撑住了它？", invalid: "它为什么卡壳？" },
    radius: "外包半径",
    closest: "最近的一对",
    overlap: (first, second, depth, dim) => `${noun(dim)} ${first} 与 ${second} 的嵌入深度为 ${depth}。`,
    tooClose: (first, second, lack, dim) => `${noun(dim)} ${first} 与 ${second} 的间隙还差 ${lack}。`,
    gap: (first, second, gap, dim) => `${noun(dim)} ${first} 与 ${second} 相距 ${gap}。`,
    centroid: "质心",
    balanced: (offset, limit) => `偏离中心 ${offset}，未超过限值 ${limit}。`,
    unbalanced: (offset, limit) => `偏离中心 ${offset}，超过了限值 ${limit}。`,
    certified: "已验证",
    mended: "修正之后",
    pastMending: "它离合法太远，无法修正。",
  },
};
