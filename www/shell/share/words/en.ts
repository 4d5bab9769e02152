export const en = {
  title: "Use it elsewhere",
  embed: {
    name: "Copy the embed code",
    note: "Plays this run in your own web page",
    local: "This address works only on this computer",
    copyByHand: "Copy this code:",
    shown: "The code was shown for you to copy",
  },
  file: {
    name: "Download Quasipack as one file",
    note: "Opens by double-click, with no network",
    needsNetwork: "The download itself needs a connection",
  },
  offline: "This browser has kept the page, so it works offline too.",
  persisted: "It has agreed not to delete the page or your work.",
  notPersisted:
    "It may delete the page and your work, as Safari does after 7 days without a visit. Downloads stay.",
};
