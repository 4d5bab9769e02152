export interface Vec {
  x: number;
  y: number;
}

export interface Circle extends Vec {
  r: number;
}

export const TAU = 2 * Math.PI;
export const ORIGIN: Vec = { x: 0, y: 0 };

export const clamp = (value: number, low: number, high: number) => Math.min(high, Math.max(low, value));
export const mix = (from: number, to: number, t: number) => from * (1 - t) + to * t;
export const mixVec = (from: Vec, to: Vec, t: number): Vec => ({
  x: mix(from.x, to.x, t),
  y: mix(from.y, to.y, t),
});
/** Not `Math.hypot`, which is several times slower. */
export const distance = (a: Vec, b: Vec) => Math.sqrt((b.x - a.x) ** 2 + (b.y - a.y) ** 2);
export const bearing = (from: Vec, to: Vec) => Math.atan2(to.y - from.y, to.x - from.x);

/** How far `value` has come from `start` to `end`, from 0 to 1. */
export const ramp = (value: number, start: number, end: number) =>
  clamp((value - start) / (end - start), 0, 1);

export function polar(from: Vec, angle: number, length: number): Vec {
  return { x: from.x + length * Math.cos(angle), y: from.y + length * Math.sin(angle) };
}

/**
 * Half the angle, seen from the centre of `a`, of the part of its rim that lies in `b`:
 * 0 when none of it does, and π when all of it does.
 */
export function coveredAngle(a: Circle, b: Circle): number {
  const apart = distance(a, b);
  if (apart === 0) return a.r <= b.r ? Math.PI : 0;
  return Math.acos(clamp((apart ** 2 + a.r ** 2 - b.r ** 2) / (2 * apart * a.r), -1, 1));
}

/** The two points where the rims cross. */
export function chordOf(a: Circle, b: Circle): [Vec, Vec] {
  const [towards, spread] = [bearing(a, b), coveredAngle(a, b)];
  return [polar(a, towards - spread, a.r), polar(a, towards + spread, a.r)];
}

/** The point at `t` along a jump's arc. It bows towards `centre`, which keeps it in the container. */
export function alongArc(from: Vec, to: Vec, centre: Vec, t: number): Vec {
  const middle = mixVec(from, to, 0.5);
  const normal = { x: from.y - to.y, y: to.x - from.x };
  const inward = normal.x * (centre.x - middle.x) + normal.y * (centre.y - middle.y) >= 0;
  const bow = inward ? 0.25 : -0.25;
  const control = { x: middle.x + bow * normal.x, y: middle.y + bow * normal.y };
  return mixVec(mixVec(from, control, t), mixVec(control, to, t), t);
}
