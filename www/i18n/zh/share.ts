import type { Loss } from "#wasm/quasipack.js";
import type { Strings } from "..";
import { lengths } from "../en/subject";
import { count } from "../numbers";
import { list, sizeName } from "./words";

const DROPPED: Record<Loss, string> = {
  labels: "标签",
  colours: "颜色",
  masses: "质量",
  units: "单位",
  pins: "固定位置",
  gap: "间隙",
  wallGap: "壁间隙",
  apart: "最小间距",
  box: "矩形容器",
  balanceRule: "平衡限值",
  scale: "比例",
  order: "顺序",
};

export const share: Strings["share"] = {
  title: "分享",
  racing: "正在显示竞赛。要分享或下载其中最好的格局，请先停止竞赛，再选择“重放获胜者”。",
  working: "请稍候…",
  downloaded: "已下载",
  failed: "没有成功。请重试，或换一种方式。",
  link: {
    title: "链接",
    run: "复制这次运行的链接",
    runNote: "从第一步打开",
    moment: "复制此刻的链接",
    momentNote: (step) =>
      step === undefined ? "打开后暂停在复制时的那一步" : `打开后暂停在第 ${count(step)} 步`,
    copied: "已复制",
    copyByHand: "请复制此链接：",
    shown: "链接已显示，请自行复制",
    fromDisk:
      "本页是你电脑上的一个文件，所以只复制了链接中从“#”开始的部分。把它接在任何 Quasipack 的网址后面即可。",
    tooLarge: "这个问题太大，链接放不下。请保存运行，改为发送文件。",
    traceTooLarge: "这条轨迹太大，链接放不下。请直接发送文件。",
  },
  save: { title: "文件", name: "保存这次运行", note: "含问题、设置、编辑、步数和格局" },
  layout: {
    title: "下载格局",
    choose: "哪个格局",
    which: { best: "已验证的最好格局", live: "当前格局" },
    certified: (subject, size) => `已验证，${sizeName(subject)}为 ${lengths(subject)(size)} ✓`,
    noBest: "还没有已验证的格局。",
    liveCertified: "当前格局已通过验证 ✓",
    notCertified: "未经验证：物体可能互相嵌入。",
    formats: {
      csv: { name: "CSV", note: "表格，任何程序都能读" },
      xlsx: { name: "Excel", note: "同一表格的工作簿" },
      json: { name: "JSON", note: "供程序使用，可完整读回" },
      pac: { name: ".pac", note: "Müller 的格式" },
      pck: { name: ".pck", note: "Packomania 的格式" },
      svg: { name: "SVG", note: "带标注的论文插图" },
      png: { name: "PNG", note: "同一幅图，印刷分辨率" },
      dxf: { name: "DXF", note: "用于 CAD，按实际尺寸" },
    },
    drops: (losses) => `不保留${list.format(losses.map((loss) => DROPPED[loss]))}`,
  },
};
