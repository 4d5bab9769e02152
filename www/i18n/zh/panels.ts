import type { Strings } from "..";
import { lengths } from "../en/subject";
import { brief, count, exact, percent, precise, share } from "../numbers";
import { sizing } from "../sizes";
import { glossary } from "./glossary";
import { nouns, papersOf, sizeName } from "./words";

export const panels: Strings["panels"] = {
  glossary,
  verdicts: { fits: "装得下", notFound: "未找到", interrupted: "已中断", running: "试探中" },

  noMethod: "轨迹没有可讲解的算法。它的每一帧都可以检查，也可以在“为何卡壳”中诊断。",
  liveOnly: {
    why: "画面显示的是已验证的最好格局。编辑和诊断针对的是当前格局。",
    show: "显示当前格局",
  },

  pseudocode: { title: "算法" },

  bisection: {
    title: "二分法",
    givenTitle: "试探",
    probes: "各次试探",
    counting: (subject, tried) => `正在试探 ${count(tried)} 个${nouns(subject).item}`,
    bracket: (low, high) => `${low} 至 ${high}`,
    width: (width) => `宽 ${brief(width)}`,
    zoom: (factor) => `放大 ${count(factor)} 倍`,
    spent: (steps, budget) => `已用 ${count(steps)} 步，共 ${count(budget)} 步`,
    running: (steps, budget) => `试探中 ${share(steps, budget)}`,
    none: (subject) => `还没有试探过任何${sizeName(subject)}。`,
  },

  progress: {
    title: (subject) => `最好${sizeName(subject)}`,
    hint: (subject) =>
      `已验证的最好${sizeName(subject)}随计算量的变化，采用对数刻度。计算量按能量计算次数来计。刻度越往下越疏，水平线（如果有）是论文的结果。`,
    plot: (subject) => `已验证的最好${sizeName(subject)}，随计算量增加而下降。`,
    work: (evaluations) => `${count(evaluations)} 次能量计算`,
    none: "还没有格局卸过压。",
    level: (method, year, radius) => `${method.toUpperCase()} ${year}：${precise(radius, 6)}`,
    beatenLevel: (method, year, radius) => `✓ ${method.toUpperCase()} ${year}：${precise(radius, 6)}`,
    above: (ratio) => `仍比已发表的最小半径大 ${percent(ratio)}。`,
    matches: "与已发表的最小半径持平。",
    below: (ratio, years) => `比 ${papersOf(years)}的半径小 ${percent(ratio)}。`,
  },

  press: {
    pressure: "压力",
    patience: "耐心",
    left: (jumps) => `${count(jumps)} 次跳坑`,
    accepted: "待超越",
    temperature: "温度",
  },

  result: {
    title: "结果",
    size: (subject) => `已验证的${sizeName(subject)}`,
    below: (years) => `小于 ${papersOf(years)}的半径。`,
    gap: "最小间隙",
    offset: "质心偏移",
    unbalance: "不平衡量 J",
    rule: (limit) => `两者的不平衡量都以 δJ = ${exact(limit)} 为限。`,
    paper: (method, year) => `${method.toUpperCase()}，${year}`,
    matches: (tolerance) => `与我们的一致，相差不超过 ${brief(tolerance)}`,
    larger: (ratio) => `我们的半径大 ${percent(ratio)}`,
    smaller: (ratio) => `我们的半径小 ${percent(ratio)}`,
    notFound: (subject, size) =>
      size ? `在${sizeName(subject)} ${lengths(subject)(size)} 内未找到` : "未找到合法格局",
    notFoundWhy: "搜索结束时没能装下，但这证明不了什么。换个随机种子，或者多搜一会儿，也许就能找到合法格局。",
    impossible: (subject, size) =>
      size ? `不可能装入${sizeName(subject)} ${lengths(subject)(size)}` : "任何容器都不可能装下",
    soFar: "迄今最好",
    count: "能装多少个",
    found: (subject, found) => `${count(found)} 个${nouns(subject).item}`,
    most: "可以证明不能再多了。",
    atMost: (atMost) => `也许还能更多，但可以证明至多 ${count(atMost)} 个。`,
    radius: "半径",
    fill: "填充率",
    fillHint: (subject) => `${nouns(subject).item}占容器${nouns(subject).size}的比例。禁区算作空白。`,
    centroid: "质心",
    inertia: "转动惯量",
    body: (subject, weighed) =>
      `转轴${subject.dim === 3 ? "沿 z 方向" : ""}通过容器中心，假定每个${nouns(subject).item}实心、均匀，${weighed ? "质量如所给" : "取单位密度"}。`,
    watch: "看看是怎么做到的",
    watchNote: (method) => `用论文中的 ${method} 逐步演示。`,
  },

  jumps: {
    title: "跳坑",
    none: (subject) => `还没有${nouns(subject).item}跳过坑。单靠下降行不通时，才开始跳坑。`,
    never: "这种算法不跳坑。格局失败了，它就从头再来。",
    untold: "轨迹里只有格局，没有跳坑的记录。",
    shown: (shown, all) => `最近 ${count(shown)} 次，共 ${count(all)} 次`,
    step: "步数",
    who: (subject) => nouns(subject).item,
    rule: "规则、空间",
    destination: "去向",
    energy: "势能",
    energyHint: "跳坑之前的势能，以及随后下降结束时的势能。粗体表示这一跳有改进。",
    both: (first, second) => `${first}、${second}`,
    rank: (ranks, spaces) => `第 ${ranks}，共 ${count(spaces)}`,
    rules: {
      roomiest: "最空闲",
      pair: "成对",
      randomSpace: "随机",
      vacantPoint: "空位点",
      swap: "交换",
      hole: "填洞",
      shake: "抖动",
      twist: "扭转",
    },
    kind: "类型",
    kindHint:
      "交换：大小相近的两个互换位置。填洞：一个移入空隙。抖动：许多个随机挪动。扭转：外层的一起转动。",
    many: "多个",
    ruleHint:
      "最空闲：跳入最大的两个动作空间之一。成对：两个圆饼分别跳入这两个空间。随机：跳入任意一个动作空间。空位点：跳到没有圆饼盖住的任意一点。下方是该空间按空闲度排的名次。",
  },

  gauge: {
    title: "质心（对数刻度）",
    hint: (factor) =>
      `按对数刻度显示的质心。最外圈是容器壁，每向内一圈，到中心的距离就除以 ${brief(factor)}。落在中间的绿色区域，就算平衡。`,
    offset: (offset) => `偏离中心 ${offset}`,
    unbalanceTitle: "不平衡量（对数刻度）",
    unbalance: (unbalance) => `J = ${brief(unbalance)}`,
    limit: (limit) => `限值 ${limit}`,
  },

  candidates: {
    title: (round) => (round > 0 ? `第 ${count(round)} 轮` : "本轮"),
    hint: "本轮的各个格局及其势能。深色圈标出正在移动的那个，紫色圈标出留作跳坑起点的格局。",
    startsTitle: "最近的起点",
    startsHint: "各个起点及其势能。深色圈标出正在移动的那个，✕ 标出被关卡拦下的。",
    list: "本轮的格局",
    states: { running: "运行中", kept: "已保留", ended: "已结束", gated: "被关卡拦下" },
    describe: (index, state) => `格局 ${count(index)}，${state}`,
  },

  gate: {
    title: "关卡",
    plot: (moves, energy) =>
      `本次下降的势能随移动次数的变化。第 ${count(moves)} 次移动时若高于 ${brief(energy)}，就被拦下。`,
    moves: (moves) => `k* = ${count(moves)}`,
    energy: (energy) => `u* = ${brief(energy)}`,
    stopped: (starts) => `✕ 拦下 ${count(starts)}`,
    passed: (starts) => `→ 放行 ${count(starts)}`,
  },

  tries: {
    title: (subject, name) => `${nouns(subject).item} ${name}`,
    waiting: "尝试",
    hint: "每次尝试都是先跳到一个空位点，再下降。第一个使势能降低的尝试会被接受。",
    attempt: (attempt, attempts) => `第 ${count(attempt)}/${count(attempts)} 次尝试`,
    notYet: "暂无",
    states: {
      waiting: "待进行",
      running: "下降中",
      accepted: "已接受",
      aspired: "因特赦而接受",
      rejected: "已拒绝",
    },
    reached: "本次尝试",
    toBeat: "待超越",
    turn: (turn, turns) => `第 ${count(turn)}/${count(turns)} 回合`,
    tabu: "禁忌队列",
    remaining: (remaining) => `还剩 ${count(remaining)} 次`,
    nobody: "空",
  },

  readout: {
    trying: (subject) => `正在试探的${sizeName(subject)}`,
    wall: (subject) => `受压的${sizing(subject) === "diameter" ? "直径" : "容器壁"}`,
    given: (subject) => `给定${sizeName(subject)}`,
    traced: (subject) => `容器${sizeName(subject)}`,
    best: (subject) => `已验证的最好${sizeName(subject)}`,
    found: "已找到的最多个数",
    atMost: (atMost) => `至多 ${count(atMost)} 个`,
    atMostHint: "已证明的上界。真正的答案介于已找到的个数与它之间。",
    showBest: "显示最好格局",
    published: (radius) => `已发表 ${exact(radius)}`,
    withOverlap: "允许微小嵌入",
    publishedHint: (method, year, caveat = "") =>
      `论文中最小的半径，出自 ${method.toUpperCase()}（${year}）。${caveat}`,
  },

  timeline: {
    title: "时间轴",
    energy: "势能",
    offset: "质心偏移",
    gate: "关卡",
    scale: "对数刻度，横轴为步数",
    probe: (probe, verdict) => `第 ${count(probe)} 次试探：${verdict}`,
  },

  position: {
    probe: (probe) => `第 ${count(probe)} 次试探`,
    round: (round) => `第 ${count(round)} 轮`,
    outerRound: (round) => `第 ${count(round)} 轮`,
    step: (step) => `第 ${count(step)} 步`,
    stepOf: (step, limit) => `第 ${count(step)} 步，共 ${count(limit)} 步`,
  },
};
