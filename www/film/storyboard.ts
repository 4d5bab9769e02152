/** Which steps a film shows, and for how long. */

import type { Frame } from "#wasm/quasipack.js";
import { findEvent } from "../panels/facts";
import { Guide } from "../player/guide";
import type { Stride } from "../player/pace";
import type { StepRange } from "../player/types";
import type { Reel } from "./reel";

export interface Take {
  step: number;
  /** In milliseconds. */
  dwell: number;
  /** A held take is there to be read. The others only pass, and the hurried ones are arbitrary among many. */
  kind: "held" | "passing" | "hurried";
}

/** These are in milliseconds. */
const OPENING = 1000;
const CLOSING = 2000;
const HELD = 400;
const REFRESH = 16;
const LONGEST_PASSING = 400;
/** A short range is slowed down until its moves last this long. */
const LEAST_MOTION = 4000;

/** However the guide hurries, a range is not crossed in fewer strides. */
const FEWEST_STRIDES = 120;
/** The guide tires of jumps sooner than someone who chose a range for them. */
const JUMPS = { shown: 5, dwell: 1400 };
/** The held takes' share of a film that has to be shortened. */
const HELD_SHARE = 0.7;

export const lengthOf = (takes: Take[]) => takes.reduce((sum, { dwell }) => sum + dwell, 0);

/** Walks the range at the guided pace. It ends sooner if the run does. */
export async function planTakes(reel: Reel, range: StepRange, onStep: (step: number) => void) {
  const first = await reel.seek(range.from);
  const guide = new Guide(first.info.published);
  const takes: Take[] = [];
  let { frame } = first;
  let jumps = 0;
  while (frame.step < range.to && !frame.end) {
    const jumped = jumps < JUMPS.shown && findEvent(frame, "jumped") !== undefined;
    if (jumped) jumps += 1;
    const least = takes.length === 0 ? OPENING : jumped ? JUMPS.dwell : 0;
    takes.push(takeOf(frame.step, Math.max(guide.dwell(frame), least)));
    const { steps, until } = within(range, frame, guide.stride(frame));
    frame = await reel.advance({ steps, until: jumps < JUMPS.shown ? [...until, "jump"] : until });
    onStep(frame.step);
  }
  return [...takes, takeOf(frame.step, CLOSING)];
}

/** Retimes the takes to last at most `longest`. The moves between held takes give way first. */
export function fitTakes(takes: Take[], longest: number): Take[] {
  const [body, closing] = [takes.slice(0, -1), takes.slice(-1)];
  const room = longest - lengthOf(closing);
  const held = lengthOf(body.filter(({ kind }) => kind === "held"));
  const moving = lengthOf(body) - held;
  const wanted = Math.max(moving, LEAST_MOTION);
  const forHeld = Math.min(held, Math.max(HELD_SHARE * room, room - wanted));
  const forMoving = Math.min(wanted, room - forHeld);
  const retimed = ({ kind, dwell }: Take) =>
    kind === "held" ? (dwell * forHeld) / held : Math.min(LONGEST_PASSING, (dwell * forMoving) / moving);
  return [...body.map((take) => ({ ...take, dwell: retimed(take) })), ...closing];
}

/** For each frame of the film, its time and the take on show, with the time at which that began. */
export function* schedule(takes: Take[], interval: number) {
  let [frames, began] = [0, 0];
  for (const take of takes) {
    for (; frames * interval < began + take.dwell; frames++) yield { time: frames * interval, take, began };
    began += take.dwell;
  }
}

function takeOf(step: number, dwell: number): Take {
  const kind = dwell >= HELD ? "held" : dwell > 0 ? "passing" : "hurried";
  return { step, dwell: Math.max(dwell, REFRESH), kind };
}

/** A trace gives the guide nothing to go by, so it is crossed evenly. */
function within({ from, to }: StepRange, frame: Frame, { steps, until }: Stride): Stride {
  const longest = Math.ceil((to - from) / FEWEST_STRIDES);
  const wanted = frame.phase === "traced" ? longest : Math.max(1, steps);
  return { steps: Math.min(wanted, longest, to - frame.step), until };
}
