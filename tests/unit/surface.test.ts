// Other people's links, pages and programs hold these names. Add to them with care, and never rename or remove one.

import { readdirSync, readFileSync } from "node:fs";
import { expect, expectTypeOf, test } from "vitest";
import type { Setup } from "#wasm/quasipack.js";
import type { QuasiPackAttributes } from "../../lib/element.ts";
import * as library from "../../lib/index.ts";
import { DEFAULT_COMPARISON, writeComparison } from "../../www/compare/link";
import { ATTRIBUTES, CONTROLS } from "../../www/embed/embedding";
import { DEFAULT_SETUP, writeLink } from "../../www/link/link";
import { unpack } from "../../www/link/packing";
import { PACES } from "../../www/player/types";
import { writeTalk } from "../../www/present/talkLink";
import { VIEWS } from "../../www/shell/views";
import { LAYERS } from "../../www/stage/types";

const expectNames = (names: Iterable<string>, pinned: string) =>
  expect([...new Set(names)].sort()).toEqual(pinned.trim().split(/\s+/).sort());

function keysOf(link: string): string[] {
  const params = new URLSearchParams(link.replace(/^#/, ""));
  const packed = params.get("z");
  return [...params.keys(), ...(packed ? keysOf(String(unpack(packed))) : [])];
}

/** A new field of the setup fails the type check here, until it is decided whether links hold it. */
const FULL: Required<Setup> = {
  ...DEFAULT_SETUP,
  ...{ dim: "3", mass: "area", gap: "1", radius: "9", steps: "5", target: "8", start: [], revision: 2 },
  ...{ wallGap: "1", box: ["1", "2"], aspect: ["1", "2"], howMany: true },
  apart: [{ first: "1", second: "2", distance: "3" }],
  balance: { kind: "off" },
  settings: { NAME: "1" },
  edits: [{ step: 1, changes: [] }],
};

test("the keys of a link to a run", () => {
  const setups: Partial<Setup>[] = [
    { balance: { kind: "offset", limit: "1" }, problem: { kind: "lists", radii: "1", masses: "1" } },
    {
      balance: { kind: "unbalance", limit: "1", omega: "1" },
      problem: { kind: "file", name: "a", text: "1" },
    },
    { problem: { kind: "file", name: "large", text: "1\n".repeat(1e6) } },
  ];
  const moment = writeLink(FULL, { step: 1, digest: "0", live: "1", best: "1" });
  const anchored = writeLink(FULL, undefined, { anchor: { step: 1, live: "1" } });
  expectNames(
    [moment, anchored, ...setups.map((part) => writeLink({ ...FULL, ...part }))].flatMap(keysOf),
    `v z omitted problem radii masses file text dim mass gap balance max-offset max-unbalance omega
     wall-gap apart box aspect how-many
     method revision seed radius steps set.NAME edits step anchor digest layout best`,
  );
});

test("the keys that Compare and Present add", () => {
  const added = (link: URLSearchParams) =>
    [...link.keys()].filter((key) => !keysOf(writeLink(DEFAULT_SETUP)).includes(key));
  const lane = { method: "qpas", seed: "1", settings: {} };
  const variants = [lane, { ...lane, settings: FULL.settings }, lane, { ...lane, method: "fast" }];
  expectNames(
    added(writeComparison({ comparison: { ...DEFAULT_COMPARISON, variants }, work: 1 })),
    "view budget within work b.method b.seed b.set.NAME c.method c.seed d.method d.revision d.seed",
  );
  expectNames(
    added(writeTalk({ setup: DEFAULT_SETUP, marks: [{ step: 1, check: "", caption: "" }] })),
    "view mark",
  );
});

test("the values that links and attributes choose from", () => {
  expectNames(Object.keys(VIEWS), "learn compare present tour embed");
  expectNames(
    readdirSync("www/lessons/content").map((folder) => folder.replace(/^\d+-/, "")),
    "puzzle energy downhill balance stuck jumping spaces bisection giving-up spheres",
  );
  expectNames(LAYERS, "pain gap overlaps shares spaces jump forces centroid tabu labels");
  expectNames(CONTROLS, "none basic full");
  expectNames(PACES, "guided 1 10 100 1000 10000 flat-out");
});

test("the element's attributes, which its published type lists too", () => {
  expectNames(
    ATTRIBUTES,
    `problem radii masses text dim gap wall-gap apart max-offset method seed radius box aspect how-many
     layers controls pace paused lang workbench`,
  );
  expectTypeOf<keyof QuasiPackAttributes>().toEqualTypeOf<(typeof ATTRIBUTES)[number]>();
});

test("the npm package's entries, exports and options", () => {
  const { exports, bin } = JSON.parse(readFileSync("package.json", "utf8"));
  expectNames([...Object.keys(exports), ...Object.keys(bin)], ". ./element ./package.json quasipack-web");
  expectNames(Object.keys(library), "solve createStepper InputError NoLayoutError");
  expectNames(
    readFileSync("lib/types.ts", "utf8").match(/(?<=^export (type|interface) )\w+/gm) ?? [],
    "Problem Item Centre Method Balance Apart Options SolveOptions Layout PlacedItem End State Stepper",
  );
  expectTypeOf<keyof library.SolveOptions>().toEqualTypeOf<
    | "dim"
    | "gap"
    | "wallGap"
    | "apart"
    | "box"
    | "aspect"
    | "howMany"
    | "balance"
    | "method"
    | "seed"
    | "radius"
    | "steps"
    | "target"
    | "start"
    | "seconds"
    | "signal"
  >();
});
