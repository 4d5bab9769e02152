import type { ComponentType } from "preact";
import type { ViewProps } from "../link/view";
import { onDemand } from "../ui/onDemand";
import { FailedView, LoadingView } from "./ViewStandIn";

const view = (load: () => Promise<ComponentType<ViewProps>>) =>
  onDemand(load, { Loading: LoadingView, Failed: FailedView });

/** What the fragment's key `view` can name. Without that key, the workbench shows. */
export const VIEWS = {
  learn: view(async () => (await import("../lessons/Course")).Course),
  compare: view(async () => (await import("../compare/Compare")).Compare),
  present: view(async () => (await import("../present/Present")).Present),
  tour: view(async () => (await import("../present/Tour")).Tour),
  embed: view(async () => (await import("../embed/Embedded")).Embedded),
};

export const isViewName = (name: string | undefined): name is keyof typeof VIEWS =>
  Object.hasOwn(VIEWS, name ?? "");
