import { count, exact, percent } from "../../../i18n/numbers";
import { type en, faultOf, times } from "./en";

export const zh: typeof en = {
  title: "及早放弃",
  summary: "大多数起点注定失败。多早能看出来？",
  intro:
    "第 3 课的 LS 算法从不跳坑：随机撒下圆饼，顺坡而下，卡壳了就重新撒。图中五个圆饼只有一种装法，小的必须在正中间，所以它的时间大多花在了注定失败的起点上。",
  bet: {
    ask: (moves) => `起点 A 和 B 都已走了 ${moves} 步，A 的势能更低。最后只有一个能装下，是哪一个？`,
    choices: { A: "起点 A", B: "起点 B" },
    response: (moves, successes, starts) =>
      `B 的小圆饼在中间，最后装下了；A 却磨蹭了 ${count(moves)} 步，一无所获。这一对是我们特意挑的：开局领先说明不了什么。再往后就分明了：${starts} 条曲线里有 ${successes} 条直落到底，其余的都走平了。`,
  },
  gate: (
    <>
      于是 LS 设了一道<dfn>关卡</dfn>
      ：走到规定的步数时查看势能，如果还高于上限，就提前终止，从头再来。关卡设得晚，省不了多少时间；设得太早或太严，又会错杀本来装得下的起点。
    </>
  ),
  tune: {
    ask: "用滑块或直接在图上移动关卡。设在哪里，同样的计算量能换来最多次成功？",
    moves: "关卡步数",
    energy: "势能上限",
    measuring: "浏览器还在试几千个起点，图下的数目会不断增加，试完就有结论。",
    response(score, isBest) {
      const [lost, gain] = [percent(score.misjudged ?? 0), times(score.gain)];
      if (isBest)
        return `这是可选的关卡中最好的，成功次数是原来的 ${gain} 倍。它错杀了 ${lost} 的好起点，却仍然划算，因为重来一次的代价很小。`;
      return {
        idle: "到那时坏起点早已自己停下，这道关卡什么也省不了。往前挪一挪。",
        harsh: `太严了：好起点也被错杀了 ${lost}。试试晚一些，或者放宽上限。`,
        slow: `不错：成功次数是原来的 ${gain} 倍，只错杀了 ${lost} 的好起点。再大胆一些还能更好。`,
      }[faultOf(score)];
    },
  },
  honestly: ({ moves, energy, speedUp }) =>
    `论文把关卡设在第 ${count(moves)} 步，上限取 ${exact(energy)}，报告说能加速 5 到 10 倍；你的浏览器在该处测得的是 ${times(speedUp)} 倍。实验条件也不相同：按论文的条件，我们试过的起点几乎全被拦下，所以这里改用了更紧的容器和更大的步长。`,
  side: (letter, energy) => (
    <>
      <b>{letter}</b> · 势能 {energy}
    </>
  ),
  scores: { starts: "试过的起点", lost: "错杀的好起点", gain: "成功次数" },
  plot: {
    energy: "势能",
    moves: "步数",
    label: (starts) => `${starts} 个起点的势能随步数的变化。`,
  },
  captions: {
    starts: (starts) => `${starts} 个随机起点，每个一条曲线。橙色表示相对痛苦度。`,
    gate: (starts) =>
      `小圆点是可设关卡的位置。数字是同样计算量下与不设关卡的对比，据 ${count(starts)} 个起点测得。`,
  },
};
