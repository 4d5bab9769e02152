import type { ComponentType } from "preact";
import type { ViewProps } from "../link/view";

export type ViewName = "learn" | "compare" | "present" | "tour" | "embed";

/** What the fragment's key `view` can name. Without that key, the workbench shows. */
export const VIEWS: Partial<Record<ViewName, () => Promise<ComponentType<ViewProps>>>> = {
  learn: async () => (await import("../lessons/Course")).Course,
  compare: async () => (await import("../compare/Compare")).Compare,
  present: async () => (await import("../present/Present")).Present,
  tour: async () => (await import("../present/Tour")).Tour,
  embed: async () => (await import("../embed/Embedded")).Embedded,
};

export const isViewName = (name: string | undefined): name is ViewName => Object.hasOwn(VIEWS, name ?? "");
