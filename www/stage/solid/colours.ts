import { mix, ramp } from "../geometry";
import type { Ball, SolidPicture } from "./picture";

/** Each from 0 to 1. */
export type Rgb = readonly [number, number, number];

/** A sphere's colours from its highlight to its dark side, which both renderers blend alike. */
export interface Shades {
  lit: Rgb;
  body: Rgb;
  dark: Rgb;
}

const LIGHT: Rgb = [1, 1, 1];
const SHADOW: Rgb = [0.08, 0.09, 0.16];

export const cssOf = (colour: Rgb) => `rgb(${colour.map((part) => Math.round(255 * part)).join()})`;

/** The colour that carries its meaning, as on the flat stage. */
export function tintOf({ disc }: Ball, { palette, pose, layers }: SolidPicture): Rgb {
  if (disc.pin === "keepOut") return blend(rgbOf(palette.panel), rgbOf(palette.muted), 0.1);
  if (pose.certified) return blend(rgbOf(palette.panel), rgbOf(palette.certified), 0.4);
  const base = rgbOf(palette.disc);
  // The dark theme's discs leave no room for shading, so spheres are lifted from them.
  const calm = blend(base, rgbOf(palette.muted), mix(0.32, 0, brightnessOf(base)));
  return layers.pain ? blend(calm, rgbOf(palette.pain), 0.9 * disc.heat) : calm;
}

export function shadesOf(ball: Ball, picture: SolidPicture): Shades {
  const { wall, palette, plane } = picture;
  // Without perspective, haze tells far from near. It also sets a cut's faces off from what lies behind.
  const haze = mix(
    plane < wall.front ? 0.3 : 0,
    0.6,
    ramp(ball.z, Math.min(plane, 0.6 * wall.front), -1.01 * wall.front),
  );
  const hazy = (colour: Rgb) => blend(colour, rgbOf(palette.panel), haze);
  const tint = tintOf(ball, picture);
  const gloss = mix(0.12, 0.6, brightnessOf(tint));
  return { lit: hazy(blend(tint, LIGHT, gloss)), body: hazy(tint), dark: hazy(inShadow(tint)) };
}

const brightnessOf = ([red, green, blue]: Rgb) => 0.3 * red + 0.6 * green + 0.1 * blue;

/** Richer as well as darker, since a merely darker orange is mud. */
function inShadow([red, green, blue]: Rgb): Rgb {
  const strongest = Math.max(red, green, blue) || 1;
  return blend([red ** 2 / strongest, green ** 2 / strongest, blue ** 2 / strongest], SHADOW, 0.3);
}

function blend(from: Rgb, to: Rgb, t: number): Rgb {
  return [mix(from[0], to[0], t), mix(from[1], to[1], t), mix(from[2], to[2], t)];
}

/** The theme's colours are in hex, which the build may shorten to three digits. */
function rgbOf(hex: string): Rgb {
  const digits = hex.trim().slice(1);
  const value = Number.parseInt(digits.length === 3 ? digits.replace(/./g, "$&$&") : digits, 16);
  return [(value >> 16) / 255, ((value >> 8) & 255) / 255, (value & 255) / 255];
}
