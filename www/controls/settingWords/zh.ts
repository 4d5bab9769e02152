import { settingNames as names } from "../../i18n/zh/settingNames";
import { series } from "../../i18n/zh/words";
import type { ownWordings as english, settings as inEnglish } from "./en";

const byMethod: typeof english = {
  qpas: {
    "step-size": {
      name: "步长 hₑ",
      about: "同样的推力使圆饼移动多远；这是初值，也是上限。取 1 时，互相嵌入的两个圆饼恰好分开。",
    },
  },
  qpcfa: {
    "step-size": {
      name: "步长 hₑ",
      about: "起初，同样的推力使物体移动多远。取 1 时，互相嵌入的两个物体恰好分开。",
    },
    population: { name: "每轮格局数", about: "先松弛多少个候选格局，再留下最好的几个用来跳坑。" },
  },
  ls: {
    "step-size": { name: "步长 α", about: "每次向下坡方向移动梯度的这么多倍。整个下降过程中保持不变。" },
    "early-stop": { name: "提前终止", about: "第 k* 次移动时势能仍高于 u*，就终止这个起点，另换一个。" },
  },
  tsh: {
    "step-size": { name: "步长 h", about: "每次下降的第一步，向下坡方向移动梯度的这么多倍。" },
    "tabu-length": {
      name: "禁忌长度",
      about: "物体受禁忌多久。在此期间，它的跳坑只有得到迄今最低的势能才被接受。0 表示关闭禁忌。",
    },
  },
};

export const settings: typeof inEnglish = {
  each: {
    "as-printed": { name: names["as-printed"], about: "凡是论文给出的参数都照用。你自己的修改仍然优先。" },
    "probe-steps": {
      name: names["probe-steps"],
      about: "在一个容器里搜索多久才放弃。步数越多，找到的半径越小，但也越慢。",
    },
    tries: { name: names.tries, about: "一个半径要试探几次，才算未找到。" },
    "warm-start": {
      name: names["warm-start"],
      about: "每次试探从迄今最好的格局出发，而不是从随机格局出发。",
    },
    population: { name: names.population, about: "先松弛多少个候选格局（m），再选出最好的用来跳坑。" },
    "step-size": { name: names["step-size"], about: "下降开始时，同样的推力使物体移动多远。" },
    "step-shrink": { name: names["step-shrink"], about: "一次移动使势能升高时，步长乘以这个数。" },
    "step-grow": { name: names["step-grow"], about: "一次移动使势能降低时，步长乘以这个数。" },
    "early-stop": {
      name: names["early-stop"],
      about: "格局的挤压远比最好的格局严重，或者严重失衡时，提前放弃它。",
    },
    "against-search": {
      name: names["against-search"],
      about: "判断下降是否无望时，与整个搜索中最好的格局比，而不只是与本轮的比。",
    },
    "tabu-length": {
      name: names["tabu-length"],
      about: "受禁忌的物体要等到又有这么多物体被禁忌，才能解禁。0 表示关闭禁忌。",
    },
    "action-spaces": {
      name: names["action-spaces"],
      about: "跳向空闲度最大的空白矩形。关闭后，圆饼随机跳向空位点。",
    },
    keep: { name: names.keep, about: "下一轮从本轮最好的几个格局跳坑。" },
    "coarse-rounds": {
      name: names["coarse-rounds"],
      about: "一次粗调下降（A1）中，推开与拉回最多进行几轮。",
    },
    "reset-step": { name: names["reset-step"], about: "每轮粗调都把 hₑ 恢复为初值。关闭后，它只会缩小。" },
    "pull-size": { name: names["pull-size"], about: "一次拉回使质心向中心移动多少。取 1 时一步到位。" },
    "secant-step": {
      name: names["secant-step"],
      about: "根据上一次移动引起的受力变化来确定步长。关闭后，步长只会缩小。",
    },
    penalty: { name: names.penalty, about: "超出限值的不平衡量在势能中所占的权重。" },
    "gate-moves": { name: names["gate-moves"], about: "提前终止在第几次移动时检查起点的势能。" },
    "gate-energy": { name: names["gate-energy"], about: "第 k* 次移动时势能仍高于此值的起点会被终止。" },
    epsilon: { name: names.epsilon, about: "格局的势能低于此值就算装下，这容许最多 √ε 的嵌入深度。" },
    attempts: { name: names.attempts, about: "一个物体的跳坑被拒绝多少次后，它被列入禁忌。" },
    turns: {
      name: names.turns,
      about: "搜索在这么多回合后结束。接受一次跳坑，或放弃一个物体，都算一个回合。",
    },
    restart: {
      name: names.restart,
      about: "只要试探还有步数，就从随机格局重新开始。关闭后，试探到此结束。",
    },
    pressure: {
      name: names.pressure,
      about: "容器壁压得多紧，以通常值的倍数表示。压力大，物体容易彼此挤过；压力小，便于分出相近格局的高下。",
    },
    heat: { name: names.heat, about: "结果略差的跳坑有多容易被接受。热度越高，就离好格局游荡得越远。" },
    lattice: { name: names.lattice, about: "物体大小相近时，有些轮从整齐的行列出发，而不是随机撒下。" },
  },
  byMethod,
  intro: "修改后会重新运行，并写入链接。",
  reset: "全部重置",
  changed: "已修改",
  on: "开",
  off: "关",
  asInPaper: (value) => `默认值：${value}，与论文相同。`,
  unlikePaper: (ours, paper) => `论文取值：${paper}。我们的默认值不同：${ours}。`,
  oursOnly: (ours) => `我们的默认值：${ours}。论文没有给出。`,
  differences: (names) =>
    names.length > 0 ? `它会改变：${series(names)}。` : "我们的默认值已经与论文相同。",
  bisection: "二分法",
  bisectionIdle: "这些设置目前不起作用：半径已经给定，用不到二分法。",
};
