export interface Scale {
  /** From 0 at the low end to 1 at the high one. */
  share(value: number): number;
  valueAt(share: number): number;
}

/** Linear for the first `knee` above `low`, and logarithmic beyond. */
function softLog(low: number, high: number, knee: number): Scale {
  const length = Math.log1p((high - low) / knee);
  return {
    share: (value) => Math.log1p((value - low) / knee) / length,
    valueAt: (share) => low + knee * Math.expm1(share * length),
  };
}

/** The first gains come quickly, and each later one costs many times more. */
export const workScale = (budget: number) => softLog(0, budget, Math.min(1000, budget / 10));

/** Gives room to the smallest radii, where the lanes differ. It holds all of `radii`. */
export function radiusScale(radii: number[]): Scale {
  const low = Math.min(...radii);
  return softLog(low, Math.max(...radii, 1.001 * low), low / 100);
}
