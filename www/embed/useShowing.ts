import type { RefObject } from "preact";
import { useEffect, useMemo } from "preact/hooks";
import type { EngineAssets } from "../engine/protocol";
import { createPlayer } from "../player/player";
import type { Embedding } from "./embedding";
import { Showing } from "./showing";

export const prefersStillness = () => matchMedia("(prefers-reduced-motion: reduce)").matches;

/** A player that follows the embedding and whether `frame` is on screen, and ends with the component. */
export function useShowing(assets: EngineAssets, embedding: Embedding, frame: RefObject<Element | null>) {
  const { bookmark, run, pace, paused } = embedding;
  const showing = useMemo(() => new Showing(createPlayer(assets)), [assets]);
  const plays = !paused && !prefersStillness();
  const open = () => void showing.open(bookmark, plays);

  useEffect(() => {
    const observer = new IntersectionObserver((entries) => {
      void showing.setOnScreen(entries.at(-1)?.isIntersecting ?? false);
    });
    if (frame.current) observer.observe(frame.current);
    return () => {
      observer.disconnect();
      showing.dispose();
    };
  }, [showing, frame]);
  useEffect(open, [showing, run]);
  useEffect(() => void showing.setPlaying(plays), [showing, plays]);
  useEffect(() => showing.player.setPace(pace), [showing, pace]);

  return {
    player: showing.player,
    refusal: showing.refusal.value,
    outdated: showing.outdated.value,
    retry: open,
  };
}
