import type { InputError, ProblemSource, Setup } from "#wasm/quasipack.js";
import type { Checkpoint } from "../engine/protocol";
import type { Bookmark } from "../player/types";
import { checksum } from "./checksum";
import { isPlain } from "./deckKeys";
import { type Pair, readKeys, writeKeys } from "./linkKeys";
import { MOST_UNPACKED, type PackingFault, pack, unpack } from "./packing";
import { fromWritten, isRevisable } from "./revision";
import { takeSight, writeSight } from "./sightKeys";

/** A plain run is written in the first, which every release reads. */
const VERSIONS = { plain: 1, newest: 2 };
/** In characters. Mail and chat programs break links that are much longer. */
export const LONGEST_LINK = 8000;
/** Keys that take more characters than this are packed. */
const LONGEST_READABLE = 400;
const STEP = /^\d{1,15}$/;
/** With one of these, the default method is the one that serves it. */
const NEED_FAST = ["box", "aspect", "apart"];
const PROBLEM_KEYS = ["problem", "radii", "masses", "text"];

export const DEFAULT_SETUP: Setup = {
  problem: { kind: "instance", name: "2.4" },
  method: "qpas",
  seed: "1",
  settings: {},
};

/** Why a link cannot be read. Its values are the engine's to judge. */
export type LinkFault =
  | PackingFault
  | { kind: "newer" }
  | { kind: "badKey"; key: string }
  | { kind: "omitted"; name: string; fingerprint: string };

/** Why a link's run is not on show: the link cannot be read, or the engine refuses what it holds. */
export type BadLink = LinkFault | { kind: "refused"; wanted: Setup; error: InputError };

type Extras = Pick<Bookmark, "sight" | "anchor">;

/** Whether a link to the start of this run must carry a layout, as a later search would not lead to its edits. */
export const needsAnchor = (setup: Setup) => isRevisable(setup) && Boolean(setup.edits?.length);

/** The URL fragment, with its `#`, that holds this run and as many of its layouts as fit. Undefined if it is too large. */
export function shareableLink(setup: Setup, at?: Checkpoint, { sight = {}, anchor }: Extras = {}) {
  const keys = [...writeKeys(setup), ...given({ step: at?.step, digest: at?.digest }), ...writeSight(sight)];
  const version = versionOf(setup);
  const stored = at?.live === undefined && anchor ? anchor : at;
  const layouts = given({ layout: stored?.live, best: stored?.best });
  const place = given({ anchor: stored === at ? undefined : stored?.step });
  for (let count = layouts.length; count >= 0; count--) {
    const link = fragment(version, keys, count > 0 ? [...place, ...layouts.slice(0, count)] : []);
    if (link && link.length <= LONGEST_LINK) return link;
  }
  return undefined;
}

/** Like `shareableLink`, but a problem that is too large is only named, for this browser to find in its storage. */
export function writeLink(setup: Setup, at?: Checkpoint, extras?: Extras): string {
  const link = shareableLink(setup, at, extras);
  if (link) return link;
  const omitted: Pair = ["omitted", fingerprint(setup.problem)];
  const others = writeKeys(setup).filter(([key]) => !PROBLEM_KEYS.includes(key));
  return fragment(versionOf(setup), [omitted, ...others], []) ?? `#v=${versionOf(setup)}&${query([omitted])}`;
}

const versionOf = (setup: Setup) => (isPlain(setup) ? VERSIONS.plain : VERSIONS.newest);

export function fingerprint(problem: ProblemSource): string {
  const { kind } = problem;
  const text =
    kind === "file" ? problem.text : kind === "lists" ? `${problem.radii};${problem.masses}` : problem.name;
  return `${text.length}.${checksum(text)}`;
}

/** `atHand` stands in for an omitted problem, if it is that very one. */
export function readLink(hash: string, atHand?: ProblemSource): Bookmark | { fault: LinkFault } {
  const params = new URLSearchParams(hash.replace(/^#/, ""));
  // The page's own keys, which say nothing of the run.
  for (const key of ["view", "lang"]) params.delete(key);
  const isTyped = isTypedByHand(params);
  const version = Number(take(params, "v") ?? VERSIONS.plain);
  if (version > VERSIONS.newest) return { fault: { kind: "newer" } };
  if (!Object.values(VERSIONS).includes(version)) return badKey("v");
  const packed = take(params, "z");
  const unpacked = packed === undefined ? "" : unpack(packed);
  if (typeof unpacked !== "string") return { fault: unpacked };
  for (const [key, value] of new URLSearchParams(unpacked)) params.append(key, value);

  const base = takeBase(params, atHand);
  if ("fault" in base) return base;
  const anchor = takeAnchor(params);
  const place = takeCheckpoint(params);
  if ("fault" in place) return place;
  const sight = place.at && takeSight(params);
  const setup = readKeys(
    params,
    NEED_FAST.some((key) => params.has(key)) ? { ...base, method: "fast" } : base,
  );
  if ("badKey" in setup) return badKey(setup.badKey);
  return { setup: dated(setup, isTyped), ...place, ...anchor, ...sight };
}

/** Without a revision it is of the first, unless it was typed, or asks for what that one could not do. */
export function dated(setup: Setup, isTyped: boolean): Setup {
  return setup.revision === undefined && (isTyped || !isPlain(setup)) ? setup : fromWritten(setup);
}

/**
 * The page always writes `v` and a seed. A link that lacks one, and names no moment, is no record of an
 * earlier run: it asks for today's search.
 */
export function isTypedByHand(params: URLSearchParams): boolean {
  const isRecord = ["step", "edits", "z"].some((key) => params.has(key));
  return !isRecord && !(params.has("v") && params.has("seed"));
}

/** A file is always packed, and with everything else, so that no cut can go unnoticed. */
function fragment(version: number, keys: Pair[], layouts: Pair[]): string | undefined {
  if ([...keys, ...layouts].some(([, value]) => value.length > MOST_UNPACKED)) return undefined;
  const staysReadable = query(keys).length <= LONGEST_READABLE && keys.every(([key]) => key !== "text");
  const [readable, hidden] = staysReadable ? [keys, layouts] : [[], [...keys, ...layouts]];
  const start = `#${query([["v", String(version)], ...readable])}`;
  if (hidden.length === 0) return start;
  const packed = pack(query(hidden));
  return packed && `${start}&z=${packed}`;
}

/** Commas are legal in a fragment, and keep lists readable. */
export const query = (pairs: Pair[]) => new URLSearchParams(pairs).toString().replaceAll("%2C", ",");

function given(values: Record<string, string | number | undefined>): Pair[] {
  return Object.entries(values).flatMap(([key, value]): Pair[] =>
    value === undefined ? [] : [[key, String(value)]],
  );
}

function takeBase(params: URLSearchParams, atHand?: ProblemSource): Setup | { fault: LinkFault } {
  const omitted = take(params, "omitted");
  if (omitted === undefined) return DEFAULT_SETUP;
  if (atHand && fingerprint(atHand) === omitted) return { ...DEFAULT_SETUP, problem: atHand };
  return { fault: { kind: "omitted", name: params.get("file")?.slice(0, 80) ?? "", fingerprint: omitted } };
}

/** One with a bad step stays, for the setup to refuse. */
function takeAnchor(params: URLSearchParams): { anchor?: Checkpoint } {
  if (!STEP.test(params.get("anchor") ?? "")) return {};
  const [step, live, best] = ["anchor", "layout", "best"].map((key) => take(params, key));
  return { anchor: { step: Number(step), live, best } };
}

function takeCheckpoint(params: URLSearchParams): { at?: Checkpoint } | { fault: LinkFault } {
  const step = take(params, "step");
  // Without a step, the other keys are left for the setup to refuse.
  if (step === undefined) return {};
  if (!STEP.test(step)) return badKey("step");
  const [digest, live, best] = ["digest", "layout", "best"].map((key) => take(params, key));
  if (digest !== undefined && digest.length < 16) return { fault: { kind: "cutShort" } };
  return { at: { step: Number(step), digest, live, best } };
}

function take(params: URLSearchParams, key: string): string | undefined {
  const value = params.get(key) ?? undefined;
  params.delete(key);
  return value;
}

function badKey(key: string): { fault: LinkFault } {
  return { fault: { kind: "badKey", key: key.slice(0, 40) } };
}
