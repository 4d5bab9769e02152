// From the caller's plain values to the engine's setup.

import type { BalanceChoice, Point, Setup } from "#wasm/quasipack.js";
import { check, isTypedArray, refuse, refuseOthers, text } from "./checks.ts";
import type { Items } from "./items.ts";
import type { Apart, Balance, Centre, Options, Problem } from "./types.ts";

export function setupOf(problem: Problem, items: Items, options: Options): Setup {
  const { dim, gap, wallGap, apart, balance, method, seed, steps, start, ...goal } = options;
  return {
    ...goalOf(goal),
    problem: items.source,
    dim: optional(dim, "dim"),
    gap: optional(gap, "gap"),
    wallGap: optional(wallGap, "wallGap"),
    apart:
      apart === undefined ? undefined : check(apart, "array", "apart").map((rule) => apartOf(rule, items)),
    balance: balance === undefined ? undefined : balanceOf(balance),
    method: method === undefined ? "fast" : check(method, "string", "method"),
    seed: optional(seed, "seed") ?? "1",
    steps: optional(steps, "steps"),
    start: start === undefined ? undefined : pointsOf(start, problem),
    settings: {},
  };
}

function goalOf({ radius, box, aspect, howMany, target, ...others }: Options): Partial<Setup> {
  refuseOthers(others, "options");
  if ([radius, box, aspect].filter((given) => given !== undefined).length > 1)
    refuse("options", "give only one of radius, box and aspect");
  if (howMany !== undefined && check(howMany, "boolean", "howMany") && (radius ?? box) === undefined)
    refuse("howMany", "it needs a container to fill; give radius or box");
  // The engine knows a box by half its width.
  const isWidth = (box ?? aspect) && typeof target === "number";
  return {
    radius: optional(radius, "radius"),
    box: sidesOf(box, "box"),
    aspect: sidesOf(aspect, "aspect"),
    howMany: howMany || undefined,
    target: optional(isWidth ? target / 2 : target, "target"),
  };
}

const sidesOf = (sides: readonly number[] | undefined, place: string) =>
  sides === undefined ? undefined : Array.from(check(sides, "array", place), (side) => text(side, place));

function apartOf(rule: Apart, items: Items) {
  const { first, second, distance, ...others } = check(rule, "object", "apart");
  refuseOthers(others, "apart");
  const alias = (label: string, field: string) =>
    items.aliasOf(check(label, "string", `apart, ${field}`)) ??
    refuse("apart", `no item is labelled ${JSON.stringify(label)}`);
  return {
    first: alias(first, "first"),
    second: alias(second, "second"),
    distance: text(distance, "apart, distance"),
  };
}

function balanceOf(balance: Balance): BalanceChoice {
  if (balance === false) return { kind: "off" };
  const isObject = typeof balance === "object" && balance !== null;
  if (isObject && "maxOffset" in balance) {
    const { maxOffset, ...others } = balance;
    if (Object.keys(others).length === 0) return { kind: "offset", limit: text(maxOffset, "maxOffset") };
  } else if (isObject && "maxUnbalance" in balance) {
    const { maxUnbalance, omega = 1, ...others } = balance;
    refuseOthers(others, "balance");
    return { kind: "unbalance", limit: text(maxUnbalance, "maxUnbalance"), omega: text(omega, "omega") };
  }
  return refuse("balance", "it must be false, { maxOffset } or { maxUnbalance, omega }");
}

function pointsOf(start: readonly Centre[], problem: Problem): Point[] {
  if (isTypedArray(start)) refuse("start", "it must hold an { x, y } for each item, not bare numbers");
  const points = Array.from(check(start, "array", "start"), pointOf);
  if (typeof problem === "string" || points.length === problem.length) return points;
  return refuse("start", `it needs one centre for each item (${problem.length}), but has ${points.length}`);
}

function pointOf(centre: Centre, index: number): Point {
  const place = `start, item ${index + 1}`;
  const { x, y, z = 0 } = check(centre, "object", place);
  const coordinate = (value: number, axis: string) => check(value, "number", `${place}, ${axis}`);
  return [coordinate(x, "x"), coordinate(y, "y"), coordinate(z, "z")];
}

const optional = (value: unknown, place: string) => (value === undefined ? undefined : text(value, place));
