import { readFileSync } from "node:fs";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { LiveRun, type Setup } from "#wasm/quasipack.js";
import { DEFAULT_SETUP, fingerprint, readLink, writeLink } from "../../www/link/link";
import type { Bookmark } from "../../www/player/types";
import { readEntry } from "../../www/shell/address";
import { setupsFrom } from "../../www/shell/detour";
import { arrive } from "../../www/shell/keep/arrival";
import { MOST_KEPT, Shelf } from "../../www/shell/keep/shelf";
import { createLanguageChoice } from "../../www/shell/languageChoice";
import type { Store } from "../../www/shell/storage";
import "./engine";

const fixture = (name: string) => JSON.parse(readFileSync(`tests/fixtures/${name}`, "utf8"));

function storeOf(values: Record<string, unknown> = {}): Store {
  return {
    get: async (key) => values[key],
    set: async (more) => Boolean(Object.assign(values, structuredClone(more))),
    remove: async (keys) => keys.forEach((key) => void delete values[key]),
    keys: async () => Object.keys(values),
  };
}

async function shelfOf(...works: Bookmark[]): Promise<Shelf> {
  const shelf = new Shelf(storeOf());
  for (const [savedAt, work] of works.entries()) {
    const { setup } = work;
    const names = { address: writeLink(setup), fingerprint: fingerprint(setup.problem) };
    await shelf.write({ id: `w${savedAt}`, savedAt, ...names }, work);
  }
  return shelf;
}

const seeded = (seed: number) => ({ setup: { ...DEFAULT_SETUP, seed: String(seed) }, at: { step: seed } });

describe("an address opens", () => {
  const [older, newer] = [seeded(5), seeded(6)];

  it("the latest work if it is bare, unless that is the default run", async () => {
    expect(await arrive({ hash: "" }, await shelfOf(older, newer))).toMatchObject({ bookmark: newer });
    expect(await arrive({ hash: "" }, await shelfOf(older, seeded(1)))).toEqual({
      bookmark: { setup: DEFAULT_SETUP },
    });
  });

  it("the tab's own work on a reload, and otherwise the link", async () => {
    const [shelf, hash] = [await shelfOf(older, newer), writeLink(older.setup)];
    expect(await arrive({ hash, work: "w0" }, shelf)).toMatchObject({ bookmark: older, card: { id: "w0" } });
    expect(await arrive({ hash }, shelf)).toEqual({ bookmark: { setup: older.setup } });
    expect(await arrive({ hash, work: "w1" }, shelf)).toEqual({ bookmark: { setup: older.setup } });
  });

  it("an omitted problem from storage, with the link's own settings", async () => {
    const text = `radius\n${"1.5\n".repeat(200_000)}`;
    const setup: Setup = { ...DEFAULT_SETUP, problem: { kind: "file", name: "large.csv", text } };
    const hash = writeLink({ ...setup, seed: "9" });
    expect(await arrive({ hash }, await shelfOf({ setup }, newer))).toEqual({
      bookmark: { setup: { ...setup, seed: "9" } },
    });
    expect(await arrive({ hash }, await shelfOf(newer))).toMatchObject({ fault: { kind: "omitted" } });
  });

  it("the default run where stored work is damaged or of a later version", async () => {
    const card = { version: 1, id: "a", savedAt: 1 };
    const values = {
      "work/a/card": card,
      "work/a/run": 7,
      "work/b/card": { ...card, version: 2 },
      "work/c/card": null,
    };
    expect(await arrive({ hash: "" }, new Shelf(storeOf(values)))).toEqual({
      bookmark: { setup: DEFAULT_SETUP },
    });
  });
});

it("pruning keeps the newest work, and the very latest however old", async () => {
  const shelf = await shelfOf(...Array.from({ length: MOST_KEPT + 2 }, (_, index) => seeded(index)));
  await shelf.prune(100);
  expect(await shelf.cards()).toHaveLength(MOST_KEPT);
  expect(await shelf.read("w1")).toBeUndefined();
  await shelf.prune(Date.UTC(2000));
  expect((await shelf.cards()).map(({ id }) => id)).toEqual([`w${MOST_KEPT + 1}`]);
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
      const [setup = DEFAULT_SETUP] = setupsFrom({ reason: "differs", bookmark }, which);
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
    const arrival = await arrive({ hash: "" }, new Shelf(storeOf(fixture(name))));
    expectWhole("bookmark" in arrival ? arrival.bookmark : { setup: DEFAULT_SETUP });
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
