/**
 * Stored work. Each piece has a small card to find it by, the problem, which may be large and is
 * written once, and the rest of the run.
 */

import type { ProblemSource, Setup } from "#wasm/quasipack.js";
import type { Checkpoint } from "../../engine/protocol";
import type { Bookmark } from "../../player/types";
import type { Store } from "../storage";
import { unclaimed } from "./claim";

const VERSION = 1;
export const MOST_KEPT = 10;
const LONGEST_KEPT = 90 * 24 * 60 * 60 * 1000;

export interface Card {
  id: string;
  /** In milliseconds since 1970. */
  savedAt: number;
  /** The setup's link, and its problem's fingerprint. */
  address: string;
  fingerprint: string;
}

interface StoredRun {
  setup: Omit<Setup, "problem">;
  at?: Checkpoint;
}

const PARTS = ["card", "problem", "run", "attempts"] as const;
const keyOf = (id: string, part: (typeof PARTS)[number]) => `work/${id}/${part}`;

export class Shelf {
  constructor(private readonly store: Store) {}

  /** Newest first. Work of another version is passed over, and left alone. */
  async cards(): Promise<Card[]> {
    const keys = (await this.store.keys()).filter((key) => /^work\/.+\/card$/.test(key));
    const values = await Promise.all(keys.map((key) => this.store.get(key)));
    return values.filter(isCard).sort((first, second) => second.savedAt - first.savedAt);
  }

  async read(id: string): Promise<Bookmark | undefined> {
    const problem = await this.store.get(keyOf(id, "problem"));
    const run = await this.store.get(keyOf(id, "run"));
    return isProblem(problem) && isRun(run) ? { setup: { ...run.setup, problem }, at: run.at } : undefined;
  }

  /** False where storage is blocked or full. */
  async write(card: Card, { setup: { problem, ...setup }, at }: Bookmark): Promise<boolean> {
    const problemKey = keyOf(card.id, "problem");
    const hasProblem = (await this.store.keys()).includes(problemKey);
    return this.store.set({
      [keyOf(card.id, "card")]: { ...card, version: VERSION },
      [keyOf(card.id, "run")]: { setup, at },
      ...(hasProblem ? {} : { [problemKey]: problem }),
    });
  }

  /** How often in a row a page began to open this work, and never finished. */
  async attempts(id: string): Promise<number> {
    return Number(await this.store.get(keyOf(id, "attempts"))) || 0;
  }

  async setAttempts(id: string, attempts: number): Promise<void> {
    await this.store.set({ [keyOf(id, "attempts")]: attempts });
  }

  /** Spares the newest work however old it is, and any that a tab has open. */
  async prune(now: number): Promise<void> {
    const isStale = ({ savedAt }: Card, rank: number) =>
      rank >= MOST_KEPT || (rank > 0 && now - savedAt > LONGEST_KEPT);
    const stale = (await this.cards()).filter(isStale).map(({ id }) => id);
    const free = await unclaimed(stale);
    await this.store.remove(free.flatMap((id) => PARTS.map((part) => keyOf(id, part))));
  }
}

const fieldsOf = (value: unknown): Record<string, unknown> => Object(value);

function isCard(value: unknown): value is Card {
  const { version, id, savedAt } = fieldsOf(value);
  return version === VERSION && typeof id === "string" && typeof savedAt === "number";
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
