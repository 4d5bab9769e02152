import { Ink } from "../../parts/Prose";
import type { en } from "./en";

export const zh: typeof en = {
  title: "一道装填难题",
  summary: "亲手把几个圆饼装进圆里，再让它转起来。",
  picture: "圆形容器里的六个圆饼",
  caption: "拖动圆饼，或用 Tab 键选中后按方向键。",
  captionSpun: "黑白相间的小圆是质心，虚线圈固定不动。",
  radius: "容器半径",
  overlaps: "重叠处",
  offset: "质心偏移",
  intro: (
    <p>
      卫星的圆形底板上要安装一批仪器。从上往下看，每台仪器是一个圆饼，彼此不能<Ink tone="overlap">重叠</Ink>
      。圆饼的一种摆法，叫作一个<dfn>格局</dfn>。
    </p>
  ),
  pack: {
    ask: "拖动圆饼，直到图中不再有红色。",
    left: (overlaps) =>
      `还有 ${overlaps} 处重叠。${overlaps > 2 ? "不妨先把最大的两个放到相对的两侧。" : "就快好了：让大圆饼贴着容器壁挪一挪，腾出地方。"}`,
    fits: (radius) => `装下了！能容纳你这个格局的最小容器，半径是 ${radius}。`,
  },
  balance: (
    <p>
      事情还没完：卫星是要自转的。每个圆饼都有质量（这里与面积成正比），而自由旋转的物体总是绕着它的
      <dfn>质心</dfn>转。
    </p>
  ),
  spin: {
    ask: "现在让你摆的格局转起来，会怎么样？",
    choices: { smooth: "转得很平稳", shakes: "会晃动" },
    shakes: (offset, share) =>
      `它晃得像衣服堆在一边的洗衣机。你的质心偏离中心 ${offset}，是半径的 ${share}。把质心挪近一些，再点一次选项，让它重新转起来。`,
    overlapping: (ride) => `${ride}不过圆饼还有重叠，所以这还不算一个解。`,
    smooth: (offset, share) =>
      `转得很平稳：你的质心只偏离中心 ${offset}，是半径的 ${share}。用手摆到这一步可不容易。`,
  },
  problem: <p>所以，完整的问题是：圆饼互不重叠，质心落在正中，容器还要尽可能小。</p>,
  solve: {
    ask: "把同样的圆饼交给求解器，也就是这门课要讲的程序。",
    go: "求解并旋转",
    back: "回到我的格局",
    result: (radius, yours, offset) =>
      `你用的容器半径是 ${yours}，它只用了 ${radius}，质心偏移 ${offset}，只剩下计算机的舍入误差（1e-4 即 0.0001）。绿色表示这个格局已通过严格验证。`,
  },
  outro: (
    <p>
      最好的格局没有公式可套，摆法又多得试不完。求解器的办法一半学自物理，一半学自人的经验，后面几课会逐一介绍。
    </p>
  ),
};
