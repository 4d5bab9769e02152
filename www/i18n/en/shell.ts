import { amount, count } from "../numbers";

const list = new Intl.ListFormat("en");

export const shell = {
  title: "Quasipack",
  description: "Watch, question and steer a circle-packing algorithm in the browser.",
  nav: "Views",
  workbench: "Workbench",
  views: { learn: "Lessons", compare: "Compare", present: "Present", tour: "Tour", embed: "Figure" },
  view: {
    loading: "Loading…",
    failed: "This part of Quasipack could not be loaded. Check your connection, then try again.",
    broken: "Something went wrong while this was being shown. Your setup is kept.",
    unknown: "This link names a view that this version of Quasipack does not have.",
  },
  /** About the other language, so it is said in both. */
  languageFailed:
    "中文未能加载，请检查网络后重试。Chinese could not be loaded. Check your connection, then try again.",
  setup: "Set up the run",
  panels: "Panels",
  tabs: { explain: "Explain", inspect: "Inspect", why: "Why stuck", events: "Events", settings: "Settings" },
  dismiss: "Dismiss",
  close: "Close",
  cancel: "Cancel",
  offers: {
    method: (name: string) => `Use ${name}`,
    balanceOff: "Turn balance off",
    massByArea: "Give them masses by size",
    ownRule: "Use the problem’s own rule",
  },
  retry: "Try again",
  failures: {
    "no-wasm":
      "The solver needs WebAssembly with SIMD, which this browser lacks or has turned off, as Lockdown Mode does. Turn it on, or use Safari 16.4, Chrome 117, Firefox 121 or later.",
    "load-failed":
      "The solver could not be loaded. Check your connection, then try again. Your setup is kept.",
    crashed: "The solver stopped unexpectedly. Your setup is kept, so you can run it again.",
  },
  resumed: "This is where you left off.",
  recent: "Recent",
  dropped: {
    keptItems: "Your changes to the items are kept. ",
    all: (parts: string[]) => `The new run drops ${list.format(parts)}.`,
    edits: (edits: number) => `${amount(edits, "edit")} to the layout`,
    settings: (settings: number) => amount(settings, "changed setting"),
    steps: "the step limit",
    layout: "the given layout",
    masses: "any masses",
  },
  undoChange: "Undo the change",
  afresh: "Start afresh",
  atRisk:
    "This browser’s storage is blocked or full, and this problem is too large for the address. A reload would lose it.",
  detour: {
    outdated: {
      live: "The search has changed between versions of Quasipack, so this run goes on from its stored layout.",
      best: "The search has changed between versions of Quasipack, so this run goes on from its stored best layout.",
      anew: "The search has changed between versions of Quasipack, so this run may take another course.",
    },
    reasons: {
      differs: (step: number) =>
        `This version of Quasipack replays the run differently: step ${count(step)} is not as it was saved.`,
      refused: () => "This version of Quasipack cannot replay the run.",
      crashed: () => "The solver stopped unexpectedly while it replayed the run.",
      cancelled: (step: number) => `The replay was stopped before step ${count(step)}.`,
      unfinished: () => "Your last work did not finish opening, twice in a row.",
    },
    showing: {
      live: "It goes on from the stored layout instead.",
      best: "It goes on from the stored best layout instead.",
      replay: "No stored layout can take its place, so this is the new replay.",
      defaultRun: "The default run is showing instead.",
    },
    open: { live: "Open the stored layout", best: "Open the stored best" },
    replay: "Replay it",
  },
  badLink: {
    newer: "This link was made by a newer Quasipack, so the default run is showing instead.",
    cutShort:
      "This link was cut short or damaged on its way, so the default run is showing instead. Ask for it again, or for the saved run.",
    tooLarge: "This link holds more than a link may, so the default run is showing instead.",
    omitted: (name: string) =>
      name
        ? `The file “${name}” was too large for this link, so the default run is showing instead. Open the file or the saved run to see it.`
        : "The problem was too large for this link, so the default run is showing instead. Open the saved run to see it.",
    badKey: (key: string) =>
      `This link could not be read at “${key}”, so the default run is showing instead.`,
    refused: (reason: string) =>
      `This link could not be run, so the default run is showing instead. ${reason}`,
  },
};
