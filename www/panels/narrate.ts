import type { Frame, Jump, RunEvent, RunInfo } from "#wasm/quasipack.js";
import type { Strings } from "../i18n";
import { precise } from "../i18n/numbers";
import type { Rich } from "../i18n/rich";
import { certifiedRadius, itemName, probeDigits, probeRadius } from "./facts";

type Words = Strings["narration"];

export interface Moment {
  frame: Frame;
  info: RunInfo;
  racing: boolean;
}

/** One sentence on what is happening and why. The weightiest news in the frame wins. */
export function narrate(say: Words, moment: Moment): Rich {
  return (
    ending(say, moment) ??
    race(say, moment) ??
    probing(say, moment) ??
    descending(say, moment) ??
    barring(say, moment) ??
    escaping(say, moment) ??
    moving(say, moment)
  );
}

function find<Kind extends RunEvent["kind"]>(frame: Frame, kind: Kind) {
  return frame.events.find((event): event is Extract<RunEvent, { kind: Kind }> => event.kind === kind);
}

function ending(say: Words, { frame }: Moment): Rich | undefined {
  if (!frame.end) return;
  const { kind } = frame.end;
  if (frame.best) return say.finished[kind](certifiedRadius(frame.best.radius, frame));
  return say.finishedEmpty[kind === "notFound" || kind === "impossible" ? kind : "stopped"]();
}

function race(say: Words, { frame, racing }: Moment): Rich | undefined {
  const probe = frame.probes.at(-1);
  if (!racing || !probe) return;
  return say.racing(probeRadius(probe), Math.max(1, frame.search.round), probe.steps, probe.budget);
}

function probing(say: Words, { frame }: Moment): Rich | undefined {
  const probe = frame.probes.at(-1);
  if (!probe) return;
  const radius = probeRadius(probe);
  const ended = find(frame, "probeEnded");
  const best = find(frame, "newBest");
  if (ended?.verdict === "notFound") return say.notFound(radius, ended.steps);
  if (ended && best) return say.fitsBest(radius, ended.steps, certifiedRadius(best.radius, frame));
  if (ended) return say.fits(radius, ended.steps);

  const began = find(frame, "probeBegan");
  if (!began) return;
  if (!probe.bracket) return say.onlyProbe(radius, probe.budget);
  const bound = (value: number) => precise(value, probeDigits(probe));
  return say.probe(began.probe, radius, bound(probe.bracket.low), bound(probe.bracket.high));
}

function descending(say: Words, { frame }: Moment): Rich | undefined {
  const ended = find(frame, "descentEnded");
  if (ended) return say.descentEnded[ended.reason](ended.energy, ended.moves);
  const started = find(frame, "started");
  return started && say.started[started.origin](frame.scene.energy);
}

function barring(say: Words, { frame, info }: Moment): Rich | undefined {
  const [barred, freed] = [find(frame, "tabu"), find(frame, "freed")].map(
    (event) => event && itemName(info, event.item),
  );
  if (barred && freed) return say.tabuAndFreed(barred, freed);
  if (barred) return say.tabu(barred);
  return freed ? say.freed(freed) : undefined;
}

function escaping(say: Words, { frame, info }: Moment): Rich | undefined {
  const jumped = find(frame, "jumped");
  if (jumped) return jumping(say, jumped.jump, info);
  const listed = find(frame, "spacesListed");
  if (listed) {
    const name = itemName(info, listed.item);
    return listed.spaces > 0 ? say.spaces(listed.spaces, name) : say.noSpaces(name);
  }
  const selected = find(frame, "selected");
  return selected && say.selected(selected.candidate, selected.energy);
}

function jumping(say: Words, { rule, first, second, spaces }: Jump, info: RunInfo): Rich {
  const name = itemName(info, first.item);
  if (second) return say.jumpAsPair(name, itemName(info, second.item), spaces);
  if (first.space === undefined) return say.jumpToVacantPoint(name);
  return (rule === "roomiest" ? say.jumpToRoomiest : say.jumpToRandomSpace)(name, first.space, spaces);
}

/** A step without events. */
function moving(say: Words, { frame, info }: Moment): Rich {
  const { energy, centroid, container } = frame.scene;
  switch (frame.phase) {
    case "ready":
      return info.radius === undefined
        ? say.ready(certifiedRadius(frame.best?.radius ?? container, frame))
        : say.readyToFit(info.radius);
    case "pull":
      return centroid ? say.pull(centroid.offset) : say.fineUnbalanced(energy);
    case "fine":
      return centroid ? say.fine(energy, centroid.offset) : say.fineUnbalanced(energy);
    default:
      return say.push(energy, frame.search.moves);
  }
}
