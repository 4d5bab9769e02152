import type { en } from "./en";

export const zh: typeof en = {
  open: "在 Quasipack 中打开",
  cannotShow: "Quasipack 无法显示这次运行。",
  badValue: (key, text, choices) => `“${key}”不能取“${text}”。可选的值有：${choices.join("、")}。`,
  badKey: (key) =>
    key === "problem"
      ? "“problem”与自定义的“radii”“masses”只能二选一。"
      : `参数“${key}”不存在、取值有误，或与其他参数冲突。`,
  faults: {
    newer: "它的地址由更新版本的 Quasipack 生成。",
    cutShort: "它的地址被截断或已损坏，请重新复制嵌入代码。",
    tooLarge: "它的地址所含内容超出了链接的上限。",
    omitted: "这个问题太大，地址里放不下。",
  },
};
