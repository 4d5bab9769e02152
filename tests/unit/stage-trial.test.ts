import { signal } from "@preact/signals";
import { expect, test, vi } from "vitest";
import type { Change, Scene } from "#wasm/quasipack.js";
import { createFocus } from "../../www/stage/focus";
import { Trial } from "../../www/stage/trial";

const wall = (radius: number): Change => ({ kind: "wall", radius });

/** A trial whose previews wait until they are answered. */
function slowTrial() {
  const waiting: ((scene: Scene) => void)[] = [];
  const editor = {
    preview: vi.fn(() => new Promise<Scene>((resolve) => waiting.push(resolve))),
    edit: vi.fn(async () => undefined),
    pause: () => {},
  };
  const focus = createFocus();
  const trial = new Trial(editor, { focus, dragged: signal(undefined), refusal: signal(undefined) });
  const answer = async () => waiting.shift()?.({ container: 1 } as Scene);
  return { trial, editor, focus, answer };
}

test("of the moves made during a preview, only the latest is asked for", async () => {
  const { trial, editor, focus, answer } = slowTrial();
  for (const radius of [1, 2, 3]) trial.try(wall(radius));
  await answer();
  expect(editor.preview.mock.calls).toEqual([[[wall(1)]], [[wall(3)]]]);
  expect(focus.preview.value?.container).toBe(1);
});

test("a drop makes the latest move, and a preview that comes late is not shown", async () => {
  const { trial, editor, focus, answer } = slowTrial();
  for (const radius of [1, 2]) trial.try(wall(radius));
  await trial.commit();
  await answer();
  expect(editor.edit.mock.calls).toEqual([[[wall(2)]]]);
  expect(focus.preview.value).toBeUndefined();
});

test("a press that never moves edits nothing", async () => {
  const { trial, editor } = slowTrial();
  await trial.commit();
  expect(editor.edit).not.toHaveBeenCalled();
});
