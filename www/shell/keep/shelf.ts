/**
 * Stored work. Each piece has a small card to find it by, and the rest of the run. Its problem may be large,
 * so it is written once, under the first work that had it.
 */

import type { ProblemSource, Setup } from "#wasm/quasipack.js";
import { fingerprint, writeLink } from "../../link/link";
import { asWritten, fromWritten } from "../../link/revision";
import { createQueue } from "../../player/queue";
import { scoreOf } from "../../race/result";
import { MOST_UNDOS } from "../history";
import type { Store } from "../storage";
import { merge, type Work } from "../work";
import { unclaimed } from "./claim";

/** Version 1 had no summary, and a problem for each piece. */
const VERSION = 2;
/** Problems that the user has worked on, and as many again of links that were only watched. */
export const MOST_KEPT = 10;
/** One opening that never ended may have been an impatient reload. After two, the work itself is suspect. */
const MOST_ATTEMPTS = 2;
const LONGEST_KEPT = 90 * 24 * 60 * 60 * 1000;

export interface Card {
  id: string;
  /** In milliseconds since 1970. */
  savedAt: number;
  /** The setup's link, and its problem's fingerprint. */
  address: string;
  fingerprint: string;
  problemId?: string;
  summary?: Summary;
}

export type Summary = ReturnType<typeof summarise>;

export function summarise({ setup, furthest = 0, found, winner, watched }: Work) {
  const { problem, method, seed, edits = [] } = setup;
  const name = problem.kind === "lists" ? "" : problem.name;
  const progress = { edits: edits.length, furthest, found, raced: winner && scoreOf(winner) };
  return { kind: problem.kind, name, method, seed, ...progress, watched };
}

type StoredRun = Omit<Work, "id" | "setup"> & { setup: Omit<Setup, "problem"> };

const keyOf = (id: string, part: "card" | "problem" | "run" | "attempts") => `work/${id}/${part}`;

export class Shelf {
  private readonly problems = new WeakMap<ProblemSource, { problemId: string; fingerprint: string }>();
  private readonly addresses = new WeakMap<Setup, string>();
  private readonly inTurn = createQueue();

  constructor(private readonly store: Store) {}

  /** Newest first. Work of a later version is passed over, and left alone. */
  async cards(): Promise<Card[]> {
    const keys = (await this.store.keys()).filter((key) => /^work\/.+\/card$/.test(key));
    const values = await Promise.all(keys.map((key) => this.store.get(key)));
    return values.filter(isCard).sort((first, second) => second.savedAt - first.savedAt);
  }

  async read(id: string): Promise<Work | undefined> {
    const card = await this.store.get(keyOf(id, "card"));
    if (!isCard(card)) return undefined;
    const problem = await this.store.get(keyOf(problemIdOf(card), "problem"));
    const work = isProblem(problem) ? await this.readRun(id, problem) : undefined;
    if (work)
      this.problems.set(work.setup.problem, { problemId: problemIdOf(card), fingerprint: card.fingerprint });
    return work;
  }

  /** False where storage is blocked or full. What another tab has found in the same run stays. */
  write(latest: Work, savedAt = Date.now()): Promise<boolean> {
    return this.inTurn(async () => {
      const work = merge((await this.readRun(latest.id, latest.setup.problem)) ?? latest, latest);
      const { id, setup: whole, ...rest } = work;
      const { problem, ...setup } = asWritten(whole);
      const names = this.problems.get(problem) ?? { problemId: id, fingerprint: fingerprint(problem) };
      this.problems.set(problem, names);
      const problemKey = keyOf(names.problemId, "problem");
      const hasProblem = (await this.store.keys()).includes(problemKey);
      const card: Card = { id, savedAt, address: this.addressOf(whole), ...names, summary: summarise(work) };
      return this.store.set({
        [keyOf(id, "card")]: { ...card, version: VERSION },
        [keyOf(id, "run")]: { ...rest, setup },
        ...(hasProblem ? {} : { [problemKey]: problem }),
      });
    });
  }

  /** Packing a large problem into a link takes too long to do at every save. */
  addressOf(setup: Setup): string {
    const address = this.addresses.get(setup) ?? writeLink(setup);
    this.addresses.set(setup, address);
    return address;
  }

  /** False if this work's openings never end, so that it may be what crashes the page. */
  async beginOpening(id: string): Promise<boolean> {
    const attempts = Number(await this.store.get(keyOf(id, "attempts"))) || 0;
    await this.store.set({ [keyOf(id, "attempts")]: attempts + 1 });
    return attempts < MOST_ATTEMPTS;
  }

  endOpening(id: string): Promise<void> {
    return this.store.remove([keyOf(id, "attempts")]);
  }

  /** Spares the newest problem however old it is, and any work that a tab has open. */
  prune(now: number): Promise<void> {
    return this.inTurn(async () => {
      const cards = await this.cards();
      const problems = byProblem(cards);
      const own = problems.filter((runs) => runs.some(({ summary }) => !summary?.watched));
      const watched = problems.filter((runs) => !own.includes(runs));
      const kept = [...own.slice(0, MOST_KEPT), ...watched.slice(0, MOST_KEPT)]
        .filter((runs, rank) => rank === 0 || runs.some(({ savedAt }) => now - savedAt <= LONGEST_KEPT))
        .flatMap((runs) => runs.slice(0, MOST_UNDOS + 1));
      const stale = await unclaimed(cards.filter((card) => !kept.includes(card)).map(({ id }) => id));
      const needed = new Set(cards.filter(({ id }) => !stale.includes(id)).map(problemIdOf));
      await this.store.remove([
        ...stale.flatMap((id) => [keyOf(id, "card"), keyOf(id, "run"), keyOf(id, "attempts")]),
        ...cards.map(problemIdOf).flatMap((id) => (needed.has(id) ? [] : keyOf(id, "problem"))),
      ]);
    });
  }

  private async readRun(id: string, problem: ProblemSource): Promise<Work | undefined> {
    const run = await this.store.get(keyOf(id, "run"));
    return isRun(run) ? { ...run, id, setup: fromWritten({ ...run.setup, problem }) } : undefined;
  }
}

/** The cards of each problem, in the order given. */
export function byProblem<Kept extends Card>(cards: Kept[]): Kept[][] {
  const problems = new Map<string, Kept[]>();
  for (const card of cards) problems.set(card.fingerprint, [...(problems.get(card.fingerprint) ?? []), card]);
  return [...problems.values()];
}

const problemIdOf = ({ id, problemId = id }: Card) => problemId;

const fieldsOf = (value: unknown): Record<string, unknown> => Object(value);

function isCard(value: unknown): value is Card {
  const { version, id, savedAt } = fieldsOf(value);
  return (version === 1 || version === VERSION) && typeof id === "string" && typeof savedAt === "number";
}

function isProblem(value: unknown): value is ProblemSource {
  const { kind, name, text, radii, masses } = fieldsOf(value);
  const texts = kind === "lists" ? [radii, masses] : kind === "file" ? [name, text] : [name];
  return texts.every((text) => typeof text === "string");
}

function isRun(value: unknown): value is StoredRun {
  const { method, settings } = fieldsOf(fieldsOf(value).setup);
  return typeof method === "string" && settings instanceof Object;
}
