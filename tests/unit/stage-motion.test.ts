import { expect, test } from "vitest";
import type { ActionSpaces, Frame, Jump } from "#wasm/quasipack.js";
import type { View } from "../../www/player/types";
import { instantOf, isMoving, type Motion, motionInto } from "../../www/stage/motion";

const room = { left: 1, right: 3, bottom: -1, top: 1 };
const spaces: ActionSpaces = { container: [room, room], squareSide: 1.7, ranked: [room] };
const jump: Jump = {
  rule: "roomiest",
  first: { item: 7, from: [0, 0, 0], to: [2, 0, 0], pain: 1, space: 1 },
  second: undefined,
  spaces: 1,
  energy: 1,
};

/** One disc at `x`, which presses `depth` into the wall. */
function viewAt(step: number, x: number, changes: Partial<Frame> = {}, depth = 0.1): View {
  const scene = {
    container: 4,
    ids: Float64Array.of(7),
    radii: Float64Array.of(1),
    centres: Float64Array.of(x, 0, 0),
    forces: Float64Array.of(0, 0, 0),
    pinned: new Float64Array(),
    pain: Float64Array.of(depth ** 2),
    contacts: Float64Array.of(0, -1, depth, depth),
  };
  const hasSpaces = changes.phase === "spaces" || changes.phase === "jump";
  const search = { round: 1, candidates: [], tabu: [], spaces: hasSpaces ? spaces : undefined };
  const frame = { step, phase: "push", events: [], scene, search, probes: [], jumps: [], jumpCount: 0 };
  return {
    runId: 1,
    dwell: 500,
    info: { items: [], apart: [] },
    frame: { ...frame, ...changes },
  } as unknown as View;
}

function into(view: View, last?: Motion, now = 0): Motion {
  return motionInto({ view, showBest: false, reducedMotion: false }, now, last);
}

const xAt = (motion: Motion, now: number) => instantOf(motion, now).pose.discs[0]?.x;
const first = into(viewAt(1, 0));
const afterJump = { jumpCount: 1, jumps: [{ step: 3, jump, outcome: undefined }] };

test("a disc glides within a descent, and rests well before the next frame", () => {
  const motion = into(viewAt(2, 2), first);
  expect([0, 175, 350].map((now) => xAt(motion, now))).toEqual([0, 1, 2]);
  expect([isMoving(motion, 349), isMoving(motion, 350)]).toEqual([true, false]);
});

test.each([
  ["a new run", { ...viewAt(2, 2), runId: 2 }],
  ["a fresh layout", viewAt(2, 2, { phase: "start" })],
  ["the descent after a jump that was not shown", viewAt(9, 2, afterJump)],
  ["a frame with no dwell", { ...viewAt(2, 2), dwell: 0 }],
])("the stage cuts to %s", (_, view) => {
  expect(xAt(into(view, first), 0)).toBe(2);
});

test("nothing moves under reduced motion", () => {
  const view = viewAt(2, 0, { phase: "spaces" });
  const motion = motionInto({ view, showBest: false, reducedMotion: true }, 0, first);
  expect(isMoving(motion, 0)).toBe(false);
  expect(instantOf(motion, 0).pose).toMatchObject({ squared: 1, listed: 1 });
});

test("a jump relaxes the squares and flies the disc from where it was", () => {
  const listing = into(viewAt(2, 0, { phase: "spaces" }), first);
  const view = viewAt(3, 2, { ...afterJump, phase: "jump", events: [{ kind: "jumped", jump }] });
  const motion = into(view, listing, 1000);
  expect(instantOf(motion, 1000).pose).toMatchObject({ squared: 1, discs: [{ x: 0 }] });
  expect(instantOf(motion, 1350).pose).toMatchObject({ squared: 0, discs: [{ x: 2 }] });
});

test("a jump that a fast pace skipped still leaves a fading trail", () => {
  const motion = into({ ...viewAt(9, 2, afterJump), dwell: 0 }, first);
  expect([0, 400, 800].map((now) => instantOf(motion, now).trail?.opacity)).toEqual([1, 0.5, 0]);
});

test("the worst disc is hot in a deep overlap, and calm in a negligible one", () => {
  const heat = (depth: number) => into(viewAt(1, 3, {}, depth)).shot.discs[0]?.heat;
  expect([heat(0.1), heat(1e-10), heat(0)]).toEqual([1, 0, 0]);
});

test("the best layout is cut to, in its own container and with no live marks", () => {
  const best = { radius: 1, centres: Float64Array.of(0, 0, 0), step: 0, gap: undefined, offset: undefined };
  const view = viewAt(2, 3, { best, phase: "spaces" });
  const { pose } = instantOf(motionInto({ view, showBest: true, reducedMotion: false }, 0, into(view)), 0);
  expect(pose).toMatchObject({
    certified: true,
    container: 1,
    contacts: [],
    squared: 0,
    discs: [{ x: 0, heat: 0 }],
  });
});

test("a disc waits until the vacant points have been drawn, and then flies", () => {
  const view = viewAt(3, 2, {
    phase: "jump",
    events: [{ kind: "jumped", jump: { ...jump, rule: "vacantPoint" } }],
  });
  view.frame.search.draws = Float64Array.of(0.5, 0.25, 0);
  const motion = into(view, first);
  expect(motion.shot.draws).toEqual({ rejected: [{ x: 0.5, y: 0.25 }], taken: { x: 2, y: 0 } });
  expect(instantOf(motion, 87.5).pose).toMatchObject({ listed: 0.5, discs: [{ x: 0 }] });
  expect(instantOf(motion, 175).pose).toMatchObject({ listed: 1, discs: [{ x: 0 }] });
  expect(xAt(motion, 350)).toBe(2);
});

test("a gradient move glides, and a rejected layout is cut away from", () => {
  expect(xAt(into(viewAt(2, 2, { phase: "descend" }), first), 175)).toBe(1);
  expect(xAt(into(viewAt(2, 2, { phase: "judge" }), first), 0)).toBe(2);
});

test.each(["edit", "traced"] as const)("consecutive %s frames glide both ways, and a seek cuts", (phase) => {
  const second = into(viewAt(2, 2, { phase }), first);
  expect(xAt(second, 175)).toBe(1);
  expect(xAt(into(viewAt(1, 0), second, 1000), 1175)).toBe(1);
  expect(xAt(into(viewAt(9, 2, { phase }), first), 0)).toBe(2);
});

test("going back cuts, and leaves no trail of a jump", () => {
  const later = into(viewAt(20, 0, { ...afterJump, phase: "jump", events: [{ kind: "jumped", jump }] }));
  const motion = into(viewAt(9, 2, afterJump), later);
  expect([xAt(motion, 0), motion.trail]).toEqual([2, undefined]);
});

test("another item in the same place is cut to, and labelled by its id", () => {
  const view = viewAt(2, 2, { phase: "edit" });
  view.frame.scene.ids = Float64Array.of(8);
  view.info.items = [7, 8].map((id) => ({ id, label: `No. ${id}`, radius: 1, mass: undefined }));
  expect(instantOf(into(view, first), 0).pose.discs).toMatchObject([{ x: 2, label: "No. 8" }]);
});

test("the camera holds while the wall is dragged, and fits it afterwards", () => {
  const view = viewAt(1, 0);
  view.frame.scene.container = 8;
  const held = motionInto({ view, showBest: false, reducedMotion: false, holdsCamera: true }, 0, first);
  expect([instantOf(held, 5000).extent, instantOf(into(view, held), 5000).extent]).toEqual([4, 8]);
});

test("a share names first the disc that takes more, and a whole depth is no share", () => {
  const view = viewAt(1, 0);
  view.frame.scene.contacts = Float64Array.of(0, 1, 4, 1, 0, 2, 4, 3, 1, 2, 4, 4, 0, -1, 4, 4);
  expect(into(view).shot.shares).toEqual([
    { discs: [1, 0], greaterPart: 0.75 },
    { discs: [0, 2], greaterPart: 0.75 },
  ]);
});
