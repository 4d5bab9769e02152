/** What a sample of seeds does and does not show. */

/** The chance of a false claim that we accept, for an interval and for a whole verdict. */
const RISK = 0.05;
/** The normal quantile that leaves `RISK` in the two tails. */
const Z = 1.959964;

/** Wilson's 95% interval for a rate, which stays honest at none and at all. */
export function rateInterval(successes: number, trials: number): { low: number; high: number } {
  const centre = successes + Z ** 2 / 2;
  const reach = Z * Math.sqrt((successes * (trials - successes)) / trials + Z ** 2 / 4);
  const weight = trials + Z ** 2;
  return { low: Math.max(0, (centre - reach) / weight), high: Math.min(1, (centre + reach) / weight) };
}

/** By nearest rank, so that each is some run's own result, and failures can count as infinite. */
export function quartiles(values: number[]): { lower: number; median: number; upper: number } {
  const sorted = values.toSorted((a, b) => (a === b ? 0 : a - b));
  const at = (share: number) => sorted[Math.ceil(share * sorted.length) - 1] ?? Infinity;
  return { lower: at(0.25), median: at(0.5), upper: at(0.75) };
}

/** The exact two-sided sign test: how often fair coins split at least this unevenly. */
export function signTest(wins: number, losses: number): number {
  const tosses = wins + losses;
  let [chance, tail] = [0.5 ** tosses, 0];
  for (let heads = 0; heads <= Math.min(wins, losses); heads++) {
    tail += chance;
    chance *= (tosses - heads) / (heads + 1);
  }
  return Math.min(1, 2 * tail);
}

/** Two samples, seed against seed. The leader is the one that won more often. */
export interface Duel {
  leader: number;
  trailer: number;
  wins: number;
  losses: number;
  chance: number;
  /** Whether luck is ruled out. */
  clear: boolean;
}

/**
 * Every pair of samples, which list the same seeds in the same order. Less is better, by more than `tie`. The pairs
 * share the risk equally (Bonferroni), so that more lanes do not make a false claim likelier.
 */
export function duels(samples: number[][], tie: number): Duel[] {
  const pairs = samples.flatMap((_, second) =>
    samples.slice(0, second).map((_, first) => [first, second] as const),
  );
  const beats = (one: number, other: number) =>
    samples[one]?.filter((value, seed) => value + tie < (samples[other]?.[seed] ?? -Infinity)).length ?? 0;
  return pairs.map(([first, second]) => {
    const [leader, trailer] =
      beats(first, second) >= beats(second, first) ? [first, second] : [second, first];
    const [wins, losses] = [beats(leader, trailer), beats(trailer, leader)];
    const chance = signTest(wins, losses);
    return { leader, trailer, wins, losses, chance, clear: chance < RISK / pairs.length };
  });
}
