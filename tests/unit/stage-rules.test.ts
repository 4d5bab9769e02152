import { expect, test } from "vitest";
import { type Chain, type Change, LiveRun, type Setup } from "#wasm/quasipack.js";
import { DEFAULT_LAYERS } from "../../www/controls/Legend";
import {
  actionsFor,
  changesOf,
  fieldsOf,
  presentValues,
  typedValues,
  withTyped,
} from "../../www/debug/inspect/actions";
import { fromLayout } from "../../www/debug/inspect/fromLayout";
import { rowsOf } from "../../www/debug/inspect/rows";
import { stage } from "../../www/i18n/en/stage";
import { itemsCsv } from "../../www/link/asSetup";
import type { View } from "../../www/player/types";
import { flatAim } from "../../www/stage/aim";
import { FITTED } from "../../www/stage/camera";
import { describe } from "../../www/stage/describe";
import { gripAt } from "../../www/stage/grip";
import { jointsOf } from "../../www/stage/layers/chains";
import { overlapsOf } from "../../www/stage/layers/overlaps";
import { ruleMarksOf } from "../../www/stage/legendEntries";
import { instantOf, motionInto } from "../../www/stage/motion";
import { onStage } from "../../www/stage/onStage";
import type { Palette } from "../../www/stage/palette";
import { pictureOf } from "../../www/stage/picture";
import { pinToggle } from "../../www/stage/pinning";
import { shotOf } from "../../www/stage/shot";
import { solidInstantOf, solidMotionInto } from "../../www/stage/solid/motion";
import { solidPictureOf } from "../../www/stage/solid/picture";
import { seamsOf } from "../../www/stage/solid/seams";
import { wallOf } from "../../www/stage/wall";
import "./engine";

const size = { width: 800, height: 500 };
const LOOK = { size, camera: FITTED, palette: {} as Palette, layers: DEFAULT_LAYERS };
const near = (numbers: number[]) => numbers.map((number) => expect.closeTo(number, 4));

const setupOf = (text: string, more: Partial<Setup> = {}): Setup => ({
  problem: { kind: "file", name: "parts.csv", text },
  method: "fast",
  seed: "1",
  settings: {},
  ...more,
});

function viewOf(setup: Setup, step = 0): View {
  const run = new LiveRun(setup);
  run.seek(step, Infinity);
  run.refreshInfo();
  return { ...run.snapshot(), info: run.info(), setup, runId: 1, dwell: 0 } as View;
}

const edited = (setup: Setup, changes: Change[]) => viewOf({ ...setup, edits: [{ step: 0, changes }] }, 1);
const cueOf = (view: View) => ({ view, showBest: false, reducedMotion: true });
const flat = (view: View) => pictureOf(instantOf(motionInto(cueOf(view), 0), 0), LOOK);

const PAIR = setupOf("label,radius,mass,x,y\nA,1,2,-2,0\nB,1,2,2,0\n", { radius: "6" });
const PINNED = edited(PAIR, [{ kind: "pin", item: 1, at: [-2, 0, 0] }]);
/** With the wall gap, the first crosses the right face by 0.7 and the upper one by 0.4. */
const CORNER = setupOf("radius,x,y\n1,4.2,1.9\n1,0,0\n", { box: ["10", "6"], wallGap: "0.5" });

test.each([
  ["40", "5"],
  ["5", "40"],
])("a box of %s by %s fills the stage one way, and stays on it", (width, height) => {
  const { corners } = flat(viewOf(setupOf("radius,x,y\n1,0,0\n", { box: [width, height] }))).wall;
  const across = Math.max(...corners.map(({ x }) => x)) - Math.min(...corners.map(({ x }) => x));
  const down = Math.max(...corners.map(({ y }) => y)) - Math.min(...corners.map(({ y }) => y));
  expect(across / down).toBeCloseTo(Number(width) / Number(height));
  expect(Math.max(across / size.width, down / size.height)).toBeCloseTo(0.8, 1);
});

test("however a box is turned, its outline holds every edge and passes through its corners", () => {
  for (const orbit of [
    { yaw: 0, pitch: 0 },
    { yaw: 0.5, pitch: 0.35 },
    { yaw: -2, pitch: -1.2 },
  ]) {
    const wall = wallOf({ x: 30, y: 40 }, 100, [1, 0.5, 2], orbit);
    const ends = wall.edges.flatMap(({ ends }) => ends);
    expect(Math.max(...ends.map(wall.gauge))).toBeCloseTo(1);
    expect(Math.max(...ends.map(({ z }) => z))).toBeCloseTo(wall.front);
    expect(wall.corners.map(wall.gauge)).toEqual(near([1, 1, 1, 1, 1, 1]));
  }
});

test("a disc in a corner overlaps each face by the engine's depth, wall gap included", () => {
  const picture = flat(viewOf(CORNER));
  const depths = overlapsOf(picture).map(({ depth }) => depth / picture.projection.scale);
  expect(depths).toEqual(near([0.7, 0.4]));
});

test("a sphere meets each face of a turned box in a seam", () => {
  const view = viewOf(setupOf("radius,x,y,z\n1,4.6,0,-3.2\n", { box: ["10", "6", "8"] }));
  const look = { ...LOOK, orbit: { yaw: 1, pitch: -0.7 }, cut: 0, picked: undefined };
  const picture = solidPictureOf(solidInstantOf(solidMotionInto(cueOf(view), 0), 0), look);
  const radii = seamsOf(picture).map(({ radius }) => radius / picture.projection.scale);
  expect(radii).toEqual(near([Math.sqrt(1 - 0.4 ** 2), 0.6]));
});

test("a box is described by its sides, and dragging a face scales it", () => {
  const view = viewOf(CORNER);
  expect(describe(view, false, DEFAULT_LAYERS, stage)).toContain("a box of 10.00000 × 6.000000");
  const aim = flatAim(flat(view));
  const at = (y: number) => aim.pixelOf({ x: -3, y, z: 0 });
  const change = gripAt(at(3), aim, view)?.changeAt(at(4.5), false);
  expect(change).toEqual({ kind: "wall", radius: expect.closeTo(7.5) });
});

test("a given box stays in sight around a layout that needs less", () => {
  const { pose, wall } = flat(viewOf(setupOf("radius\n1\n", { box: ["10", "6"] }), 1000));
  expect(pose).toMatchObject({ certified: true, container: expect.closeTo(5 / 3), formerContainer: 5 });
  expect(wall.scaled(3).gauge({ x: size.width, y: size.height / 2 })).toBeGreaterThan(1);
});

test("in the form, a box's other sides follow the one that was typed last", () => {
  const { scene } = viewOf(CORNER).frame;
  const typed = withTyped({ width: "99" }, "height", "9");
  const values = typedValues(
    presentValues("wall", scene, undefined),
    typed,
    fieldsOf("wall", scene, undefined),
  );
  expect([values.width, values.height]).toEqual(near([15, 9]));
  expect(changesOf("wall", values, undefined)).toEqual([{ kind: "wall", radius: expect.closeTo(7.5) }]);
});

test("the stage pins an item where it is, frees a pinned one, and drags its pin", () => {
  const first = { kind: "item", id: 1 } as const;
  expect(pinToggle(viewOf(PAIR), first)).toEqual({ kind: "pin", item: 1, at: [-2, 0, 0] });
  expect(pinToggle(PINNED, first)).toEqual({ kind: "unpin", item: 1 });
  const aim = flatAim(flat(PINNED));
  const at = (y: number) => aim.pixelOf({ x: -2, y, z: 0 });
  const change = gripAt(at(0), aim, PINNED)?.changeAt(at(1), false);
  expect(change).toEqual({ kind: "pin", item: 1, at: near([-2, 1, 0]) });
});

test("the form makes a keep-out zone with a mass of 0, and gives it a mass to free it", () => {
  const { frame, info } = viewOf(PAIR);
  const [row] = rowsOf({ frame, info });
  const pinning = changesOf("pin", { ...presentValues("pin", frame.scene, row), x: 0.1, mass: 0 }, row);
  const zoned = edited(PAIR, pinning);
  expect(shotOf(zoned, false).discs[0]).toMatchObject({ x: 0.1, pin: "keepOut" });
  const [zone] = rowsOf(zoned);
  expect(actionsFor(zoned.frame.scene, zone)).not.toContain("move");
  const freeing = changesOf("unpin", { ...presentValues("unpin", zoned.frame.scene, zone), mass: 3 }, zone);
  expect(edited(PAIR, [...pinning, ...freeing]).info.items[0]).toMatchObject({ mass: 3, pin: undefined });
});

test("the legend lists a rule's mark only where the problem has it", () => {
  const marks = [viewOf(PAIR), PINNED, viewOf(CORNER)].map(({ info }) => ruleMarksOf(info));
  expect(marks).toEqual([[], ["pin"], ["wallGap"]]);
});

test.each([
  ["1.5", false],
  ["2.5", true],
])("discs that are 2 apart and must keep %s break the rule: %s", (distance, broken) => {
  const view = viewOf({ ...PAIR, apart: [{ first: "A", second: "B", distance }] });
  expect(shotOf(view, false).separations).toMatchObject([{ discs: [0, 1], broken }]);
  expect(overlapsOf(flat(view))).toEqual([]);
});

test("a chain ends on a pin's rim, and on the face of a box that lies straight on", () => {
  const boxed = setupOf("radius,x,y\n1,2.3,2.1\n1,4.1,2.1\n", { box: ["10", "6"] });
  const picture = flat(edited(boxed, [{ kind: "pin", item: 1, at: [2.3, 2.1, 0] }]));
  const chain: Chain = {
    items: [1, 2],
    ends: ["pin", "wall"],
    atDistance: [],
    wallToWall: false,
    straight: true,
    depth: 0.1,
  };
  const { origin, scale } = picture.projection;
  const joints = jointsOf(
    chain,
    new Map([
      [1, 0],
      [2, 1],
    ]),
    picture,
  );
  expect(joints.map(({ x }) => (x - origin.x) / scale)).toEqual(near([3.3, 4.1, 5]));
  expect(joints.map(({ held }) => held)).toEqual([true, false, true]);
});

test("while the run counts, the best layout shows only the items that it places", () => {
  const setup = setupOf("radius\n1\n", { radius: "5", howMany: true });
  const steps = Array.from({ length: 12 }, (_, power) => viewOf(setup, 2 ** power));
  const view = steps.find(
    ({ frame }) => frame.best && frame.best.centres.length < frame.scene.centres.length,
  );
  if (!view) throw new Error("The run never tried for one more.");
  const found = view.frame.count?.found;
  expect(shotOf(view, true).discs).toHaveLength(found ?? -1);
  expect(rowsOf(onStage(view, true))).toHaveLength(found ?? -1);
  expect(describe(view, true, DEFAULT_LAYERS, stage)).toContain(`Discs: ${found}.`);
  expect(viewOf(fromLayout(view, true, "best")).info.items).toHaveLength(found ?? -1);
});

test("a new run from the layout, or from the items, keeps the pins and the box", () => {
  const view = edited(CORNER, [
    { kind: "pin", item: 2, at: [0.1, 0.2, 0] },
    { kind: "wall", radius: 10 },
  ]);
  const { info, frame } = viewOf(fromLayout(view, false, "layout"));
  expect([...frame.scene.sides, info.wallGap]).toEqual([20, 12, 0.5]);
  for (const { items } of [info, viewOf(setupOf(itemsCsv(view.info))).info]) {
    expect(items.map(({ pin }) => pin)).toEqual([undefined, [0.1, 0.2, 0]]);
  }
});

test("a disc that jumps lands where its frame has it, though balance has shifted the layout", () => {
  const setup = setupOf("radius,mass\n1,1\n2,9\n3,2\n4,20\n");
  const run = new LiveRun(setup);
  const landings = Array.from({ length: 10 }).flatMap(() => {
    run.advance({ steps: Infinity, milliseconds: Infinity, until: ["jump"] });
    const { leaps, discs } = shotOf({ ...viewOf(setup), ...run.snapshot() }, false);
    return leaps.map(({ disc, to }) =>
      Math.hypot(to.x - Number(discs[disc]?.x), to.y - Number(discs[disc]?.y)),
    );
  });
  expect(new Set(landings)).toEqual(new Set([0]));
});
