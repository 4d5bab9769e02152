import { batch } from "@preact/signals";
import type { Diagnosis, InputError, Setup } from "#wasm/quasipack.js";
import type { EngineAssets, Started } from "../engine/protocol";
import { carriedBreakpoints } from "./carriedBreakpoints";
import { Feed } from "./feed";
import { Forks } from "./forks";
import { Transport } from "./transport";
import type { Player } from "./types";

const FIRST_FRAME_DWELL = 900;

export function createPlayer(assets: EngineAssets): Player {
  const feed: Feed = new Feed(assets, () => transport.pause());
  const transport = new Transport(feed);
  const forks = new Forks(feed, transport);
  const { view, catalogue, failure } = feed;
  const { playing, seeking, pace, breakpoints, brokeAt, loop, seeker } = transport;
  const { pause, step, next, seek, setPace } = transport;
  const { original, edit, setEdits } = forks;
  let runs = 0;
  let loading: Promise<unknown> | undefined;

  function load(setup: Setup): Promise<InputError | undefined> {
    const started = start(setup).finally(() => {
      if (loading === started) loading = undefined;
    });
    loading = started;
    return started;
  }

  async function start(setup: Setup): Promise<InputError | undefined> {
    const runId = ++runs;
    const engine = await feed.connect();
    const started = await engine.call<Started>((api) => api.start(runId, setup));
    if (!started || "refusal" in started) return started?.refusal;
    const first = { runId, setup, info: started.info, ...started.snapshot, dwell: FIRST_FRAME_DWELL };
    batch(() => {
      breakpoints.value = carriedBreakpoints(breakpoints.value, view.value, first);
      forks.begin(first);
      view.value = first;
      transport.begin(first);
    });
    return undefined;
  }

  async function restart() {
    // The run on show must not come back over one that is on its way.
    while (loading) await loading;
    if (view.value) await load(view.value.setup);
  }

  function play() {
    if (!view.value?.frame.end || loop.value) return transport.play();
    playing.value = true;
    void restart();
  }

  async function bookmark() {
    const at = await feed.ask((api, id) => api.checkpoint(id));
    return at && view.value && { setup: feed.edited(view.value.setup), at };
  }

  function dispose() {
    pause();
    feed.engine?.close();
  }

  return {
    ...{ view, catalogue, failure, load, restart, bookmark, dispose },
    ...{ playing, seeking, pace, breakpoints, brokeAt, loop, play, pause, step, next, seek, setPace },
    ...{ original, edit, setEdits },
    seekTarget: seeker.target,
    detail: seeker.detail,
    approachWork: seeker.approachWork,
    trail: (item) => feed.ask((api, id) => api.trail(id, item)),
    diagnose: () => feed.ask<Diagnosis | InputError | undefined>((api, id) => api.diagnose(id)),
    energyMap: (item, cells) => feed.ask((api, id) => api.energyMap(id, item, cells)),
    preview: (changes) => feed.ask((api, id) => api.preview(id, changes)),
    spacesAmong: (count) => feed.ask((api, id) => api.spacesAmong(id, count)),
    export: (format, which) => feed.ask((api, id) => api.export(id, format, which)),
    save: () => feed.ask((api, id) => api.save(id)),
    freshSeed: async () => String((await feed.engine?.call((api) => api.freshSeed())) ?? 1),
  };
}
