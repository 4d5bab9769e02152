/** The address bar, and the notes that each entry of the tab's history keeps through a reload. */

import type { Checkpoint } from "../engine/protocol";
import type { Work } from "./work";

const VERSION = 1;
const LANGUAGE_KEY = "lang";

/** They may be added to, but never changed. */
interface Notes extends Pick<Work, "furthest" | "winner" | "sight"> {
  /** The id of the stored work that the entry shows. */
  work?: string;
  /** Where its run was last seen. It needs no storage. */
  pausedAt?: Pick<Checkpoint, "step" | "digest">;
  playing?: boolean;
}

export type Entry = Notes & { hash: string };

export const paramsOf = (hash: string) => new URLSearchParams(hash.replace(/^#/, ""));

/** Undefined for the workbench. */
export const viewOf = (hash: string) => paramsOf(hash).get("view") ?? undefined;

export const readLanguageKey = (url = location.href) => paramsOf(new URL(url).hash).get(LANGUAGE_KEY);

/** The fragment without its language, which is no part of what it names. */
export function readHash(url = location.href): string {
  const pairs = new URL(url).hash.slice(1).split("&");
  const rest = pairs.filter((pair) => !pair.startsWith(`${LANGUAGE_KEY}=`)).join("&");
  return rest && `#${rest}`;
}

function withLanguage(hash: string, language = readLanguageKey()): string {
  if (!language) return hash || "#";
  return `${hash ? `${hash}&` : "#"}${LANGUAGE_KEY}=${encodeURIComponent(language)}`;
}

export function writeLanguageKey(language: string | null): void {
  if (language !== readLanguageKey())
    history.replaceState(history.state, "", withLanguage(readHash(), language));
}

export const readEntry = (): Entry => ({ ...readNotes(), hash: readHash() });

function readNotes(): Notes {
  return history.state?.version === VERSION ? history.state : {};
}

/** Work that the workbench finishes out of sight must leave another view's address alone. */
export const isAway = () => viewOf(location.hash) !== undefined;

export function note(latest: Notes): void {
  if (isAway()) return;
  const notes = { ...latest, version: VERSION };
  // Browsers ration these calls.
  if (JSON.stringify(notes) !== JSON.stringify(history.state)) history.replaceState(notes, "");
}

/** Back undoes a push. The notes have no step yet: should the replay to it crash the page, it is not tried again. */
export function showAddress(hash: string, how: "push" | "replace", work: string): void {
  if (isAway()) return;
  const isNew = how === "push" && hash !== readHash();
  history[isNew ? "pushState" : "replaceState"]({ work, version: VERSION }, "", withLanguage(hash));
}

/** Like following a link, but the page hears of it at once. */
export function navigate(hash: string, how: "push" | "replace"): void {
  if (hash === readHash()) return;
  const oldURL = location.href;
  history[how === "push" ? "pushState" : "replaceState"](null, "", withLanguage(hash));
  dispatchEvent(new HashChangeEvent("hashchange", { oldURL, newURL: location.href }));
}
