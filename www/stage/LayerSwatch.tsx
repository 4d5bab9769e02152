import type { JSX } from "preact";
import { PUSHPIN } from "./layers/pins";
import type { Entry, FocusMark, RuleMark } from "./legendEntries";
import "./swatch.css";

const MARKS: Record<Entry | FocusMark | RuleMark, () => JSX.Element> = {
  pain: () => (
    <>
      <circle class="swatch-disc" cx="6" cy="10" r="5" />
      <circle class="swatch-disc swatch-pain" cx="14" cy="10" r="5" />
    </>
  ),
  gap: () => (
    <>
      <circle class="swatch-halo" cx="10" cy="10" r="8.5" />
      <circle class="swatch-disc" cx="10" cy="10" r="5" />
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
  pin: () => <path class="swatch-ink" transform="rotate(25 10 10) translate(2 1.5)" d={PUSHPIN} />,
  keepOut: () => (
    <>
      <path class="swatch-hatch" d="M2.6 13l10.4-10.4M7 17.4L17.4 7M2.6 7L13 17.4M7 2.6L17.4 13" />
      <circle class="swatch-line" cx="10" cy="10" r="8" />
    </>
  ),
  wallGap: () => (
    <>
      <rect class="swatch-halo" x="3" y="2" width="5" height="16" />
      <circle class="swatch-disc" cx="13.5" cy="10" r="5.5" />
      <path class="swatch-line" d="M3 2v16" />
    </>
  ),
  apart: () => (
    <>
      <path class="swatch-hatch" d="M2 6v8M18 6v8" />
      <path class="swatch-hatch swatch-dashed" d="M2 10h16" />
    </>
  ),
  chains: () => (
    <>
      <path class="swatch-chain" d="M3 15l6-8 8 3" />
      <circle class="swatch-overlap" cx="3" cy="15" r="2.75" />
      <circle class="swatch-overlap" cx="17" cy="10" r="2.75" />
    </>
  ),
  rattlers: () => (
    <>
      <circle class="swatch-disc" cx="10" cy="10" r="9" />
      <path
        class="swatch-ripple"
        d="M4.3 6a7 7 0 0 0 0 8M6.6 8a4 4 0 0 0 0 4M15.7 6a7 7 0 0 1 0 8M13.4 8a4 4 0 0 1 0 4"
      />
    </>
  ),
  holes: () => <circle class="swatch-space" cx="10" cy="10" r="7" />,
  holeSpaces: () => <rect class="swatch-cross swatch-dashed" x="2.5" y="4.5" width="15" height="11" />,
  ghost: () => <circle class="swatch-jump swatch-dashed" cx="10" cy="10" r="7.5" />,
  magnified: () => <path class="swatch-overlap swatch-pale swatch-ripple" d="M10 2q8 8 0 16q-8-8 0-16z" />,
  trail: () => (
    <>
      <path class="swatch-line" d="M3 15q2-9 7-5t7-5" />
      <circle class="swatch-ink" cx="3" cy="15" r="2" />
    </>
  ),
};

/** A layer's mark in miniature, for the legend. */
export function LayerSwatch({ entry }: { entry: keyof typeof MARKS }) {
  const Mark = MARKS[entry];
  return (
    <svg class="layer-swatch" viewBox="0 0 20 20" width="20" height="20" aria-hidden="true">
      <Mark />
    </svg>
  );
}
