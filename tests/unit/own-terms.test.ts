import { describe, expect, test } from "vitest";
import type { Setup } from "#wasm/quasipack.js";
import { withBuiltIn, withProblem } from "../../www/controls/edits";
import { hasOneSize, radiusOf, sizeFields, withOneItem } from "../../www/controls/goalFields";
import { SAMPLES } from "../../www/controls/samples";
import { presentValues, scaleRadii } from "../../www/debug/inspect/actions";
import { withItems } from "../../www/debug/inspect/editedItems";
import { en as inspectEn } from "../../www/debug/inspect/words/en";
import { zh as inspectZh } from "../../www/debug/inspect/words/zh";
import { en } from "../../www/i18n/en";
import { plain } from "../../www/i18n/rich";
import { givenSize } from "../../www/i18n/sizes";
import { zh } from "../../www/i18n/zh";
import { wordBound } from "../../www/panels/bounds";
import { certifiedSize } from "../../www/panels/facts";
import { massProperties } from "../../www/panels/massProperties";
import { narrate } from "../../www/panels/narrate";
import { wordsFor } from "../../www/panels/words";
import { startRun } from "./engine";

const table = (...lines: string[]) =>
  ({ problem: { kind: "file", name: "parts.csv", text: lines.join("\n") } }) as const;

const BARE: Setup = { ...table(), method: "fast", seed: "1", settings: {} };

function finish(setup: Partial<Setup>, method = "fast") {
  const run = startRun(method, "discs-5", { steps: "3000", ...setup });
  run.advance({ steps: Infinity, milliseconds: Infinity, until: [] });
  const moment = { frame: run.snapshot().frame, info: run.info(), racing: false };
  return { ...moment, sentence: plain(narrate(wordsFor(en, moment.info).narration, moment)) };
}

function properties(setup: Partial<Setup>) {
  const { frame, info } = finish(setup);
  if (!frame.best) throw new Error("no layout");
  return massProperties(frame.best, frame.scene, info);
}

describe("a container is named as the user described the problem", () => {
  test("by its diameter", () => {
    const { sentence, info } = finish(table("diameter (mm)", "2", "4"));
    expect(sentence).toMatch(/in diameter 6\.0000\d+ mm/);
    expect(radiusOf("6.5", info)).toBe("3.25");
    expect(radiusOf("-1", info)).toBe("-1");
    expect(finish(withOneItem(BARE, info, "3")).info).toMatchObject({
      items: [{ radius: 1.5 }],
      units: info.units,
    });
  });

  test("by a box's sides, rounded up", () => {
    const { frame, info } = finish({ aspect: ["1", "1"] });
    expect(certifiedSize(frame.best?.radius ?? 0, frame, info)).toBe("4.828428 × 4.828428");
  });

  test("by the very sides that were typed", () => {
    const setup = { ...table("radius", "1"), box: ["300", "200.1"], method: "fast", seed: "1", settings: {} };
    const { info } = finish(setup);
    expect(givenSize(info, 150)).toBe("300 × 200.1");
    expect(sizeFields(setup, info)).toEqual(setup.box);
  });

  test.each<Partial<Setup>>([
    { aspect: ["2", "1"] },
    { box: ["4.5", "4.5"] },
    { box: ["1", "9"] },
    { box: ["6", "6"], howMany: true },
  ])("no sentence about the box %j has a radius", (goal) => {
    const run = startRun("fast", "discs-5", { steps: "600", ...goal });
    for (let ended = false; !ended; run.advance({ steps: 1, milliseconds: Infinity, until: [] })) {
      const moment = { frame: run.snapshot().frame, info: run.info(), racing: false };
      for (const t of [en, zh])
        expect(plain(narrate(wordsFor(t, moment.info).narration, moment))).not.toMatch(/radius|半径/i);
      ended = moment.frame.end !== undefined;
    }
  });
});

test("a count comes with its bound", () => {
  const { sentence, info } = finish({ radius: "3.01", howMany: true });
  expect(sentence).toContain("7 discs is certified in radius 3.01.");
  expect(sentence).toContain("A proof rules out any more.");
  expect(finish({ radius: "5", howMany: true }).sentence).toMatch(/More may fit, but never more than 2\d\./);
  expect(hasOneSize(info)).toBe(true);
  expect(properties({ radius: "3.01", howMany: true }).fill).toBeCloseTo(7 / 3.01 ** 2, 12);
});

const PINS = "label,radius,mass,x,y,pinned";

test.each([
  ["off", undefined],
  ["offset", { kind: "offset", limit: 0.5 }],
] as const)(
  "counting one size in place of unlike items keeps the pins and the gaps, with balance %s",
  (kind, balance) => {
    const rules = { gap: "0.1", wallGap: "0.2", balance: { kind, limit: "0.5" } };
    const setup = { ...BARE, ...rules, ...table(PINS, "A,2,4,0.3,0,yes", "B,1,1,,,", "C,2,1,,,") };
    const counting = withOneItem(setup, finish(setup).info, "1", "2");
    const { info, frame } = finish({ ...counting, radius: "5", howMany: true, steps: "3000" });
    expect(info).toMatchObject({ gap: 0.1, wallGap: 0.2, balance });
    expect(info.items[0]).toMatchObject({ label: "A", radius: 2, pin: [0.3, 0, 0] });
    expect(info.items[1]).toMatchObject({ radius: 1, mass: balance && 2 });
    expect(frame.count?.found).toBeGreaterThan(5);
  },
);

test("edited items keep their colours", () => {
  const { info } = finish(table("radius,colour", "1,red", "2,"));
  expect(finish(withItems(BARE, info)).info.items).toMatchObject([{ colour: "red" }, { radius: 2 }]);
});

test("diameters stay diameters in edited items, in Inspect and in speech", () => {
  const { info, frame } = finish(table("diameter (mm)", "2", "4"));
  expect(finish(withItems(BARE, info)).info).toMatchObject({
    units: info.units,
    items: [{ radius: 1 }, { radius: 2 }],
  });
  expect(inspectEn(info).edit.fields).toMatchObject({ radius: "Diameter", wall: "Container diameter" });
  expect(inspectZh(info).item.radius).toBe("直径");
  expect(scaleRadii(presentValues("add", frame.scene, undefined), 2)).toMatchObject({
    radius: 2,
    wall: 2 * frame.scene.container,
  });
  expect(en.stage.round("6", info)).toBe("a container of diameter 6");
});

test.each<[Partial<Setup>, RegExp]>([
  [table(PINS, "A,1,0,0,0,yes", "B,1,0,1.5,0,yes", "C,1,1,,,"), /^Discs A and B are pinned 0\.5 too close/],
  [
    { ...table(PINS, "A,1,0,5,0,yes", "C,1,1,,,"), radius: "4" },
    /^Disc A, where it is pinned, needs radius 6\./,
  ],
  [
    { ...table(PINS, "A,1,3,2,0,yes", "C,1,1,,,"), radius: "5" },
    /of which A pulls most.* radius (7|6\.99\d+)\./,
  ],
  [table(PINS, "A,1,3,2,0,yes"), /of which A pulls most, are out of balance/],
  [
    {
      ...table("label,radius", "A,1", "B,1"),
      apart: [{ first: "A", second: "B", distance: "3" }],
      radius: "3",
    },
    /^Discs A and B, at their least distance, need radius 3\.5\./,
  ],
  [{ ...table("label,radius", "A,1"), box: ["6", "1.5"] }, /^Disc A alone needs a box of 8 × 2\./],
])("a proof names its items: %#", (setup, proof) => {
  const { frame, info } = finish(setup);
  if (frame.end?.kind !== "impossible") throw new Error(`it ended ${frame.end?.kind}`);
  expect(wordBound(en, frame.end.bound, info)).toMatch(proof);
});

describe("fill, centroid and inertia", () => {
  test("of discs with masses", () => {
    const { fill, centroid, inertia } = properties(table("radius,mass", "1,1", "2,4"));
    expect(fill).toBeCloseTo(5 / 3.4 ** 2, 6);
    expect(Math.hypot(...centroid)).toBeCloseTo(0, 6);
    expect(inertia).toBeCloseTo(1 * (1 / 2 + 2.4 ** 2) + 4 * (4 / 2 + 0.6 ** 2), 5);
  });

  test("of a sphere of density 1 in a box", () => {
    const { fill, inertia } = properties({ ...table("radius", "1"), dim: "3", aspect: ["1", "1", "1"] });
    expect(fill).toBeCloseTo(Math.PI / 6, 6);
    expect(inertia).toBeCloseTo((8 * Math.PI) / 15, 6);
  });

  test("leave out a keep-out zone", () => {
    const { fill, centroid } = properties(table("radius,x,y,pinned", "1,0,0,yes", "1,,,"));
    expect(fill).toBeCloseTo(1 / 9, 6);
    expect(Math.hypot(...centroid)).toBeCloseTo(2, 6);
  });
});

test.each([
  ["deck", "fast"],
  ["deck", "qpas"],
  ["cable", "fast"],
  ["cable", "qpas"],
] as const)("the %s is packed by %s", (name, method) => {
  const { frame } = finish({ ...SAMPLES[name], steps: method === "fast" ? "3000" : "30000" }, method);
  expect(frame.improvements.at(-1)?.step).toBeGreaterThan(0);
});

test("another problem starts without the clearances and the container of the last", () => {
  const plainSetup: Setup = {
    problem: { kind: "instance", name: "1.1" },
    method: "fast",
    seed: "1",
    settings: {},
  };
  const apart = [{ first: "1", second: "2", distance: "1" }];
  const posed = { ...plainSetup, wallGap: "1", apart, box: ["9", "9"], howMany: true };
  expect(withProblem(posed, plainSetup.problem)).toEqual(plainSetup);
  expect(withBuiltIn(withBuiltIn(posed, "1.2"), "1.1")).toEqual(plainSetup);
  expect(withBuiltIn(posed, "1.1")).toEqual(posed);
});
