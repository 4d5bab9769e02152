import { Formula } from "../../parts/Formula";
import { Ink } from "../../parts/Prose";
import type { en } from "./en";

export const zh: typeof en = {
  title: "一根橡皮筋",
  summary: "一种力把圆饼推开，另一种力把它们拉回平衡。",
  picture: "六个圆饼，一根橡皮筋连着它们的质心和容器中心",
  caption: "黑白相间的小圆是质心，十字是容器中心。",
  offset: "质心偏移",
  fine: "精调",
  intro: (
    <>
      <p>
        这些圆饼装是装下了，转起来却会晃，因为质心 <Formula tex="c" />{" "}
        不在正中。弹力管不了这件事，于是我们在质心和容器中心之间拴一根橡皮筋。拖动一个圆饼，看看它怎样伸缩。
      </p>
      <p>
        橡皮筋一<dfn>拉</dfn>，所有圆饼就一起平移，恰好让质心回到正中。每个圆心 <Formula tex="x" />{" "}
        的位移都相同：
      </p>
    </>
  ),
  pull: {
    ask: "从没有重叠的格局出发，拉一次，问题就解决了吗？",
    choices: { fits: "解决了，既装得下又平衡", overlaps: "没有，会出现重叠" },
    result: (offset, energy) =>
      `圆饼整体平移了 ${offset}，质心回到了正中。可是有的圆饼被压进了容器壁，势能从 0 升到了 ${energy}。把它们推回去，平衡又会被破坏。`,
  },
  phases: (
    <p>
      要消除的偏差有两种：<Ink tone="overlap">重叠</Ink>
      和不平衡。求解器轮流处理：先推到圆饼不再动，拉一次，再接着推，这是
      <dfn>粗调</dfn>。等两方面的偏差都很小了，就转入<dfn>精调</dfn>：同一步里又推又拉，把剩下的一点也磨掉。
    </p>
  ),
  run: {
    ask: "让它运行，注意看曲线。然后自己把圆饼打乱，再运行一次。",
    go: "开始推拉",
    solved: (moves, energy, offset) =>
      `走了 ${moves} 步，既装下了又平衡了：势能 ${energy}，质心偏移 ${offset}。质心偏移的曲线每骤降一次，就是橡皮筋拉了一次，红色的势能随即回升。`,
    stuck: (moves, energy, offset) =>
      `从这个格局出发，走了 ${moves} 步只好放弃：势能 ${energy}，质心偏移 ${offset}。推和拉总在互相抵消。换个摆法，或者重新开始。`,
  },
  outro: (
    <p>
      为什么要先粗后精？求解器要试许多初始格局，也叫<dfn>起点</dfn>
      。多数起点都走不通，粗调就足以看出这一点。精细的功夫，只留给有希望的格局。
    </p>
  ),
};
