import { Formula } from "../../parts/Formula";
import { Ink } from "../../parts/Prose";
import type { en } from "./en";

export const zh: typeof en = {
  title: "跳坑",
  summary: "推不动了，就抽出一个圆饼。可是抽哪一个？",
  intro:
    "这六个圆饼本来装得下，可现在这样摆不行：格局卡壳了，再推也没有用。收拾行李的人遇到这种情况，会抽出一件，换个地方再塞。该抽哪一件呢？",
  pain: (
    <>
      把一个圆饼各处嵌入深度的平方加起来，就是它自身的势能 <Formula tex="\Overlap{U_i}" />
      。同样深的凹痕，小圆饼比大圆饼更难受，所以再除以半径的平方。论文称之为<Ink tone="pain">相对痛苦度</Ink>
      。
    </>
  ),
  who: {
    ask: "表中列出了每个圆饼自身的势能。哪个圆饼的相对痛苦度最大？",
    choices: { largest: "最大的", between: "中等大小的", smallest: "最小的" },
    response: (pressed, pained) =>
      `势能最大的是圆饼 ${pressed.id}，可圆饼 ${pained.id} 的相对痛苦度是它的 ${(pained.pain / pressed.pain).toFixed(1)} 倍。这正合我们的心意：小圆饼最容易另找地方。`,
  },
  round: (
    <>
      于是让最痛苦的圆饼<Ink tone="jump">跳坑</Ink>
      ：它试跳几个空位，每跳一次，格局都重新滚到谷底。留下最好的结果，再从中挑出最痛苦的圆饼接着跳。这叫作一
      <dfn>轮</dfn>。
    </>
  ),
  without: {
    ask: "就这样一轮一轮跳下去，会有几个不同的圆饼被挑中？",
    choices: { one: "只有一个", few: "两三个", most: "大多数" },
    response: (jumpers) =>
      `圆饼 ${jumpers[0]} 连续 ${jumpers.length} 次被挑中，格局依然卡壳。它只是受害者，不是病根：别的圆饼次序不对，它跳到哪里都挨挤。`,
  },
  tabu: (
    <>
      为了不让搜索原地打转，可以给它一点记性。连续三次被挑中的圆饼列入<dfn>禁忌</dfn>
      ：一段时间内，它再痛苦也不许跳，机会让给下一个最痛苦的圆饼。
    </>
  ),
  with: {
    ask: "从同一个卡壳的格局重来，看看第四轮是谁在跳。",
    run: "加上禁忌再试",
    response: (jumpers) =>
      `圆饼 ${jumpers[0]} 被禁之后，轮到了圆饼 ${jumpers[3]}。第 ${jumpers.length} 轮挑中圆饼 ${jumpers.at(-1)}，全部装下了。`,
  },
  honestly: "这组圆饼和这个起点是我们特意挑的，最能显出禁忌的好处。",
  elsewhere: (compare) => (
    <>
      禁忌其实是在打赌：赌最痛苦的圆饼并不是该动的那个。这里赌对了，但它也可能恰好拦住该跳的圆饼。到
      <a href={compare}>对比</a>
      里看看：换一组圆饼、换一套参数，不用禁忌反而更好。两个结果都不是定律，一个办法灵不灵，要在你关心的问题上试过才知道。
    </>
  ),
  survey: (seeds, without, withTabu) =>
    `你的浏览器刚才用这组圆饼试了 ${seeds} 个随机起点：不用禁忌，成功 ${without} 次；用了禁忌，成功 ${withTabu} 次。`,
  table: { disc: "圆饼", radius: "半径", energy: "自身势能", pain: "相对痛苦度" },
  ledger: { off: "无禁忌", on: "有禁忌", fits: "✓ 装下了", stuck: "仍然卡壳" },
  captions: {
    jam: "一个卡壳的格局，红色是嵌入的部分。",
    pain: "橙色越深，相对痛苦度越大。",
    search: "每一轮挑中的圆饼。画斜线的在禁忌中。",
  },
};
