import { readFileSync } from "node:fs";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { LiveRun, type Setup } from "#wasm/quasipack.js";
import { setupsFrom } from "../../www/fallback/stored";
import { DEFAULT_SETUP, readLink, writeLink } from "../../www/link/link";
import type { Bookmark } from "../../www/player/types";
import { type Entry, readEntry } from "../../www/shell/address";
import { arrive } from "../../www/shell/keep/arrival";
import { listRecent } from "../../www/shell/keep/recent";
import { MOST_KEPT, Shelf } from "../../www/shell/keep/shelf";
import { createLanguageChoice } from "../../www/shell/languageChoice";
import type { Work } from "../../www/shell/work";
import { storeOf } from "./doubles";

const fixture = (name: string) => JSON.parse(readFileSync(`tests/fixtures/${name}`, "utf8"));

async function shelfOf(...works: Omit<Work, "id">[]): Promise<Shelf> {
  const shelf = new Shelf(storeOf());
  for (const [savedAt, work] of works.entries()) await shelf.write({ ...work, id: `w${savedAt}` }, savedAt);
  return shelf;
}

/** What the address opens, as a link would hold it. */
async function opened(entry: Entry, shelf: Shelf) {
  const arrival = await arrive(entry, shelf);
  return "work" in arrival ? { setup: arrival.work.setup, at: arrival.work.at } : arrival;
}

const discs = (count: number) => ({
  setup: { ...DEFAULT_SETUP, problem: { kind: "instance", name: `discs-${count}` } } satisfies Setup,
});

const seeded = (seed: number) => ({ setup: { ...DEFAULT_SETUP, seed: String(seed) }, at: { step: seed } });

describe("an address opens", () => {
  const [older, newer] = [seeded(5), seeded(6)];

  it("the latest work if it is bare, unless that is the default run or was only watched", async () => {
    expect(await opened({ hash: "" }, await shelfOf(older, newer))).toEqual(newer);
    expect(await opened({ hash: "" }, await shelfOf(older, { ...newer, watched: true }))).toEqual(older);
    expect(await opened({ hash: "" }, await shelfOf(older, seeded(1)))).toEqual({ setup: DEFAULT_SETUP });
  });

  it("the tab's own work on a reload, and otherwise the link", async () => {
    const [shelf, hash] = [await shelfOf(older, newer), writeLink(older.setup)];
    expect(await arrive({ hash, work: "w0" }, shelf)).toMatchObject({ work: { ...older, id: "w0" } });
    expect(await opened({ hash }, shelf)).toEqual({ setup: older.setup });
    expect(await opened({ hash, work: "w1" }, shelf)).toEqual({ setup: older.setup });
  });

  it("what the tab noted after the last save, or without storage", async () => {
    const notes = { pausedAt: { step: 0 }, furthest: 900, sight: { best: true } };
    for (const shelf of [await shelfOf(older), await shelfOf()])
      expect(await arrive({ hash: writeLink(older.setup), work: "w0", ...notes }, shelf)).toMatchObject({
        work: { at: { step: 0 }, furthest: 900, sight: { best: true } },
      });
  });

  it("an omitted problem from storage, with the link's own settings", async () => {
    const text = `radius\n${"1.5\n".repeat(200_000)}`;
    const setup: Setup = { ...DEFAULT_SETUP, problem: { kind: "file", name: "large.csv", text } };
    const hash = writeLink({ ...setup, seed: "9" });
    expect(await opened({ hash }, await shelfOf({ setup }, newer))).toEqual({
      setup: { ...setup, seed: "9" },
    });
    expect(await opened({ hash }, await shelfOf(newer))).toMatchObject({ fault: { kind: "omitted" } });
  });

  it("the default run where stored work is damaged or of a later version", async () => {
    const card = { version: 1, id: "a", savedAt: 1 };
    const values = {
      "work/a/card": card,
      "work/a/run": 7,
      "work/b/card": { ...card, version: 3 },
      "work/c/card": null,
    };
    expect(await opened({ hash: "" }, new Shelf(storeOf(values)))).toEqual({ setup: DEFAULT_SETUP });
  });
});

describe("the shelf", () => {
  it("keeps the newest problems, and the very latest however old", async () => {
    const own = Array.from({ length: MOST_KEPT + 2 }, (_, index) => discs(index + 1));
    const watched = Array.from({ length: 20 }, (_, index) => ({ ...discs(index + 50), watched: true }));
    const shelf = await shelfOf(...own, ...watched);
    await shelf.prune(100);
    expect(await shelf.cards()).toHaveLength(2 * MOST_KEPT);
    expect([await shelf.read("w1"), await shelf.read("w2")]).toMatchObject([undefined, own[2]]);
    await shelf.prune(Date.UTC(2000));
    expect((await shelf.cards()).map(({ id }) => id)).toEqual([`w${MOST_KEPT + 1}`]);
  });

  it("stores a problem once, for as long as any of its runs", async () => {
    const values = {};
    const shelf = new Shelf(storeOf(values));
    for (let seed = 0; seed < 110; seed++) await shelf.write({ ...seeded(seed), id: `w${seed}` }, seed);
    await shelf.prune(200);
    expect(Object.keys(values).filter((key) => key.endsWith("problem"))).toHaveLength(1);
    expect([await shelf.read("w0"), await shelf.read("w109")]).toMatchObject([undefined, seeded(109)]);
  });

  it("keeps the furthest step and the best layout, whichever tab writes last", async () => {
    const work = { id: "w0", setup: DEFAULT_SETUP };
    const shelf = await shelfOf({ ...work, at: { step: 900, best: "far" }, furthest: 900 });
    await shelf.write({ ...work, at: { step: 5, best: "near" }, furthest: 5 });
    expect(await shelf.read("w0")).toMatchObject({ at: { step: 5, best: "far" }, furthest: 900 });
  });

  it("lists each problem's runs, but for the one on show and those that add nothing", async () => {
    const upTo = (furthest: number) => ({ ...seeded(2), furthest });
    const shelf = await shelfOf(upTo(900), discs(3), seeded(3), upTo(5), { setup: DEFAULT_SETUP }, discs(5));
    const listed = await listRecent(shelf, "w5");
    expect(listed.map((runs) => runs.map(({ id }) => id))).toEqual([["w2", "w0"], ["w1"]]);
  });
});

describe("version 1 still opens", () => {
  const links: Record<string, string> = fixture("links-v1.json");
  const read = (name: string) => readLink(links[name] ?? "v=0") as Bookmark;

  function expectWhole(bookmark: Bookmark) {
    expect(bookmark).toMatchObject({
      setup: { method: "qpas", seed: "7", gap: "0.25", edits: [{ step: 10 }] },
      at: { step: 3000, digest: expect.stringMatching(/^[0-9a-f]{16}$/) },
    });
    for (const which of ["live", "best"] as const) {
      const [setup = DEFAULT_SETUP] = setupsFrom(bookmark, which);
      const run = new LiveRun(setup);
      expect(run.export("csv", "live")?.text).toBe(bookmark.at?.[which]);
      expect(run.info().gap).toBe(0.25);
      expect(run.info().items.map(({ label }) => label)).toContain("电缆");
      if (which === "best") expect(run.info().given?.valid).toBe(true);
    }
  }

  it("a link to a run", () => {
    expect(read("run")).toEqual({
      setup: {
        problem: { kind: "instance", name: "1.5" },
        method: "qpas",
        seed: "7",
        settings: { population: "4" },
      },
    });
  });

  it.each(["moment", "foreignDigest"])("the link %s, with both layouts", (name) => expectWhole(read(name)));

  it.each(["stored-work-v1.json", "stored-work-v1-foreign.json"])("%s, with both layouts", async (name) => {
    const shelf = new Shelf(storeOf(fixture(name)));
    expect(await listRecent(shelf, "")).toMatchObject([
      [{ summary: { name: "cables.csv", furthest: 3000 } }],
    ]);
    const arrival = await arrive({ hash: "" }, shelf);
    if ("fault" in arrival) throw new Error(arrival.fault.kind);
    expectWhole(arrival.work);
    await shelf.write(arrival.work);
    expectWhole((await shelf.read(arrival.work.id)) ?? { setup: DEFAULT_SETUP });
  });
});

it("a tab's notes and the chosen language read as version 1 stored them", () => {
  const { localStorage, historyState } = fixture("tab-state-v1.json");
  onTestFinished(() => void vi.unstubAllGlobals());
  vi.stubGlobal("localStorage", { getItem: (key: string) => localStorage[key] });
  vi.stubGlobal("history", { state: historyState });
  vi.stubGlobal("location", new URL("file:///#v=1"));
  vi.stubGlobal("addEventListener", () => {});
  expect(readEntry()).toMatchObject({ hash: "#v=1", work: "42", pausedAt: { step: 16 } });
  expect(createLanguageChoice().wanted.value).toBe("zh");
});

it("version 2 opens whole, from storage alone and from a tab's notes alone", async () => {
  const { indexedDB, historyState, hash } = fixture("stored-work-v2.json");
  const work = {
    setup: { problem: { name: "1.1" }, method: "fast", edits: [{ step: 60 }] },
    at: { step: 0 },
    furthest: 61,
    sight: { selection: { kind: "item", id: 2 } },
  };
  const shelf = new Shelf(storeOf(indexedDB));
  expect(await arrive({ hash: "" }, shelf)).toMatchObject({ work, stored: true });
  expect(await arrive({ hash, ...historyState }, await shelfOf())).toMatchObject({ work, stored: false });
  expect((await listRecent(shelf, "")).flat().map(({ summary }) => summary.raced)).toContainEqual(
    expect.any(Number),
  );
});
