import { describe, expect, it } from "vitest";
import type { Setup } from "#wasm/quasipack.js";
import { DEFAULT_SETUP, readLink, writeLink } from "../../www/shell/link";

const FULL: Setup = {
  problem: { kind: "lists", radii: "1, 2 3x4", masses: "1 4 9x4" },
  method: "qpas",
  seed: "7",
  radius: "12.5",
  settings: { "warm-start": "false", population: "4" },
};

describe("links", () => {
  it("keep their published spelling", () => {
    expect(writeLink(DEFAULT_SETUP)).toBe("#v=1&problem=2.4&method=qpas&seed=1");
    expect(writeLink(FULL)).toBe(
      "#v=1&method=qpas&seed=7&radius=12.5&radii=1,+2+3x4&masses=1+4+9x4&set.population=4&set.warm-start=false",
    );
  });

  it.each([DEFAULT_SETUP, FULL, { ...FULL, radius: "1e+3", seed: "a&b=c#%\n二" }])("read back", (setup) => {
    expect(readLink(writeLink(setup))).toEqual({ setup });
  });

  it.each<[string, Partial<Setup>]>([
    ["dim=3&mass=area", { dim: "3", mass: "area" }],
    ["steps=5000", { steps: "5000" }],
    ["balance=off", { balance: { kind: "off" } }],
    ["max-offset=0.5", { balance: { kind: "offset", limit: "0.5" } }],
    ["max-unbalance=3.4&omega=2", { balance: { kind: "unbalance", limit: "3.4", omega: "2" } }],
  ])("spell %s both ways", (keys, part) => {
    const setup = { ...DEFAULT_SETUP, ...part };
    expect(writeLink(setup)).toBe(`${writeLink(DEFAULT_SETUP)}&${keys}`);
    expect(readLink(keys)).toEqual({ setup });
  });

  it("take defaults for missing keys, in any order", () => {
    expect(readLink("")).toEqual({ setup: DEFAULT_SETUP });
    expect(readLink("#masses=3&radii=2")).toEqual({
      setup: { ...DEFAULT_SETUP, problem: { kind: "lists", radii: "2", masses: "3" } },
    });
  });

  it.each([
    ["#v=2&shape=square", { kind: "newer" }],
    ["#v=one", { kind: "badKey", key: "v" }],
    ["#v=1&problem=2.4&meth", { kind: "badKey", key: "meth" }],
    ["#constructor=1", { kind: "badKey", key: "constructor" }],
    ["#problem=1.1&radii=1", { kind: "badKey", key: "problem" }],
    ["#balance=on", { kind: "badKey", key: "balance" }],
    ["#max-offset=1&omega=2", { kind: "badKey", key: "max-offset" }],
  ])("refuse %s", (hash, fault) => {
    expect(readLink(hash)).toEqual({ fault });
  });
});
