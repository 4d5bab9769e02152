import type { ls as english } from "../../en/methods/ls";
import { brief, count } from "../../numbers";
import { rich, strong, term } from "../../rich";
import { nouns } from "../words";

export const ls: typeof english = {
  name: "LS",
  title: "带提前终止的局部搜索",
  summary: "从随机起点一路下坡。到关卡时势能仍然偏高，就放弃它，换一个起点。",
  about(subject) {
    const { item } = nouns(subject);
    return {
      lines: [
        `开始：随机撒下${item}`,
        subject.balance ? "下坡一步：减小嵌入和不平衡量" : "下坡一步：减小嵌入",
        "关卡：第 k* 次移动时势能高于 u*？转 1",
        "到了平地：势能为零则装下，否则转 1",
      ],
      glossary: {
        pain: `相对于自身大小，一个${item}被挤得多厉害：它的弹性势能除以半径。LS 本身并不使用它。`,
        round: "并排显示的一批起点。各个起点互不借鉴。",
        stuck: "坡度几乎消失，势能却还有剩余：这里是局部极小点，或在它附近。LS 只能从头再来。",
      },
      narration: {
        stuck: (level, moves) =>
          rich`${strong("卡壳。", "stuck")}移动 ${count(moves)} 次后，下降趋于平缓，${term("势能", "energy")}停在 ${brief(level)}。LS 不会跳坑，只好从头再来。`,
      },
    };
  },
};
