/** Where this tab has been, so that the header's links lead back there. A view's address is all of its state. */

import { signal } from "@preact/signals";
import type { Setup } from "#wasm/quasipack.js";
import { query, writeLink } from "../link/link";
import { paramsOf } from "./address";

const WORKBENCH = "workbench";
const KEY = "quasipack-visits";
const VERSION = 1;
const MOST_OF_ONE_VIEW = 10;

interface Visit {
  view: string;
  address: string;
  /** The runs that it belongs with, as links. While the workbench shows one, the header leads to this visit. */
  runs: string[];
}

export class Visits {
  /** The latest first. */
  private readonly all;

  /** `storage` is the tab's own. Asking for it throws where it is blocked, and visits then last until a reload. */
  constructor(private readonly storage: () => Pick<Storage, "getItem" | "setItem"> = () => sessionStorage) {
    this.all = signal(this.load());
  }

  /** Notes what a view shows. */
  remember = (params: URLSearchParams, setups: Setup[]): void => {
    const view = params.get("view") ?? WORKBENCH;
    const runs = setups.map((setup) => writeLink(setup));
    const earlier = this.all.peek();
    const workbench = earlier.find((visit) => visit.view === WORKBENCH);
    // Lanes soon differ from the run that they began with, and are still the comparison that goes with it.
    if (view === "compare") runs.push(...(workbench?.runs ?? []));
    const adopt = (visit: Visit) =>
      visit.view === "compare" ? { ...visit, runs: [...visit.runs, ...runs] } : visit;
    const visit = { view, address: `#${query([...params])}`, runs };
    this.keep(withVisit(view === WORKBENCH && !workbench ? earlier.map(adopt) : earlier, visit));
  };

  /**
   * Where the header's link to a view leads: to where it was left, unless the workbench has since gone on to a run
   * that it knows nothing of.
   */
  linkTo(view: string): string {
    const visits = this.all.value;
    const latest = visits.find((visit) => visit.view === WORKBENCH) ?? visits.find(({ runs }) => runs[0]);
    const run = latest?.runs[0];
    const isWanted = ({ runs }: Visit) =>
      this.isSinceWorkbench(view) || runs.length === 0 || runs.some((known) => known === run);
    const left = visits.find((visit) => visit.view === view && isWanted(visit));
    if (left) return left.address;
    return `#view=${view}&${view === "learn" || !run ? "v=1" : run.slice(1)}`;
  }

  /** Whether this view has been on show since the workbench last was. */
  isSinceWorkbench(view: string): boolean {
    return this.all.value.find((visit) => visit.view === view || visit.view === WORKBENCH)?.view === view;
  }

  /** A tab that began with a talk opens that run in the workbench, from where Present leads back to the talk. */
  firstRun(): string | undefined {
    const visits = this.all.value;
    if (visits.some(({ view }) => view === WORKBENCH)) return undefined;
    return visits.find(({ view, address }) => view === "present" && paramsOf(address).has("mark"))?.runs[0];
  }

  private keep(visits: Visit[]): void {
    this.all.value = visits;
    try {
      this.storage().setItem(KEY, JSON.stringify({ version: VERSION, visits }));
    } catch {}
  }

  private load(): Visit[] {
    try {
      const { version, visits } = JSON.parse(this.storage().getItem(KEY) ?? "{}");
      return version === VERSION && visits.every(isVisit) ? visits : [];
    } catch {
      return [];
    }
  }
}

/** A visit takes the place of an earlier one to the same runs. The workbench and the lessons have only their last. */
function withVisit(earlier: Visit[], visit: Visit): Visit[] {
  const isOutdated = ({ runs }: Visit) =>
    visit.view === WORKBENCH || runs.every((run) => visit.runs.includes(run));
  const own = earlier.filter(({ view }) => view === visit.view);
  const kept = own.filter((old) => !isOutdated(old)).slice(0, MOST_OF_ONE_VIEW - 1);
  return [visit, ...earlier.filter((old) => !own.includes(old) || kept.includes(old))];
}

const isLink = (text: unknown) => typeof text === "string" && text.startsWith("#");
const isVisit = ({ view, address, runs }: Visit) =>
  typeof view === "string" && isLink(address) && runs.every(isLink);
