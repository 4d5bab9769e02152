import type { Strings } from "..";
import { count, exact, roughPoint } from "../numbers";
import { list, nouns, series } from "./words";

type Files = Strings["files"];

const summary: Files["dialog"]["summary"] = ({ count: items, dim, masses, placed, pins, unit }) => {
  const extras = [masses && "质量", placed && "中心坐标"].filter((extra) => extra !== false);
  const parts = [
    `${count(items)} 个${nouns({ dim }).item}`,
    extras.length > 0 && `含${list.format(extras)}`,
    pins > 0 && `其中 ${count(pins)} 个固定`,
    unit && `单位为 ${unit}`,
  ];
  return parts.filter(Boolean).join("，");
};

const rows = (lines: number[], total: number) =>
  `第 ${series(lines)} 行${total > lines.length ? `及另外 ${count(total - lines.length)} 行` : ""}`;

export const files: Files = {
  open: "打开",
  hint: "打开零件清单、格局、轨迹或保存的运行，也可以把它拖到或粘贴到页面的任何位置。文件只在本机读取，不会上传。",
  drop: "松开即可打开文件",
  dropNote: "零件清单（CSV、xlsx、xls、ods）、格局（CSV、JSON、.pac、.pck）、轨迹或保存的运行。",
  pasted: "粘贴的内容",
  own: {
    title: "你自己的物体",
    name: "自定义",
    paste: "粘贴电子表格的单元格，或输入半径",
    preview: "预览",
    edit: "用表格编辑此问题",
    resume: "继续编辑未完成的表格",
  },
  news: {
    label: "关于此文件",
    refused: (name, reason) => `未能打开“${name}”。${reason}`,
    unreadable: (name) => `未能打开“${name}”：浏览器无法读取它。`,
    noReader: (name) => `读取程序加载失败，未能读取“${name}”。请检查网络，刷新页面后重试。`,
    reading: (name) => `正在读取“${name}”…`,
    thinned: (name) => `轨迹“${name}”很长，已经抽稀，只显示其中一部分帧。`,
    container: (name, radius) =>
      `“${name}”给出的容器半径是 ${exact(radius)}。画面显示的是能装下此格局的最小容器。`,
    box: (name, sides) =>
      `“${name}”给出的矩形容器是 ${sides.map((side) => exact(side)).join(" × ")}。画面显示的是能装下此格局的最小容器。`,
    useContainer: "使用文件中的容器",
  },
  dialog: {
    title: (name) => `物体（${name}）`,
    summary,
    goToFault: "转到该单元格",
    pack: (dim, placed) => (placed ? "打开此格局" : `装填这些${nouns({ dim }).item}`),
  },
  notes: {
    label: "读取方式",
    each: {
      encoding: ({ name }) => `文本按 ${name} 读取。如有乱码，请换一种编码。`,
      sheet: ({ name, all }) => `工作簿共有 ${all.length} 张工作表，当前是“${name}”。`,
      decimalCommas: () => "逗号被当作小数点，所以 1,5 就是 1.5。",
      bareList: () => "没有表头，所以这些数被当作半径。",
      ignoredColumns: ({ titles }) => `已忽略${titles.map((title) => `“${title}”`).join("")}列。`,
      skippedLines: ({ lines }) => `第 ${series(lines)} 行没有物体，已跳过。`,
      totals: ({ line }) => `第 ${line} 行是合计，已跳过。`,
      perhapsTotals: ({ line }) =>
        `第 ${line} 行等于上面各行之和，但仍被当作一个物体。如果它是合计，请删除。`,
      converted: ({ title, from, to }) => `“${title}”已从 ${from} 换算为 ${to}。`,
      series: ({ name }) => `文件中没有半径，因此采用 Packomania 的 ${name} 系列的半径。`,
      hiddenRows: ({ lines, count, skipped }) =>
        `${rows(lines, count)}在工作表中是隐藏的，${skipped ? "已排除" : "但仍计入"}。`,
      zeroQuantity: ({ lines, count }) => `${rows(lines, count)}的数量是 0，因此没有物体。`,
      unusedCentres: ({ lines, count }) =>
        `${rows(lines, count)}有中心坐标但未固定。除非每行都有坐标，否则这些坐标会被忽略。`,
      unknownColour: ({ text }) =>
        `已忽略无法识别的颜色，如“${text}”。请写颜色名称（如“红”）或色值（如 #008000）。`,
      strayCells: ({ first }) => `已忽略表格右侧远处的单元格，如 ${first}。`,
      conductorArea: ({ title }) =>
        `“${title}”被当作整个物体的面积。在电缆表中，它通常只是导体的截面积，这里需要的是外径。`,
      counted: ({ line, radius }) => `第 ${line} 行被当作物体个数和容器半径 ${exact(radius)}。`,
      perhapsCount: ({ line }) =>
        `第 ${line} 行的第一个数等于其后各数的个数，但仍被当作半径。如果它是个数，请删除。`,
      offCentre: ({ middle, centred }) =>
        centred
          ? `格局的中心已从 ${roughPoint(middle)} 移到原点。`
          : `格局位于 ${roughPoint(middle)} 附近，远离容器中心所在的原点。`,
    },
    skipHidden: "排除隐藏的行",
    centre: "移到原点",
    useContainer: "使用此容器",
    sheet: "工作表",
    encoding: "编码",
    encodings: {
      "utf-8": "Unicode（UTF-8）",
      gbk: "简体中文（GBK）",
      big5: "繁体中文（Big5）",
      shift_jis: "日文（Shift JIS）",
      "euc-kr": "韩文（EUC-KR）",
      "windows-1252": "西欧（Windows-1252）",
      "windows-1250": "中欧（Windows-1250）",
      "windows-1251": "西里尔文（Windows-1251）",
    },
    askDecimal: "这些数用哪种符号作小数点？",
    decimal: "小数点",
    decimals: { point: "圆点：1.5", comma: "逗号：1,5" },
  },
  grid: {
    label: "物体",
    row: "行",
    meanings: {
      radius: "半径",
      diameter: "直径",
      area: "面积",
      mass: "质量",
      quantity: "数量",
      label: "标签",
      x: "x",
      y: "y",
      z: "z",
      pinned: "固定",
      colour: "颜色",
      unit: "单位",
      ignored: "忽略",
    },
    column: (number) => `第 ${number} 列`,
    meaning: (column) => `“${column}”的含义`,
    unit: "单位",
    unitOf: (column) => `“${column}”的单位`,
    cell: (line, column) => `第 ${line} 行，${column}`,
    remove: (line) => `删除第 ${line} 行`,
    blockTooLarge: (rows, columns) =>
      `未粘贴任何内容：表格最多容纳 ${count(rows)} 行、${count(columns)} 列。`,
  },
  tools: {
    addRow: "添加一行",
    addColumn: {
      mass: "添加质量列",
      quantity: "添加数量列",
      label: "添加标签列",
      pinned: "添加固定列：填“是”，并给出 x 和 y",
    },
    generate: "生成",
    undo: "撤销",
  },
  generator: {
    label: "生成器",
    kind: "半径",
    kinds: { equal: "相等", rising: "1 到 n", random: "随机" },
    asks: { count: "个数", radius: "半径", least: "最小", most: "最大", seed: "随机种子" },
    replace: "替换所有行",
  },
};
