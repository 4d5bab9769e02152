import "../i18n/mendLocale";
import uPlot from "uplot";
import "uplot/dist/uPlot.min.css";
import type { StepRange } from "../player/types";
import type { Palette } from "../stage/palette";
import type { Curves } from "./curves";

/** The width of the axis, in pixels. The rows under the plot keep the same margin. */
export const GUTTER = 56;

/** The room above and below the curves, in pixels. */
export const PADDING = 6;

export interface Plot {
  draw(curves: Curves, range: StepRange, withOffset: boolean): void;
  dispose(): void;
}

/** The log plot of energy and offset. It fills `host`, and follows its size. */
export function createPlot(host: HTMLElement, palette: Palette): Plot {
  const size = () => ({ width: host.clientWidth, height: host.clientHeight });
  const plot = new uPlot({ ...size(), ...options(palette) }, [[], [], [], []], host);
  const observer = new ResizeObserver(() => plot.setSize(size()));
  observer.observe(host);
  return {
    draw({ steps, energyHigh, energyLow, offset, floor, top }, { from, to }, withOffset) {
      plot.batch(() => {
        plot.setData(
          [steps, energyHigh, energyLow, withOffset ? offset : Array.from(offset, () => null)],
          false,
        );
        plot.setScale("x", { min: from, max: to });
        plot.setScale("y", { min: floor, max: top });
      });
    },
    dispose() {
      observer.disconnect();
      plot.destroy();
    },
  };
}

function options(palette: Palette): Omit<uPlot.Options, "width" | "height"> {
  const faint = (colour: string, percent: number) => `color-mix(in srgb, ${colour} ${percent}%, transparent)`;
  const line = (stroke: string, width: number) => ({ stroke, width, points: { show: false }, pxAlign: 0 });
  // Once steps are far enough apart, each gets a dot.
  const energy = { ...line(palette.overlap, 1), points: { space: 24, size: 5, fill: palette.overlap } };
  const offset = { ...line(palette.muted, 1), dash: [4, 3].map((length) => length * devicePixelRatio) };
  return {
    padding: [PADDING, 0, PADDING, 0],
    legend: { show: false },
    cursor: { show: false },
    scales: { x: { time: false, auto: false }, y: { auto: false } },
    series: [{}, line("transparent", 0), energy, offset],
    // Where one pixel holds many steps, the band spans their energies.
    bands: [{ series: [1, 2], fill: faint(palette.overlap, 14) }],
    axes: [
      { show: false },
      {
        size: GUTTER,
        gap: 8,
        font: `11px ${palette.fontFamily}`,
        stroke: palette.muted,
        ticks: { show: false },
        grid: { stroke: faint(palette.muted, 16), width: 1 },
        splits: (_plot, _axis, floor, top) => [floor, Math.round((floor + top) / 2), top],
        values: (_plot, powers) => powers.map((power, index) => `${index === 0 ? "≤" : ""}1e${power}`),
      },
    ],
  };
}
