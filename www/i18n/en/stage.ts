import { count, exact } from "../numbers";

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
  draggingWall: (radius: string) => `Let go to try radius ${radius}. Escape cancels.`,
  previewing: "This is a preview of an edit.",
  relaxed: "This is a copy, left to settle.",
  squeezed: "This layout is valid. A squeeze would load these chains.",
  ghost: "The way out is dashed over a settled copy.",
  empty: "No layout yet.",
  live: (discs: number, radius: string, overlaps: number) =>
    `Live layout in a container of radius ${radius}. Discs: ${discs}. Overlaps: ${overlaps}.`,
  mostPained: (label: string) => `Disc ${label} is in most pain.`,
  spaces: (spaces: number) => `Action spaces: ${spaces}.`,
  certified: (discs: number, radius: string) =>
    `Best certified layout, in a container of radius ${radius}. Discs: ${discs}. Nothing overlaps.`,
};
