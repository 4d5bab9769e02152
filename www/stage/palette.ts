import { mix } from "./geometry";

const COLOURS = [
  "panel",
  "ink",
  "muted",
  "disc",
  "pain",
  "pain-text",
  "overlap",
  "space",
  "jump",
  "certified",
] as const;
const HEAT_STEPS = 100;

export interface Palette extends Record<(typeof COLOURS)[number] | "fontFamily", string> {
  /** From a calm disc's colour to that of pain. One opaque fill costs less than a tint over a base. */
  heats: string[];
}

/** The theme's colours and typeface as they apply to `element`. */
export function readPalette(element: Element): Palette {
  const style = getComputedStyle(element);
  const colours = Object.fromEntries(COLOURS.map((name) => [name, style.getPropertyValue(`--${name}`)]));
  const heats = gradient(style.getPropertyValue("--disc"), style.getPropertyValue("--pain"));
  return { ...colours, heats, fontFamily: style.fontFamily } as Palette;
}

/** A disc's colour at a `heat` from 0 to 1. */
export function heatColour({ heats, disc }: Palette, heat: number): string {
  return heats[Math.round(HEAT_STEPS * heat)] ?? disc;
}

/** Not `color-mix`, which a canvas parses afresh each time that it is set. */
function gradient(from: string, to: string): string[] {
  const [cold, hot] = [channelsOf(from), channelsOf(to)];
  return Array.from({ length: HEAT_STEPS + 1 }, (_, step) => {
    const channels = cold.map((value, k) => Math.round(mix(value, hot[k] ?? value, step / HEAT_STEPS)));
    return `rgb(${channels.join()})`;
  });
}

/** A canvas reads any opaque sRGB colour back as `#rrggbb`. */
function channelsOf(colour: string): number[] {
  const context = document.createElement("canvas").getContext("2d");
  if (context) context.fillStyle = colour;
  const hex = String(context?.fillStyle);
  return [1, 3, 5].map((at) => Number.parseInt(hex.slice(at, at + 2), 16));
}
