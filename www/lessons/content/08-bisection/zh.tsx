import { count } from "../../../i18n/numbers";
import { Ink } from "../../parts/Prose";
import type { en } from "./en";
import { BUDGET, DOUBTFUL, NARROW_ENOUGH } from "./probes";

export const zh: typeof en = {
  title: "步步逼近",
  summary: "只问“行不行”，怎样问出半径？回答又有多可信？",
  intro: (
    <>
      到目前为止，容器都是给定的，可题目要的是最小的容器。我们的搜索只会回答“这个容器装得下吗”，那就反复去问。每问一次叫一次
      <dfn>试探</dfn>，这里的试探走满 {count(BUDGET)} 步就放弃（挪动一次、跳坑一次都算一步）。
    </>
  ),
  ends: ({ low, high }) => (
    <>
      这些圆饼的半径是 1 到 8。随手一摆，半径 {high.toFixed(2)} 就够了；而再怎么摆，也至少要 {low}
      ，原因留到后面揭晓。答案就在这个
      <dfn>区间</dfn>里。装得下，就降低上界；装不下，就抬高下界。
    </>
  ),
  narrow: {
    ask: `在图中的标尺上选一个半径，再点“试探”。用尽量少的次数，把区间的宽度缩到 ${NARROW_ENOUGH} 以内。`,
    after({ radius, verdict }, width, before) {
      const result = { fits: "装得下", notFound: "没找到装法", impossible: "不可能装下" }[verdict];
      const news = `半径 ${radius.toFixed(2)} ${result}`;
      if (width === before) return `${news}，区间没有变。请在区间里面选。`;
      const hint = width > 0.7 * before ? "选在哪里，不管结果如何都能去掉一半？" : "";
      return `${news}，宽度从 ${before} 缩到 ${width}。${hint}`;
    },
    done: (probes, halvings) =>
      `你试探了 ${probes} 次。每次都取正中间需要 ${halvings} 次，${probes < halvings ? "可见你赌对了" : "而且不靠运气"}。`,
  },
  bisection: (
    <>
      每次都试探正中间，就是<dfn>二分法</dfn>
      。不管结果如何，区间都缩小一半，十次就能多得三位数字。不过，它对每个回答都深信不疑。该不该信呢？
    </>
  ),
  doubt: {
    ask: `试探中的随机选择由一个数决定，叫作随机种子，你用的都是种子 1。它在半径 ${DOUBTFUL} 没找到装法。换别的种子会怎样？`,
    choices: { none: "都找不到，容器太小了", some: "有的能找到" },
    response: (lucky, seeds, low) =>
      `${seeds} 个种子里有 ${lucky} 个装进了半径 ${DOUBTFUL}。${
        low >= DOUBTFUL
          ? `你的区间下界是 ${low.toFixed(2)}，真正的答案已经被丢在外面了。`
          : "要是信了种子 1，真正的答案就会被丢到区间之外。"
      }这个半径是我们特意挑的。点下面的一个种子，看看它的过程。`,
    seeds: "随机种子",
    seed: (seed, verdict) => `种子 ${seed}：${verdict}`,
  },
  asymmetry: (
    <>
      两种回答的分量并不相同。“装得下”附带一个谁都可以检查的格局，是<Ink tone="certified">已验证</Ink>
      的；“没找到”只说明这一次搜索把步数用完了。
    </>
  ),
  proof: {
    ask: "还有第三种回答。在标尺上找一个足够小的半径，让求解器敢说“不可能”。",
    response: (radius, floor) =>
      `它没有搜索就否定了 ${radius.toFixed(2)}：光是最大的两个圆饼并排，就需要半径 ${floor}。这是证明，换什么种子都一样。`,
  },
  outro: "所以，求解器报告的只是它找到的最好半径，更小的也许还存在。",
  probe: (radius) => `试探 ${radius.toFixed(2)}`,
  bracket: "区间",
  shown: (radius, seed) => (radius ? `${radius.toFixed(2)}，种子 ${seed}` : "回答"),
  verdicts: { searching: "搜索中…", fits: "装得下", notFound: "没找到", impossible: "不可能" },
  ruler: { radius: "要试探的半径" },
  caption: "标尺上的实心段是区间。试探失败时，显示最接近成功的格局。",
};
