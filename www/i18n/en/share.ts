import type { Loss } from "#wasm/quasipack.js";
import { count } from "../numbers";
import { containers, type Subject } from "./subject";

const DROPPED: Record<Loss, string> = {
  labels: "labels",
  colours: "colours",
  masses: "masses",
  units: "units",
  pins: "pins",
  gap: "the gap",
  wallGap: "the wall gap",
  apart: "least distances",
  box: "the box",
  balanceRule: "the balance limit",
  scale: "the scale",
  order: "the order",
};

const list = new Intl.ListFormat("en-GB");

export const share = {
  title: "Share",
  racing: "A race is on show. To share or download its best layout, stop it and choose “Replay the winner”.",
  working: "One moment…",
  downloaded: "Downloaded",
  failed: "That did not work. Try again, or another way.",
  link: {
    title: "Link",
    run: "Copy a link to the run",
    runNote: "Opens at its first step",
    moment: "Copy a link to this moment",
    momentNote: (step: number | undefined) =>
      step === undefined
        ? "Opens paused, at the step you copy it on"
        : `Opens paused, at step ${count(step)}`,
    copied: "Copied",
    copyByHand: "Copy this link:",
    shown: "The link was shown for you to copy",
    fromDisk:
      "This page is a file on your computer, so only the link’s part from “#” is copied. Paste it after the address of any Quasipack.",
    tooLarge: "This problem is too large for a link. Save the run, and send the file instead.",
    traceTooLarge: "This trace is too large for a link. Send the file itself.",
  },
  save: {
    title: "File",
    name: "Save the run",
    note: "Its problem, settings, edits, step and layouts",
  },
  layout: {
    title: "Download the layout",
    choose: "Which layout",
    which: { best: "Best certified", live: "Live" },
    certified: (subject: Subject, size: string) => `Certified in ${containers(subject)(size)} ✓`,
    noBest: "No layout has been certified yet.",
    liveCertified: "Certified as it stands ✓",
    notCertified: "Not certified: its items may overlap.",
    formats: {
      csv: { name: "CSV", note: "A table, for any program" },
      xlsx: { name: "Excel", note: "The same, as a workbook" },
      json: { name: "JSON", note: "For programs; reads back whole" },
      pac: { name: ".pac", note: "Müller’s format" },
      pck: { name: ".pck", note: "Packomania’s format" },
      svg: { name: "SVG", note: "A labelled figure, for a paper" },
      png: { name: "PNG", note: "The same, at print resolution" },
      dxf: { name: "DXF", note: "For CAD, at true scale" },
    },
    drops: (losses: Loss[]) => `Drops ${list.format(losses.map((loss) => DROPPED[loss]))}`,
  },
};
