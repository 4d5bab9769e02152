/** How a moment is looked at, as the keys and values of a link. */

import type { Sight } from "../player/types";
import type { Pair } from "./linkKeys";

const DECIMALS = 4;

interface Key {
  get(sight: Sight): string | undefined;
  /** Undefined for a text that the key cannot have. */
  set(text: string): Sight | undefined;
}

const short = (value: number) => String(Number(value.toFixed(DECIMALS)));
const numberIn = (text = "") => (/^-?\d{1,9}(\.\d+)?$/.test(text) ? Number(text) : NaN);

const KEYS: Record<string, Key> = {
  eye: {
    get: ({ best }) => (best ? "best" : undefined),
    set: (text) => (text === "best" ? { best: true } : undefined),
  },
  select: {
    get: ({ selection }) =>
      selection && (selection.kind === "item" ? String(selection.id) : `space-${selection.rank}`),
    set(text) {
      const [, space, digits] = /^(space-)?(\d{1,9})$/.exec(text) ?? [];
      const number = Number(digits);
      if (!number) return undefined;
      return { selection: space ? { kind: "space", rank: number } : { kind: "item", id: number } };
    },
  },
  turn: {
    get: ({ orbit }) => orbit && [orbit.yaw, orbit.pitch].map(short).join(),
    set(text) {
      const [yaw = NaN, pitch = NaN, ...more] = text.split(",").map(numberIn);
      return Number.isNaN(yaw + pitch) || more.length > 0 ? undefined : { orbit: { yaw, pitch } };
    },
  },
  cut: {
    get: ({ cut }) => (cut === undefined ? undefined : short(cut)),
    set: (text) => (numberIn(text) >= 0 && numberIn(text) <= 1 ? { cut: numberIn(text) } : undefined),
  },
};

export function writeSight(sight: Sight): Pair[] {
  return Object.entries(KEYS).flatMap(([name, key]): Pair[] => {
    const text = key.get(sight);
    return text === undefined ? [] : [[name, text]];
  });
}

/** Takes its keys out of `params`. One with a bad value stays, for the setup to refuse. */
export function takeSight(params: URLSearchParams): { sight?: Sight } {
  let sight: Sight | undefined;
  for (const [name, key] of Object.entries(KEYS)) {
    const part = key.set(params.get(name) ?? "");
    if (!part) continue;
    sight = { ...sight, ...part };
    params.delete(name);
  }
  return sight ? { sight } : {};
}
