import type { Need, Part } from "#wasm/quasipack.js";
import type { Strings } from "..";
import { brief, count } from "../numbers";
import { methods } from "./methods";

const unserved: Record<Need, (method: string, offer: string) => string> = {
  balance: (method, offer) => `${method} 无法满足平衡约束：它只看嵌入，不看质量。可以改用“${offer}”。`,
  spheres: (method, offer) => `${method} 无法装球：它只适用于平面。可以改用“${offer}”。`,
  box: (method, offer) => `${method} 无法装填矩形容器：它的论文只讨论圆形容器。可以改用“${offer}”。`,
  apart: (method, offer) => `${method} 无法让指定的物体保持距离：它只有一个统一的间隙。可以改用“${offer}”。`,
};

const parts: Record<Part, string> = {
  containerMark: "标记 #CONTAINER",
  contentMark: "标记 #CONTENT",
  shape: "形状 Circle 或 Sphere，且容器与物体须一致",
  count: "个数",
  ball: "半径和中心坐标",
  sameNumbers: "与前面各行一样多的数",
};

export const refusals: Strings["refusals"] = {
  causes: {
    missing: (place) => `${place}：没有填写。`,
    notANumber: (place, { text }) => `${place}：“${text}”不是数。`,
    notWhole: (place, { value }) => `${place}：${value} 不是整数。`,
    notASwitch: (place) => `${place}：必须是 true 或 false。`,
    notPositive: (place, { value }) => `${place}：必须大于 0，现在是 ${value}。`,
    outOfRange: (place, { value, min, max }) => `${place}：必须在 ${min} 到 ${max} 之间，现在是 ${value}。`,
    unknown: (place, { text }) => `${place}：无法识别“${text}”。`,
    tooMany: (place, cause) =>
      `${place}：将有 ${count(cause.count)} 个物体，而上限是 ${count(cause.limit)} 个。`,
    tooLarge: (place, { megabytes }) => `${place}：超过了 ${megabytes} MB 的上限。`,
    unpacksTooLarge: (place, { megabytes }) => `${place}：解压后超过了 ${megabytes} MB 的上限。`,
    tooWide: (place, { limit }) => `${place}：超过了 ${count(limit)} 列的上限。`,
    tooLong: (place, { limit }) => `${place}：超过了 ${count(limit)} 行的上限。`,
    heap: (place) => `${place}：互相嵌入的物体超过了两百万对。`,
    strayByte: (place) => `${place}：有一个字节在此文件的编码中不是任何字符。`,
    notText: (place) => `${place}：既不是文本，也不是工作簿。`,
    locked: (place) => `${place}：设有密码。请另存一份不带密码的副本。`,
    damaged: (place) =>
      `${place}：已损坏，或者不是 .xlsx、.ods 或 .xls 工作簿。请用表格软件重新保存，或另存为 CSV。`,
    noSizeColumn: (place) => `${place}：没有哪一列是半径、直径或面积。请指定一列。`,
    noHeader: (place) => `${place}：没有表头说明各列是什么。请为每一列选择含义。如果都是半径，请每行写一个。`,
    twoColumns: (place, { first, second }) =>
      `${place}：“${first}”和“${second}”给出的是同一个量。请把其中一列设为“忽略”。`,
    halfACentre: (place) => `${place}：中心坐标需要同时有 x 和 y。`,
    pinWithoutCentre: (place) => `${place}：固定的物体需要中心坐标。请给出 x 和 y，球还需要 z。`,
    notYesOrNo: (place, { text }) =>
      `${place}：“${text}”既不是“是”也不是“否”。如果此列与固定无关，请把它设为“忽略”。`,
    copiesPlaced: (place) => `${place}：带中心坐标的物体，数量必须是 1。`,
    ragged: (place) => `${place}：单元格与表头对不上。含逗号的单元格需要加引号。`,
    openQuote: (place) => `${place}：这里的引号没有闭合。`,
    ambiguousNumber: (place, { text }) =>
      `${place}：“${text}”中的符号可能是小数点，也可能是千位分隔符或两个数的分隔符。`,
    mixedDecimals: (place, { text }) => `${place}：“${text}”的小数点写法与其他数不同。`,
    mixedUnits: (place, { unit, wanted }) => `${place}：“${unit}”无法换算为“${wanted}”。`,
    noUnit: (place) => `${place}：没有单位，而其他各行的单位不止一种。`,
    notALength: (place, { unit }) =>
      `${place}：“${unit}”不是已知的长度单位。如果尺寸是长度，请把它改为“毫米”等单位。`,
    gauge: (place, { text }) =>
      `${place}：“${text}”是线规之类的规格号，无法得知外形尺寸。请另用一列给出外径。`,
    unsavedFormula: (place, { cell }) =>
      `${place}：${cell} 中的公式没有保存计算结果。请在此输入数值，或用电子表格软件打开文件，全部重新计算后保存。`,
    unclearTotals: (place, { text }) => `${place}：标签是“${text}”，却不等于上面各行之和。请删除它或改名。`,
    longLabel: (place, { limit }) => `${place}：标签最多 ${limit} 个字符。`,
    expected: (place, { wanted }) => `${place}：这里应当是${parts[wanted]}。`,
    wrongCount: (place, { stated, found }) =>
      `${place}：声明有 ${count(stated)} 个物体，实际有 ${count(found)} 个。`,
    unknownSeries: (place) => `${place}：中心坐标与 Packomania 的任何半径系列都不符。请恢复文件原来的名字。`,
    notJson: (place, { column }) => `${place}：不是有效的 JSON（见第 ${column} 列）。`,
    badField: (place, { field }) => `${place}：字段“${field}”缺失或有误。`,
    notAFrame: (place, { column }) => `${place}：不是含有中心坐标列表的 JSON 对象（见第 ${column} 列）。`,
    coordinates: (place, { wanted }) => `${place}：每个中心需要 ${wanted} 个坐标。`,
    newer: (place) => `${place}：它是由更新版本的 Quasipack 写出的。`,
    readOnly: () => "轨迹不能编辑。请从它的格局启动一种算法，再编辑那次运行。",
    noMasses: (place) => `${place}：这些物体没有质量，无从平衡。`,
    tooFine: (place, { least }) => `${place}：在这个尺度下，计算机的数值分辨不了小于 ${brief(least)} 的量。`,
    sides: (place, { wanted, found }) =>
      `${place}：这些物体的容器需要 ${wanted} 个边长，而不是 ${found} 个。`,
    pinned: (place) => `${place}：它已被固定。请取消固定，或移动它的固定位置。`,
    oneSize: (place) => `${place}：除固定的物体外，必须有且只有一种大小的物体可供计数。`,
    tooManyPairs: (place, { limit }) => `${place}：涉及的物体超过了 ${count(limit)} 对的上限。`,
    twoContainers: (place) => `${place}：边长已经确定了容器。请去掉半径或边长比。`,
    unserved: (_place, { method, need, offer }) => unserved[need](methods[method].name, methods[offer].name),
  },
  file: "文件",
  cell: (line, column, title) =>
    title ? `第 ${line} 行第 ${column} 列“${title}”` : `第 ${line} 行第 ${column} 列`,
  key: (item, key) => `物体 ${item} 的“${key}”`,
  items: "物体",
  item: {
    radius: (item) => `物体 ${item} 的半径`,
    mass: (item) => `物体 ${item} 的质量`,
    centre: (item) => `物体 ${item} 的中心`,
  },
  line: (line) => `第 ${line} 行`,
  lineField: {
    radius: (line) => `第 ${line} 行的半径`,
    mass: (line) => `第 ${line} 行的质量`,
    centre: (line) => `第 ${line} 行的中心 (x, y)`,
  },
  setting: "设置",
  options: {
    instance: "问题",
    method: "算法",
    container: "容器半径",
    target: "目标半径",
    seed: "随机种子",
    steps: "步数上限",
    dim: "维数",
    mass: "质量",
    maxOffset: "质心偏移的限值",
    maxUnbalance: "不平衡量 J 的限值",
    gap: "间隙",
    wallGap: "与容器壁的间隙",
    apart: "最小距离",
    box: "容器的边长",
    aspect: "容器的边长比",
    howMany: "能装多少个",
    encoding: "编码",
    sheet: "工作表",
    column: "列",
    omega: "角速度 ω",
  },
};
