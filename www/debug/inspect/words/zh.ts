import { lengths } from "../../../i18n/en/subject";
import { brief, count } from "../../../i18n/numbers";
import { nouns, point, sizeName } from "../../../i18n/zh/words";
import type { en } from "./en";

export const zh: typeof en = (subject) => {
  const { item } = nouns(subject);
  const length = lengths(subject);
  const size = sizeName({ units: subject.units });
  return {
    magnify: "放大嵌入",
    drag: "拖动编辑",
    invitation: `在这里或画面上选中一个${item}，就能查看它受到的挤压，并修改它。`,
    absent: {
      item: `这一步的格局中没有所选的${item}。`,
      space: "这一步没有列出所选的动作空间。",
    },
    table: {
      label: item,
      columns: { index: item, radius: size, mass: "质量", contacts: "接触", force: "合力", pain: "痛苦度" },
    },
    item: {
      title: (name) => `${item} ${name}`,
      position: "位置",
      point,
      pinned: "已固定",
      held: "保持在这个位置",
      keepOut: "没有质量，所以是禁区",
      radius: size,
      mass: "质量",
      force: "合力",
      forceHint: `这个${item}所受推力之和，用步长为 1 时它移动的距离来表示。`,
      forceAlong: (size, parts) => `${brief(size)}，方向 ${point(parts.map(brief))}`,
      pain: "相对痛苦度",
      ranked: (pain, rank, total) => `${brief(pain)}，在 ${count(total)} 个中排第 ${count(rank)}`,
      tabu: "禁忌",
      barred: (remaining) => `禁止跳坑，还剩 ${count(remaining)} 次`,
      free: "可以跳坑",
      trail: "足迹",
      trailHint: `自格局上次重新开始以来，这个${item}走过的路径，最多几百步。`,
      travelled: (distance) => (distance > 0 ? `长 ${length(brief(distance))}` : "没有移动过"),
      contacts: "接触",
      contactsHint: `这个${item}与谁嵌入，嵌入深度各是多少，从深到浅排列。`,
      wall: "容器壁",
      none: "无",
    },
    spaces: {
      title: "动作空间",
      name: (rank) => `动作空间 ${rank}`,
      rank: "名次",
      ranked: (rank, total) => `第 ${count(rank)}，共 ${count(total)} 个`,
      vacancy: "空闲度",
      vacancyHint: "先列短边，再列长边。短边越长，动作空间的空闲度越大。",
      sides: (short, long) => `${short} × ${long}`,
    },
    edit: {
      title: "干预",
      hint: "编辑会使运行在这一步分出一个分支，算法从那里继续。随时可以撤销。",
      choose: "编辑类型",
      actions: (name, pinned) => ({
        move: `只移动${item} ${name}`,
        drag: `移动${item} ${name}，让其余的让位`,
        pin: pinned ? `修改${item} ${name} 的固定位置` : `固定${item} ${name}`,
        unpin: `取消固定${item} ${name}`,
        swap: `把${item} ${name} 与另一个交换`,
        radius: `修改${item} ${name} 的${size}`,
        mass: `修改${item} ${name} 的质量`,
        remove: `删除${item} ${name}`,
        add: `添加一个${item}`,
        wall: subject.aspect ? "按比例修改容器的边长" : "设定容器壁",
        relax: "松弛格局",
      }),
      fields: {
        x: "x",
        y: "y",
        z: "z",
        radius: size,
        mass: "质量",
        wall: `容器${size}`,
        width: "宽",
        height: "高",
        depth: "深",
        other: `另一个${item}`,
      },
      zeroMass: "质量为 0 时，它就是禁区。",
      noMass: "它没有质量，固定后就是禁区。",
      apply: "应用",
    },
    start: {
      title: "从此格局出发，换一种算法",
      name: (step) => `第 ${count(step)} 步的格局`,
    },
  };
};
