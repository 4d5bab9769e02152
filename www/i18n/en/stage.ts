import { count, exact } from "../numbers";
import type { Sized } from "../sizes";
import { sizeName } from "./subject";

export const stage = {
  zoomIn: "Zoom in",
  zoomOut: "Zoom out",
  fit: "Fit the container",
  keys: "Plus and minus zoom, the arrow keys pan, and 0 fits the container.",
  selectionKeys:
    "Enter selects the next disc or action space, Shift and Enter the one before, and Escape none.",
  selected: (label: string) => `Disc ${label} is selected.`,
  spaceSelected: (rank: number) => `Action space ${rank} is selected.`,
  magnify: "Magnify thin overlaps",
  magnified: (power: number) => `Thin overlaps are magnified ×${power < 1e9 ? count(power) : exact(power)}.`,
  nothingToMagnify: "No overlap is too thin to see.",
  edit: "Edit by dragging",
  editing: "Drag a disc or the wall. Drop with Shift to swap.",
  dragging: "Let go to make this edit. Escape cancels.",
  swapping: "Let go to swap these two. Escape cancels.",
  draggingWall: (size: string, sized: Sized) => `Let go to try ${sizeName(sized)} ${size}. Escape cancels.`,
  draggingBox: (sides: string) => `Let go to try a box of ${sides}. Escape cancels.`,
  draggingPin: "Let go to move this pin. Escape cancels.",
  pin: (label: string) => `Pin disc ${label}`,
  unpin: (label: string) => `Unpin disc ${label}`,
  pinHints: { pin: "Hold it where it is, and pack the others around it", unpin: "Let it move again" },
  needsMass: "A keep-out zone needs a mass to move. Unpin it in Inspect.",
  previewing: "This is a preview of an edit.",
  relaxed: "This is a copy, left to settle.",
  squeezed: "This layout is valid. A squeeze would load these chains.",
  ghost: "The way out is dashed over a settled copy.",
  empty: "No layout yet.",
  round: (size: string, sized: Sized) => `a container of ${sizeName(sized)} ${size}`,
  box: (sides: string) => `a box of ${sides}`,
  pins: (pins: number) => `Pinned: ${pins}.`,
  keepOuts: (zones: number) => `Keep-out zones: ${zones}.`,
  tooNear: (pairs: number) => `Pairs nearer than their least distance: ${pairs}.`,
  live: (discs: number, container: string, overlaps: number) =>
    `Live layout in ${container}. Discs: ${discs}. Overlaps: ${overlaps}.`,
  mostPained: (label: string) => `Disc ${label} is in most pain.`,
  spaces: (spaces: number) => `Action spaces: ${spaces}.`,
  certified: (discs: number, container: string) =>
    `Best certified layout, in ${container}. Discs: ${discs}. Nothing overlaps.`,
};
