import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { catalogue, LiveRun, type Setup } from "#wasm/quasipack.js";
import { initSync, readFile } from "#wasm/quasipack_files.js";
import { freshPackage, wasmPackage } from "../../scripts/lib/paths.mjs";
import { readComparison, writeComparison } from "../../www/compare/link";
import { readEmbedding } from "../../www/embed/embedding";
import { renew } from "../../www/fallback/outdated";
import { EXHIBITS, replays, setupOf } from "../../www/gallery/exhibits";
import { DEFAULT_SETUP, readLink, writeLink } from "../../www/link/link";
import { fromWritten, isOutdated, revisionOf } from "../../www/link/revision";
import type { Bookmark } from "../../www/player/types";
import { readTalk, writeTalk } from "../../www/present/talkLink";
import { paramsOf } from "../../www/shell/address";
import { Shelf } from "../../www/shell/keep/shelf";
import { better } from "../../www/shell/work";
import digests from "../digests.json";
import ledger from "../fixtures/revisions.json";
import released from "../fixtures/work-of-61b1805.json";
import { playerOnEngine, storeOf } from "./doubles";

initSync({ module: readFileSync(join(wasmPackage(freshPackage), "quasipack_files_bg.wasm")) });

type Released = (typeof released)[keyof typeof released];
const FAST: Setup = { ...DEFAULT_SETUP, method: "fast" };

function sound<Read extends object>(read: Read | { fault: unknown } | undefined): Read {
  if (!read || "fault" in read) throw new Error(`Refused: ${JSON.stringify(read)}`);
  return read;
}

const linked = (hash: string) => sound<Bookmark>(readLink(hash));

function runOf({ setup, at }: Bookmark, step = at?.step ?? 0) {
  const run = new LiveRun(setup);
  run.seek(step, Infinity);
  run.refreshInfo();
  return run;
}

/** The link to a moment, the saved run and the stored work. */
async function momentsOf({ moment, saved, storage }: Released): Promise<Bookmark[]> {
  const { content } = readFile("a.run.json", new TextEncoder().encode(saved), {});
  if (content.kind !== "run") throw new Error(content.kind);
  const stored = sound<Bookmark>(await new Shelf(storeOf(storage)).read("4711"));
  return [linked(moment), { setup: fromWritten(content.setup), at: content }, stored];
}

function embedded({ embed }: Released): Bookmark {
  const source = /src="(.*?)&amp;lang/.exec(embed)?.[1] ?? "";
  return sound<{ bookmark: Bookmark }>(readEmbedding(paramsOf(source.replaceAll("&amp;", "&")))).bookmark;
}

describe("revisions", () => {
  it("are the engine's", () => {
    for (const { method, revision } of catalogue().methods) expect(revisionOf(method), method).toBe(revision);
  });

  // A released revision's digests never change. If this fails, give the method a new revision, and list its digests.
  it.each(digests)(
    "change when the digest of $method on $problem does",
    ({ method, problem, seed, digest }) => {
      const known: Record<string, Record<string, Record<string, string>>> = ledger;
      expect(known[method]?.[revisionOf(method)]?.[`${problem} ${seed}`]).toBe(digest);
    },
  );

  it("are written into links, saved runs and storage", async () => {
    const values: Record<string, unknown> = {};
    const shelf = new Shelf(storeOf(values));
    await shelf.write({ id: "1", setup: FAST });
    const revision = revisionOf("fast");
    expect(writeLink(FAST)).toBe(`#v=1&problem=2.4&method=fast&revision=${revision}&seed=1`);
    expect(JSON.parse(new LiveRun(FAST).save() ?? "").setup.revision).toBe(revision);
    expect(values["work/1/run"]).toMatchObject({ setup: { revision } });
    expect([linked(writeLink(FAST)).setup, (await shelf.read("1"))?.setup]).toEqual([FAST, FAST]);
  });

  it.each([
    ["#problem=1.5&method=fast&seed=3", undefined],
    ["#v=1&method=fast", undefined],
    ["#v=1&method=fast&seed=3", 1],
    ["#method=fast&step=9", 1],
    ["#method=fast&revision=99", 99],
    ["#v=1&method=ls&seed=3&step=9", undefined],
  ])("take %s for revision %s, or for today's", (hash, revision) => {
    expect(linked(hash).setup.revision).toBe(revision);
    expect(linked(writeLink(linked(hash).setup)).setup.revision).toBe(revision);
  });

  it.each(["0", "two", "1.5", ""])("refuse “%s”", (text) => {
    expect(readLink(`#method=fast&revision=${text}`)).toEqual({ fault: { kind: "badKey", key: "revision" } });
  });

  it("retire a race's winner, which only its own search replays", () => {
    const today = { setup: FAST, radius: 9, revision: revisionOf("fast") };
    expect(better({ setup: FAST, radius: 8 }, today)).toBe(today);
  });
});

describe.each(["qpas", "qpcfa", "ls", "tsh"] as const)("released work of %s", (method) => {
  const work = released[method];

  it("replays to the same bits, through drag and relax", async () => {
    for (const { setup } of [...(await momentsOf(work)), linked(work.edited), embedded(work)]) {
      expect(isOutdated(setup)).toBe(false);
      expect(runOf({ setup }, work.step).snapshot().frame.digest).toBe(work.digest);
    }
  });

  it("keeps its links and its bookmarks", () => {
    for (const link of [work.plain, work.edited]) expect(writeLink(linked(link).setup)).toBe(link);
    const talk = sound(readTalk(paramsOf(work.talk)));
    for (const { step, check } of talk.marks)
      expect(runOf(talk, step).snapshot().frame.digest).toMatch(check);
    expect(readComparison(paramsOf(work.comparison))).not.toHaveProperty("outdated");
  });
});

describe("released work of the fast method", () => {
  const work = released.fast;
  const reopened = (bookmark: Bookmark) => renew(bookmark, playerOnEngine());
  const numbersIn = (csv = "") => csv.split("\n").map((row) => row.split(",").slice(-4).map(Number));

  it("opens on its stored layout, with its edited items and its stored best", async () => {
    for (const old of await momentsOf(work)) {
      expect(isOutdated(old.setup)).toBe(true);
      const { bookmark, outcome } = await reopened(old);
      const run = runOf(linked(writeLink(bookmark.setup, bookmark.at)));
      expect(outcome).toBe("live");
      expect(numbersIn(run.export("csv", "live")?.text).slice(1)).toEqual(numbersIn(old.at?.live).slice(1));
      expect(run.info().items[3]?.radius).toBe(12.5);
      expect(run.snapshot().frame.best?.radius).toBeLessThanOrEqual(work.bestRadius * (1 + 1e-12));
    }
  });

  it("keeps a stored best that the stored layout is far from", async () => {
    const live = "radius,x,y\n1,9,0\n1,0,0\n1,-9,0\n";
    const best = "radius,x,y\n1,1,-0.5774\n1,-1,-0.5774\n1,0,1.1548\n";
    const { bookmark } = await reopened({ setup: linked(work.plain).setup, at: { step: 5, live, best } });
    const { frame } = runOf(bookmark).snapshot();
    expect(frame.scene.centres[0]).toBe(9);
    expect(frame.best?.radius).toBeCloseTo(1 + 2 / Math.sqrt(3), 3);
  });

  it("runs anew without a layout, with its problem and its edits", async () => {
    const talk = sound(readTalk(paramsOf(work.talk)));
    for (const { setup } of [linked(work.plain), linked(work.edited), embedded(work), talk]) {
      const { bookmark, outcome } = await reopened({ setup });
      expect([setup.revision, outcome]).toEqual([1, "anew"]);
      expect(bookmark.setup).toEqual({ ...setup, revision: undefined });
    }
    expect(talk.marks.map(({ caption }) => caption)).toEqual(["Dragged", "Where we got to, 到此为止"]);
  });

  it("loses no edit where today's search ends sooner, nor one after the stored step", async () => {
    const edits = [{ step: 9e6, changes: [{ kind: "radius" as const, item: 1, radius: 2.5 }] }];
    const setup = { ...linked(work.plain).setup, steps: "50", edits };
    const anew = await reopened({ setup });
    expect(runOf(anew.bookmark, 60).info().items[0]?.radius).toBe(2.5);
    const stored = await reopened({
      setup: { ...setup, steps: undefined },
      at: { ...linked(work.moment).at, step: 9e6 - 5 },
    });
    expect(runOf(stored.bookmark, 10).info().items[0]?.radius).toBe(2.5);
  });

  it.each([work.comparison, "#v=1&method=qpas&seed=1&b.method=fast&b.seed=1"])(
    "is told apart in %s",
    (hash) => {
      const read = sound(readComparison(paramsOf(hash)));
      expect(read.outdated).toBe(true);
      expect(readComparison(writeComparison(read))).toEqual({ ...read, outdated: undefined });
    },
  );
});

it("a link to a run's start, or to a talk, carries a layout for a later revision", async () => {
  const { setup, at } = linked(released.fast.moment);
  const [newer, anchor] = [{ ...setup, revision: 99 }, at && { ...at, digest: undefined }];
  const talk = sound(readTalk(writeTalk({ setup: newer, marks: [], step: 3, anchor })));
  expect(talk).toMatchObject({ step: 3, anchor: { live: at?.live, best: at?.best } });
  const link = linked(writeLink(newer, undefined, { anchor }));
  expect(link).toEqual({ setup: newer, anchor });
  expect((await renew(link, playerOnEngine())).outcome).toBe("live");
});

it.each(EXHIBITS)(
  "the gallery's link to $instance starts on its layout, once it cannot replay",
  (exhibit) => {
    const outdated = { ...exhibit, revision: 1 };
    const run = runOf(linked(writeLink(setupOf(outdated))));
    expect(replays(outdated)).toBe(false);
    expect((run.snapshot().frame.best?.radius ?? 0) / exhibit.radius).toBeCloseTo(1, 11);
  },
);
