/** A comparison as a link: the workbench's link to lane A, and the other lanes' keys under `b.`, `c.` and `d.`. */

import type { Change, ProblemSource, Setup } from "#wasm/quasipack.js";
import { itemChanges } from "../debug/inspect/editedItems";
import { DEFAULT_SETUP, dated, isTypedByHand, type LinkFault, readLink, writeLink } from "../link/link";
import { type Pair, readKeys, writeKeys } from "../link/linkKeys";
import { isOutdated, renewed } from "../link/revision";
import {
  BUDGETS,
  type Comparison,
  LETTERS,
  SEEDS,
  setupOf,
  sharedOf,
  type Variant,
  variantOf,
} from "./comparison";
import { askAgainOfTabu, askOfSpaces, askOfTabu, rivalOf, TIGHT_SIX } from "./questions";

const LANE_KEY = /^(method$|revision$|seed$|set\.)/;
const PREFIXES = LETTERS.slice(1).map((letter) => `${letter.toLowerCase()}.`);
const USUAL_WITHIN = 5;

export interface Linked {
  comparison: Comparison;
  /** The energy evaluations to open at, paused. */
  work?: number;
  /** How many seeds its study goes through: all, or fewer if it was cancelled. A link holds no results. */
  seeds?: number;
  /** Another revision of a method ran in one of its lanes. */
  outdated?: true;
  /** What the edits of a run from the workbench did to its items. */
  changes?: Change[];
}

const USUAL = { first: DEFAULT_SETUP, dim: 2, budget: BUDGETS.usual };

export const DEFAULT_COMPARISON: Comparison = {
  shared: sharedOf(DEFAULT_SETUP),
  variants: askOfSpaces(USUAL),
  budget: BUDGETS.usual,
  within: USUAL_WITHIN,
};

/** One question with opposite answers. Each leads to the other, so that neither is taken for the rule. */
export const TABU = {
  hurts: { ...DEFAULT_COMPARISON, variants: askOfTabu(USUAL) },
  helps: { ...DEFAULT_COMPARISON, shared: TIGHT_SIX, variants: askAgainOfTabu(USUAL) },
} satisfies Record<string, Comparison>;

export const linkTo = (comparison: Comparison) => `#${writeComparison({ comparison })}`;

export function writeComparison({ comparison, work, seeds }: Linked): URLSearchParams {
  const { shared, variants, budget, within } = comparison;
  const [first = DEFAULT_SETUP, ...others] = variants;
  const params = new URLSearchParams([
    ["view", "compare"],
    ...new URLSearchParams(writeLink(setupOf(shared, variantOf(first))).slice(1)),
    ...others.flatMap((variant, index) => laneKeys(variant, PREFIXES[index] ?? "")),
    ["budget", String(budget)],
    ["within", String(within)],
  ]);
  if (seeds !== undefined) params.set("seeds", String(seeds));
  if (work !== undefined) params.set("work", String(work));
  return params;
}

export function readComparison(link: URLSearchParams, atHand?: ProblemSource): Linked | { fault: LinkFault } {
  const isOwn = (key: string) =>
    ["view", "budget", "within", "seeds", "work"].includes(key) ||
    PREFIXES.some((prefix) => key.startsWith(prefix));
  const run = readLink(String(new URLSearchParams([...link].filter(([key]) => !isOwn(key)))), atHand);
  if ("fault" in run) return run;

  const others = readLanes(link, run.setup);
  if (!Array.isArray(others)) return badKey(others.badKey);

  const budget = Number(link.get("budget") ?? BUDGETS.usual);
  if (!isWhole(budget, BUDGETS.least, BUDGETS.most)) return badKey("budget");
  const within = Number(link.get("within") ?? USUAL_WITHIN);
  if (!(within > 0 && within <= 100)) return badKey("within");
  const work = link.has("work") ? Number(link.get("work")) : undefined;
  if (work !== undefined && !isWhole(work, 0, budget)) return badKey("work");
  const seeds = link.has("seeds") ? Number(link.get("seeds")) : undefined;
  if (seeds !== undefined && !isWhole(seeds, 0, SEEDS)) return badKey("seeds");

  const variants = others.length > 0 ? [run.setup, ...others].map(variantOf) : lanesAround(run.setup, budget);
  const changes = run.setup.edits && itemChanges(run.setup);
  const linked = {
    comparison: { shared: sharedOf(run.setup), variants, budget, within },
    work,
    seeds,
    changes,
  };
  return [run.setup, ...others].some(isOutdated) ? { ...linked, outdated: true } : linked;
}

/** Someone who has chosen no run of their own gets the first question. */
function lanesAround(setup: Setup, budget: number): Variant[] {
  const first = variantOf(setup);
  const isDefault = writeLink(setup) === writeLink(DEFAULT_SETUP);
  return isDefault ? askOfSpaces({ first, dim: 2, budget }) : [first, rivalOf(first)];
}

function laneKeys(variant: Variant, prefix: string): Pair[] {
  const keys = writeKeys({ ...DEFAULT_SETUP, ...variant }).filter(([key]) => LANE_KEY.test(key));
  return keys.map(([key, text]) => [prefix + key, text]);
}

/** A lane without a method or a seed has lane A's. Its settings are all its own. */
function readLanes(link: URLSearchParams, first: Setup): Setup[] | { badKey: string } {
  const lanes: Setup[] = [];
  for (const prefix of PREFIXES) {
    const given = [...link].filter(([key]) => key.startsWith(prefix));
    const keys = given.map(([key, text]): Pair => [key.slice(prefix.length), text]);
    const stray = keys.find(([key]) => !LANE_KEY.test(key));
    if (stray) return { badKey: prefix + stray[0] };
    const setup = readKeys(new URLSearchParams(keys), { ...renewed(first), settings: {} });
    if ("badKey" in setup) return { badKey: prefix + setup.badKey };
    // The page names every lane's method.
    const isRecord = !isTypedByHand(link) && link.has(`${prefix}method`);
    if (keys.length > 0) lanes.push(dated(setup, !isRecord));
  }
  return lanes;
}

const isWhole = (value: number, least: number, most: number) =>
  Number.isInteger(value) && value >= least && value <= most;

const badKey = (key: string): { fault: LinkFault } => ({ fault: { kind: "badKey", key: key.slice(0, 40) } });
