/** A talk as a link: the workbench's keys, and `mark=STEP,CHECK,CAPTION` for each bookmark. */

import type { Frame, ProblemSource, Setup } from "#wasm/quasipack.js";
import type { Checkpoint } from "../engine/protocol";
import { type LinkFault, readLink, writeLink } from "../link/link";

export interface Mark {
  step: number;
  /** The start of that step's digest, which tells whether the run still replays as it did. It may be empty. */
  check: string;
  caption: string;
}

export interface Talk {
  setup: Setup;
  /** Where it opens, if not at the start. */
  step?: number;
  /** In the order of their steps, one to a step. */
  marks: Mark[];
  /** Layouts for a later revision of its method to open on. */
  anchor?: Checkpoint;
}

const CHECK_LENGTH = 6;
const MARK = /^(\d{1,15})(?:,([0-9a-f]*)(?:,(.*))?)?$/s;

export const markAt = ({ step, digest }: Frame): Mark => ({
  step,
  check: digest.slice(0, CHECK_LENGTH),
  caption: "",
});

/** Adds a mark, or replaces the one at its step. */
export const withMark = (marks: Mark[], mark: Mark): Mark[] =>
  [...withoutMark(marks, mark), mark].sort((a, b) => a.step - b.step);

export const withoutMark = (marks: Mark[], { step }: Mark): Mark[] =>
  marks.filter((mark) => mark.step !== step);

/** Whether a bookmark or a caption is gone. */
export const losesAny = (before: Mark[], after: Mark[]): boolean =>
  before.some(
    ({ step, caption }) => !after.some((mark) => mark.step === step && mark.caption.includes(caption)),
  );

export function readTalk(params: URLSearchParams, atHand?: ProblemSource): Talk | { fault: LinkFault } {
  const others = [...params].filter(([key]) => key !== "view" && key !== "mark");
  const run = readLink(String(new URLSearchParams(others)), atHand);
  if ("fault" in run) return run;
  const marks = params.getAll("mark").map(readMark);
  if (!marks.every((mark) => mark !== undefined)) return { fault: { kind: "badKey", key: "mark" } };
  const anchor = run.at?.live === undefined ? run.anchor : run.at;
  return { setup: run.setup, step: run.at?.step, marks: marks.reduce(withMark, []), anchor };
}

/** Without a step, it opens at its start. */
export function writeTalk({ setup, marks, step, anchor }: Talk): URLSearchParams {
  const params = new URLSearchParams(`view=present&${writeLink(setup, undefined, { anchor }).slice(1)}`);
  for (const { step, check, caption } of marks)
    params.append("mark", (caption ? [step, check, caption] : [step, check]).join());
  if (step) params.set("step", String(step));
  return params;
}

function readMark(text: string): Mark | undefined {
  const [, step, check = "", caption = ""] = MARK.exec(text) ?? [];
  return step === undefined ? undefined : { step: Number(step), check, caption };
}
