import type { qpas as english } from "../../en/methods/qpas";
import { brief, count } from "../../numbers";
import { rich, strong, term } from "../../rich";
import { nouns } from "../words";

export const qpas: typeof english = {
  name: "QPAS",
  title: "基于动作空间的拟物算法",
  summary: "弹性圆饼互相推开。卡壳时，被挤得最厉害的那个跳进一块空白矩形。",
  about(subject) {
    const { item } = nouns(subject);
    return {
      lines: [
        "取 m 个格局中的下一个（起初随机生成）",
        `推开：互相嵌入的${item}彼此分开`,
        subject.balance ? "拉回：把质心拉向容器中心" : "拉回：没有平衡约束，无须进行",
        subject.balance ? "精调：同时推开和拉回" : "精调：推掉最后一点嵌入",
        "势能为零？装下了；卡壳？换下一个格局",
        "保留本轮挤压最轻的格局",
        "化圆为方，列出动作空间",
        `最痛苦的${item}跳入其中之一；转 2`,
      ],
      glossary: {
        pain: `相对于自身大小，一个${item}被挤得多厉害：它的弹性势能除以半径的平方。`,
        stuck:
          "QPAS 的力几乎不再降低势能。这些力并不是势能的梯度，所以这里未必是真正的局部极小点。“为何卡壳”标签页可以查明。",
      },
      narration: {
        stuck: (level, moves) =>
          rich`${strong("卡壳。", "stuck")}移动 ${count(moves)} 次后，这些力已降不动${term("势能", "energy")}，它停在 ${brief(level)}。换一种力也许可以。`,
      },
    };
  },
};
