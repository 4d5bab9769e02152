import { useEffect, useState } from "preact/hooks";
import type { Moment, Setup, Snapshot } from "#wasm/quasipack.js";
import { EngineClient } from "../../engine/client";
import type { Advanced, EngineAssets } from "../../engine/protocol";

/** Nothing waits on this worker, which is simply ended when the lesson is left. */
const PATIENCE_MILLISECONDS = 600_000;

/**
 * Runs each setup out of sight, to its end or to the first such moment. Undefined until all are through.
 * Keep `setups` in a constant or a memo: a new array starts over.
 */
export function useSurvey(assets: EngineAssets, setups: Setup[], until?: Moment): Snapshot[] | undefined {
  const [survey, setSurvey] = useState<{ setups: Setup[]; ends: Snapshot[] }>();
  useEffect(() => {
    const engine = new EngineClient(assets, () => {});
    void runAll(engine, setups, until ? [until] : []).then((ends) => {
      engine.close();
      if (ends) setSurvey({ setups, ends });
    });
    return () => engine.close();
  }, [assets, setups, until]);
  return survey?.setups === setups ? survey.ends : undefined;
}

async function runAll(engine: EngineClient, setups: Setup[], until: Moment[]) {
  await engine.catalogue;
  const slice = { steps: Infinity, milliseconds: PATIENCE_MILLISECONDS, until };
  const ends: Snapshot[] = [];
  for (const [id, setup] of setups.entries()) {
    const answer = await engine.call<Advanced | undefined>(async (api) => {
      await api.start(id, setup);
      return api.advance(id, slice);
    });
    if (!answer) return undefined;
    ends.push(answer.snapshot);
  }
  return ends;
}

export const seeds = (count: number) => Array.from({ length: count }, (_, index) => String(index + 1));

export const fits = ({ frame }: Pick<Snapshot, "frame">) => frame.end?.kind === "fits";
