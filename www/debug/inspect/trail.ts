import { computed, effect } from "@preact/signals";
import type { ItemId, RunEvent } from "#wasm/quasipack.js";
import type { Player, View } from "../../player/types";
import type { Focus } from "../../stage/focus";
import { pointAt } from "./rows";

const MAX_POINTS = 300;
/** Frames more steps apart than this say nothing of the path between them. */
const MAX_GAP = 300;
/** These put another layout on show, to which the item did not travel. */
const AFRESH: RunEvent["kind"][] = ["started", "selected", "probeBegan"];
/** In milliseconds: a scrub should not replay a trail for every frame that it passes. */
const SETTLE = 80;

/** Keeps `focus.trail` on the selected item, until the returned function is called. */
export function followTrail(player: Player, { selection, trail }: Focus): () => void {
  const selected = computed(() => (selection.value?.kind === "item" ? selection.value.id : undefined));
  let last: { item: ItemId; view: View } | undefined;

  function fetchSoon(item: ItemId) {
    let wanted = true;
    const timer = setTimeout(async () => {
      const replayed = await player.trail(item);
      if (wanted && replayed) trail.value = replayed;
    }, SETTLE);
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }

  return effect(() => {
    const item = selected.value;
    const view = item === undefined ? undefined : player.view.value;
    if (item === undefined || !view?.frame.scene.ids.includes(item)) {
      last = trail.value = undefined;
      return undefined;
    }
    const kept = last?.item === item && leadsTo(last.view, view) ? trail.peek() : undefined;
    if (!kept || last?.view.frame.step !== view.frame.step) trail.value = extended(kept, view, item);
    last = { item, view };
    const moving = player.playing.value || player.seeking.value || player.seekTarget.value !== undefined;
    return moving ? undefined : fetchSoon(item);
  });
}

function leadsTo(before: View, after: View): boolean {
  const gap = after.frame.step - before.frame.step;
  const afresh = gap > 0 && after.frame.events.some(({ kind }) => AFRESH.includes(kind));
  return before.runId === after.runId && gap >= 0 && gap <= MAX_GAP && !afresh;
}

function extended(trail: Float64Array | undefined, { frame: { scene } }: View, item: ItemId): Float64Array {
  const recent = trail?.subarray(-3 * (MAX_POINTS - 1)) ?? [];
  return Float64Array.of(...recent, ...pointAt(scene.centres, scene.ids.indexOf(item)));
}

export function lengthOf(trail: Float64Array): number {
  let length = 0;
  for (let index = 1; 3 * index < trail.length; index++) {
    const [from, to] = [pointAt(trail, index - 1), pointAt(trail, index)];
    length += Math.hypot(to[0] - from[0], to[1] - from[1], to[2] - from[2]);
  }
  return length;
}
