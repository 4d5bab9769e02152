import type { Strings } from "..";
import { count, exact } from "../numbers";
import { nouns, sizeName } from "./words";

export const time: Strings["time"] = {
  playhead: "播放位置",
  stepOf: (step, end) => `第 ${count(step)} 步，共 ${count(end)} 步`,
  inSight: (from, to) => `第 ${count(from)} 至 ${count(to)} 步`,
  onTimeline: "焦点在时间轴上时",
  keys: "方向键移动一步，按住 Shift 移动多步。Page Up 和 Page Down 大步跳转，Home 和 End 跳到两端。+ 和 − 缩放，0 显示整个运行。",
  replay: "重放",
  replaying: (step) => `正在重放到第 ${count(step)} 步…`,

  rows: {
    events: { name: "事件", next: "转到下一个事件" },
    stuck: { name: "卡壳", next: "转到下一个卡壳的格局" },
    jumps: { name: "跳坑", next: "转到下一次跳坑" },
    tabu: { name: "禁忌", next: "转到下一次禁忌" },
    bests: { name: "纪录", next: "转到下一个新纪录" },
    edits: { name: "编辑", next: "转到下一次编辑" },
    probes: { name: "试探", next: "转到下一次试探" },
  },
  bestsHint: "在这些步，已验证的最好容器变小了。",
  editsHint: "在这些步，你修改了运行。",

  goTo: {
    jump: (step) => `转到第 ${count(step)} 步的跳坑`,
    probe: (probe, size, subject) => `转到第 ${count(probe)} 次试探，${sizeName(subject)} ${size}`,
    candidate: (place) => `转到格局 ${count(place)}`,
  },

  tools: {
    zoomIn: "放大时间轴",
    zoomOut: "缩小时间轴",
    fit: "显示整个运行",
    earlier: "往前看",
    later: "往后看",
    loop: "循环",
    loopHint: "反复播放当前可见的这一段。要另选一段，请按住 Shift 在图上拖动。",
    looping: (from, to) => `循环播放第 ${count(from)} 至 ${count(to)} 步。`,
  },

  breaks: {
    title: "断点…",
    clear: "全部清除",
    lines: "算法执行到某一行",
    line: (line) => `在第 ${count(line)} 行暂停`,
    when(subject) {
      const { item } = nouns(subject);
      return {
        stuck: "格局卡壳",
        jump: `任一${item}跳坑`,
        tabu: `有${item}被禁忌`,
        phaseChange: "阶段改变",
        probeEnd: "一次试探结束",
        newBest: "出现新纪录",
        itemJumps: `指定的${item}跳坑`,
        energyBelow: "势能低于",
        step: "运行到指定步数",
      };
    },
    fields: (subject) => ({
      itemJumps: `要监视的${nouns(subject).item}`,
      energyBelow: "低于多少势能时暂停",
      step: "在第几步暂停",
    }),
    refusals: (subject) => ({
      itemJumps: `请填写本次运行中某个${nouns(subject).item}的编号或标签。`,
      energyBelow: "势能必须是大于 0 的数，例如 1e-6。",
      step: "步数必须是不小于 1 的整数。",
    }),
    stopped(subject) {
      const { item } = nouns(subject);
      return {
        stuck: "已暂停：格局卡壳",
        jump: `已暂停：有${item}跳坑`,
        tabu: `已暂停：有${item}被禁忌`,
        phaseChange: "已暂停：阶段改变",
        probeEnd: "已暂停：试探结束",
        newBest: "已暂停：出现新纪录",
        itemJumps: (name) => `已暂停：${item} ${name} 跳坑`,
        energyBelow: (energy) => `已暂停：势能低于 ${exact(energy)}`,
        step: (step) => `已暂停在第 ${count(step)} 步`,
        line: (line) => `已暂停在第 ${count(line)} 行`,
      };
    },
  },
};
