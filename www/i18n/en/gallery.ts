import { brief, percent } from "../numbers";

export const gallery = {
  open: "Gallery of our best layouts",
  title: "Our best layouts",
  intro:
    "Each layout is certified, and its radius is rounded up. We compare only with the papers named here; later work may have done better.",
  picture: (instance: string) => `Our layout of instance ${instance}`,
  ours: "Ours",
  paper: (method: string, year: number) => `${method}, ${year}`,
  standings: {
    below: (by: number, ratio: number) => `Ours is ${brief(by)} (${percent(ratio)}) smaller.`,
    level: () => "Ours ties with their best.",
    above: (by: number, ratio: number) => `Ours is ${brief(by)} (${percent(ratio)}) larger.`,
  },
  outdated: "An earlier version of the search found it.",
  goOn: "Search on",
  goOnFrom: (instance: string) => `Search on from ${instance}`,
  replay: "Replay",
  replayOf: (instance: string) => `Replay ${instance}`,
};
