import { describe, expect, it } from "vitest";
import { catalogue, type InputError, LiveRun, type Setup } from "#wasm/quasipack.js";
import { measureOf } from "../../www/compare/findings";
import { readComparison, writeComparison } from "../../www/compare/link";
import { renew } from "../../www/fallback/outdated";
import { DEFAULT_SETUP, readLink, writeLink } from "../../www/link/link";
import { renewed } from "../../www/link/revision";
import { racingSetup } from "../../www/race/arena";
import { markOf } from "../../www/race/marks";
import { resultOf, scoreOf } from "../../www/race/result";
import { paramsOf } from "../../www/shell/address";
import { itemsSettleAt, revise } from "../../www/shell/carry";
import { isConflict, offersFor } from "../../www/shell/conflict";
import { Shelf } from "../../www/shell/keep/shelf";
import links from "../fixtures/links-v2.json";
import { playerOnEngine, storeOf } from "./doubles";

function setupOf(hash: string): Setup {
  const link = readLink(hash);
  if ("fault" in link) throw new Error(JSON.stringify(link));
  return renewed(link.setup);
}

function runTo(setup: Setup, step: number) {
  const run = new LiveRun(setup);
  run.seek(step, Infinity);
  run.refreshInfo();
  return run;
}

const viewAt = (setup: Setup, step: number) => {
  const run = runTo(setup, step);
  return { runId: 1, setup, info: run.info(), ...run.snapshot(), dwell: 0 };
};

function rulesOf(run: LiveRun) {
  const { wallGap, apart, aspect, howMany, radius, items } = run.info();
  return { wallGap, apart, aspect, howMany, radius, pins: items.flatMap(({ pin }) => (pin ? [pin] : [])) };
}

const RULES: Record<keyof typeof links, object> = {
  clearances: { wallGap: 0.5, apart: [{ first: "1", second: "2", distance: 3 }] },
  box: { aspect: [1, 1], radius: 2.5 },
  aspect: { aspect: [1, 1], radius: undefined },
  howMany: { howMany: true, radius: 3.1 },
  pinEdits: { pins: [[0.5, -0.25, 0]] },
  pinColumn: { pins: [[0, 0, 0]] },
};

describe.each(Object.entries(RULES))("a link of version 2 with %s", (name, rules) => {
  const link = links[name as keyof typeof links];
  const setup = setupOf(link);

  it("opens its problem, and is written the same", () => {
    expect(rulesOf(runTo(setup, 20))).toMatchObject(rules);
    const unrevised = (hash: string) => hash.replace(/&revision=\d+/, "");
    expect(unrevised(writeLink(setup))).toBe(unrevised(link));
  });

  it("is stored whole", async () => {
    const shelf = new Shelf(storeOf());
    await shelf.write({ id: "1", setup });
    expect((await shelf.read("1"))?.setup).toEqual(setup);
  });

  it("keeps its rules on a stored layout", async () => {
    const run = runTo(setup, 20);
    const [live, best] = (["live", "best"] as const).map((which) => run.export("csv", which)?.text);
    const old = { setup: { ...setup, revision: 99 }, at: { step: 20, live, best } };
    const { bookmark, outcome } = await renew(old, playerOnEngine());
    expect(outcome).toBe("live");
    expect(rulesOf(runTo(bookmark.setup, 1))).toEqual(rulesOf(run));
  });
});

it("labels keep the separators of apart, and a typed one may have spaces or come twice", () => {
  const apart = [{ first: "a,b;=\\", second: "电缆&", distance: "1,5" }];
  expect(setupOf(writeLink({ ...DEFAULT_SETUP, apart })).apart).toEqual(apart);
  const typed = readLink("#radii=1x4&apart=1,2=3;+1,+3=4&apart=2,4=5");
  expect(typed).toMatchObject({ setup: { method: "fast", apart: [{}, { second: "3" }, { distance: "5" }] } });
});

it.each(["apart=1=3", "apart=1,2", "apart=1,2=3;x", "apart=", "how-many=7"])("refuses %s", (pair) => {
  expect(readLink(pair)).toEqual({ fault: { kind: "badKey", key: pair.split("=")[0] } });
});

it.each<Partial<Setup>>([{ method: "ls" }, { radius: "9" }, { method: "fast", box: ["20", "10"] }])(
  "a change to %j keeps the pins",
  (change) => {
    const setup = setupOf(links.pinEdits);
    const edited = runTo(setup, itemsSettleAt(setup) ?? 0).info();
    const revised = revise({ id: "", setup }, () => change, edited);
    expect(rulesOf(new LiveRun(revised.setup))).toMatchObject(RULES.pinEdits);
    expect(revised.dropped).toBeUndefined();
  },
);

it.each([links.box, links.clearances])("a paper's method offers the fast one for %s", (link) => {
  const wanted = { ...setupOf(link), method: "qpas" };
  let error!: InputError;
  try {
    new LiveRun(wanted);
  } catch (refusal) {
    error = refusal as InputError;
  }
  expect(isConflict({ wanted, error }, DEFAULT_SETUP)).toBe(true);
  const offers = offersFor({ wanted, error }, DEFAULT_SETUP, catalogue());
  expect(offers).toEqual([{ kind: "method", method: "fast", setup: setupOf(link) }]);
});

it("a comparison keeps the rules, and learns of pins that edits made", () => {
  const read = readComparison(paramsOf(links.clearances));
  expect("fault" in read || readComparison(writeComparison(read))).toEqual(read);
  expect(read).toMatchObject({ comparison: { shared: { wallGap: "0.5" } } });
  expect(readComparison(paramsOf(links.pinEdits))).toHaveProperty("changes.length", 3);
});

describe("a race", () => {
  it("from a box is for the least box of its shape", () => {
    expect(rulesOf(new LiveRun(racingSetup(setupOf(links.box), true)))).toMatchObject(RULES.aspect);
  });

  it("for a count keeps its container, ranks the fullest first, and its winner replays", () => {
    const setup = racingSetup(setupOf(links.howMany), true);
    const view = viewAt(setup, 1e6);
    expect(markOf(view)).toMatchObject({ kind: "count", count: 7 });
    expect(scoreOf(resultOf(view.frame))).toBeLessThan(scoreOf({ radius: 2, count: 6 }));
    expect(measureOf(view.info).write(scoreOf(resultOf(view.frame)))).toBe("7");
    const replay = viewAt({ ...setup, steps: String(Math.max(1, view.frame.best?.step ?? 0)) }, 1e6);
    expect(replay.frame.best).toEqual(view.frame.best);
  });
});
