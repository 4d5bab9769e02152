import { describe, expect, it } from "vitest";
import { DEFAULT_SETUP, writeLink } from "../../www/link/link";
import { Visits } from "../../www/shell/visits";
import fixture from "../fixtures/visits-v1.json";

const seed = (seed: number) => ({ ...DEFAULT_SETUP, seed: String(seed) });
const fresh = (view: string, run: number) => `#view=${view}&${writeLink(seed(run)).slice(1)}`;
const TALK = `${fresh("present", 1)}&mark=40,,Stuck`;
const LANES = `${fresh("compare", 2)}&b.seed=3`;

function openTab(stored: string | null = null) {
  const storage = {
    getItem: () => stored,
    setItem: (_: string, text: string) => {
      stored = text;
    },
  };
  const visits = new Visits(() => storage);
  const show = (address: string, ...runs: number[]) =>
    visits.remember(new URLSearchParams(address.slice(1)), runs.map(seed));
  return { visits, show, reload: () => new Visits(() => storage) };
}

describe("the header's links", () => {
  it("return to each view as it was left, also after a reload", () => {
    const { visits, show, reload } = openTab();
    show("#", 9);
    show(TALK, 1);
    show(LANES, 2, 3);
    show("#view=learn&v=1&lesson=stuck");
    for (const tab of [visits, reload()])
      expect(["present", "compare", "learn"].map((view) => tab.linkTo(view))).toEqual([
        TALK,
        LANES,
        "#view=learn&v=1&lesson=stuck",
      ]);
  });

  it("follow the workbench to a new run, and find the talk again with its own", () => {
    const { visits, show } = openTab();
    show(TALK, 1);
    show("#", 5);
    expect(visits.linkTo("present")).toBe(fresh("present", 5));
    show(fresh("present", 5), 5);
    show("#", 1);
    expect(visits.linkTo("present")).toBe(TALK);
  });

  it("keep the lanes for the run that they came from, and for each lane's own", () => {
    const { visits, show } = openTab();
    show("#", 1);
    show(LANES, 2, 3);
    const linkFrom = (run: number) => {
      show("#", run);
      return visits.linkTo("compare");
    };
    expect([1, 3, 4].map(linkFrom)).toEqual([LANES, LANES, fresh("compare", 4)]);
  });

  it("keep a talk however many changes the lanes go through", () => {
    const { visits, show } = openTab();
    show(TALK, 1);
    for (let run = 2; run < 50; run++) show(fresh("compare", run), run);
    expect(visits.linkTo("present")).toBe(TALK);
  });

  it("open a talk's run in a workbench that has shown none", () => {
    const { visits, show } = openTab();
    show(TALK, 1);
    expect(visits.firstRun()).toBe(writeLink(seed(1)));
    show("#", 5);
    expect(visits.firstRun()).toBeUndefined();
  });

  it("read version 1 of what a tab stores", () =>
    expect(openTab(JSON.stringify(fixture)).visits.linkTo("present")).toBe(`${TALK}&step=40`));

  it.each(["{", "null", '{"version":2}', '{"version":1,"visits":[{"view":"present"}]}'])(
    "start afresh on %s",
    (text) => expect(openTab(text).visits.linkTo("present")).toBe("#view=present&v=1"),
  );

  it("work where storage is blocked", () => {
    const visits = new Visits(() => {
      throw new Error("blocked");
    });
    visits.remember(new URLSearchParams(TALK.slice(1)), [seed(1)]);
    expect(visits.linkTo("present")).toBe(TALK);
  });
});
