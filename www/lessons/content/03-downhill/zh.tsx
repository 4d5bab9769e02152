import { Formula } from "../../parts/Formula";
import type { en } from "./en";

export const zh: typeof en = {
  title: "顺坡而下",
  summary: "顺着力的方向走，步子不能太小，也不能太大。",
  picture: "七个等大的圆饼，箭头表示它们受的力",
  caption: "灰色曲线是之前的尝试。1e-4 即 0.0001。",
  size: "步长",
  intro: (
    <>
      <p>
        这七个圆饼被随手堆在一起。凡是与一个圆饼重叠的东西都在推它，合力 <Formula tex="F" />{" "}
        就是图中的箭头。箭头所指，正是势能下降最快的方向，也就是“下坡”。
      </p>
      <p>
        每走一步，所有圆饼都沿各自的箭头挪一点，然后重新计算受力。圆心 <Formula tex="x" /> 挪多远，由
        <dfn>步长</dfn> <Formula tex="h" /> 决定：
      </p>
    </>
  ),
  small: { ask: (size, moves) => `先小心一点：用步长 ${size} 走 ${moves} 步。`, go: "开始下降" },
  large: {
    ask: (size) => `再大胆一点，把步长加到 ${size}。圆饼会怎么样？`,
    choices: { arrives: "很快停稳", crawls: "还是很慢", bounces: "停不下来" },
  },
  find: (moves) => `找一个步长，让势能曲线在 ${moves} 步之内降到图的底部。松开滑块就开始下降。`,
  fates: {
    arrives: (size, moves, energy) =>
      `步长为 ${size} 时，圆饼 ${moves} 步就停稳了。势能降到 ${energy}，可以算作装下了。`,
    crawls: (size, moves, energy) =>
      `步长为 ${size} 时，势能一直在降，可是走完 ${moves} 步还有 ${energy}。步长太小了。`,
    bounces: (size, moves, energy) =>
      `步长为 ${size} 时，圆饼总是冲过头，来回弹跳，走完 ${moves} 步势能还有 ${energy}。步长太大了。`,
  },
  outro: (
    <p>
      这样连续走下去，叫作一次<dfn>下降</dfn>
      。最合适的步长离引起弹跳的步长并不远，而且因格局而异。页末的论文提出了几种算法，各有一个字母简称。这里演示的
      LS 是最早的一种，始终用同一个步长；后来的算法则边走边试：起步迈得大，一旦势能回升，就把步长缩短。
    </p>
  ),
};
