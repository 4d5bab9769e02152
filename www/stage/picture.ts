import { shortName } from "../player/names";
import { type Camera, type Projection, project, projection, type Size } from "./camera";
import { type Circle, clamp } from "./geometry";
import type { Instant } from "./motion";
import type { Palette } from "./palette";
import { HAIRLINE } from "./pen";
import type { Pose } from "./pose";
import { fittedRadius } from "./shape";
import type { Disc } from "./shot";
import type { Orbit } from "./solid/space";
import type { Layers } from "./types";
import { type Sphere, type Wall, wallOf } from "./wall";

/** A disc in pixels. */
export interface Figure extends Sphere {
  disc: Disc;
  /** Its name, or as much of that as fits. */
  label: string;
  /** Its label's font size; 0 when it shows none. */
  labelSize: number;
}

export interface Look {
  size: Size;
  camera: Camera;
  palette: Palette;
  layers: Layers;
  bold?: boolean;
  /** How the solid stage is turned. */
  orbit?: Orbit;
}

/** Everything that `draw` needs. Drawing is in CSS pixels, since a canvas has only single precision. */
export interface Picture extends Look, Pick<Instant, "pose" | "trail"> {
  projection: Projection;
  wall: Wall;
  /** What the items must keep within: the wall, less its gap. */
  limit: Wall;
  /** In the order of the pose's discs. */
  figures: Figure[];
  /** Half the gap between items. */
  halo: number;
  /** Multiplies every line's width and every mark's size. */
  weight: number;
  /** The width of the lines that every disc has. */
  hairline: number;
}

const SMALLEST_LABEL = 8.5;
const LARGEST_LABEL = 14;
const BOLDNESS = 1.6;

export function pictureOf({ pose, extent, trail }: Instant, look: Look): Picture {
  const lens = projection(look.camera, look.size, extent * fittedRadius(pose.aspect, look.size));
  const wall = wallOf(lens.origin, pose.container * lens.scale, pose.aspect, look.orbit);
  const room = Math.min(look.size.width, look.size.height) / 620;
  const weight = look.bold ? BOLDNESS * Math.max(room, 0.6) : clamp(room, 0.85, 1.6);
  const figures = pose.discs.map((disc) => {
    const { x, y } = project(lens, disc);
    const r = disc.r * lens.scale;
    const sizeOf = (label: string) => (look.layers.labels ? labelSize(label, r, weight, look.bold) : 0);
    const label = sizeOf(disc.label) > 0 || sizeOf("") === 0 ? disc.label : shortName(disc.label, disc.id);
    return { x, y, z: 0, r, disc, label, labelSize: sizeOf(label) };
  });
  return {
    ...look,
    pose: look.layers.spaces ? pose : withoutSpaces(pose),
    trail,
    projection: lens,
    wall,
    limit: pose.wallGap > 0 ? wall.grown(-pose.wallGap * lens.scale) : wall,
    figures,
    halo: (pose.gap / 2) * lens.scale,
    weight,
    hairline: look.bold ? weight : HAIRLINE,
  };
}

export function isInSight({ x, y, r }: Circle, { width, height }: Size): boolean {
  return x + r > 0 && x - r < width && y + r > 0 && y - r < height;
}

/** An item as other items meet it. The wall meets the item itself. */
export function withHalo<Item extends Circle>(item: Item, { halo }: Picture): Item {
  return halo > 0 ? { ...item, r: item.r + halo } : item;
}

/** A disc in flight presses on nothing, whatever it passes over. */
export function isAirborne(disc: number, { flown, leaps }: Pose): boolean {
  return flown < 0.98 && leaps.some((leap) => leap.disc === disc);
}

/** How far from a disc's centre a line must start to leave its label readable. */
export function labelClearance({ labelSize, label }: Figure): number {
  return labelSize * (0.45 + 0.2 * label.length);
}

const withoutSpaces = (pose: Pose): Pose => ({ ...pose, spaces: undefined, draws: undefined, squared: 0 });

function labelSize(label: string, radius: number, weight: number, bold = false): number {
  const fitting = Math.min((bold ? 6 * weight : 6) + radius / 4, (2 * radius) / Math.max(2, label.length));
  // Whole sizes, so that few fonts are in use at once.
  return fitting < SMALLEST_LABEL ? 0 : Math.round(Math.min(fitting, LARGEST_LABEL * weight));
}
