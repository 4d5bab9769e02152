/** What each sentence of the narration claims, worked out afresh from the frame that it stands beside. */

import { expect } from "vitest";
import type { Frame, RunInfo } from "#wasm/quasipack.js";
import type { Narration } from "../../www/i18n/en/narration";
import { findEvent } from "../../www/panels/facts";
import { nameOf } from "../../www/player/names";

export interface Witness {
  frame: Frame;
  /** The step before. */
  last: Frame;
  info: RunInfo;
}

type Claims<Words> = {
  [Key in keyof Words]?: Words[Key] extends (...told: infer Told) => unknown
    ? (witness: Witness, ...told: Told) => void
    : Claims<Words[Key]>;
};

/** Depths from the centres and radii alone, so that the engine's own contacts and energy are checked too. */
function measure({ scene: { radii, container, masses, ...scene } }: Frame, centres = scene.centres) {
  const at = Array.from(radii, (r, item) => ({ r, place: [...centres.subarray(3 * item, 3 * item + 3)] }));
  const apart = (a: number[], b: number[]) => Math.hypot(...a.map((value, axis) => value - (b[axis] ?? 0)));
  const wall = at.map(({ r, place }) => Math.hypot(...place) + r - container);
  const pairs = at.flatMap((a, item) => at.slice(0, item).map((b) => a.r + b.r - apart(a.place, b.place)));
  const moment = (axis: number) => sum(at.map(({ place }, item) => (masses[item] ?? 0) * (place[axis] ?? 0)));
  return {
    wall,
    pairs,
    energy: sum([...wall, ...pairs].map((depth) => Math.max(0, depth) ** 2)),
    offset: Math.hypot(...[0, 1, 2].map(moment)) / sum([...masses]),
  };
}

const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);
const near = (told: number, is: number, noise: number) =>
  expect(Math.abs(told - is)).toBeLessThanOrEqual(1e-4 * is + noise);

function energyIs({ frame }: Witness, level: number) {
  near(Math.sqrt(level), Math.sqrt(measure(frame).energy), 1e-12 * frame.scene.container);
}

function afterMoves(witness: Witness, level: number, moves: number) {
  energyIs(witness, level);
  expect(moves).toBe(witness.frame.search.moves);
}

const offsetIs = ({ frame }: Witness, offset: number) =>
  near(offset, measure(frame).offset, 1e-12 * frame.scene.container);

const wallIs = ({ frame }: Witness, radius: string) => near(Number(radius), frame.scene.container, 0);

const allButClear = ({ frame }: Witness) =>
  expect(Math.sqrt(measure(frame).energy)).toBeLessThan(1e-4 * frame.scene.container);

/** The best layout is valid within the radius as it is written. */
function bestIs({ frame }: Witness, radius: string) {
  const { wall, pairs } = measure(frame, frame.best?.centres);
  const needs = frame.scene.container + Math.max(...wall);
  expect(Math.max(...pairs)).toBeLessThanOrEqual(1e-14 * needs);
  expect(Number(radius)).toBeGreaterThanOrEqual(needs * (1 - 1e-14));
  near(Number(radius), needs, 0);
}

function bestIsShown(witness: Witness, radius: string) {
  bestIs(witness, radius);
  allButClear(witness);
}

const indexOf = ({ info }: Witness, name: string) =>
  info.items.findIndex(({ id }) => nameOf(info.items, id) === name);

const isTabu = (witness: Witness, name: string) =>
  witness.frame.search.tabu.some(({ item }) => nameOf(witness.info.items, item) === name);

/** No item that could have jumped from that layout was in more pain. */
function inMostPain(witness: Witness, from: Frame, name: string, amongFree: boolean) {
  const { pain, ids } = from.scene;
  // An item that was freed by the choice was still barred when it was made.
  const freed = witness.last.events.filter((event) => event.kind === "freed");
  const barred = amongFree ? [...from.search.tabu, ...freed].map(({ item }) => item) : [];
  const rivals = pain.filter((_, item) => !barred.includes(ids[item] ?? 0));
  expect(pain[indexOf(witness, name)]).toBeGreaterThanOrEqual(Math.max(...rivals) * (1 - 1e-9));
}

/** It stands where it leapt to. The layout that it left is the last frame's only just after a choice. */
function leapt(witness: Witness, name: string, among: boolean) {
  const { frame, last, info } = witness;
  landed(witness, name);
  const listed = findEvent(last, "spacesListed");
  if (listed) expect(name).toBe(nameOf(info.items, listed.item));
  else if (info.method === "tsh" && !among) inMostPain(witness, last, name, among);
  else if (!among) expect(frame.search.tabu).toEqual([]);
}

function landed(witness: Witness, name: string) {
  const { first, second } = findEvent(witness.frame, "jumped")?.jump ?? {};
  const hop = [first, second].find((hop) => hop && nameOf(witness.info.items, hop.item) === name);
  const [x = 0, y = 0] = witness.frame.scene.centres.subarray(3 * indexOf(witness, name));
  const [toX = Number.NaN, toY = Number.NaN] = hop?.to ?? [];
  // A wall under pressure is measured from the centroid, which the jump shifts.
  const slack = witness.info.shrinks && witness.info.balance ? 0.5 : 1e-9;
  expect(Math.hypot(x - toX, y - toY)).toBeLessThan(slack * witness.frame.scene.container);
}

function leaptToSpace(witness: Witness, name: string, rank: number, listed: number, among: boolean) {
  const ranked = witness.frame.search.spaces?.ranked ?? [];
  const { left = 0, right = 0 } = ranked[rank - 1] ?? {};
  expect(ranked).toHaveLength(listed);
  expect(witness.frame.scene.centres[3 * indexOf(witness, name)]).toBeCloseTo((left + right) / 2, 6);
  leapt(witness, name, among);
}

function undone(witness: Witness) {
  const { tries } = witness.frame.search;
  energyIs(witness, tries?.energy ?? Number.NaN);
  expect(tries?.turn).toBeLessThan(tries?.turns ?? 0);
}

function kept(witness: Witness, candidate: number, level: number) {
  const { candidates } = witness.frame.search;
  energyIs(witness, level);
  expect(candidates[candidate - 1]?.kept).toBe(true);
  const others = candidates.filter(({ kept }) => !kept).map(({ energy }) => energy);
  expect(level).toBeLessThanOrEqual(Math.min(...others) * 1.01);
}

const scoreIs = ({ frame }: Witness, radius: string) =>
  near(Number(radius), frame.search.squeeze?.accepted ?? Number.NaN, 0);

const movesAre = ({ frame }: Witness, moves: number) => expect(moves).toBe(frame.search.moves);
const startsAfresh = (witness: Witness) => movesAre(witness, 0);

function movedMany({ frame }: Witness, rule: string) {
  expect(findEvent(frame, "jumped")?.jump.rule).toBe(rule);
}

const squeezing: Claims<Narration["squeezing"]> = {
  started: { random: startsAfresh, lattice: startsAfresh, warm: startsAfresh },
  descend(witness, radius, moves) {
    wallIs(witness, radius);
    movesAre(witness, moves);
  },
  settled(witness, moves) {
    movesAre(witness, moves);
    expect(measure(witness.frame).energy).toBeGreaterThan(0);
  },
  hopeless: movesAre,
  exhausted: movesAre,
  first: scoreIs,
  same: scoreIs,
  better(witness, radius, before) {
    scoreIs(witness, radius);
    expect(Number(radius)).toBeLessThan(Number(before));
  },
  worse(witness, radius, before) {
    scoreIs(witness, radius);
    expect(Number(radius)).toBeGreaterThan(Number(before));
  },
  rejected(witness, radius, before) {
    scoreIs(witness, before);
    expect(Number(radius)).toBeGreaterThanOrEqual(Number(before));
    // It "will be undone": the stage still shows it.
    expect(witness.frame.scene.centres).toEqual(witness.last.scene.centres);
  },
  release: wallIs,
  lost: ({ frame }, radius) => expect(Number(radius)).toBeGreaterThan((frame.best?.radius ?? 0) * (1 - 1e-5)),
  won: wallIs,
  newBest: bestIs,
  beaten(witness, radius, years) {
    bestIs(witness, radius);
    const papers = witness.info.published.filter(({ year }) => years.includes(year));
    expect(Number(radius)).toBeLessThanOrEqual(Math.min(...papers.map((paper) => paper.radius)));
  },
  swap(witness, ...names) {
    for (const name of names) landed(witness, name);
  },
  hole: landed,
  shake: (witness) => movedMany(witness, "shake"),
  twist: (witness) => movedMany(witness, "twist"),
  eased: startsAfresh,
  finished: { outOfSteps: bestIsShown, converged: bestIsShown },
};

export const CLAIMS: Claims<Narration> = {
  squeezing,
  ready: bestIsShown,
  readyToFit: ({ info }, radius) => expect(Number(radius)).toBe(info.radius),
  onlyProbe: wallIs,
  probe(witness, _number, radius, low, high) {
    wallIs(witness, radius);
    near(Number(radius), (Number(low) + Number(high)) / 2, 0);
    expect([low, radius, high].map(Number)).toEqual(
      [...new Set([low, radius, high])].map(Number).sort((a, b) => a - b),
    );
  },
  started: { random: energyIs, lattice: energyIs, warm: energyIs },
  push: afterMoves,
  descend: afterMoves,
  descendToGate(witness, level, moves, gateMoves) {
    afterMoves(witness, level, moves);
    expect(moves).toBeLessThan(gateMoves);
  },
  pull(witness, offset, across) {
    const { frame } = witness;
    offsetIs(witness, offset);
    expect(measure(frame).wall.filter((depth) => depth > 1e-6 * frame.scene.container)).toHaveLength(across);
  },
  fine(witness, level, offset) {
    energyIs(witness, level);
    offsetIs(witness, offset);
  },
  fineUnbalanced(witness, level) {
    energyIs(witness, level);
    allButClear(witness);
  },
  solved(witness, level, moves) {
    afterMoves(witness, level, moves);
    allButClear(witness);
  },
  stuck: afterMoves,
  exhausted: afterMoves,
  hopeless(witness, level, moves) {
    const { candidates, tries } = witness.frame.search;
    afterMoves(witness, level, moves);
    const earlier = [tries?.energy ?? Infinity, ...candidates.slice(0, -1).map(({ energy }) => energy)];
    expect(level).toBeGreaterThan(Math.min(...earlier) * (1 - 1e-5));
  },
  lopsided(witness) {
    allButClear(witness);
    expect(measure(witness.frame).offset).toBeGreaterThan(witness.frame.scene.centroid?.limit ?? Infinity);
  },
  gated(witness, level, moves, limit) {
    afterMoves(witness, level, moves);
    expect(level).toBeGreaterThan(limit);
  },
  gatedByBalance({ frame }, _moves, limit) {
    expect(measure(frame).energy).toBeLessThanOrEqual(limit);
    expect(measure(frame).offset).toBeGreaterThan(frame.scene.centroid?.limit ?? Infinity);
  },
  gatePassed(witness, level, moves, limit) {
    afterMoves(witness, level, moves);
    expect(level).toBeLessThanOrEqual(limit);
  },
  accepted(witness, _name, level, before) {
    energyIs(witness, level);
    expect(level).toBeLessThan(before);
  },
  aspired(witness, name, level) {
    energyIs(witness, level);
    expect(isTabu(witness, name)).toBe(false);
  },
  rejected(witness, _name, _attempt, level, before) {
    undone(witness);
    expect(level).toBeGreaterThan(before * (1 - 1e-5));
  },
  outOfTries: undone,
  outOfTriesAndTabu(witness, name) {
    undone(witness);
    expect(isTabu(witness, name)).toBe(true);
  },
  outOfTurns(witness, turns, level) {
    energyIs(witness, level);
    expect(witness.frame.search.tries?.turn).toBe(turns);
  },
  selected: kept,
  selectedAlso: kept,
  tabu: (witness, name) => expect(isTabu(witness, name)).toBe(true),
  freed: (witness, name) => expect(isTabu(witness, name)).toBe(false),
  tabuAndFreed: (witness, ...names) =>
    expect(names.map((name) => isTabu(witness, name))).toEqual([true, false]),
  spaces(witness, listed, name, among) {
    expect(witness.frame.search.spaces?.ranked).toHaveLength(listed);
    inMostPain(witness, witness.frame, name, among);
  },
  noSpaces(witness, name, among) {
    expect(witness.frame.search.spaces?.ranked).toEqual([]);
    inMostPain(witness, witness.frame, name, among);
  },
  jumpToRoomiest: leaptToSpace,
  jumpToRandomSpace: leaptToSpace,
  jumpAsPair(witness, first, second, listed, among) {
    leaptToSpace(witness, first, 1, listed, among);
    landed(witness, second);
  },
  jumpToVacantPoint: leapt,
  jumpAfterDraws: (witness, name, _misses, among) => leapt(witness, name, among),
  jumpAgain: landed,
  fits(witness, radius) {
    wallIs(witness, radius);
    allButClear(witness);
  },
  fitsBest(witness, radius, _steps, best) {
    bestIsShown(witness, best);
    expect(Number(best)).toBeLessThanOrEqual(Number(radius));
  },
  allButFits: (witness, _radius, _steps, best) => bestIsShown(witness, best),
  notFound: wallIs,
  gaveUp: wallIs,
  finished: {
    converged: bestIsShown,
    fits: bestIsShown,
    targetReached: bestIsShown,
    outOfSteps: bestIsShown,
  },
  finishedEmpty: {
    notFound: ({ frame }) => expect(frame.best).toBeUndefined(),
    impossible: ({ frame }) => expect(frame.end?.kind).toBe("impossible"),
  },
};
