import type { Strings } from "..";
import { count } from "../numbers";

export const why: Strings["why"] = {
  verdict: "诊断",
  running: "在任意格局上暂停，就能知道是什么卡住了它，怎样才能解开。",
  working: "正在松弛副本，寻找出路…",
  tooLarge: (limit) => `这个问题太大，无法诊断。最多可诊断 ${count(limit)} 个物体。`,
  seeking: "继续运行中…",
  nextStuck: "运行到下一个卡壳的格局",
  certify: "继续播放以验证它",
  playOn: "从这里继续播放",
  ask: { title: "在指定的容器中诊断", radius: "半径", diameter: "直径", submit: "诊断" },
  examples: {
    title: "卡壳的例子",
    each: {
      poised: { name: "三个排成一行", about: "不稳定平衡：一碰就解开" },
      balance: { name: "一重一轻", about: "只因平衡约束而卡住" },
      forces: { name: "17 个不等圆饼", about: "在 QPAS 的力作用下卡壳" },
    },
  },
};
