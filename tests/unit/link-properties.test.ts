// QUASIPACK_FUZZ_SECONDS runs these for that long in all, and QUASIPACK_SEED from another seed.

import fc from "fast-check";
import { describe, expect, test } from "vitest";
import type { Change, Setup } from "#wasm/quasipack.js";
import { BUDGETS, sharedOf } from "../../www/compare/comparison";
import { readComparison, writeComparison } from "../../www/compare/link";
import { CONTROLS, readEmbedding } from "../../www/embed/embedding";
import { query, readLink, writeLink } from "../../www/link/link";
import { pack } from "../../www/link/packing";
import { PACES } from "../../www/player/types";
import { readTalk, writeTalk } from "../../www/present/talkLink";
import { LAYERS } from "../../www/stage/types";

const PROPERTIES = 9;
const milliseconds = (1000 * Number(process.env.QUASIPACK_FUZZ_SECONDS || 0)) / PROPERTIES;

function holds<Value>(
  name: string,
  values: fc.Arbitrary<Value>,
  check: (value: Value) => void,
  numRuns = 50,
) {
  const length = milliseconds ? { numRuns: Infinity, interruptAfterTimeLimit: milliseconds } : { numRuns };
  const seed = Number(process.env.QUASIPACK_SEED || 1);
  test(name, { timeout: 30_000 + milliseconds }, () =>
    fc.assert(fc.property(values, check), { seed, ...length }),
  );
}

/** Plain objects, some of whose keys may be absent. */
const record = <T>(model: { [Key in keyof T]: fc.Arbitrary<T[Key]> }, requiredKeys?: (keyof T)[]) =>
  fc.record(model, { noNullPrototype: true, ...(requiredKeys && { requiredKeys }) }) as fc.Arbitrary<T>;

const is = fc.constant;
const awkward = fc.constantFrom(..."&=#%+,. \n卡😀", "%2C", "&lang=zh", "&view=tour", "__proto__");
const text = fc.oneof(fc.string({ unit: "binary" }), fc.string({ unit: awkward }), fc.nat().map(String));
const step = fc.integer({ min: 0, max: 1e14 });
const item = fc.nat();
const real = fc.double({ noNaN: true, noDefaultInfinity: true });
const point = fc.tuple(real, real, real);

const change: fc.Arbitrary<Change> = fc.oneof(
  record({ kind: fc.constantFrom("drag", "move"), item, to: point }),
  record({ kind: is("swap"), first: item, second: item }),
  record({ kind: is("relax") }),
  record({ kind: is("radius"), item, radius: real }),
  record({ kind: is("mass"), item, mass: real }),
  record({ kind: is("add"), radius: real, at: point, mass: real }, ["kind", "radius", "at"]),
  record({ kind: is("remove"), item }),
  record({ kind: is("wall"), radius: real }),
);

const variant = {
  method: text,
  seed: text,
  settings: fc.dictionary(text, text, { maxKeys: 3, noNullPrototype: true }),
};

const setup: fc.Arbitrary<Setup> = record(
  {
    ...variant,
    problem: fc.oneof(
      record({ kind: is("instance"), name: text }),
      record({ kind: is("lists"), radii: text, masses: text }),
      record({
        kind: is("file"),
        name: text,
        text: fc.string({ unit: "binary", maxLength: 200, size: "max" }),
      }),
    ),
    balance: fc.oneof(
      record({ kind: is("off") }),
      record({ kind: is("offset"), limit: text }),
      record({ kind: is("unbalance"), limit: text, omega: text }),
    ),
    edits: fc.array(record({ step, changes: fc.array(change, { maxLength: 3 }) }), {
      minLength: 1,
      maxLength: 3,
    }),
    ...{ radius: text, steps: text, dim: text, mass: text, gap: text },
  },
  ["problem", "method", "seed", "settings"],
);

const hex = (length: number) => fc.stringMatching(new RegExp(`^[0-9a-f]{${length}}$`));
const checkpoint = record({ step, digest: hex(16), live: text, best: text }, ["step"]);
const bookmark = record({ setup, at: checkpoint }, ["setup"]);

const comparison = record(
  {
    comparison: record({
      shared: setup.map(sharedOf),
      variants: fc.array(record(variant), { minLength: 2, maxLength: 4 }),
      budget: fc.integer({ min: BUDGETS.least, max: BUDGETS.most }),
      within: fc.double({ min: 0, minExcluded: true, max: 100, noNaN: true }),
    }),
    work: fc.nat(BUDGETS.least),
  },
  ["comparison"],
);

const marks = fc
  .uniqueArray(record({ step, check: fc.oneof(is(""), hex(6)), caption: text }), {
    selector: (mark) => mark.step,
  })
  .map((marks) => marks.sort((a, b) => a.step - b.step));
const talk = record({ setup, marks });

const display = record({
  layers: fc.subarray([...LAYERS], { minLength: 1 }),
  controls: fc.constantFrom(...CONTROLS),
  pace: fc.constantFrom(...PACES),
  paused: fc.boolean(),
});
const embedding = record({ setup, display }).map(({ setup, display }) => {
  const keys = query(Object.entries(display).map(([key, value]) => [key, String(value)]));
  return { setup, display, link: `view=embed&${writeLink(setup).slice(1)}&${keys}` };
});

/** What arrives once a fragment has been through the address bar. */
const arriving = (keys: unknown) =>
  new URLSearchParams(new URL(`#${String(keys).replace(/^#/, "")}`, "file:///").hash.slice(1));

describe("what is written reads back", () => {
  holds("in the workbench", bookmark, ({ setup, at }) => {
    expect(readLink(String(arriving(writeLink(setup, at))))).toEqual({ setup, at });
  });

  holds("in Compare", comparison, (linked) => {
    expect(readComparison(arriving(query([...writeComparison(linked)])))).toEqual(linked);
  });

  holds("in Present", talk, ({ setup, marks }) => {
    expect(readTalk(arriving(query([...writeTalk({ setup, marks })])))).toEqual({ setup, marks });
  });

  holds("in an embed", embedding, ({ setup, display, link }) => {
    const layers = Object.fromEntries(LAYERS.map((layer) => [layer, display.layers.includes(layer)]));
    expect(readEmbedding(arriving(link))).toEqual({
      ...display,
      layers,
      bookmark: { setup },
      run: expect.any(String),
    });
  });
});

const link = fc.oneof(
  bookmark.map(({ setup, at }) => writeLink(setup, at).slice(1)),
  comparison.map((linked) => String(writeComparison(linked))),
  talk.map(({ setup, marks }) => String(writeTalk({ setup, marks }))),
  embedding.map(({ link }) => link),
);

const KEYS =
  "v z omitted step digest edits mark work budget within layers pace set. b.seed c.set.x constructor";
const stray = fc.tuple(fc.constantFrom(...KEYS.split(" ")), text).map(([key, value]) => `&${key}=${value}&`);
const splice = record({ at: fc.nat(), cut: fc.nat(12), insert: fc.oneof(is(""), text, stray) });

const damaged = fc.tuple(link, fc.array(splice, { minLength: 1, maxLength: 3 })).map(([link, splices]) =>
  splices.reduce((text, { at, cut, insert }) => {
    const start = at % (text.length + 1);
    return text.slice(0, start) + insert + text.slice(start + cut);
  }, link),
);

/** Damage under a sound checksum gets past the unpacking. */
const mutant = fc.oneof(
  damaged,
  damaged.map((keys) => `v=1&z=${pack(keys)}`),
);

describe("a damaged link is refused, or else read as something that can be linked to", () => {
  holds("in the workbench", mutant, (keys) => {
    const read = readLink(keys);
    expect("fault" in read ? read : readLink(writeLink(read.setup, read.at, read))).toEqual(read);
  });

  holds("in Compare", mutant, (keys) => {
    const read = readComparison(arriving(keys));
    // These two are dealt with as it opens.
    const linked = "fault" in read ? read : { ...read, changes: undefined, outdated: undefined };
    expect("fault" in linked ? linked : readComparison(writeComparison(linked))).toEqual(linked);
  });

  holds("in Present", mutant, (keys) => {
    const read = readTalk(arriving(keys));
    if ("fault" in read) expect(read.fault.kind).toBeTypeOf("string");
    else expect(readTalk(writeTalk({ ...read, step: undefined }))).toEqual({ ...read, step: undefined });
  });

  holds("in an embed", mutant, (keys) => {
    const read = readEmbedding(arriving(keys));
    if ("fault" in read) expect(read.fault.kind).toBeTypeOf("string");
    else expect(readLink(read.run)).toEqual(read.bookmark);
  });
});

holds(
  "a link cut anywhere in its packed keys, edits or digest is refused",
  bookmark,
  ({ setup, at }) => {
    const whole = writeLink(setup, at);
    const checked = [...whole.matchAll(/&(z|edits|digest)=[^&]*/g)];
    const isInChecked = (length: number) =>
      checked.some(
        ({ index, 0: pair, 1: key = "" }) => length > index + key.length && length < index + pair.length,
      );
    const unnoticed = Array.from(whole, (_, length) => length).filter(
      (length) => !("fault" in readLink(whole.slice(0, length))) && isInChecked(length),
    );
    expect(unnoticed).toEqual([]);
  },
  5,
);
