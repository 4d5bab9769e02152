import type { Method, Published, Setup } from "#wasm/quasipack.js";

/** A file of `gallery/`: the command line's JSON result, with its instance and the command that made it. */
export interface Exhibit {
  instance: string;
  command: string;
  radius: number;
  dim: number;
  method: Method;
  seed: number | string;
  steps: number;
  published: Pick<Published, "method" | "year" | "radius">[];
  items: { radius: number; x: number; y: number; z?: number }[];
}

export const EXHIBITS = Object.values(
  import.meta.glob<Exhibit>("../../gallery/*.json", { eager: true, import: "default" }),
).sort((a, b) => a.instance.localeCompare(b.instance, "en", { numeric: true }));

export function setupOf({ instance, method, seed, steps }: Exhibit): Setup {
  const problem = { kind: "instance", name: instance } as const;
  return { problem, method, seed: String(seed), steps: String(steps), settings: {} };
}
