import type { Strings } from "..";
import { brief, count } from "../numbers";

export const experiment: Strings["experiment"] = {
  open: "实验",
  title: "提前终止划算吗？现场重做 LS 的表 1",
  intro:
    "先让算例 1.1 的许多随机起点各自算到底，再看 16 道关卡分别会怎样处置它们：移动到第 k* 次时势能仍高于 u* 的起点，会被关卡拦下。",
  preset: "实验条件",
  presets: { ours: "我们的：容器较紧", paper: "论文的" },
  radius: "容器半径 R",
  stepSize: "步长 α",
  seed: "随机种子",
  run: "运行",
  stop: "停止",
  progress: "进度",
  conditions: (radius, stepSize) => `测量条件：R = ${radius}，α = ${stepSize}。`,
  tally: (starts, successes, failures, group) =>
    `已试 ${count(starts)} 个起点。成功组 ${successes}/${group}，失败组 ${failures}/${group}。`,
  stopped: "你提前停止了实验，所以这些数字依据的起点较少。",
  fewSuccesses: (found, group) =>
    found === 0
      ? "没有一个起点成功，因此没有误判率。"
      : `成功组没有凑满：误判率只依据 ${found} 个起点，而不是 ${group} 个。`,
  fewFailures: (found, group) =>
    found === 0
      ? "没有一个起点失败，因此没有漏判率。"
      : `失败组没有凑满：漏判率只依据 ${found} 个起点，而不是 ${group} 个。`,
  misjudged: { name: "误判", about: "本会成功，却被关卡拦下。" },
  missed: { name: "漏判", about: "终将失败，却被关卡放行。" },
  speedUp: { name: "加速比", about: "同样的移动次数能多试多少起点。收益：多得多少次成功。" },
  moves: "k*",
  energy: (energy) => `u* ${energy}`,
  none: "–",
  rate: (share) => `${Number((100 * share).toFixed(1))}%`,
  paperRate: (rate) => `论文 ${rate}`,
  times: (ratio) => `${brief(Number(ratio.toFixed(2)))}×`,
  gain: (times) => `收益 ${times}`,
  claim: "论文称可加速 5 到 10 倍，选用的关卡是 k* = 1,000、u* = 1e-3（已框出）。",
  measured: (speedUp) => `我们在该处测得的起点数是原来的 ${brief(speedUp)} 倍。`,
  measuredWithGain: (speedUp, gain) =>
    `我们在该处测得的起点数是原来的 ${brief(speedUp)} 倍，成功次数是原来的 ${brief(gain)} 倍。`,
  caveat:
    "我们试过的设置都得不出论文中的计数。按论文的条件，起点不论好坏，几乎都会被它的关卡拦下；我们另选了条件，以便看清论文所说的得失。",
};
