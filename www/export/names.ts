import type { ProblemSource, Setup } from "#wasm/quasipack.js";
import type { Which } from "../engine/protocol";
import type { StepRange } from "../player/types";

const LONGEST_NAME = 60;

/** A problem's name, as the start of a file's. It is safe on every system. */
export function problemName(problem: ProblemSource): string {
  if (problem.kind === "lists") return "items";
  const name =
    problem.kind === "file"
      ? problem.name.replace(/(-best|-live)?\.[a-z]\w{0,4}$/i, "")
      : problem.name.replace(/^\d/, "instance-$&");
  const safe = [...name.replace(/[^\p{L}\p{M}\p{N}._]+/gu, "-")].slice(0, LONGEST_NAME).join("");
  return safe.replace(/^[-.]+|[-.]+$/g, "") || "items";
}

/** Without its extension. */
export function layoutName({ problem }: Setup, which: Which, layout: { step: number; certified: boolean }) {
  const moment = which === "best" ? "best" : `step-${layout.step}`;
  return `${problemName(problem)}-${moment}${layout.certified ? "" : "-not-certified"}`;
}

export const filmName = ({ problem, method }: Setup, { from, to }: StepRange) =>
  `${problemName(problem)}-${method}-steps-${from}-${to}`;

export const runName = ({ problem, method }: Setup, step: number) =>
  `${problemName(problem)}-${method}-step-${step}.run.json`;
