import { count } from "../../i18n/numbers";

export const en = {
  previous: "Previous",
  next: "Next",
  fullScreen: "Full screen",
  unblank: "Show the picture again",
  scrub: "Step of the run",
  hints: { move: "back, next", toggle: "play", mark: "bookmark", blank: "blank", fullScreen: "full screen" },
  markOf: (index: number, total: number) => `Bookmark ${index} of ${total}`,
  moved: "This step has changed since it was bookmarked",
  bookmarks: {
    title: "Bookmarks",
    button: (total: number) => (total > 0 ? `Bookmarks (${total})` : "Bookmarks"),
    about:
      "The clicker walks through the bookmarks, and Play stops at each. Without any, the clicker finds the next interesting moment.",
    add: "Bookmark this moment",
    added: "This moment is bookmarked",
    goTo: (step: number) => `Go to step ${count(step)}`,
    caption: "Caption, instead of the narration",
    captionOf: (step: number) => `Caption for step ${count(step)}`,
    remove: (step: number) => `Remove the bookmark at step ${count(step)}`,
    copy: "Copy a link to the talk",
    copyNote: "The bookmarks are kept only in the link",
    omitted: "The problem is too large for it: open the file in the workbench first",
  },
  tour: "Tour",
  tourHint: "Loop over problems and methods, unattended",
  turnOf: (index: number, total: number) => `Tour: ${index} of ${total}`,
  presentThis: "Present this run",
  bestSoFar: (radius: string) =>
    `The best layout found in this short time. It is certified at radius ${radius}.`,
  recovering: "The solver has stopped. The tour will start it again in a moment.",
  cannotOpen: "This presentation cannot be opened.",
  presentDefault: "Present the default run",
  faults: {
    newer: "Its link was made by a newer Quasipack.",
    cutShort: "Its link was cut short or damaged on the way. Ask for it again.",
    tooLarge: "Its link holds more than a link may.",
    omitted: "Its problem is too large for a link. Open the file in the workbench, then return to this link.",
    badKey: (key: string) => `Its link could not be read at “${key}”.`,
  },
};
