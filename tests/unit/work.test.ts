import { readFileSync } from "node:fs";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { type Change, LiveRun, type Setup } from "#wasm/quasipack.js";
import { DEFAULT_SETUP, readLink, writeLink } from "../../www/link/link";
import type { Sight } from "../../www/player/types";
import { itemsSettleAt, type Revision, revise } from "../../www/shell/carry";
import { History, MOST_UNDOS, REDO, UNDO } from "../../www/shell/history";
import type { Work } from "../../www/shell/work";
import "./engine";

describe("a change of setup", () => {
  function changed(work: Omit<Work, "id">, revision: Revision) {
    const [run, step] = [new LiveRun(work.setup), itemsSettleAt(work.setup)];
    run.seek(step ?? 0, Infinity);
    run.refreshInfo();
    const revised = revise({ ...work, id: "" }, revision, step ? run.info() : undefined);
    return { ...revised, before: run.info(), after: new LiveRun(revised.setup).info() };
  }

  const changes: Change[] = [
    { kind: "add", radius: 0.1 + 0.2, mass: 3, at: [0, 0, 0] },
    { kind: "relax" },
    { kind: "radius", item: 2, radius: 1.125 },
    { kind: "remove", item: 1 },
  ];
  const edits = changes.map((change, step) => ({ step: 10 + step, changes: [change] }));
  const parts = 'label,radius (mm),mass (kg)\na,4,2\n"电缆, ""b""",3,1.5\nc,2,1\n';

  it.each<Partial<Setup>>([
    { problem: { kind: "instance", name: "1.1" } },
    { problem: { kind: "instance", name: "2.4" } },
    { problem: { kind: "instance", name: "spheres-4" }, mass: "area" },
    { problem: { kind: "file", name: "parts.csv", text: parts }, gap: "0.25" },
  ])("keeps the edited items of $problem.name, and their rules", (more) => {
    const setup = { ...DEFAULT_SETUP, method: "fast", ...more, edits };
    const { before, after, dropped } = changed({ setup }, () => ({ radius: "500" }));
    const { dim, gap, units, balance } = before;
    const items = before.items.map(({ id, label, radius, mass }) => ({
      label: label || `${id}`,
      radius,
      mass,
    }));
    expect(after).toMatchObject({ items, dim, gap, units, balance, radius: 500 });
    expect(dropped).toMatchObject({ keptItems: true, edits: 1 });
  });

  it("keeps the user's step limit, but not a replay's, nor a link's for another goal", () => {
    const setup = { ...DEFAULT_SETUP, steps: "300" };
    const limitAfter = (work: Partial<Work>, change: Partial<Setup>) =>
      changed({ setup, ...work }, () => change).setup.steps;
    expect(limitAfter({}, { radius: "60" })).toBe("300");
    expect(limitAfter({ watched: true }, { seed: "2" })).toBe("300");
    expect(limitAfter({ watched: true }, { radius: "60" })).toBeUndefined();
    expect(limitAfter({ replayed: true }, { seed: "2" })).toBeUndefined();
    expect(limitAfter({ replayed: true }, { steps: "300" })).toBe("300");
  });
});

describe("the history", () => {
  const around = (history: History) => [history.next(UNDO), history.next(REDO)];

  it("goes back and forth, past work that is gone, and before its first step", () => {
    const history = new History();
    for (const id of "abccd") history.add(id);
    history.move(UNDO, "c");
    history.skip(UNDO);
    expect(around(history)).toEqual(["a", "d"]);
    history.move(UNDO, "a");
    history.move(UNDO, "z");
    expect(around(history)).toEqual([undefined, "a"]);
    for (let id = 0; id < MOST_UNDOS; id++) history.add(String(id));
    expect([history.has("z"), history.has("a")]).toEqual([true, false]);
  });

  it("reads as version 1 stored it", () => {
    const { sessionStorage } = JSON.parse(readFileSync("tests/fixtures/stored-work-v2.json", "utf8"));
    onTestFinished(() => void vi.unstubAllGlobals());
    vi.stubGlobal("sessionStorage", { getItem: (key: string) => sessionStorage[key] });
    expect(around(new History())).toEqual([expect.any(String), undefined]);
  });
});

describe("a link to a moment", () => {
  it.each<Sight>([
    { best: true, selection: { kind: "item", id: 3 } },
    { selection: { kind: "space", rank: 2 }, orbit: { yaw: -7.25, pitch: 0 }, cut: 0.4 },
  ])("carries %j", (sight) => {
    const moment = { setup: DEFAULT_SETUP, at: { step: 5 }, sight };
    expect(readLink(writeLink(moment.setup, moment.at, { sight }))).toEqual(moment);
  });

  it.each(["eye=x", "select=0", "select=", "turn=1", "turn=1,2,3", "turn=1,NaN", "cut=2"])(
    "refuses %s",
    (pair) => {
      expect(readLink(`step=5&${pair}`)).toEqual({ fault: { kind: "badKey", key: pair.split("=")[0] } });
    },
  );
});
