/** The keys that version 2 of a link adds. They are spelt as the command line's flags are. */

import type { Setup } from "#wasm/quasipack.js";
import type { Key } from "./linkKeys";

type Apart = NonNullable<Setup["apart"]>;

/** A backslash keeps one of the separators in a label. */
const PART = String.raw`((?:\\.|[^\\,;=])+)`;
const ONE_APART = new RegExp(`${PART},${PART}=${PART}(?:;|$)`, "gsy");
const PIN_COLUMN = /^[^\n]*(pinned|fixed|locked|固定)/i;

const escaped = (text: string) => text.replace(/[\\,;=]/g, "\\$&");
const unescaped = (text = "") => text.replace(/\\(.)/gs, "$1").trim();

const writeApart = (apart: Apart) =>
  apart
    .map(({ first, second, distance }) => `${escaped(first)},${escaped(second)}=${escaped(distance)}`)
    .join(";");

function readApart(text: string): Apart | undefined {
  const matches = [...text.matchAll(ONE_APART)];
  if (matches.length === 0 || matches.map(([whole]) => whole).join("") !== text) return undefined;
  return matches.map(([, first, second, distance]) => ({
    first: unescaped(first),
    second: unescaped(second),
    distance: unescaped(distance),
  }));
}

export const DECK_KEYS: Record<string, Key> = {
  "wall-gap": { get: ({ wallGap }) => wallGap, set: (wallGap) => ({ wallGap }) },
  apart: {
    get: ({ apart }) => (apart?.length ? writeApart(apart) : undefined),
    set(text, { apart = [] }) {
      const more = readApart(text);
      return more && { apart: [...apart, ...more] };
    },
  },
  box: { get: ({ box }) => box?.join("x"), set: (text) => ({ box: text.split(/[x×]/i) }) },
  aspect: { get: ({ aspect }) => aspect?.join(":"), set: (text) => ({ aspect: text.split(":") }) },
  "how-many": {
    get: ({ howMany }) => (howMany ? "true" : undefined),
    set: (text) => (["", "true"].includes(text) ? { howMany: true } : text === "false" ? {} : undefined),
  },
};

/** Whether version 1 holds it. A build of that time would pass over a file's pins in silence. */
export function isPlain(setup: Setup): boolean {
  const { problem, edits = [] } = setup;
  const editsPins = edits.some(({ changes }) =>
    changes.some(({ kind }) => kind === "pin" || kind === "unpin"),
  );
  const hasPins = editsPins || (problem.kind === "file" && PIN_COLUMN.test(problem.text));
  return !hasPins && Object.values(DECK_KEYS).every((key) => key.get(setup) === undefined);
}
