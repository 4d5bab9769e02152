import type { Narration } from "../en/narration";
import { hasPins, lengths, type Subject } from "../en/subject";
import { brief, count, share } from "../numbers";
import { rich, strong, term } from "../rich";
import { squeezing } from "./squeezing";
import { nouns, sizeName } from "./words";

const energy = term("势能", "energy");
const centroid = term("质心", "centroid");
const certified = term("已验证", "certified");
const verify = term("验证", "certified");
const overlap = term("嵌入", "overlap");
const pain = term("相对痛苦度", "pain");
const space = term("动作空间", "space");
const budget = term("预算", "budget");
const gate = term("关卡", "gate");
const gradient = term("梯度", "gradient");
const tabu = term("禁忌", "tabu");
const leap = term("跳坑", "jump");
const round = term("轮", "round");
const turn = term("回合", "turn");
const vacantPoint = term("空位点", "vacantPoint");
const notFound = strong("未找到。", "notFound");
const jump = strong("跳坑。", "jump");
const given = strong("给定格局。");
const searching = strong("搜索中。");

const after = (moves: number) => `移动 ${count(moves)} 次后`;

/** What a pull has cost. */
export const acrossWall = (across: number, item: string) =>
  across > 0 ? `这使 ${count(across)} 个${item}越过了容器壁。` : `没有${item}明显越过容器壁。`;

const ofFree = (among: boolean) => (among ? "在当时可以跳的当中，" : "");

/** Two energies that read alike are told by their difference. */
const change = (from: number, to: number) =>
  brief(from) === brief(to) ? `略降了 ${brief(from - to)}` : `从 ${brief(from)} 降到 ${brief(to)}`;

export function narration(subject: Subject): Narration {
  const { item } = nouns(subject);
  const [length, size] = [lengths(subject), sizeName(subject)];
  const free = hasPins(subject) ? "自由的" : "";
  return {
    squeezing: squeezing(subject),

    ready: (radius) =>
      rich`${strong("就绪。")}这个简单的格局${certified}能装入${size} ${length(radius)}，搜索就从超越它开始。`,
    readyUnplaced: () => rich`${strong("就绪。")}还没有已知的合法格局。搜索要在固定的${item}周围找出位置。`,
    readyToCount: (radius) =>
      rich`${strong("就绪。")}要回答的问题是：${size} ${length(radius)} 能装下多少个${item}？每装下一次，就再多试一些。`,
    tryingCount: (tried, radius) =>
      rich`${strong("能装多少个？", "probe")}现在试着把 ${count(tried)} 个${item}装入${size} ${length(radius)}。`,
    missedCount: (steps) =>
      rich`${notFound}${count(steps)} 步之内没能装下这么多${item}。合法格局仍有可能存在。`,
    counting: (found, atMost) =>
      rich`${strong("计数中。")}${count(found)} 个${item}的格局${certified}，搜索正在争取更多。可以证明至多 ${count(atMost)} 个。`,
    counted: (found, atMost, radius) =>
      rich`${strong("完成。")}${count(found)} 个${item}的格局${certified}能装入${size} ${length(radius)}。${found < atMost ? `也许还能更多，但不会超过 ${count(atMost)} 个。` : "可以证明不能再多了。"}`,
    best: (radius, step) =>
      rich`${strong("迄今最好。")}这个格局得自第 ${count(step)} 步，${certified}，${size}为 ${length(radius)}。当前格局没有显示。`,
    printed: (radius) => rich`${given}其中没有任何嵌入，需要的${size}是 ${length(radius)}。`,
    printedOverlapping: (first, second, depth) =>
      rich`${given}它未通过${verify}：${item} ${strong(first)} 与 ${strong(second)} 的${term("嵌入深度", "overlap")}为 ${length(brief(depth))}。`,
    printedTooClose: (first, second, lack) =>
      rich`${given}它未通过${verify}：${item} ${strong(first)} 与 ${strong(second)} 的间隙还差 ${length(brief(lack))}。`,
    printedOffPin: (name) => rich`${given}它未通过${verify}：${item} ${strong(name)} 不在它的固定位置上。`,
    printedNotApart: (first, second) =>
      rich`${given}它未通过${verify}：${item} ${strong(first)} 与 ${strong(second)} 没有保持最小距离。`,
    printedLopsided: (offset) =>
      rich`${given}它未通过${verify}：${centroid}偏离中心 ${length(brief(offset))}，超过了限值。`,
    edited: (level) => rich`${strong("已编辑。")}修改之后，${energy}为 ${brief(level)}。运行从这个格局继续。`,
    interrupted: (level) =>
      rich`${strong("已编辑。")}你的修改中断了这次${term("试探", "probe")}，${energy}现为 ${brief(level)}。运行从这个格局继续。`,
    traced: (step, level) =>
      rich`${strong("轨迹。")}这个格局来自另一个程序。第 ${count(step)} 步的${energy}为 ${brief(level)}。`,
    traceEnded: (step, level) =>
      rich`${strong("轨迹结束。")}最后一步是第 ${count(step)} 步，${energy}为 ${brief(level)}。`,
    readyToFit: (radius) =>
      rich`${strong("就绪。")}要回答的问题是：这些${item}能否互不${overlap}地装入${size} ${length(radius)}？`,

    probe: (probe, radius, low, high) =>
      rich`${strong(`第 ${probe} 次试探。`, "probe")}${size} ${length(radius)} 装得下这些${item}吗？它在 ${low} 与 ${length(high)} 的正中间，有了定论，范围就缩小一半。`,
    onlyProbe: (radius, steps) =>
      rich`${strong("装得下吗？")}搜索有 ${count(steps)} 步的${budget}，要把这些${item}装入${size} ${length(radius)}。`,

    started: {
      random: (level) =>
        rich`${strong("随机撒下。")}${free}${item}随机落下，难免互相${overlap}。${energy}起初为 ${brief(level)}，必须降到零。`,
      lattice: (level) =>
        rich`${strong("点阵。")}${item}从整齐的行列出发。${energy}起初为 ${brief(level)}，必须降到零。`,
      warm: (level) =>
        rich`${strong("挤入。")}把已有的格局放进这个容器。这时${energy}为 ${brief(level)}，必须降到零。`,
    },
    push: (level, moves) =>
      rich`${strong("推开。")}互相${overlap}的${item}彼此推开，容器壁则把它们往里推。${after(moves)}，${energy}为 ${brief(level)}。`,
    descend: (level, moves) =>
      rich`${strong("下降。")}每个${free}${item}都沿${gradient}下降一小步。${after(moves)}，${energy}为 ${brief(level)}。`,
    descendToGate: (level, moves, gateMoves, limit) =>
      rich`${strong("下降。")}沿${gradient}${after(moves)}，${energy}为 ${brief(level)}。${gate}设在第 ${count(gateMoves)} 次移动，届时必须降到 ${brief(limit)}。`,
    pull: (offset, across) =>
      rich`${strong("拉回。")}全部${free}${item}一起平移，使${centroid}回到中心。现在还偏 ${length(brief(offset))}。${acrossWall(across, item)}`,
    fine: (level, offset) =>
      rich`${strong("精调。")}推开与拉回同时进行：${energy}为 ${brief(level)}，${centroid}偏离中心 ${length(brief(offset))}。`,
    fineUnbalanced: (level) =>
      rich`${strong("精调。")}用极小的推动消去最后一点${overlap}：${energy}为 ${brief(level)}。`,

    solved: (_level, moves) =>
      rich`${strong("解出。")}${after(moves)}，${energy}已微乎其微，这个格局可以送去检验了。`,
    stuck: (level, moves) =>
      rich`${strong("卡壳。", "stuck")}${after(moves)}，这些力已降不动${energy}。它停在 ${brief(level)}，这个格局先放在一边。`,
    hopeless: (level, moves) =>
      rich`${strong("放弃。")}${after(moves)}，${energy}仍有 ${brief(level)}，不如先前的格局，不必再为它花时间。`,
    lopsided: (_level, moves) =>
      rich`${strong("失衡。")}${after(moves)}，嵌入几乎没有了，但${centroid}离中心太远，这个格局先放在一边。`,
    exhausted: (level, moves) =>
      rich`${strong("次数用尽。")}${after(moves)}，这个格局还没有稳定下来（${energy} ${brief(level)}），先放在一边。`,

    gated: (level, moves, limit) =>
      rich`${strong("被关卡拦下。", "gate")}${after(moves)}，${energy}仍有 ${brief(level)}，高于 ${brief(limit)}。这样的起点很少能装下，于是换一个新的。`,
    gatedByBalance: (moves, limit) =>
      rich`${strong("被关卡拦下。", "gate")}${after(moves)}，嵌入已经很少，但加上${term("不平衡量", "unbalance")}的罚项，总和仍高于 ${brief(limit)}。`,
    gatePassed: (level, moves, limit) =>
      rich`${strong("通过关卡。", "gate")}${after(moves)}，${energy}为 ${brief(level)}，不高于 ${brief(limit)}。这个起点有希望，继续算下去。`,

    accepted: (name, level, before) =>
      rich`${strong("接受。")}${item} ${strong(name)} 的${leap}使${energy}${change(before, level)}，搜索从这里继续。`,
    aspired: (name, level) =>
      rich`${strong("特赦。", "aspiration")}${item} ${strong(name)} 虽在${tabu}中，这一跳却得到了迄今最低的${energy} ${brief(level)}。于是接受结果，并为它解禁。`,
    rejected: (name, attempt, level, before) =>
      rich`${strong("拒绝。")}第 ${count(attempt)} 次尝试的${energy}为 ${brief(level)}，不比 ${brief(before)} 好。撤回这一跳，${item} ${strong(name)} 再试一次。`,
    outOfTries: (name, attempts) =>
      rich`${strong("尝试用尽。")}${item} ${strong(name)} 跳了 ${count(attempts)} 次，都没有改进。下一${turn}轮到${pain}次高的${item}。`,
    outOfTriesAndTabu: (name, attempts) =>
      rich`${strong("禁忌。", "tabu")}${item} ${strong(name)} 跳了 ${count(attempts)} 次，都没有改进，于是进入禁忌队列。下一${turn}轮到${pain}次高的${item}。`,
    outOfTurns: (turns, level) =>
      rich`${strong("回合用尽。")}${count(turns)} 个回合之后，${energy}仍有 ${brief(level)}，于是放弃这个起点。`,

    selectedAlso: (candidate, level) =>
      rich`${strong("再留一个。")}其余格局中，${count(candidate)} 号挤压最轻（${energy} ${brief(level)}）。下一${round}的跳坑由留下的格局分担。`,
    selected: (candidate, level) =>
      rich`${strong("留下最好的。")}这一${round}的格局都没有装下。${count(candidate)} 号挤压最轻（${energy} ${brief(level)}），下一轮就从它出发。`,
    tabu: (name) =>
      rich`${strong("禁忌。", "tabu")}${item} ${strong(name)} 一再被选中，却始终装不下，只好暂停，把${leap}的机会让给别的${item}。`,
    freed: (name) =>
      rich`${strong("解禁。")}${item} ${strong(name)} 已经等够了，不再受${tabu}，又可以${leap}了。`,
    tabuAndFreed: (barred, freed) =>
      rich`${strong("禁忌。", "tabu")}${item} ${strong(barred)} 一再被选中，只好暂停；${item} ${strong(freed)} 则又可以${leap}了。`,

    spaces: (listed, name, among) =>
      rich`${strong("找空位。")}把每个${item}看作正方形，剩下 ${count(listed)} 块空白矩形，这就是${space}。${ofFree(among)}${pain}最大的${item} ${strong(name)} 要去试一试。`,
    noSpaces: (name, among) =>
      rich`${strong("没有空位。")}把每个${item}看作正方形后，一个${space}也不剩。${ofFree(among)}${pain}最大的${item} ${strong(name)} 只好到别处碰运气。`,

    jumpToRoomiest: (name, rank, listed, among) =>
      rich`${jump}${ofFree(among)}${item} ${strong(name)} 原先的${pain}最大，于是跳进 ${count(listed)} 个${space}中空闲度${rank === 1 ? "最大" : "第二大"}的一个。`,
    jumpAsPair: (first, second, listed, among) =>
      rich`${jump}原先的挤压很严重。${ofFree(among)}${pain}最大的两个${item} ${strong(first)} 和 ${strong(second)} 一起跳进 ${count(listed)} 个${space}中空闲度最大的两个。`,
    jumpToRandomSpace: (name, rank, listed, among) =>
      rich`${jump}${ofFree(among)}${item} ${strong(name)} 原先的${pain}最大。为了多些变化，它随机跳进一个${space}：${count(listed)} 个中的第 ${count(rank)} 个。`,
    jumpToVacantPoint: (name, among) =>
      rich`${jump}${ofFree(among)}${item} ${strong(name)} 原先的${pain}最大，于是随机跳到一个${vacantPoint}，那里原先没有被任何${item}盖住。`,
    jumpAfterDraws: (name, misses, among) =>
      rich`${jump}${ofFree(among)}${item} ${strong(name)} 原先的${pain}最大，于是随机跳到一个${vacantPoint}。此前有 ${count(misses)} 次取点落在了${item}上。`,
    jumpAgain: (name, attempt, attempts) =>
      rich`${jump}${item} ${strong(name)} 随机跳到另一个${vacantPoint}。这是第 ${count(attempt)} 次尝试，最多 ${count(attempts)} 次。`,

    fits: (radius, steps) =>
      rich`${strong("装下了。")}用 ${count(steps)} 步找到了能装入${size} ${length(radius)} 的格局。`,
    fitsBest: (radius, steps, best) =>
      rich`${strong("装下了。")}用 ${count(steps)} 步找到了能装入${size} ${length(radius)} 的格局。它${certified}的${size}是 ${length(best)}，迄今最好。`,
    allButFits: (radius, steps, best) =>
      rich`${strong("装下了，")}只剩一丝${overlap}。${size} ${length(radius)} 用了 ${count(steps)} 步。消去这一丝后，${certified}的${size}是 ${length(best)}。`,
    notFound: (radius, steps) =>
      rich`${notFound}${count(steps)} 步的${budget}用完了，这些${item}还没能装入${size} ${length(radius)}。合法格局仍有可能存在。`,

    gaveUp: (radius, steps) =>
      rich`${notFound}算法在 ${count(steps)} 步后放弃，这些${item}还没能装入${size} ${length(radius)}。合法格局仍有可能存在。`,

    racingStarts: (radius, stopped, passed) =>
      rich`${searching}在${size} ${length(radius)} 里，起点换了一个又一个。${gate}已拦下 ${count(stopped)} 个，放行 ${count(passed)} 个。`,
    racingTurns: (radius, current, turns, level) =>
      rich`${searching}为了装入${size} ${length(radius)}，${item}一次次跳坑。现在是第 ${count(current)} ${turn}（共 ${count(turns)} 个），要超越的${energy}是 ${brief(level)}。`,
    racing: (radius, current, steps, allowed) =>
      rich`${searching}正在快速松弛一个个格局，争取装入${size} ${length(radius)}。现在是第 ${count(current)} ${round}，${budget}已用去 ${share(steps, allowed)}。`,

    finished: {
      converged: (best) =>
        rich`${strong("完成。")}${term("二分法", "bisection")}收敛到${size} ${length(best)}。这是本次运行找到的最小${size}，更小的仍有可能存在。`,
      fits: (best) =>
        rich`${strong("完成。")}这些${item}装得下：此格局${certified}，${size}为 ${length(best)}。`,
      notFound: (best) =>
        rich`${notFound}搜索结束，没能装下；换个随机种子也许更好。图中是${certified}的最好格局，需要${size} ${length(best)}。`,
      impossible: (best) =>
        rich`${strong("不可能。")}可以证明这个${size}装不下，无须搜索。图中的格局需要${size} ${length(best)}。`,
      targetReached: (best) =>
        rich`${strong("完成。")}此格局${certified}，${size}为 ${length(best)}，达到了目标。`,
      outOfSteps: (best) =>
        rich`${strong("已停止。")}运行的步数用完了。${certified}的最好格局${size}为 ${length(best)}。`,
    },
    finishedEmpty: {
      notFound: () => rich`${notFound}搜索结束，没能装下。这并不能证明不可能，换个随机种子也许更好。`,
      impossible: () => rich`${strong("不可能。")}可以证明这个${size}装不下，无须搜索。`,
      impossibleAnywhere: () =>
        rich`${strong("不可能。")}可以证明任何容器都装不下，无须搜索。请移动某个固定的${item}，或取消固定。`,
      stopped: () => rich`${strong("已停止。")}运行结束，没有得到${certified}的格局。`,
    },
  };
}
