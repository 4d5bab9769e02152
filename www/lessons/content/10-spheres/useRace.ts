import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import type { EngineAssets } from "../../../engine/protocol";
import type { Player } from "../../../player/types";
import { usePlayer } from "../../../player/usePlayer";
import { useNote } from "../../parts/Sitting";
import { useDirector } from "../../parts/useDirector";
import { useSurvey } from "../../parts/useSurvey";
import { racersOf } from "./runs";

/** The first seed is unusually kind to the fast method, so the race opens on the second. */
const FIRST_SEED = 2;
const RACE_MILLISECONDS = 7000;

/** Two methods on one problem, always shown after the same work. */
export function useRace(assets: EngineAssets) {
  const chosen = useNote("seed", FIRST_SEED);
  const seed = chosen.value;
  const setups = useMemo(() => racersOf(seed), [seed]);
  const players = [usePlayer(assets, setups[0]), usePlayer(assets, setups[1])] as const;
  const direct = useDirector(players[1]);
  const costs = useSurvey(assets, setups)?.map(({ frame }) => frame.evaluations);
  const [starts, setStarts] = useState(0);
  const [share, setShare] = useState(0);
  const wanted = useRef(0);
  const seen = useNote<number>("seen");

  // Work runs on a logarithmic scale, or the fast method would be over in a blink.
  const workAt = (part: number) => Math.round(Math.max(1, ...(costs ?? [])) ** part);

  async function show(part: number) {
    setShare(part);
    wanted.current = part;
    await Promise.all(players.map((player) => reach(player, workAt(part), () => wanted.current === part)));
    if (part === 1) seen.value = seed;
  }

  useEffect(() => {
    if (starts === 0 || !costs) return;
    direct(async (take) => {
      await take.frameAfter(Promise.all([players[0].load(setups[0]), players[1].load(setups[1])]));
      await take.sweep(RACE_MILLISECONDS, show);
    });
  }, [starts, costs === undefined]);

  return {
    ...{ players, seed, share, work: workAt(share) },
    /** Each method's work to reach the target, once the reader has seen them get there. */
    costs: seen.value === seed ? costs : undefined,
    start: () => setStarts(starts + 1),
    nextSeed: () => chosen.value++,
    scrub: (part: number) => direct(() => show(part)),
  };
}

async function reach(player: Player, work: number, isWanted: () => boolean): Promise<void> {
  let arrived = false;
  while (!arrived && isWanted()) arrived = await player.approachWork(work);
}
