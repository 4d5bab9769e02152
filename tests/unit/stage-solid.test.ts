import { expect, test } from "vitest";
import type { Frame, Jump } from "#wasm/quasipack.js";
import { DEFAULT_LAYERS } from "../../www/controls/Legend";
import type { View } from "../../www/player/types";
import { FITTED } from "../../www/stage/camera";
import { labelY } from "../../www/stage/layers/labels";
import type { Palette } from "../../www/stage/palette";
import { solidAim } from "../../www/stage/solid/aim";
import { factsOf } from "../../www/stage/solid/facts";
import { alongFlight } from "../../www/stage/solid/flight";
import { type SolidMotion, solidInstantOf, solidMotionInto } from "../../www/stage/solid/motion";
import { type SolidLook, solidPictureOf } from "../../www/stage/solid/picture";
import { seamsOf } from "../../www/stage/solid/seams";
import { between, lengthOf, orbited, ringAround, turned } from "../../www/stage/solid/space";

const MIDDLE = { x: 250, y: 250 };
/** A container of radius 2.2 then has 100 pixels to the unit. */
const LOOK: SolidLook = {
  size: { width: 500, height: 500 },
  camera: FITTED,
  palette: {} as Palette,
  layers: DEFAULT_LAYERS,
  orbit: { yaw: 0, pitch: 0 },
  cut: 0,
  picked: undefined,
};

/** Two unit spheres on the line of sight. They overlap by 0.4, and the far one presses 0.2 into the wall. */
function viewOf(changes: Partial<Frame> = {}, unit = 1, nearZ = 0.2): View {
  const inUnits = (...numbers: number[]) => Float64Array.from(numbers, (number) => number * unit);
  const scene = {
    dim: 3,
    container: 2.2 * unit,
    ids: Float64Array.of(1, 2),
    radii: inUnits(1, 1),
    centres: inUnits(0, 0, nearZ, 0, 0, -1.4),
    forces: new Float64Array(6),
    pinned: new Float64Array(),
    pain: Float64Array.of(0.16, 0.2),
    contacts: Float64Array.of(0, 1, 0.4 * unit, 0.2 * unit, 1, -1, 0.2 * unit, 0.2 * unit),
  };
  const search = { round: 1, candidates: [], tabu: [], draws: new Float64Array() };
  const frame = { step: 1, phase: "push", events: [], scene, search, probes: [], jumps: [], jumpCount: 0 };
  return {
    runId: 1,
    dwell: 500,
    info: { items: [], apart: [] },
    frame: { ...frame, ...changes },
  } as unknown as View;
}

const into = (view: View, last?: SolidMotion, reducedMotion = false) =>
  solidMotionInto({ view, showBest: false, reducedMotion }, 0, last);
const pictureAt = (motion: SolidMotion, now: number, look: Partial<SolidLook> = {}) =>
  solidPictureOf(solidInstantOf(motion, now), { ...LOOK, ...look });
const still = (look: Partial<SolidLook> = {}, view = viewOf()) => pictureAt(into(view), 0, look);

test("turning keeps lengths, and the near side follows the pointer", () => {
  expect(lengthOf(turned({ x: 2, y: 3, z: 6 }, { yaw: 1, pitch: -0.7 }))).toBeCloseTo(7);
  const near = turned({ x: 0, y: 0, z: 1 }, orbited(LOOK.orbit, { x: 0.1, y: 0.1 }));
  expect([Math.sign(near.x), Math.sign(near.y)]).toEqual([1, -1]);
  expect(orbited(LOOK.orbit, { x: 0, y: 9 }).pitch).toBe(Math.PI / 2);
});

test("a drag moves a sphere in the plane of the screen, however it is turned", () => {
  const orbit = { yaw: 1, pitch: -0.7 };
  const { x, y, z } = turned(solidAim(still({ orbit })).moveOf({ x: 30, y: 40 }), orbit);
  expect([x, y, z]).toEqual([0.3, -0.4, 0].map((part) => expect.closeTo(part)));
});

test("a ring keeps its distance from its centre and from its axis's tip", () => {
  const [centre, axis] = [
    { x: 0, y: 0, z: 0 },
    { x: 2 / 7, y: 3 / 7, z: 6 / 7 },
  ];
  for (const point of ringAround(centre, axis, 2, 7)) {
    expect(lengthOf(point)).toBeCloseTo(2);
    expect(lengthOf(between(axis, point))).toBeCloseTo(Math.sqrt(5));
  }
});

test("picking finds the nearest sphere that the cut leaves", () => {
  expect(still().sight.ballAt(MIDDLE)?.index).toBe(0);
  expect(still({ orbit: { yaw: Math.PI, pitch: 0 } }).sight.ballAt(MIDDLE)?.index).toBe(1);
  expect(still({ cut: 0.75 }).sight.ballAt(MIDDLE)?.index).toBe(1);
  expect(still().sight.ballAt({ x: 360, y: 250 })).toBeUndefined();
});

test("a cut 0.6 from a unit sphere's centre leaves a cap of 0.8", () => {
  const [near, far] = still({ cut: 0.5 }, viewOf({}, 1, 0.6)).balls;
  expect(near?.cap).toBeCloseTo(80);
  expect(near?.outline).toBeCloseTo(80);
  expect(far?.cap).toBe(0);
  expect(far?.outline).toBeCloseTo(100);
});

test.each([1e-9, 1, 1e12])("radii of %d give the same seams in pixels", (unit) => {
  const [pair, wall] = seamsOf(still({}, viewOf({}, unit)));
  expect(pair?.depth).toBeCloseTo(40);
  expect(pair?.radius).toBeCloseTo(60);
  expect(pair?.centre.z).toBeCloseTo(-60);
  expect(wall?.depth).toBeCloseTo(20);
  expect(Math.hypot(wall?.radius ?? 0, wall?.centre.z ?? 0)).toBeCloseTo(220);
});

test("a descent glides in depth, unless motion is reduced", () => {
  const [before, after] = [into(viewOf()), viewOf({ step: 2 }, 1, 1)];
  expect(pictureAt(into(after, before), 175).balls[0]?.z).toBeCloseTo(60);
  expect(pictureAt(into(after, before, true), 175).balls[0]?.z).toBeCloseTo(100);
});

test("a jump flies from where the sphere was to where it lands", () => {
  const jump = { first: { item: 1, from: [1, 0, -1], to: [0, 0, 0.2] } } as Jump;
  const events = [{ kind: "jumped", jump }] as Frame["events"];
  const motion = into(viewOf({ step: 2, phase: "jump", events, jumpCount: 1 }), into(viewOf()));
  const depths = [0, 175, 350].map((now) => Math.round(pictureAt(motion, now).balls[0]?.z ?? Number.NaN));
  expect(depths).toEqual([-100, -40, 20]);
  expect(pictureAt(motion, 0).balls[0]?.x).toBeCloseTo(350);
});

test("a jump along the line of sight loops aside, and still lands on its point", () => {
  const flight = { from: { x: 2, y: 0, z: -2 }, to: { x: 2, y: 0, z: 2 } };
  expect(alongFlight(flight, 0.5).x).toBeLessThan(0);
  expect(lengthOf(between(alongFlight(flight, 1), flight.to))).toBeCloseTo(0);
});

test("a sphere's facts name what it presses on", () => {
  const facts = { label: "2", radius: 1, pain: 0.2, neighbours: ["1"], pressesWall: true };
  expect(factsOf(viewOf(), false, 1)).toEqual(facts);
  expect(factsOf(viewOf(), false, 0)?.pressesWall).toBe(false);
});

test("a sphere far outside the wall stays on the stage, from whichever side it is seen", () => {
  const far = viewOf({ phase: "ready" }, 1, 30);
  expect(still({ orbit: { yaw: Math.PI / 2, pitch: 0 } }, far).remaining).toHaveLength(2);
});

test("a label in the very middle steps out from under the centroid's mark", () => {
  const balanced = viewOf();
  balanced.frame.scene.centroid = { at: [0, 0, 0], offset: 0, limit: 1 };
  const drop = (picture) => labelY(picture.figures[0], picture) - MIDDLE.y;
  expect(drop(still({}, balanced))).toBeGreaterThan(10);
  expect(drop(still({ layers: { ...DEFAULT_LAYERS, centroid: false } }, balanced))).toBeCloseTo(0);
  expect(drop(still())).toBeCloseTo(0);
});
