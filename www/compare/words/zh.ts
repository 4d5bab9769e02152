import { brief, count } from "../../i18n/numbers";
import type { en } from "./en";

const odds = (chance: number) =>
  chance < 0.001 ? "不到 0.1%" : `为 ${Number((100 * chance).toPrecision(2))}%`;

export const zh: typeof en = {
  title: "对比",
  problem: "各组共用的问题",
  copy: { action: "复制链接", done: "已复制", tooLarge: "这个问题太大，链接装不下。" },
  questions: {
    label: "从这些问题开始",
    spaces: "动作空间比随机选点好吗？",
    tabu: "禁忌有用吗？",
    methods: "哪种算法更强？",
    luck: "运气占几分？",
  },
  caveat: {
    any: "这里的胜负，只对这个问题、这套参数和这个预算成立。",
    spaces: { text: "这是我们试出来的参数，换一套，结果可能正好相反。", action: "换一套参数试试" },
    spacesAgain: { text: "这套参数也是我们试出来的。两个结果都不是普遍结论。", action: "换回原来的参数" },
    tabu: {
      text: "这是我们试出来的参数，为的是让禁忌频繁生效。它在这里可能帮倒忙，在第 6 课却很管用。",
      action: "用那一课的圆饼比一比",
    },
    tabuAgain: {
      text: "禁忌对第 6 课的圆饼很管用，但那是我们特意挑的例子，不是普遍结论。",
      action: "看一个帮倒忙的例子",
    },
  },
  badLink: {
    newer: "这个链接来自更新版本的 Quasipack。",
    cutShort: "这个链接在传递中被截断或损坏了。",
    tooLarge: "这个链接的内容超出了上限。",
    omitted: "问题太大，没能放进链接。请打开它的文件再作对比。",
    badKey: (key) => `链接中的“${key}”无法识别。`,
    trace: "轨迹是其他程序的运行记录，无法用来对比。",
    instead: (reason) => `${reason}现在显示的是默认对比。`,
  },
  lane: {
    name: (letter) => `${letter} 组`,
    change: (letter) => `修改 ${letter} 组`,
    remove: (letter) => `移除 ${letter} 组`,
    add: "添加一组",
    reset: "重置这一组",
    open: "在工作台中打开",
    seed: (seed) => `种子 ${seed}`,
    setting: (name, value) => `${name}：${value}`,
    common: (settings) => `各组相同 · ${settings}。`,
    randomPoints: "随机选点",
    noTabu: "无禁忌",
    best: "已验证的最好结果",
    none: "暂无",
    noneFound: "未找到",
    leads: "领先",
    twin: (letter) => `与 ${letter} 相同`,
    showsBest: "显示的是最好格局",
    ended: (work) => `计算能量 ${count(work)} 次后结束`,
    impossible: "不可能装下",
  },
  spoken: {
    work: (work) => `已计算能量 ${count(work)} 次。`,
    best: (letter, radius) => `${letter} 组已验证的半径为 ${radius}。`,
    result: (letter, result) => `${letter} 组已验证的结果为 ${result}。`,
    none: (letter) => `${letter} 组还没有已验证的格局。`,
  },
  showing: { label: "画面显示的内容", names: { live: "搜索过程", best: "最好格局" } },
  transport: {
    toEnd: "跳到最后",
    paces: { slow: "慢", normal: "正常", quick: "快" },
    budget: "预算",
    work: "每组已用的计算量",
    evaluations: "次能量计算",
    hint: "一次能量计算，就是求出一个格局的能量和受力。各组的次数相同，所以胜负与电脑快慢无关，也与各算法怎样算“一步”无关。",
    of: (work, budget) => `已计算能量 ${count(work)} 次，共 ${count(budget)} 次`,
  },
  plot: {
    titles: {
      radius: "已验证的最好半径随计算量的变化",
      diameter: "已验证的最好直径随计算量的变化",
      sides: "已验证的最好宽度随计算量的变化",
    },
    counting: "在这里拖动，各组会显示到那时已装下多少个。",
    note: "越低越好。两轴的低端都已放大。",
    empty: "各组都还没有已验证的格局。",
    published: (radius) => `已发表：${radius}`,
  },
  study: {
    title: "只跑一次，可能全凭运气",
    invitation: (seeds, budget) =>
      `先别急着下结论：让各组都用同样的 ${seeds} 个随机种子各跑一遍，每遍可计算能量 ${count(budget)} 次。`,
    run: (seeds) => `运行 ${seeds} 个种子`,
    progress: (done, seeds) => `已完成 ${done} 个种子，共 ${seeds} 个。`,
    cancelled: (done, seeds) =>
      `${seeds} 个种子只跑了 ${done} 个，因此不下结论：看到数据合意就停，结论会有偏差。`,
    failed: "求解器意外停止，无法下结论。请重新运行。",
    within: "容差",
    success: {
      published: (radius, within) =>
        `半径不超过 ${radius} 即为成功（阴影部分），也就是比已发表的半径至多大 ${brief(within)}%。`,
      found: (radius, within) =>
        `半径不超过 ${radius} 即为成功（阴影部分），也就是比这批运行的最好结果至多大 ${brief(within)}%。`,
      size: (size, within) =>
        `尺寸不超过 ${size} 即为成功（阴影部分），也就是比这批运行的最好结果至多大 ${brief(within)}%。`,
      most: "装下的个数与这批运行的最好结果相同，即为成功。",
      fits: "在预算之内装进给定容器，即为成功。",
    },
    rate: (successes, runs) => `${runs} 次中成功 ${successes} 次`,
    interval: (low, high) => `成功率约 ${low}–${high}%`,
    intervalHint: "这是成功率的 95% 置信区间（Wilson 区间）。种子越多，区间越窄。",
    spread: (median, lower, upper) => `中位数 ${median}，四分位数 ${lower} 至 ${upper}`,
    median: (median) => `中位数 ${median}`,
    noMedian: "找到的格局太少，没有中位数",
    missing: (runs) => `${runs} 次未找到格局`,
    watch: (seed) => `最好：种子 ${seed}`,
    watchHint: "让这一组改用结果最好的那个种子。",
    axis: {
      radius: "每个点是一个种子得到的已验证的最好半径。方框是居中的一半，竖线是中位数。",
      size: "每个点是一个种子得到的已验证的最好尺寸。方框是居中的一半，竖线是中位数。",
      count: "每个点是一个种子装下的个数。方框是居中的一半，竖线是中位数。",
      work: "每个点是一个种子装下所用的能量计算次数。方框是居中的一半，竖线是中位数。",
    },
  },
  verdict: {
    join: (sentences) => sentences.join(""),
    list: (names) => names.join("、"),
    pair: (one, other) => `${one} 与 ${other}`,
    better: (leader, others) => `在这里，${leader} 优于 ${others}。`,
    alsoBetter: (leader, others) => `${leader} 优于 ${others}。`,
    scope: "这个结论只对这个问题、这套参数和这个预算成立，改动其中任何一项，结论都可能不同。",
    unclear: "这些种子看不出明显差别。",
    score: {
      radius: (leader, wins, trailer, losses, seeds) =>
        `${seeds} 个种子中，${leader} 的半径更小的有 ${wins} 个，${trailer} 更小的有 ${losses} 个。`,
      size: (leader, wins, trailer, losses, seeds) =>
        `${seeds} 个种子中，${leader} 的容器更小的有 ${wins} 个，${trailer} 更小的有 ${losses} 个。`,
      count: (leader, wins, trailer, losses, seeds) =>
        `${seeds} 个种子中，${leader} 装得更多的有 ${wins} 个，${trailer} 更多的有 ${losses} 个。`,
      work: (leader, wins, trailer, losses, seeds) =>
        `${seeds} 个种子中，${leader} 先装下的有 ${wins} 个，${trailer} 先装下的有 ${losses} 个。`,
    },
    notLuck: (chance) => `假如两组实力相当，比分如此悬殊的概率${odds(chance)}。`,
    maybeLuck: (chance) => `即使两组实力相当，比分至少差这么多的概率也${odds(chance)}，所以可能只是运气。`,
    noPair: "任意两组之间的胜负，都可以用运气来解释。",
    openPairs: (pairs) => `凭这些种子还分不出 ${pairs.join("、")} 的高下。`,
    allTied: (seeds) => `各组在全部 ${seeds} 个种子上都打成平手。`,
    nothing: "在这个预算内，没有一次运行找到已验证的格局，因此无从比较。",
    luck: {
      radius: (least, most, median) =>
        `仅仅换个种子，半径就会在 ${least} 到 ${most} 之间变动，中位数为 ${median}。`,
      size: (least, most, median) =>
        `仅仅换个种子，尺寸就会在 ${least} 到 ${most} 之间变动，中位数为 ${median}。`,
      count: (best, worst, median) =>
        `仅仅换个种子，个数就会在 ${worst} 到 ${best} 之间变动，中位数为 ${median}。`,
      work: (least, most, median) =>
        `仅仅换个种子，能量计算次数就会在 ${least} 到 ${most} 之间变动，中位数为 ${median}。`,
      some: (found, seeds) => `能否找到格局全看种子：${seeds} 个种子中有 ${found} 个找到了。`,
      none: (seeds) => `这里没有运气成分：${seeds} 个种子的结果完全相同。`,
    },
  },
};
