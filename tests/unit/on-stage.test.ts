import { expect, test } from "vitest";
import { isBestOnStage } from "../../www/stage/onStage";
import { startRun } from "./engine";

test("the best layout is on the stage at the start and with the eye on, but not in a probe's container", () => {
  const run = startRun("qpas", "2.4");
  expect(isBestOnStage(run.snapshot().frame, false)).toBe(true);
  run.seek(1, Infinity);
  const { frame } = run.snapshot();
  expect(frame.scene.centres).toEqual(frame.best?.centres);
  expect([false, true].map((eye) => isBestOnStage(frame, eye))).toEqual([false, true]);
});
