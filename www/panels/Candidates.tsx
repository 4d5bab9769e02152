import { useEffect, useLayoutEffect, useRef } from "preact/hooks";
import type { Candidate, Frame } from "#wasm/quasipack.js";
import { useStrings } from "../i18n";
import { brief } from "../i18n/numbers";
import { RHYTHMS, useSteadyView } from "../player/steady";
import type { Player, Source } from "../player/types";
import { Term } from "../ui/Term";
import { Gate } from "./Gate";
import { GoThere } from "./GoThere";
import { Press } from "./Press";
import { Tries } from "./Tries";
import { drawThumbnail, THUMBNAIL_PIXELS } from "./thumbnail";
import { usePalette } from "./usePalette";
import "./candidates.css";

/** More than this many are drawn smaller, so that a whole round stays in sight. */
const ROOMY_POPULATION = 10;

/** The layouts that the search has in hand: a round of them, starts before their gate, one item's tries, or one under pressure. */
export function Candidates({ source, seek }: { source: Source; seek?: Player["seek"] }) {
  const view = useSteadyView(source, RHYTHMS.figures);
  if (!view || view.frame.end || view.info.trace) return null;
  const { frame, info } = view;
  const { candidates, gate, population, squeeze } = frame.search;
  if (squeeze) return <Press squeeze={squeeze} info={info} />;
  if (info.settings.attempts) return <Tries frame={frame} info={info} />;
  if (population === 0) return null;
  return (
    <div class="in-hand">
      {gate && <Gate source={source} gate={gate} info={info} />}
      {candidates.length > 0 && <Round frame={frame} seek={seek} />}
    </div>
  );
}

function Round({ frame, seek }: Pick<SlotProps, "frame" | "seek">) {
  const say = useStrings().panels.candidates;
  const list = useRef<HTMLOListElement>(null);
  const colour = usePalette(list)?.muted;
  const { round, candidates, population, gate } = frame.search;
  const kept = candidates.findLastIndex((candidate) => candidate.kept);
  const focus = kept >= 0 ? kept : candidates.length - 1;
  useEffect(() => reveal(list.current, focus), [focus]);
  return (
    <section class="candidates" data-dense={String(population > ROOMY_POPULATION)}>
      <h2>
        {gate ? (
          <Term hint={say.startsHint}>{say.startsTitle}</Term>
        ) : (
          <Term hint={say.hint}>{say.title(round)}</Term>
        )}
        {!gate && <span class="candidates-count">{` ${candidates.length}/${population}`}</span>}
      </h2>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it */}
      <ol ref={list} aria-label={say.list} tabIndex={0}>
        {candidates.map((candidate, index) => (
          <Slot
            key={index}
            place={index + 1}
            candidate={candidate}
            frame={frame}
            colour={colour}
            seek={seek}
          />
        ))}
      </ol>
    </section>
  );
}

interface SlotProps {
  place: number;
  candidate: Candidate;
  frame: Frame;
  colour: string | undefined;
  seek: Player["seek"] | undefined;
}

function Slot({ place, candidate, frame, colour, seek }: SlotProps) {
  const { panels, time } = useStrings();
  const say = panels.candidates;
  const canvas = useRef<HTMLCanvasElement>(null);
  const state = stateOf(candidate);
  const { container } = frame.scene;
  // Each frame brings fresh arrays, so the energy and one coordinate stand for the whole layout.
  useLayoutEffect(() => {
    if (!canvas.current || !colour) return;
    drawThumbnail(canvas.current, { ...frame.scene, centres: candidate.centres }, colour);
  }, [candidate.energy, candidate.centres[0], container, colour]);
  return (
    <li class="candidate" data-state={state}>
      <span class="candidate-dish" role="img" aria-label={say.describe(place, say.states[state])}>
        <canvas ref={canvas} width={THUMBNAIL_PIXELS} height={THUMBNAIL_PIXELS} />
      </span>
      <span class="candidate-energy">
        <GoThere label={time.goTo.candidate(place)} onGo={seek && (() => seek(candidate.step))}>
          {brief(candidate.energy)}
        </GoThere>
      </span>
    </li>
  );
}

function stateOf({ kept, end }: Candidate) {
  if (kept) return "kept";
  if (end === "gated") return "gated";
  return end ? "ended" : "running";
}

/** Scrolls the list alone; `scrollIntoView` would move the page too. */
function reveal(list: HTMLElement | null, index: number) {
  const slot = list?.children[index];
  if (!list || !(slot instanceof HTMLElement)) return;
  list.scrollTo({
    top: slot.offsetTop - (list.clientHeight - slot.offsetHeight) / 2,
  });
}
