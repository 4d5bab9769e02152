import type { Balance, Method, Published, Setup } from "#wasm/quasipack.js";
import { asChoice } from "../link/asSetup";
import { fromWritten, isOutdated } from "../link/revision";

/** A file of `gallery/`: the command line's JSON result, with its instance and the command that made it. */
export interface Exhibit {
  instance: string;
  command: string;
  radius: number;
  dim: number;
  method: Method;
  revision?: number;
  balance?: Balance;
  seed: number | string;
  steps: number;
  published: Pick<Published, "method" | "year" | "radius">[];
  items: { radius: number; mass?: number; x: number; y: number; z?: number }[];
}

export const EXHIBITS = Object.values(
  import.meta.glob<Exhibit>("../../gallery/*.json", { eager: true, import: "default" }),
).sort((a, b) => a.instance.localeCompare(b.instance, "en", { numeric: true }));

/** Whether today's search still finds it. */
export const replays = (exhibit: Exhibit) => !isOutdated(fromWritten(exhibit));

/** The run that ends on its layout, or failing that, one that starts there. */
export function setupOf(exhibit: Exhibit): Setup {
  const { instance, method, seed, steps, balance } = exhibit;
  const run = { method, seed: String(seed), settings: {} };
  if (replays(exhibit))
    return { ...run, problem: { kind: "instance", name: instance }, steps: String(steps) };
  const problem = { kind: "file", name: `instance-${instance}-best.csv`, text: layoutCsv(exhibit) } as const;
  return { ...run, problem, balance: asChoice(balance) };
}

function layoutCsv({ items, dim }: Exhibit): string {
  const columns = (["radius", "mass", "x", "y", "z"] as const).slice(0, 2 + dim);
  const rows = items.map((item) => columns.map((column) => item[column] ?? ""));
  return [columns, ...rows].map((cells) => `${cells.join()}\n`).join("");
}
