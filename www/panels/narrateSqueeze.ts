import type { Frame, Jump, RunInfo } from "#wasm/quasipack.js";
import type { Narration } from "../i18n/en/narration";
import { digitsToResolve, precise } from "../i18n/numbers";
import type { Rich } from "../i18n/rich";
import { sizeOf } from "../i18n/sizes";
import { hasJustBeaten, leadOver } from "../player/published";
import { outcomeOf } from "../player/weighing";
import { certifiedSize, findEvent, itemName, roughSize } from "./facts";
import type { Moment } from "./narrate";

type Words = Narration["squeezing"];

/** The sentence for a search that shrinks its own container, where it differs from any other search's. */
export function narrateSqueeze(say: Words, moment: Moment): Rich | undefined {
  const { frame } = moment;
  if (frame.end) return ending(say, moment);
  if (frame.line === 0 || findEvent(frame, "probeEnded")) return;
  if (moment.racing) return race(say, moment);
  return releasing(say, moment) ?? weighing(say, moment) ?? descending(say, frame) ?? moving(say, moment);
}

function ending(say: Words, { frame, info }: Moment): Rich | undefined {
  const kind = frame.end?.kind;
  if (!frame.best || (kind !== "outOfSteps" && kind !== "converged")) return;
  return say.finished[kind](certifiedSize(frame.best.radius, frame, info));
}

function race(say: Words, { frame, info }: Moment): Rich {
  const limit = frame.stepLimit ?? frame.probes.at(-1)?.budget ?? Infinity;
  const lead = leadOver(info.published, frame.best?.radius);
  if (lead) return say.racingAhead(lead.ratio, lead.years, frame.step, limit);
  return say.racing(frame.jumpCount, frame.search.round, frame.step, limit);
}

function releasing(say: Words, { frame, info }: Moment): Rich | undefined {
  const best = findEvent(frame, "newBest");
  if (!best) {
    const released = findEvent(frame, "released");
    if (!released) return;
    // A layout that leads is certified before its release is over, and so brings no new best at the end.
    return (released.won ? say.won : say.lost)(roughSize(released.radius, info));
  }
  const radius = certifiedSize(best.radius, frame, info);
  const lead = hasJustBeaten(info.published, frame) && leadOver(info.published, best.radius);
  return lead ? say.beaten(radius, lead.years) : say.newBest(radius);
}

function weighing(say: Words, { frame, info }: Moment): Rich | undefined {
  const weighed = findEvent(frame, "weighed");
  if (!weighed) return;
  const { radius, before } = weighed;
  const outcome = outcomeOf(weighed);
  if (outcome === "first" || outcome === "same") return say[outcome](roughSize(radius, info));
  const digits = digitsToResolve(radius, Math.abs(radius - before));
  const write = (score: number) => sizeOf(info, score, (length) => precise(length, digits));
  return say[outcome](write(radius), write(before));
}

function descending(say: Words, frame: Frame): Rich | undefined {
  const started = findEvent(frame, "started");
  if (started) return say.started[started.origin]();
  const ended = findEvent(frame, "descentEnded");
  if (!ended) return;
  const { reason, moves } = ended;
  return reason === "hopeless" || reason === "exhausted" ? say[reason](moves) : say.settled(moves);
}

function moving(say: Words, { frame, info }: Moment): Rich {
  const jumped = findEvent(frame, "jumped");
  if (jumped) return jumping(say, jumped.jump, info);
  if (frame.phase === "select") return say.eased();
  const wall = roughSize(frame.scene.container, info);
  return frame.phase === "release" ? say.release(wall) : say.descend(wall, frame.search.moves);
}

function jumping(say: Words, { rule, first, second }: Jump, info: RunInfo): Rich {
  if (rule === "shake" || rule === "twist") return say[rule]();
  const name = itemName(info, first.item);
  return second ? say.swap(name, itemName(info, second.item)) : say.hole(name);
}
