import type { fast as english } from "../../en/methods/fast";
import { nouns } from "../words";

export const fast: typeof english = {
  name: "快速法",
  title: "加压跳坑",
  summary: "我们自己的算法。容器壁向内挤压，自行找到大小，因此不用二分法；再靠跳坑寻找更紧凑的格局。",
  about(subject) {
    const { item } = nouns(subject);
    return {
      lines: [
        `开始：随机撒下${item}，或按点阵排列`,
        "只要还有胜算，就在压力下继续下降",
        "更好，或只差一点？接受",
        "可能是最好的？卸压，并验证",
        "跳坑：交换、填洞、抖动或扭转；转 2",
        "耐心用尽？减小压力，或转 1",
      ],
      glossary: {
        centroid: `全部${item}的质量中心。这种算法始终让它靠近中心，只有平衡的格局才能通过验证。`,
        gradient: "势能上升最快的方向。L-BFGS 记得最近的几个梯度，所以每一步都比径直下坡好得多。",
        jump: `对已接受的格局做一次突变：两个${item}交换，一个${item}移入空洞，或者许多${item}一起抖动、扭转。`,
        round: "一个起点，连同由它引出的全部跳坑。",
        stuck: "嵌入向外的推力与容器壁向内的压力相当，小幅移动已经没有收益。",
      },
    };
  },
};
