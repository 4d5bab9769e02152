import { useMemo } from "preact/hooks";
import type { RunInfo } from "#wasm/quasipack.js";
import { type Strings, useStrings } from "../i18n";
import type { Subject } from "../i18n/en/subject";

type Told = Subject & Pick<RunInfo, "method">;

/** Panels ask for words before the first run is loaded, but show none. */
const NO_RUN: Told = { method: "qpas", dim: 2, balance: undefined };

/** The words for one run: the common ones in its nouns, with its method's own laid over them. */
export function wordsFor(t: Strings, run: Told) {
  const own = t.methods[run.method].about(run);
  return {
    lines: own.lines,
    stages: own.stages ?? [],
    glossary: { ...t.panels.glossary(run), ...own.glossary },
    narration: { ...t.narration(run), ...own.narration },
  };
}

export function useRunWords(run: Told = NO_RUN) {
  const t = useStrings();
  return useMemo(() => wordsFor(t, run), [t, run]);
}
