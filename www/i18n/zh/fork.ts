import type { Strings } from "..";
import { count } from "../numbers";
import { sizeName } from "./words";

export const fork: Strings["fork"] = {
  label: "编辑",
  edits: (edits) => (edits > 0 ? `分支：${count(edits)} 次编辑` : "原始运行"),
  undo: "撤销",
  undoKeys: "Ctrl+Z",
  redo: "重做",
  redoKeys: "Ctrl+Shift+Z",
  compare: "对比",
  comparison: "原始运行与分支",
  original: "原始",
  fork: "分支",
  step: "步数",
  energy: "势能",
  best: (subject) => `最好${sizeName(subject)}`,
  noBest: "暂无",
  replaying: "重放中……",
  failed: "无法在这里重放原始运行。回到原始运行才能看到它。",
  return: "回到原始运行",
};
