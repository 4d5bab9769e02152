import type { Setup } from "#wasm/quasipack.js";
import { readEdits, writeEdits } from "./editsText";

const VERSION = 1;
const SETTING_PREFIX = "set.";
/** In characters. Mail and chat programs break links that are much longer. */
const LARGEST_FILE = 8000;

export const DEFAULT_SETUP: Setup = {
  problem: { kind: "instance", name: "2.4" },
  method: "qpas",
  seed: "1",
  settings: {},
};

/** Why a link cannot be read. Its values are the engine's to judge. */
export type LinkFault =
  { kind: "newer" } | { kind: "badKey"; key: string } | { kind: "fileLeftOut"; name: string };

export interface Link {
  setup: Setup;
  /** Where it opens, paused. */
  step?: number;
}

interface Key {
  /** Undefined leaves the key out of the link. */
  get(setup: Setup): string | undefined;
  /** Undefined for a text that the key cannot have. */
  set(text: string, setup: Setup): Partial<Setup> | undefined;
}

const listsOf = ({ problem }: Setup) => (problem.kind === "lists" ? problem : undefined);

const fileOf = ({ problem }: Setup) => (problem.kind === "file" ? problem : undefined);

/** False where the link can only name the setup's file. */
export const fitsInLink = (setup: Setup) => (fileOf(setup)?.text.length ?? 0) <= LARGEST_FILE;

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
    get: (setup) => (fitsInLink(setup) ? fileOf(setup)?.text : undefined),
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

/** The URL fragment, with its `#`, that opens this setup. */
export function writeLink(setup: Setup, step?: number): string {
  const params = new URLSearchParams({ v: String(VERSION) });
  for (const [name, key] of Object.entries(KEYS)) {
    const text = key.get(setup);
    if (text !== undefined) params.set(name, text);
  }
  for (const [name, text] of Object.entries(setup.settings).sort()) params.set(SETTING_PREFIX + name, text);
  if (step !== undefined) params.set("step", String(step));
  // Commas are legal in a fragment, and keep lists readable.
  return `#${params.toString().replaceAll("%2C", ",")}`;
}

/** A missing key takes its default, but an unknown one is a fault: skipping it would open another run. */
export function readLink(hash: string): Link | { fault: LinkFault } {
  const params = new URLSearchParams(hash.replace(/^#/, ""));
  const version = Number(params.get("v") ?? VERSION);
  if (version > VERSION) return { fault: { kind: "newer" } };
  if (version !== VERSION) return badKey("v");
  const clash = clashingKey(params);
  if (clash) return badKey(clash);
  const [file, step] = [params.get("file"), params.get("step")];
  if (file !== null && !params.has("text"))
    return { fault: { kind: "fileLeftOut", name: file.slice(0, 80) } };
  if (step !== null && !/^\d{1,15}$/.test(step)) return badKey("step");
  params.delete("v");
  params.delete("step");

  let setup = DEFAULT_SETUP;
  for (const [name, text] of params) {
    const part = keyNamed(name)?.set(text, setup);
    if (!part) return badKey(name);
    setup = { ...setup, ...part };
  }
  return step === null ? { setup } : { setup, step: Number(step) };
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

function badKey(key: string): { fault: LinkFault } {
  return { fault: { kind: "badKey", key: key.slice(0, 40) } };
}
