/**
 * Which revision of its method made a run. Links, files and storage write it, and there absent means 1. On the page,
 * a setup has one only while it is outdated: made by a search that this build does not have.
 */

import type { Setup } from "#wasm/quasipack.js";

/** The engine's, which has not loaded when a link is read. The papers' methods stay at 1 for good. */
const REVISIONS = new Map([["fast", 2]]);

type Made = Pick<Setup, "method" | "revision">;

export const revisionOf = (method: string) => REVISIONS.get(method) ?? 1;

/** Whether a later release may replay this method's runs differently. */
export const isRevisable = ({ method }: Made) => REVISIONS.has(method);

export const isOutdated = ({ revision }: Made) => revision !== undefined;

/** The same choices, for today's search. */
export function renewed<Run extends Made>({ revision: _, ...run }: Run): Run {
  return run as Run;
}

export function asWritten<Run extends Made>(run: Run): Run {
  return isRevisable(run) ? { ...run, revision: run.revision ?? revisionOf(run.method) } : run;
}

export function fromWritten<Run extends Made>(run: Run): Run {
  const revision = run.revision ?? 1;
  return revision === revisionOf(run.method) ? renewed(run) : { ...run, revision };
}
