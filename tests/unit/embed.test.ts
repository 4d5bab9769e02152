import { signal } from "@preact/signals";
import { expect, test, vi } from "vitest";
import { readEmbedding } from "../../www/embed/embedding";
import { Showing } from "../../www/embed/showing";
import { iframeSnippet } from "../../www/embed/snippet";
import { DEFAULT_SETUP } from "../../www/link/link";
import type { Player } from "../../www/player/types";

const read = (query: string) => readEmbedding(new URLSearchParams(query));

test("the link's keys choose the run, and the others how it shows", () => {
  const query = "view=embed&v=1&radii=3,2&seed=7&layers=pain, jump&controls=full&pace=10&paused";
  expect(read(query)).toMatchObject({
    bookmark: { setup: { problem: { kind: "lists", radii: "3,2" }, seed: "7" } },
    layers: { pain: true, jump: true, labels: false },
    controls: "full",
    pace: "10",
    paused: true,
  });
  expect(read("controls&paused=false")).toMatchObject({ controls: "basic", paused: false });
});

test.each([
  ["layers=pain,glow", { kind: "badValue", key: "layers", text: "glow" }],
  ["controls=all", { kind: "badValue", key: "controls", choices: ["none", "basic", "full"] }],
  ["problem=1.1&radii=1", { kind: "badKey", key: "problem" }],
  ["colour=red", { kind: "badKey", key: "colour" }],
  ["v=3", { kind: "newer" }],
])("%s is refused", (query, fault) => {
  expect(read(query)).toMatchObject({ fault });
});

test("the snippet's address cannot be read as HTML entities", () => {
  expect(iframeSnippet("https://a.example/q/#v=1&step=2", "zh")).toContain(
    'src="https://a.example/q/#view=embed&amp;v=1&amp;step=2&amp;lang=zh"',
  );
});

function fakeShowing() {
  const [playing, view] = [signal(false), signal<object>()];
  const player = {
    ...{ playing, view, seeking: signal(false), failure: signal(undefined) },
    load: vi.fn(async () => {
      view.value = { info: {} };
    }),
    seek: vi.fn(),
    play: () => (playing.value = true),
    pause: () => (playing.value = false),
  };
  return { player, showing: new Showing(player as unknown as Player) };
}

test("a run that changes off screen loads only its last form, once seen", async () => {
  const { player, showing } = fakeShowing();
  const last = { ...DEFAULT_SETUP, seed: "2" };
  await showing.open({ setup: DEFAULT_SETUP }, true);
  await showing.open({ setup: last }, true);
  await showing.setOnScreen(true);
  expect(player.load.mock.calls).toEqual([[last]]);
  expect(player.playing.value).toBe(true);
});

test("coming back on screen resumes a run only if leaving paused it", async () => {
  const { player, showing } = fakeShowing();
  await showing.open({ setup: DEFAULT_SETUP }, true);
  const playing = [];
  for (const onScreen of [true, false, true]) {
    await showing.setOnScreen(onScreen);
    playing.push(player.playing.value);
  }
  expect(playing).toEqual([true, false, true]);

  player.pause();
  await showing.setOnScreen(false);
  await showing.setOnScreen(true);
  expect(player.playing.value).toBe(false);
});

test("a link to a moment opens there, paused", async () => {
  const { player, showing } = fakeShowing();
  await showing.setOnScreen(true);
  await showing.open({ setup: DEFAULT_SETUP, at: { step: 40 } }, true);
  expect(player.seek).toHaveBeenCalledWith(40);
  expect(player.playing.value).toBe(false);
});
