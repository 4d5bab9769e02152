import { useSignal } from "@preact/signals";
import { useLayoutEffect, useMemo } from "preact/hooks";
import type { ProblemSource } from "#wasm/quasipack.js";
import { readLink } from "../../link/link";
import { createStore } from "../storage";
import { Shelf } from "./shelf";

/**
 * The problem that a view begins with, where that is too large for its address: the workbench's, or else one from
 * storage, as after a reload. Undefined while storage has yet to answer.
 */
export function useProblemAtHand(
  params: URLSearchParams,
  own?: ProblemSource,
): { problem?: ProblemSource } | undefined {
  const view = params.get("view");
  const omitted = useMemo(() => {
    const link = view === null ? undefined : readLink(String(params), own);
    return link && "fault" in link && link.fault.kind === "omitted" ? link.fault.fingerprint : undefined;
  }, [view]);
  const found = useSignal<{ omitted: string; problem?: ProblemSource } | undefined>(undefined);
  useLayoutEffect(() => {
    if (omitted) void findProblem(omitted).then((problem) => (found.value = { omitted, problem }));
  }, [omitted]);
  if (!omitted) return { problem: own };
  return found.value?.omitted === omitted ? found.value : undefined;
}

async function findProblem(fingerprint: string): Promise<ProblemSource | undefined> {
  const shelf = new Shelf(createStore());
  const card = (await shelf.cards()).find((card) => card.fingerprint === fingerprint);
  return card && (await shelf.read(card.id))?.setup.problem;
}
