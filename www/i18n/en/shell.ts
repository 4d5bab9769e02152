export const shell = {
  title: "Quasipack",
  setup: "Set up the run",
  panels: "Panels",
  tabs: { explain: "Explain", inspect: "Inspect", why: "Why stuck", events: "Events", settings: "Settings" },
  copyLink: "Copy link",
  copyHint: "The link opens this same run: at this step if it is paused, and otherwise from its first.",
  copied: "Copied",
  tooLarge: "This file is too large for a link. Send the file itself.",
  copyByHand: "Copy this link:",
  dismiss: "Dismiss",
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
      "The solver needs WebAssembly, which this browser lacks or has turned off. Turn it on, or open this page’s address in another browser.",
    "load-failed":
      "The solver could not be loaded. Check your connection, then try again. Your setup is kept.",
    crashed: "The solver stopped unexpectedly. Your setup is kept, so you can run it again.",
  },
  badLink: {
    newer: "This link was made by a newer Quasipack, so the default run is showing instead.",
    fileLeftOut: (name: string) =>
      `The file “${name}” was too large for this link, so the default run is showing instead. Open the file again to see it.`,
    badKey: (key: string) =>
      `This link could not be read at “${key}”, so the default run is showing instead.`,
    refused: (reason: string) =>
      `This link could not be run, so the default run is showing instead. ${reason}`,
  },
};
