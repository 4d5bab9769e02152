import { useEffect, useState } from "preact/hooks";
import type { Setup, Timeline } from "#wasm/quasipack.js";
import type { Player, StepRange, View } from "../player/types";
import { span, wholeSteps } from "./range";

/** With fewer buckets than this in sight, finer ones are worth a replay. */
const ENOUGH_BUCKETS = 128;
/** A wheel or a pinch passes through many ranges that nobody looks at. */
const SETTLE_MS = 60;

/** The finest series in hand for a range: the run's own, until the player has replayed a better one. */
export function useDetail(player: Player | undefined, { setup, timeline }: View, range: StepRange): Timeline {
  const [detail, setDetail] = useState<{ setup: Setup; timeline: Timeline }>();
  const { from, to } = wholeSteps(range, timeline.end);
  const coarse = timeline.stride > 1 && span(range) < ENOUGH_BUCKETS * timeline.stride;

  useEffect(() => {
    if (!player || !coarse) return;
    const timer = setTimeout(async () => {
      const finer = await player.detail({ from, to });
      if (finer) setDetail({ setup, timeline: finer });
    }, SETTLE_MS);
    return () => clearTimeout(timer);
  }, [player, coarse, from, to, setup]);

  const serves =
    coarse && detail?.setup === setup && detail.timeline.start < to && detail.timeline.end > from;
  return serves ? detail.timeline : timeline;
}
