import { amount } from "../numbers";
import { type Subject, sizeName } from "./subject";

export const fork = {
  label: "Edits",
  edits: (edits: number) => (edits > 0 ? `Fork: ${amount(edits, "edit")}` : "Original run"),
  undo: "Undo",
  undoKeys: "Ctrl+Z",
  redo: "Redo",
  redoKeys: "Ctrl+Shift+Z",
  compare: "Compare",
  comparison: "The original and the fork",
  original: "Original",
  fork: "Fork",
  step: "Step",
  energy: "Energy",
  best: (subject: Subject) => `Best ${sizeName(subject)}`,
  noBest: "None yet",
  replaying: "Replaying…",
  failed: "The original could not be replayed beside the fork. Return to it to see it.",
  return: "Return to the original",
};
