import type { JSX } from "preact";
import type { Entry } from "./legendEntries";
import "./swatch.css";

const MARKS: Record<Entry, () => JSX.Element> = {
  pain: () => (
    <>
      <circle class="swatch-disc" cx="6" cy="10" r="5" />
      <circle class="swatch-disc swatch-pain" cx="14" cy="10" r="5" />
    </>
  ),
  overlaps: () => (
    <>
      <circle class="swatch-disc" cx="6.5" cy="10" r="6" />
      <circle class="swatch-disc" cx="13.5" cy="10" r="6" />
      <path class="swatch-overlap" d="M10 5.13a6 6 0 0 1 0 9.74a6 6 0 0 1 0-9.74z" />
    </>
  ),
  shares: () => (
    <>
      <path class="swatch-overlap swatch-pale" d="M8.5 3a10.5 10.5 0 0 0 0 14z" />
      <path class="swatch-overlap" d="M8.5 3a7 7 0 0 1 0 14z" />
      <path class="swatch-line" d="M8.5 1.5v17" />
    </>
  ),
  vacantPoints: () => (
    <>
      <path class="swatch-cross" d="M3 3l5 5m0-5l-5 5M3 13l4 4m0-4l-4 4" />
      <circle class="swatch-badge" cx="14.5" cy="10.5" r="3.75" />
    </>
  ),
  spaces: () => (
    <>
      <rect class="swatch-space" x="2" y="4" width="16" height="12" />
      <rect class="swatch-badge" x="2" y="4" width="6" height="6" />
    </>
  ),
  jump: () => (
    <>
      <circle class="swatch-jump swatch-dashed" cx="5" cy="14" r="4" />
      <path class="swatch-jump" d="M5 14Q7 5 15 5" />
      <path class="swatch-jump-head" d="M19 5l-6 3.2V1.8z" />
    </>
  ),
  forces: () => (
    <>
      <path class="swatch-line" d="M3 16L13 7" />
      <path class="swatch-ink" d="M17 3.4l-2.4 7-4.8-5.3z" />
    </>
  ),
  centroid: () => (
    <>
      <circle class="swatch-centroid" cx="10" cy="10" r="6" />
      <path class="swatch-ink" d="M10 10h6a6 6 0 0 1-6 6zM10 10H4a6 6 0 0 1 6-6z" />
    </>
  ),
  tabu: () => (
    <>
      <circle class="swatch-disc" cx="10" cy="10" r="8" />
      <path class="swatch-hatch" d="M2.2 11.8l9.6-9.6M4.3 15.7L15.7 4.3M8.2 17.8l9.6-9.6" />
    </>
  ),
  labels: () => (
    <>
      <circle class="swatch-disc" cx="10" cy="10" r="8" />
      <path class="swatch-line" d="M7.5 6.5h5L9.3 14" />
    </>
  ),
};

/** A layer's mark in miniature, for the legend. */
export function LayerSwatch({ entry }: { entry: Entry }) {
  const Mark = MARKS[entry];
  return (
    <svg class="layer-swatch" viewBox="0 0 20 20" width="20" height="20" aria-hidden="true">
      <Mark />
    </svg>
  );
}
