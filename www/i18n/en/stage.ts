export const stage = {
  zoomIn: "Zoom in",
  zoomOut: "Zoom out",
  fit: "Fit the container",
  keys: "Plus and minus zoom, the arrow keys pan, and 0 fits the container.",
  empty: "No layout yet.",
  live: (discs: number, radius: string, overlaps: number) =>
    `Live layout in a container of radius ${radius}. Discs: ${discs}. Overlaps: ${overlaps}.`,
  certified: (discs: number, radius: string) =>
    `Best certified layout, in a container of radius ${radius}. Discs: ${discs}. Nothing overlaps.`,
};
