import type { ProblemSource, RunInfo } from "#wasm/quasipack.js";
import type { Strings } from "../i18n";
import { readSeries } from "./SeriesForm";

/** A problem in a few words, such as "17 discs (2.4)". */
export function summariseProblem(
  t: Strings["controls"]["problem"],
  problem: ProblemSource,
  { items, dim, given }: RunInfo,
): string {
  if (problem.kind === "lists") return t.ownSummary(items.length, dim);
  if (problem.kind === "file") return t.instanceSummary(items.length, dim, problem.name);
  if (readSeries(problem)) return t.equalSummary(items.length, dim);
  return t.instanceSummary(items.length, dim, given ? t.printedName(problem.name) : problem.name);
}
