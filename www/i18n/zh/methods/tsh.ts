import type { tsh as english } from "../../en/methods/tsh";
import { brief, count } from "../../numbers";
import { rich, strong, term } from "../../rich";
import { nouns } from "../words";

export const tsh: typeof english = {
  name: "TSH",
  title: "装球问题的禁忌搜索",
  summary: "被挤得最厉害的球逐个尝试空位点。有改进才保留；屡试不成的球被列入禁忌。",
  caveat: "论文取 ε = 1e-8，容许球之间的嵌入深度达到 0.0001，所以它的许多半径略微偏小。我们不容许任何嵌入。",
  about(subject) {
    const { item } = nouns(subject);
    return {
      lines: [
        `开始：随机撒下${item}，然后下降`,
        `最痛苦的${item} → 空位点`,
        "下降：一路下坡，直到卡壳",
        "势能为零？装下了",
        "势能降低，且不在禁忌中？接受；转 2",
        "在禁忌中，但迄今最好？接受，并解禁",
        "否则撤回这次跳坑，再试一次",
        `次数用尽？列入禁忌，换下一个${item}`,
      ],
      glossary: {
        round: "一个起点，连同由它引出的全部回合。",
        stuck: "沿梯度下降几乎不再降低势能：这里是局部极小点，或在它附近。",
        tabu: `所有尝试都失败了的${item}。它仍然可以跳坑，但结果必须是迄今最好的才算数。每有一次尝试被接受，它就离解禁近一步。`,
      },
      narration: {
        stuck: (level, moves) =>
          rich`${strong("卡壳。", "stuck")}移动 ${count(moves)} 次后，${item}都停了下来，${term("势能", "energy")}为 ${brief(level)}。小步移动已不能再降低它。`,
      },
    };
  },
};
