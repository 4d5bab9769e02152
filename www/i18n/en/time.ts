import { count, exact } from "../numbers";
import type { Sized } from "../sizes";
import { nouns, type Subject, sizeName } from "./subject";

export const time = {
  playhead: "Playhead",
  stepOf: (step: number, end: number) => `Step ${count(step)} of ${count(end)}`,
  inSight: (from: number, to: number) => `steps ${count(from)} to ${count(to)}`,
  onTimeline: "With the timeline in focus",
  keys: "Arrows move one step, or more with Shift. Page Up and Page Down leap, and Home and End go to the ends. + and − zoom, and 0 shows the whole run.",
  replay: "Replay",
  replaying: (step: number) => `Replaying to step ${count(step)}…`,

  rows: {
    events: { name: "Events", next: "Go to the next event" },
    stuck: { name: "Stuck", next: "Go to the next stuck layout" },
    jumps: { name: "Jumps", next: "Go to the next jump" },
    tabu: { name: "Tabu", next: "Go to the next tabu" },
    bests: { name: "Bests", next: "Go to the next new best" },
    edits: { name: "Edits", next: "Go to the next edit" },
    probes: { name: "Probes", next: "Go to the next probe" },
  },
  bestsHint: "The steps at which the best certified container shrank.",
  editsHint: "The steps at which you changed the run.",

  goTo: {
    jump: (step: number) => `Go to the jump at step ${count(step)}`,
    probe: (probe: number, size: string, subject: Sized) =>
      `Go to probe ${count(probe)}, of ${sizeName(subject)} ${size}`,
    candidate: (place: number) => `Go to layout ${count(place)}`,
  },

  tools: {
    zoomIn: "Show fewer steps",
    zoomOut: "Show more steps",
    fit: "Show the whole run",
    earlier: "Show earlier steps",
    later: "Show later steps",
    loop: "Loop",
    loopHint: "Play repeats the steps in sight. To choose others, drag across the plot with Shift held.",
    looping: (from: number, to: number) => `Play repeats steps ${count(from)} to ${count(to)}.`,
  },

  breaks: {
    title: "Break when…",
    clear: "Clear all",
    lines: "The algorithm comes to a line",
    line: (line: number) => `Break at line ${count(line)}`,
    when(subject: Subject) {
      const { item } = nouns(subject);
      return {
        stuck: "A layout gets stuck",
        jump: `Any ${item} jumps`,
        tabu: `A ${item} becomes tabu`,
        phaseChange: "The phase changes",
        probeEnd: "A probe ends",
        newBest: "A new best is found",
        itemJumps: `This ${item} jumps`,
        energyBelow: "The energy falls below",
        step: "The run reaches step",
      };
    },
    fields: (subject: Subject) => ({
      itemJumps: `${nouns(subject).Item} to break on`,
      energyBelow: "Energy to break below",
      step: "Step to break at",
    }),
    refusals: (subject: Subject) => ({
      itemJumps: `The ${nouns(subject).item} must be the number or the label of one in this run.`,
      energyBelow: "The energy must be a number above 0, such as 1e-6.",
      step: "The step must be a whole number, from 1.",
    }),
    stopped(subject: Subject) {
      const { item } = nouns(subject);
      return {
        stuck: "Stopped: the layout is stuck",
        jump: `Stopped: a ${item} jumped`,
        tabu: `Stopped: a ${item} became tabu`,
        phaseChange: "Stopped: the phase changed",
        probeEnd: "Stopped: a probe ended",
        newBest: "Stopped: a new best",
        itemJumps: (name: string) => `Stopped: ${item} ${name} jumped`,
        energyBelow: (energy: number) => `Stopped: the energy fell below ${exact(energy)}`,
        step: (step: number) => `Stopped at step ${count(step)}`,
        line: (line: number) => `Stopped at line ${count(line)}`,
      };
    },
  },
};
