import type { en } from "./en";

export const zh: typeof en = {
  title: "在别处使用",
  embed: {
    name: "复制嵌入代码",
    note: "在你自己的网页里播放这次运行",
    local: "这个地址只能在本机打开",
    copyByHand: "请复制这段代码：",
    shown: "代码已显示，请手动复制",
  },
  file: {
    name: "下载单文件版 Quasipack",
    note: "双击即可打开，无需联网",
    needsNetwork: "下载这个文件需要联网",
  },
  offline: "本页已存入浏览器，断网也能使用。",
  persisted: "浏览器已同意不清除本页和你的工作。",
  notPersisted: "但浏览器可能清除本页和你的工作，例如 Safari 在 7 天未访问后就会清除。下载的文件不受影响。",
};
