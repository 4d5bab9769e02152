/** A setup as the keys and values of a link. */

import type { Setup } from "#wasm/quasipack.js";
import { DECK_KEYS } from "./deckKeys";
import { readEdits, writeEdits } from "./editsText";
import { asWritten } from "./revision";

const SETTING_PREFIX = "set.";

export type Pair = [key: string, value: string];

export interface Key {
  /** Undefined leaves the key out of the link. */
  get(setup: Setup): string | undefined;
  /** Undefined for a text that the key cannot have. */
  set(text: string, setup: Setup): Partial<Setup> | undefined;
}

const listsOf = ({ problem }: Setup) => (problem.kind === "lists" ? problem : undefined);

const fileOf = ({ problem }: Setup) => (problem.kind === "file" ? problem : undefined);

const unbalanceOf = ({ balance }: Setup) => (balance?.kind === "unbalance" ? balance : undefined);

/** A link may have keys from only one of each entry's alternatives. */
const ALTERNATIVES = [
  [["problem"], ["radii", "masses"], ["file", "text"]],
  [["balance"], ["max-offset"], ["max-unbalance", "omega"]],
];

/** Links outlive releases: add keys freely, but never rename one or change what it means. */
const KEYS: Record<string, Key> = {
  problem: {
    get: ({ problem }) => (problem.kind === "instance" ? problem.name : undefined),
    set: (name) => ({ problem: { kind: "instance", name } }),
  },
  method: { get: ({ method }) => method, set: (method) => ({ method }) },
  revision: {
    get: (setup) => asWritten(setup).revision?.toString(),
    set: (text) => (/^[1-9]\d{0,8}$/.test(text) ? { revision: Number(text) } : undefined),
  },
  seed: { get: ({ seed }) => seed, set: (seed) => ({ seed }) },
  radius: { get: ({ radius }) => radius, set: (radius) => ({ radius }) },
  steps: { get: ({ steps }) => steps, set: (steps) => ({ steps }) },
  radii: {
    get: (setup) => listsOf(setup)?.radii,
    set: (radii, setup) => ({ problem: { kind: "lists", radii, masses: listsOf(setup)?.masses ?? "" } }),
  },
  masses: {
    get: (setup) => listsOf(setup)?.masses || undefined,
    set: (masses, setup) => ({ problem: { kind: "lists", radii: listsOf(setup)?.radii ?? "", masses } }),
  },
  dim: { get: ({ dim }) => dim, set: (dim) => ({ dim }) },
  mass: { get: ({ mass }) => mass, set: (mass) => ({ mass }) },
  gap: { get: ({ gap }) => gap, set: (gap) => ({ gap }) },
  ...DECK_KEYS,
  balance: {
    get: ({ balance }) => (balance?.kind === "off" ? "off" : undefined),
    set: (text) => (text === "off" ? { balance: { kind: "off" } } : undefined),
  },
  "max-offset": {
    get: ({ balance }) => (balance?.kind === "offset" ? balance.limit : undefined),
    set: (limit) => ({ balance: { kind: "offset", limit } }),
  },
  "max-unbalance": {
    get: (setup) => unbalanceOf(setup)?.limit,
    set: (limit, setup) => ({
      balance: { kind: "unbalance", limit, omega: unbalanceOf(setup)?.omega ?? "1" },
    }),
  },
  omega: {
    get: (setup) => unbalanceOf(setup)?.omega,
    set: (omega, setup) => ({
      balance: { kind: "unbalance", limit: unbalanceOf(setup)?.limit ?? "", omega },
    }),
  },
  file: {
    get: (setup) => fileOf(setup)?.name,
    set: (name, setup) => ({ problem: { kind: "file", name, text: fileOf(setup)?.text ?? "" } }),
  },
  text: {
    get: (setup) => fileOf(setup)?.text,
    set: (text, setup) => ({ problem: { kind: "file", name: fileOf(setup)?.name ?? "", text } }),
  },
  edits: {
    get: ({ edits }) => (edits?.length ? writeEdits(edits) : undefined),
    set(text) {
      const edits = readEdits(text);
      return edits && { edits };
    },
  },
};

export function writeKeys(setup: Setup): Pair[] {
  const named = Object.entries(KEYS).flatMap(([name, key]): Pair[] => {
    const text = key.get(setup);
    return text === undefined ? [] : [[name, text]];
  });
  const settings = Object.entries(setup.settings).sort();
  return [...named, ...settings.map(([name, text]): Pair => [SETTING_PREFIX + name, text])];
}

/** A missing key leaves `base` as it is, but an unknown one is a fault: skipping it would open another run. */
export function readKeys(params: URLSearchParams, base: Setup): Setup | { badKey: string } {
  const clash = clashingKey(params);
  if (clash) return { badKey: clash };
  let setup = base;
  for (const [name, text] of params) {
    const part = keyNamed(name)?.set(text, setup);
    if (!part) return { badKey: name };
    setup = { ...setup, ...part };
  }
  return setup;
}

function clashingKey(params: URLSearchParams): string | undefined {
  const firstGiven = (names: string[]) => names.find((name) => params.has(name)) ?? [];
  return ALTERNATIVES.map((entry) => entry.flatMap(firstGiven)).find((given) => given.length > 1)?.[0];
}

function keyNamed(name: string): Pick<Key, "set"> | undefined {
  if (!name.startsWith(SETTING_PREFIX)) return Object.hasOwn(KEYS, name) ? KEYS[name] : undefined;
  const setting = name.slice(SETTING_PREFIX.length);
  return { set: (text, { settings }) => ({ settings: { ...settings, [setting]: text } }) };
}
