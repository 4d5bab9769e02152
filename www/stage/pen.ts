import type { Rect } from "#wasm/quasipack.js";
import { type Projection, project } from "./camera";
import { bearing, type Circle, mix, polar, TAU, type Vec } from "./geometry";
import type { Picture } from "./picture";

/** On screen or off it. */
export type Context = CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D;

/**
 * The widest line, in pixels, that a browser without a graphics card draws directly. Any wider is outlined and
 * then filled, at several times the cost, so the lines that every disc has keep to this.
 */
export const HAIRLINE = 1;

export function fill(context: Context, colour: string, opacity = 1): void {
  if (opacity <= 0) return;
  context.globalAlpha = opacity;
  context.fillStyle = colour;
  context.fill();
}

export function stroke(context: Context, colour: string, width: number, opacity = 1): void {
  if (opacity <= 0) return;
  context.globalAlpha = opacity;
  context.strokeStyle = colour;
  context.lineWidth = width;
  context.stroke();
}

export function strokeDashed(context: Context, colour: string, width: number, opacity = 1): void {
  context.setLineDash([3 * width, 3.5 * width]);
  stroke(context, colour, width, opacity);
  context.setLineDash([]);
}

export function traceCircle(context: Context, { x, y, r }: Circle): void {
  context.beginPath();
  context.arc(x, y, r, 0, TAU);
}

export function traceLine(context: Context, from: Vec, to: Vec): void {
  context.beginPath();
  context.moveTo(from.x, from.y);
  context.lineTo(to.x, to.y);
}

export function traceRect(
  context: Context,
  { left, right, bottom, top }: Rect,
  projection: Projection,
): void {
  const { x, y } = project(projection, { x: left, y: top });
  context.beginPath();
  context.rect(x, y, (right - left) * projection.scale, (top - bottom) * projection.scale);
}

/** A circle `t` of the way to being a rectangle on the same centre. */
export function traceMorph(
  context: Context,
  { x, y, r }: Circle,
  width: number,
  height: number,
  t: number,
): void {
  const across = mix(2 * r, width, t);
  const down = mix(2 * r, height, t);
  context.beginPath();
  context.roundRect(x - across / 2, y - down / 2, across, down, r * (1 - t));
}

/** A disc's outline, which is a square while the action spaces are listed. */
export function traceDisc(context: Context, circle: Circle, { pose }: Picture): void {
  const side = circle.r * (pose.spaces?.squareSide ?? 2);
  if (pose.squared > 0) traceMorph(context, circle, side, side, pose.squared);
  else traceCircle(context, circle);
}

export function traceArrowhead(context: Context, from: Vec, tip: Vec, length: number): void {
  const back = bearing(tip, from);
  const left = polar(tip, back - 0.42, length);
  const right = polar(tip, back + 0.42, length);
  traceLine(context, left, tip);
  context.lineTo(right.x, right.y);
}

export function write(context: Context, text: string, at: Vec, colour: string, opacity = 1): void {
  context.globalAlpha = opacity;
  context.fillStyle = colour;
  context.fillText(text, at.x, at.y);
}

export interface Badge extends Circle {
  text: string;
  colour: string;
  /** Filled with its colour, or only ringed with it. */
  solid: boolean;
  opacity: number;
}

export function drawBadge(context: Context, badge: Badge, { palette, weight }: Picture): void {
  const { colour, solid, opacity } = badge;
  const [ground, figure] = solid ? [colour, palette.panel] : [palette.panel, colour];
  traceCircle(context, badge);
  fill(context, ground, opacity);
  stroke(context, figure, weight, opacity);
  context.font = `700 ${Math.round(1.25 * badge.r)}px ${palette.fontFamily}`;
  write(context, badge.text, { x: badge.x, y: badge.y + 0.45 * badge.r }, figure, opacity);
}
