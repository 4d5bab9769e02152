import { brief, count } from "../../i18n/numbers";
import type { en } from "./en";

export const zh: typeof en = {
  title: "制作视频或 GIF",
  intro: "影片会像讲解节奏那样，在新出现的现象上多停一会儿。当前的运行不受影响。",
  fields: { from: "起始步", to: "结束步" },
  looped: "这是你在时间轴上设为循环的那一段。",
  notLooped: "在时间轴上把一段设为循环，这里就会自动填入。",
  faults: {
    notAStep: (field) => `“${field}”须是整数，例如 0 或 1,200。`,
    notLater: (field) => `“${field}”须在起始步之后。`,
  },
  format: "格式",
  formats: { video: "720p 视频", largeVideo: "1080p 视频", gif: "GIF" },
  longest: "最长",
  seconds: (seconds) => `${seconds} 秒`,
  make: "开始制作",
  cancel: "取消",
  tasks: { planning: "正在挑选值得看的时刻……", drawing: "正在逐帧绘制……" },
  cancelled: "已取消，没有保存任何文件。",
  done: (name, seconds, bytes) => `已下载 ${name}（${Math.round(seconds)} 秒，${brief(bytes / 1e6)} MB）。`,
  noEncoder: "此浏览器在这里无法编码视频。请改选 GIF，或用较新的浏览器通过 HTTPS 打开本页。",
  endsBefore: (step) => `这次运行在第 ${count(step)} 步就结束了，请从更早的一步开始。`,
  failed: "影片没能做成。请重试，或换一种格式、缩短范围。",
};
