import { expose } from "comlink";
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from "vitest";
import type { EngineApi } from "../../www/engine/protocol";
import { DEFAULT_SETUP } from "../../www/link/link";
import { createPlayer } from "../../www/player/player";
import "./engine";

// The worker's script exposes its engine as it loads. Here that engine is served over a channel instead.
const served = vi.hoisted((): { api?: unknown } => ({}));
vi.mock("comlink", async (original) => {
  const comlink = await original<typeof import("comlink")>();
  return {
    ...comlink,
    expose: (api: EngineApi, port?: MessagePort) =>
      port ? comlink.expose(api, port) : Object.assign(served, { api }),
  };
});
await import("../../www/engine/worker");

/** The screen's refreshes, which come only when a test says so. A hidden tab has none. */
let refreshes: (() => void)[] = [];

beforeEach(() => {
  refreshes = [];
  vi.useFakeTimers({ toFake: ["setTimeout", "setInterval", "clearInterval", "performance"] });
  vi.stubGlobal("requestAnimationFrame", (refresh: () => void) => refreshes.push(refresh));
});
afterEach(() => void vi.useRealTimers());

const EMPTY_WASM = new WebAssembly.Module(new Uint8Array([0, 97, 115, 109, 1, 0, 0, 0]));

async function openPlayer(loadWasm = async () => EMPTY_WASM) {
  const workers: MessagePort[] = [];
  function spawnWorker() {
    const { port1, port2 } = new MessageChannel();
    expose(served.api, port2);
    workers.push(port2);
    return Object.assign(port1, { terminate: () => port1.close(), onerror: null });
  }
  const player = createPlayer({ spawnWorker, loadWasm });
  onTestFinished(player.dispose);
  await player.load(DEFAULT_SETUP);

  /** Lets time pass and the screen refresh, and returns the step once the engine has answered. */
  async function stepAfter(milliseconds: number) {
    await vi.advanceTimersByTimeAsync(milliseconds);
    for (const refresh of refreshes.splice(0)) refresh();
    await player.freshSeed();
    await player.freshSeed();
    return player.view.value?.frame.step ?? NaN;
  }
  return { player, workers, stepAfter };
}

test("a restart does not bring back the run that is being replaced", async () => {
  const { player } = await openPlayer();
  await Promise.all([player.load({ ...DEFAULT_SETUP, seed: "2" }), player.restart()]);
  expect(player.view.value?.setup.seed).toBe("2");
});

test("a breakpoint holds though the pace changed while its slice was under way", async () => {
  const { player, stepAfter } = await openPlayer();
  player.breakpoints.value = ["jump"];
  player.setPace("flat-out");
  player.play();
  refreshes.pop()?.();
  await Promise.resolve();
  player.setPace("1000");
  await player.freshSeed();
  const step = player.view.value?.frame.step;
  await stepAfter(100);
  expect([await stepAfter(100), player.brokeAt.value, player.playing.value]).toEqual([step, "jump", false]);
});

test.each(["guided", "1", "1000"] as const)(
  "at pace %s, a hidden hour is not made up for, and play goes on",
  async (pace) => {
    const stepsWith = async (hidden: number) => {
      const { player, stepAfter } = await openPlayer();
      player.setPace(pace);
      player.play();
      await stepAfter(100);
      const steps = [await stepAfter(hidden), await stepAfter(5000)];
      player.dispose();
      return steps;
    };
    const [back = NaN, later] = await stepsWith(3_600_000);
    expect([back, later]).toEqual(await stepsWith(5000));
    expect(later).toBeGreaterThan(back);
  },
);

test("a worker that falls silent is given up, and the next load starts another", async () => {
  const { player, workers } = await openPlayer();
  workers[0]?.close();
  const seeking = player.seek(5);
  await vi.advanceTimersByTimeAsync(29_000);
  expect(player.failure.value).toBeUndefined();
  await vi.advanceTimersByTimeAsync(1000);
  expect([await seeking, player.failure.value]).toEqual([false, "crashed"]);

  await player.restart();
  expect([await player.seek(5), player.failure.value]).toEqual([true, undefined]);
});

test("a slow download is waited for", async () => {
  const { player } = await openPlayer(() => vi.advanceTimersByTimeAsync(600_000).then(() => EMPTY_WASM));
  expect([player.view.value?.frame.step, player.failure.value]).toEqual([0, undefined]);
});
