import { effect } from "@preact/signals";
import { useLayoutEffect, useRef } from "preact/hooks";
import { isOutdated, isRevisable } from "../link/revision";
import type { ViewProps } from "../link/view";
import { type Talk, writeTalk } from "./talkLink";
import type { Walker } from "./walker";

/** In milliseconds between two changes of the address. Safari allows a hundred in 30 s. */
const INTERVALS = { resting: 400, playing: 2000 };

/** An outdated talk keeps the layout that it came with. */
const takesAnchor = ({ setup }: Talk) => isRevisable(setup) && !isOutdated(setup);

/**
 * Keeps the address at the run's step, and the run at the address's, or else at `start`. There is no walker until the
 * run has opened.
 */
export function useKeptStep(
  { params, go }: Pick<ViewProps, "params" | "go">,
  talk: Talk,
  walker?: Walker,
  start = 0,
) {
  /** The step that the run and the address last agreed on. */
  const agreed = useRef<number | undefined>(undefined);
  const writtenAt = useRef(-Infinity);

  useLayoutEffect(() => {
    if (!walker) {
      agreed.current = undefined;
      return undefined;
    }
    const [address, step] = [params.peek(), talk.step ?? start];
    if (step !== agreed.current) void walker.goTo(step);
    agreed.current = step;
    let timer: ReturnType<typeof setTimeout> | undefined;

    const write = async () => {
      const lacksAnchor = takesAnchor(talk) && !talk.anchor && walker.here() > 0;
      if (walker.here() === agreed.current && !lacksAnchor) return;
      const anchor = takesAnchor(talk) ? (await walker.player.bookmark())?.at : talk.anchor;
      if (params.peek() !== address) return;
      [agreed.current, writtenAt.current] = [walker.here(), performance.now()];
      go(
        writeTalk({ ...talk, step: agreed.current, anchor: anchor?.step ? anchor : talk.anchor }),
        "replace",
      );
    };

    const { view, playing } = walker.player;
    const stop = effect(() => {
      const due = writtenAt.current + INTERVALS[playing.value ? "playing" : "resting"];
      clearTimeout(timer);
      if (view.value) timer = setTimeout(write, Math.max(0, due - performance.now()));
    });
    return () => {
      stop();
      clearTimeout(timer);
    };
  }, [talk, walker]);
}
