import { useEffect, useState } from "preact/hooks";
import type { Moment, Setup, Snapshot } from "#wasm/quasipack.js";
import type { EngineAssets } from "../../engine/protocol";
import { BackgroundRun } from "../../player/background";
import { useSitting } from "./Sitting";

/**
 * Runs each setup out of sight, to its end or to the first such moment. Undefined until all are through.
 * Keep `setups` in a constant or a memo: a new array starts over.
 */
export function useSurvey(assets: EngineAssets, setups: Setup[], until?: Moment): Snapshot[] | undefined {
  const [survey, setSurvey] = useState<{ setups: Setup[]; ends: Snapshot[] }>();
  const { failure } = useSitting();
  useEffect(() => {
    const engine = new BackgroundRun(assets, () => (failure.value ??= "crashed"));
    void runAll(engine, setups, until ? [until] : []).then((ends) => {
      engine.close();
      if (ends) setSurvey({ setups, ends });
    });
    return engine.close;
  }, [assets, setups, until]);
  return survey?.setups === setups ? survey.ends : undefined;
}

async function runAll(engine: BackgroundRun, setups: Setup[], until: Moment[]) {
  const ends: Snapshot[] = [];
  for (const setup of setups) {
    await engine.start(setup);
    const end = await engine.advance({ steps: Infinity, until });
    if (!end) return undefined;
    ends.push(end);
  }
  return ends;
}

export const seeds = (count: number) => Array.from({ length: count }, (_, index) => String(index + 1));

export const fits = ({ frame }: Pick<Snapshot, "frame">) => frame.end?.kind === "fits";
