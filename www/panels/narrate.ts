import type { Frame, Inspection, Jump, RunInfo } from "#wasm/quasipack.js";
import type { Narration as Words } from "../i18n/en/narration";
import { hasPins } from "../i18n/en/subject";
import type { Rich } from "../i18n/rich";
import { givenSize } from "../i18n/sizes";
import { bestOverLive } from "../stage/onStage";
import {
  ampleSize,
  certifiedSize,
  countAcrossWall,
  countFree,
  currentTurn,
  FINAL_DIGITS,
  findEvent,
  itemName,
  probeDigits,
  probeSize,
} from "./facts";
import { narrateSqueeze } from "./narrateSqueeze";

export interface Moment {
  frame: Frame;
  info: RunInfo;
  racing: boolean;
  /** Whether the stage shows the best layout instead of the live one. */
  showBest?: boolean;
}

/** One sentence on what is happening and why. The weightiest news in the frame wins. */
export function narrate(say: Words, moment: Moment): Rich {
  return (
    best(say, moment) ??
    outside(say, moment) ??
    counting(say, moment) ??
    (moment.info.shrinks ? narrateSqueeze(say.squeezing, moment) : undefined) ??
    ending(say, moment) ??
    race(say, moment) ??
    probing(say, moment) ??
    gating(say, moment) ??
    descending(say, moment) ??
    judging(say, moment) ??
    barring(say, moment) ??
    escaping(say, moment) ??
    moving(say, moment)
  );
}

function best(say: Words, { frame, info, showBest = false }: Moment): Rich | undefined {
  const shown = bestOverLive(frame, showBest);
  return shown && say.best(certifiedSize(shown.radius, frame, info), shown.step);
}

/** A step that no method took. */
function outside(say: Words, { frame, info }: Moment): Rich | undefined {
  const { energy } = frame.scene;
  if (info.trace) return (frame.end ? say.traceEnded : say.traced)(frame.step, energy);
  if (frame.phase !== "edit" || frame.end) return;
  return findEvent(frame, "probeEnded") ? say.interrupted(energy) : say.edited(energy);
}

function counting(say: Words, { frame, info, racing }: Moment): Rich | undefined {
  if (!frame.count || info.radius === undefined) return;
  const { found, atMost } = frame.count;
  const size = givenSize(info, info.radius);
  if (frame.end) return found > 0 ? say.counted(found, atMost, size) : undefined;
  const ended = findEvent(frame, "probeEnded");
  if (found > 0 && (racing || ended?.verdict === "fits")) return say.counting(found, atMost);
  if (ended?.verdict === "notFound") return say.missedCount(ended.steps);
  return findEvent(frame, "probeBegan") && say.tryingCount(countFree(frame.scene), size);
}

function ending(say: Words, { frame, info }: Moment): Rich | undefined {
  if (!frame.end) return;
  const { kind } = frame.end;
  if (frame.best && kind !== "traceEnded")
    return say.finished[kind](certifiedSize(frame.best.radius, frame, info));
  if (kind === "impossible" && !("needs" in frame.end.bound)) return say.finishedEmpty.impossibleAnywhere();
  return say.finishedEmpty[kind === "notFound" || kind === "impossible" ? kind : "stopped"]();
}

function race(say: Words, { frame, info, racing }: Moment): Rich | undefined {
  const probe = frame.probes.at(-1);
  if (!racing || !probe) return;
  const { gate, tries, round } = frame.search;
  const radius = probeSize(probe, info);
  if (gate) return say.racingStarts(radius, gate.stopped, gate.passed);
  if (tries) return say.racingTurns(radius, currentTurn(frame), tries.turns, tries.energy);
  return say.racing(radius, Math.max(1, round), probe.steps, probe.budget);
}

function probing(say: Words, { frame, info }: Moment): Rich | undefined {
  const probe = frame.probes.at(-1);
  if (!probe) return;
  const radius = probeSize(probe, info);
  const ended = findEvent(frame, "probeEnded");
  const best = findEvent(frame, "newBest");
  if (ended?.verdict === "interrupted") return say.interrupted(frame.scene.energy);
  if (ended?.verdict === "notFound")
    return (ended.steps < probe.budget ? say.gaveUp : say.notFound)(radius, ended.steps);
  if (ended && best) {
    const certified = certifiedSize(best.radius, frame, info);
    return (Number(certified) > Number(radius) ? say.allButFits : say.fitsBest)(
      radius,
      ended.steps,
      certified,
    );
  }
  if (ended) return say.fits(radius, ended.steps);

  const began = findEvent(frame, "probeBegan");
  if (!began) return;
  if (!probe.bracket) return say.onlyProbe(radius, probe.budget);
  const [{ low, high }, digits] = [probe.bracket, probeDigits(probe)];
  return say.probe(began.probe, radius, ampleSize(low, digits, info), ampleSize(high, digits, info));
}

function gating(say: Words, { frame }: Moment): Rich | undefined {
  const { gate } = frame.search;
  if (!gate) return;
  const passed = findEvent(frame, "gatePassed");
  if (passed) return say.gatePassed(passed.energy, gate.moves, gate.energy);
  const ended = findEvent(frame, "descentEnded");
  if (ended?.reason !== "gated") return;
  // The gate counts the balance penalty too, which the event's energy leaves out.
  return ended.energy > gate.energy
    ? say.gated(ended.energy, ended.moves, gate.energy)
    : say.gatedByBalance(ended.moves, gate.energy);
}

function descending(say: Words, { frame }: Moment): Rich | undefined {
  const ended = findEvent(frame, "descentEnded");
  if (ended && ended.reason !== "gated") return say[ended.reason](ended.energy, ended.moves);
  const started = findEvent(frame, "started");
  return started && say.started[started.origin](frame.scene.energy);
}

function judging(say: Words, { frame, info }: Moment): Rich | undefined {
  const judged = findEvent(frame, "judged");
  if (!judged) return;
  const { judgement, attempt, energy, before } = judged;
  const name = itemName(info, judged.item);
  const { tries } = frame.search;
  if (tries && tries.turn >= tries.turns) return say.outOfTurns(tries.turns, tries.energy);
  if (judgement !== "rejected") return say[judgement](name, energy, before);
  if (attempt !== tries?.attempts) return say.rejected(name, attempt, energy, before);
  return (findEvent(frame, "tabu") ? say.outOfTriesAndTabu : say.outOfTries)(name, attempt);
}

function barring(say: Words, { frame, info }: Moment): Rich | undefined {
  const [barred, freed] = [findEvent(frame, "tabu"), findEvent(frame, "freed")].map(
    (event) => event && itemName(info, event.item),
  );
  if (barred && freed) return say.tabuAndFreed(barred, freed);
  if (barred) return say.tabu(barred);
  return freed ? say.freed(freed) : undefined;
}

function escaping(say: Words, { frame, info }: Moment): Rich | undefined {
  const jumped = findEvent(frame, "jumped");
  if (jumped) return jumping(say, jumped.jump, frame, info);
  const listed = findEvent(frame, "spacesListed");
  if (listed) {
    const [name, among] = [itemName(info, listed.item), passesOver(frame)];
    return listed.spaces > 0 ? say.spaces(listed.spaces, name, among) : say.noSpaces(name, among);
  }
  const selected = findEvent(frame, "selected");
  const kept = frame.search.candidates.filter((candidate) => candidate.kept).length;
  return selected && (kept > 1 ? say.selectedAlso : say.selected)(selected.candidate, selected.energy);
}

/** Whether the item in most pain of all may have been passed over, being tabu or having had its turn. */
const passesOver = ({ search: { tabu, tries } }: Frame) => tabu.length > 0 || (tries?.turn ?? 0) > 0;

function jumping(say: Words, { rule, first, second, spaces }: Jump, frame: Frame, info: RunInfo): Rich {
  const [name, among] = [itemName(info, first.item), passesOver(frame)];
  if (second) return say.jumpAsPair(name, itemName(info, second.item), spaces, among);
  if (first.space === undefined) return jumpingToPoint(say, name, frame);
  return (rule === "roomiest" ? say.jumpToRoomiest : say.jumpToRandomSpace)(name, first.space, spaces, among);
}

function jumpingToPoint(say: Words, name: string, frame: Frame): Rich {
  const [{ tries, draws }, among] = [frame.search, passesOver(frame)];
  if (tries && tries.attempt > 1) return say.jumpAgain(name, tries.attempt, tries.attempts);
  const misses = draws.length / 3;
  return misses > 0 ? say.jumpAfterDraws(name, misses, among) : say.jumpToVacantPoint(name, among);
}

function opening(say: Words, { frame, info }: Moment): Rich {
  if (info.given) return printed(say, info.given, info);
  if (info.radius !== undefined)
    return say[info.howMany ? "readyToCount" : "readyToFit"](givenSize(info, info.radius));
  if (!frame.best && hasPins(info)) return say.readyUnplaced();
  return say.ready(certifiedSize(frame.best?.radius ?? frame.scene.container, frame, info));
}

function printed(say: Words, given: Inspection, info: RunInfo): Rich {
  const { closest, balanced, offset, radius, offPin, tooClose } = given;
  if (offPin !== undefined) return say.printedOffPin(itemName(info, offPin));
  if (closest && closest.gap < info.gap) {
    const names = [itemName(info, closest.first), itemName(info, closest.second)] as const;
    return closest.gap < 0
      ? say.printedOverlapping(...names, -closest.gap)
      : say.printedTooClose(...names, info.gap - closest.gap);
  }
  if (tooClose) return say.printedNotApart(itemName(info, tooClose.first), itemName(info, tooClose.second));
  return balanced || offset === undefined
    ? say.printed(ampleSize(radius, FINAL_DIGITS, info))
    : say.printedLopsided(offset);
}

/** A step without events. */
function moving(say: Words, moment: Moment): Rich {
  const { frame } = moment;
  const { energy, centroid } = frame.scene;
  const { gate, moves } = frame.search;
  switch (frame.phase) {
    case "ready":
      return opening(say, moment);
    case "descend":
      return gate && moves < gate.moves
        ? say.descendToGate(energy, moves, gate.moves, gate.energy)
        : say.descend(energy, moves);
    case "pull":
      return centroid ? say.pull(centroid.offset, countAcrossWall(frame.scene)) : say.fineUnbalanced(energy);
    case "fine":
      return centroid ? say.fine(energy, centroid.offset) : say.fineUnbalanced(energy);
    default:
      return say.push(energy, moves);
  }
}
