import type { Strings } from "..";
import { count } from "../numbers";

export const shell: Strings["shell"] = {
  title: "Quasipack",
  description: "在浏览器里观察、追问并干预拟物拟人的圆形装填算法。",
  nav: "页面导航",
  workbench: "工作台",
  views: { learn: "课程", compare: "对比", present: "演示", tour: "巡展", embed: "插图" },
  view: {
    loading: "正在加载…",
    failed: "Quasipack 的这一部分未能加载。请检查网络后重试。",
    broken: "显示时出了问题。你的设定仍然保留着。",
    unknown: "此链接指向的页面，在这个版本的 Quasipack 中不存在。",
  },
  languageFailed:
    "英文未能加载，请检查网络后重试。English could not be loaded. Check your connection, then try again.",
  setup: "设定运行",
  panels: "面板",
  tabs: { explain: "解说", inspect: "查看", why: "为何卡壳", events: "事件", settings: "设置" },
  dismiss: "知道了",
  close: "关闭",
  cancel: "取消",
  offers: {
    method: (name) => `改用“${name}”`,
    balanceOff: "关闭平衡约束",
    massByArea: "按大小赋予质量",
    ownRule: "使用问题自带的约束",
  },
  retry: "重试",
  failures: {
    "no-wasm":
      "求解器需要支持 SIMD 的 WebAssembly，而此浏览器不支持或已将它关闭（如锁定模式）。请启用它，或改用 Safari 16.4、Chrome 117、Firefox 121 或更新的版本。",
    "load-failed": "求解器未能加载。请检查网络后重试。你的设定仍然保留着。",
    crashed: "求解器意外停止。你的设定仍然保留着，可以重新运行。",
  },
  resumed: "已回到你上次离开的地方。",
  recent: "最近",
  dropped: {
    keptItems: "你对物体的改动已保留。",
    all: (parts) => `新的运行不再保留${parts.join("、")}。`,
    edits: (edits) => `对格局的 ${count(edits)} 次编辑`,
    settings: (settings) => `改动过的 ${count(settings)} 项设置`,
    steps: "步数上限",
    layout: "给定的格局",
    masses: "原有的质量",
  },
  undoChange: "撤销此更改",
  afresh: "重新开始",
  atRisk: "此浏览器的存储已被禁用或已满，而这个问题太大，地址栏也放不下。刷新页面就会丢失它。",
  detour: {
    outdated: {
      live: "搜索算法的版本已与当时不同，所以改从保存的格局继续。",
      best: "搜索算法的版本已与当时不同，所以改从保存的最好格局继续。",
      anew: "搜索算法的版本已与当时不同，所以这次运行的过程可能不一样。",
    },
    reasons: {
      differs: (step) => `这个版本的 Quasipack 重放的结果不同：第 ${count(step)} 步与保存时不一致。`,
      refused: () => "这个版本的 Quasipack 无法重放这次运行。",
      crashed: () => "求解器在重放时意外停止。",
      cancelled: (step) => `重放还没到第 ${count(step)} 步就被停止了。`,
      unfinished: () => "你上次的工作已连续两次未能打开。",
    },
    showing: {
      live: "现改从保存的格局继续。",
      best: "现改从保存的最好格局继续。",
      replay: "没有保存的格局可以代替，所以这里显示的是新的重放结果。",
      defaultRun: "现改为显示默认的运行。",
    },
    open: { live: "打开保存的格局", best: "打开保存的最好格局" },
    replay: "重放",
  },
  badLink: {
    newer: "此链接由更新版本的 Quasipack 生成，现改为显示默认的运行。",
    cutShort: "此链接在传递途中被截断或损坏，现改为显示默认的运行。请对方重发链接，或发来保存的运行。",
    tooLarge: "此链接的内容超出了上限，现改为显示默认的运行。",
    omitted: (name) =>
      name
        ? `文件“${name}”太大，链接放不下，现改为显示默认的运行。请打开该文件或保存的运行来查看。`
        : "问题太大，链接放不下，现改为显示默认的运行。请打开保存的运行来查看。",
    badKey: (key) => `无法读取此链接中的“${key}”，现改为显示默认的运行。`,
    refused: (reason) => `此链接无法运行，现改为显示默认的运行。${reason}`,
  },
};
