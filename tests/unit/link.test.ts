import { deflateRawSync } from "node:zlib";
import { describe, expect, it } from "vitest";
import type { Setup } from "#wasm/quasipack.js";
import { DEFAULT_SETUP, LONGEST_LINK, readLink, shareableLink, writeLink } from "../../www/link/link";
import { MOST_UNPACKED } from "../../www/link/packing";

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
    ["gap=0.1", { gap: "0.1" }],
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
    ["#v=3&shape=square", { kind: "newer" }],
    ["#v=one", { kind: "badKey", key: "v" }],
    ["#v=1&problem=2.4&meth", { kind: "badKey", key: "meth" }],
    ["#constructor=1", { kind: "badKey", key: "constructor" }],
    ["#problem=1.1&radii=1", { kind: "badKey", key: "problem" }],
    ["#digest=0123456789abcdef", { kind: "badKey", key: "digest" }],
    ["#step=1&digest=01234", { kind: "cutShort" }],
    ["#balance=on", { kind: "badKey", key: "balance" }],
    ["#max-offset=1&omega=2", { kind: "badKey", key: "max-offset" }],
  ])("refuse %s", (hash, fault) => {
    expect(readLink(hash)).toEqual({ fault });
  });
});

describe("long links", () => {
  const size = (part: number) => (5 + 20 * Math.sin(part ** 2) ** 2).toFixed(2);
  const parts = (count: number) =>
    `label,radius,mass\n${Array.from({ length: count }, (_, part) => `电缆 ${part},${size(part)},${size(part + count)}\n`).join("")}`;
  const withFile = (text: string): Setup => ({
    ...DEFAULT_SETUP,
    problem: { kind: "file", name: "a&b.csv", text },
  });
  const moment = { step: 9, digest: "0123456789abcdef" };

  it("hold 500 labelled parts", () => {
    const setup = withFile(parts(500));
    expect(shareableLink(setup)?.length).toBeLessThanOrEqual(LONGEST_LINK);
    expect(readLink(writeLink(setup))).toEqual({ setup });
  });

  it("hold as many layouts as fit", () => {
    const [small, large] = [parts(10), parts(5000)];
    const kept = (live: string, best: string) => readLink(writeLink(FULL, { ...moment, live, best }));
    expect(kept(small, small)).toEqual({ setup: FULL, at: { ...moment, live: small, best: small } });
    expect(kept(small, large)).toEqual({ setup: FULL, at: { ...moment, live: small } });
    expect(kept(large, large)).toEqual({ setup: FULL, at: moment });
  });

  it("only name a problem that is too large, and take no other in its place", () => {
    const setup = { ...withFile(parts(20_000)), seed: "7" };
    const address = writeLink(setup);
    expect(shareableLink(setup)).toBeUndefined();
    expect(readLink(address, setup.problem)).toEqual({ setup });
    for (const other of [undefined, withFile(parts(20_000).replace("1", "2")).problem])
      expect(readLink(address, other)).toMatchObject({ fault: { kind: "omitted", name: "a&b.csv" } });
  });

  it("are refused wherever they are cut", () => {
    const link = writeLink(withFile(parts(40)));
    for (let length = "#v=1&z".length; length < link.length; length++)
      expect(readLink(link.slice(0, length))).toEqual({ fault: { kind: "cutShort" } });
  });

  it("are refused if they would inflate past the limit, whatever length they state", () => {
    const bomb = deflateRawSync("1".repeat(10 * MOST_UNPACKED)).toString("base64url");
    expect(readLink(`#z=${10 * MOST_UNPACKED}.a.${bomb}`)).toEqual({ fault: { kind: "tooLarge" } });
    expect(readLink(`#z=100.a.${bomb}`)).toEqual({ fault: { kind: "cutShort" } });
  });
});
