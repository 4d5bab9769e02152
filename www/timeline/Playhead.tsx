import { useEffect, useMemo, useRef } from "preact/hooks";
import { useStrings } from "../i18n";
import { createSeeker } from "../player/seeks";
import type { Player, StepRange } from "../player/types";
import { type Gestures, listenForGestures } from "./gestures";
import { along, clamp, holds, span, stepAt, wholeSteps } from "./range";
import type { Zoom } from "./useZoom";

interface Props {
  player: Player;
  zoom: Zoom;
}

/** The slider that lies over the plot, with the line that it draws down the rows. */
export function Playhead({ player, zoom }: Props) {
  const say = useStrings().time;
  const seeker = useMemo(() => createSeeker(player), [player]);
  const { range } = zoom;
  const step = seeker.step.value;
  const end = Math.max(step, player.view.value?.timeline.end ?? 0);
  // The whole run's axis lags behind a run that is growing.
  const inSight = !zoom.zoomed || holds(range, step);
  const goTo = (wanted: number) => seeker.to(Math.min(wanted, end));

  const slider = useGestures({
    scrub: (share) => goTo(stepAt(range, share)),
    sweep(...shares) {
      const [from, to] = [stepAt(range, Math.min(...shares)), stepAt(range, Math.max(...shares))];
      const swept = wholeSteps({ from, to }, end);
      player.loop.value = span(swept) > 0 ? swept : undefined;
    },
    magnify: zoom.magnify,
    pan: zoom.pan,
  });

  function onKeyDown(event: KeyboardEvent) {
    const stride = (share: number) => Math.ceil(share * span(range));
    const nudge = event.shiftKey ? stride(0.01) : 1;
    const actions: Record<string, () => void> = {
      ArrowLeft: () => seeker.by(-nudge),
      ArrowDown: () => seeker.by(-nudge),
      ArrowRight: () => seeker.by(nudge),
      ArrowUp: () => seeker.by(nudge),
      PageDown: () => seeker.by(-stride(0.1)),
      PageUp: () => seeker.by(stride(0.1)),
      Home: () => goTo(0),
      End: () => goTo(end),
      "+": () => zoom.magnify(2),
      "=": () => zoom.magnify(2),
      "-": () => zoom.magnify(0.5),
      "0": zoom.fit,
    };
    const action = actions[event.key];
    if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    action();
  }

  return (
    <>
      <div
        ref={slider}
        class="timeline-slider"
        role="slider"
        tabIndex={0}
        aria-label={say.playhead}
        aria-valuemin={0}
        aria-valuemax={end}
        aria-valuenow={step}
        aria-valuetext={say.stepOf(step, end)}
        onKeyDown={onKeyDown}
      />
      <div class="timeline-overlay">
        {player.loop.value && <LoopBand loop={player.loop.value} range={range} />}
        {inSight && (
          <span class="timeline-playhead" style={{ left: `${100 * Math.min(1, along(range, step))}%` }} />
        )}
      </div>
    </>
  );
}

function LoopBand({ loop, range }: { loop: StepRange; range: StepRange }) {
  const place = (step: number) => 100 * clamp(along(range, step), 0, 1);
  const [left, right] = [place(loop.from), place(loop.to)];
  return left < right ? (
    <span class="timeline-loop" style={{ left: `${left}%`, right: `${100 - right}%` }} />
  ) : null;
}

function useGestures(gestures: Gestures) {
  const element = useRef<HTMLDivElement>(null);
  const latest = useRef(gestures);
  latest.current = gestures;
  useEffect(
    () => (element.current ? listenForGestures(element.current, () => latest.current) : undefined),
    [],
  );
  return element;
}
