import type { Narration } from "../en/narration";
import { lengths, type Subject } from "../en/subject";
import { count, percent, share } from "../numbers";
import { rich, strong, term } from "../rich";
import { nouns, papersOf, sizeName } from "./words";

const pressure = term("压力", "pressure");
const certified = term("已验证", "certified");
const overlap = term("嵌入", "overlap");
const jump = term("跳坑", "jump");
const round = term("轮", "round");

export function squeezing(subject: Subject): Narration["squeezing"] {
  const { item } = nouns(subject);
  const [length, size] = [lengths(subject), sizeName(subject)];
  const score = term(`受压${size}`, "score");
  return {
    started: {
      random: () => rich`${strong("随机撒下。")}${item}随机落下。容器壁可以活动，${pressure}会把它向内推。`,
      lattice: () =>
        rich`${strong("点阵。")}这些${item}大小相近，所以从整齐的行列出发。容器壁可以活动，${pressure}会把它向内推。`,
      warm: () => rich`${strong("热启动。")}${item}从已有的格局出发，${pressure}会把容器壁向内推。`,
    },
    descend: (radius, moves) =>
      rich`${strong("挤压。", "pressure")}容器壁向内压，互相${overlap}的${item}向外顶。移动 ${count(moves)} 次后，容器${size}为 ${length(radius)}。`,
    settled: (moves) =>
      rich`${strong("稳定。", "stuck")}移动 ${count(moves)} 次后，${item}向外的推力与容器壁的压力相当。它们仍有少许${overlap}。`,
    hopeless: (moves) =>
      rich`${strong("放弃。")}移动 ${count(moves)} 次后，这个格局收紧得太慢，没有胜算，不必再为它花时间。`,
    exhausted: (moves) =>
      rich`${strong("次数用尽。")}移动 ${count(moves)} 次后，这个格局还没有稳定下来，就按现状评分。`,

    first: (radius) =>
      rich`${strong("评分。")}这个格局的得分，即它的${score}，是 ${length(radius)}。此后每次${jump}都要与它比。`,
    better: (radius, before) =>
      rich`${strong("接受。")}这次${jump}使${score}从 ${length(before)} 降到 ${length(radius)}，搜索从这里继续。`,
    same: (radius) =>
      rich`${strong("没有变化。")}${jump}之后，${score}仍是 ${length(radius)}。这个格局不比上一个差，搜索从它继续。`,
    worse: (radius, before) =>
      rich`${strong("虽差，仍接受。")}从 ${length(before)} 变为 ${length(radius)}，就当前的${term("温度", "temperature")}而言损失不大。退一步，也许能走出死胡同。`,
    rejected: (radius, before) =>
      rich`${strong("拒绝。")}${score}为 ${length(radius)}，而原来是 ${length(before)}。这次${jump}将被撤回。`,

    release: (radius) =>
      rich`${strong("卸压。", "release")}这个格局可能是迄今最好的，于是逐级撤去${pressure}。随着嵌入消退，容器壁退到 ${length(radius)}。`,
    lost: (radius) =>
      rich`${strong("不是最好。")}撤去${pressure}后，这个格局需要的${size}约为 ${length(radius)}，于是继续跳坑。`,
    won: (radius) =>
      rich`${strong("卸压完毕。", "release")}撤去${pressure}后，这个格局需要的${size}约为 ${length(radius)}，是历次卸压中最小的。`,
    newBest: (radius) =>
      rich`${strong("新纪录。")}散开到没有任何嵌入后，此格局${certified}，${size}为 ${length(radius)}。`,
    beaten: (radius, years) =>
      rich`${strong("超越了已发表的半径。")}消去${overlap}后，此格局${certified}，${size}为 ${length(radius)}，小于 ${papersOf(years)}的半径。`,

    swap: (first, second) =>
      rich`${strong("交换。", "jump")}${item} ${strong(first)} 与 ${strong(second)} 大小相近，互换位置不太会惊动其余的${item}。`,
    hole: (name) =>
      rich`${strong("填洞。", "jump")}${item} ${strong(name)} 跳进其余${item}之间的空隙，腾出了原来占的地方。`,
    shake: () => rich`${strong("抖动。", "jump")}许多${item}随机挪动一点，各自有机会在新邻居之间安顿下来。`,
    twist: () => rich`${strong("扭转。", "jump")}外层的${item}一起绕着内层转动，换一种方式与内层咬合。`,
    eased: () =>
      rich`${strong("减压。")}搜索的${term("耐心", "patience")}用完了。它从这一${round}最好的格局出发，改用较低的${pressure}，以便分出相近格局的高下。`,

    racing: (jumps, current, step, limit) =>
      rich`${strong("搜索中。")}正在快速挤压一个个格局并评分，已跳坑 ${count(jumps)} 次。现在是第 ${count(current)} ${round}，步数已用去 ${share(step, limit)}。`,
    racingAhead: (lead, years, step, limit) =>
      rich`${strong("继续搜索。")}最好的格局比 ${papersOf(years)}的半径小 ${percent(lead)}，步数已用去 ${share(step, limit)}。`,
    finished: {
      outOfSteps: (best) =>
        rich`${strong("完成。")}搜索走完了全部步数。最好的格局${certified}，${size}为 ${length(best)}；更小的仍有可能存在。`,
      converged: (best) =>
        rich`${strong("完成。")}此格局${certified}，${size}为 ${length(best)}。它达到了已证明的下界，无须再搜索。`,
    },
  };
}
