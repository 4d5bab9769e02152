import type { ReadonlySignal } from "@preact/signals";
import type { ComponentChildren, ComponentType } from "preact";
import type { ProblemSource } from "#wasm/quasipack.js";
import type { EngineAssets } from "../engine/protocol";

export interface ViewProps {
  assets: EngineAssets;
  /** The address's fragment, with `view` and without `lang`. */
  params: ReadonlySignal<URLSearchParams>;
  /** Goes to this fragment, which names its `view`. Back undoes a push, the default. */
  go(params: URLSearchParams, how?: "push" | "replace"): void;
  /** The logo, the links to the views and the language switch: one row that fills the view's header. */
  nav: ComponentChildren;
  /** The workbench's problem, for `readLink` to use when that was too large for the address. */
  atHand?: ProblemSource;
}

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
