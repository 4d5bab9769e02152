import type { qpcfa as english } from "../../en/methods/qpcfa";
import { hasPins, lengths } from "../../en/subject";
import { brief, count } from "../../numbers";
import { rich, strong, term } from "../../rich";
import { acrossWall } from "../narration";
import { nouns } from "../words";

const energy = term("势能", "energy");
const centroid = term("质心", "centroid");

export const qpcfa: typeof english = {
  name: "QPCFA",
  title: "先粗调后精调的拟物算法",
  summary: "推开与拉回先轮流进行，再同时进行。在最好的两个格局中，被挤得最厉害的圆饼跳向空位点。",
  about(subject) {
    const { item } = nouns(subject);
    const length = lengths(subject);
    return {
      lines: [
        "取下一个随机格局",
        `粗调：推开互相嵌入的${item}`,
        subject.balance ? "粗调：把质心拉回中心；转 2" : "粗调：无须拉回；转 2",
        subject.balance ? "精调：同时推开和拉回" : "精调：推掉最后一点嵌入",
        "势能为零？装下了；否则换下一个格局",
        "保留本轮最好的几个格局",
        `最痛苦的${item} → 空位点；转 2`,
      ],
      stages: [
        { name: "粗调", concept: "coarse", phases: ["push", "pull"] },
        { name: "精调", concept: "fine", phases: ["fine"] },
      ],
      glossary: {
        round: "依次松弛的一批格局。下一轮从其中最好的几个跳坑。",
        stuck:
          "QPCFA 的力几乎不再降低势能。这些力并不是势能的梯度，所以这里未必是真正的局部极小点。“为何卡壳”标签页可以查明。",
      },
      narration: {
        push: (level, moves) =>
          rich`${strong("粗调：推开。", "coarse")}每处${term("嵌入", "overlap")}由两个${item}分摊，小的退让得多。移动 ${count(moves)} 次后，${energy}为 ${brief(level)}。`,
        pull: (offset, across) =>
          rich`${strong("粗调：拉回。", "coarse")}全部${hasPins(subject) ? "自由的" : ""}${item}一起平移，使${centroid}回到中心。现在还偏 ${length(brief(offset))}。${acrossWall(across, item)}`,
        fine: (level, offset) =>
          rich`${strong("精调。", "fine")}粗调已接近目标，现在推开与拉回同时进行：${energy}为 ${brief(level)}，${centroid}偏离 ${length(brief(offset))}。`,
        fineUnbalanced: (level) =>
          rich`${strong("精调。", "fine")}粗调已接近目标，现在用极小的推动消去最后一点嵌入：${energy}为 ${brief(level)}。`,
        stuck: (level, moves) =>
          rich`${strong("卡壳。", "stuck")}移动 ${count(moves)} 次后，${term("粗调", "coarse")}结束，${energy}停在 ${brief(level)}。换一种力也许还能降低。`,
      },
    };
  },
};
