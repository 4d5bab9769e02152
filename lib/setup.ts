// From the caller's plain values to the engine's setup.

import type { BalanceChoice, Point, ProblemSource, Setup } from "#wasm/quasipack.js";
import { check, isTypedArray, refuse, refuseOthers } from "./checks.ts";
import type { Balance, Centre, Item, Options, Problem } from "./types.ts";

export function setupOf(problem: Problem, options: Options): Setup {
  const { dim, gap, balance, method, seed, radius, steps, target, start, ...others } = check(
    options,
    "object",
    "options",
  );
  refuseOthers(others, "options");
  return {
    problem: sourceOf(problem),
    dim: optional(dim, "dim"),
    gap: optional(gap, "gap"),
    balance: balance === undefined ? undefined : balanceOf(balance),
    method: method === undefined ? "fast" : check(method, "string", "method"),
    seed: optional(seed, "seed") ?? "1",
    radius: optional(radius, "radius"),
    steps: optional(steps, "steps"),
    target: optional(target, "target"),
    start: start === undefined ? undefined : pointsOf(start, problem),
    settings: {},
  };
}

/** The labels that the caller gave, by index. The engine has no need of them. */
export function labelsOf(problem: Problem): (string | undefined)[] {
  return typeof problem === "string" ? [] : itemsOf(problem).map((item) => item.label);
}

function sourceOf(problem: Problem): ProblemSource {
  if (typeof problem === "string") return { kind: "instance", name: problem };
  if (!Array.isArray(problem) && !isTypedArray(problem))
    refuse("problem", "it must be an array of items, or an instance's name");
  const items = itemsOf(problem);
  const list = (field: "radius" | "mass") =>
    items.map((item, index) => text(item[field], `item ${index + 1}, ${field}`)).join(" ");
  const hasMasses = items.some(({ mass }) => mass !== undefined && mass !== null);
  return { kind: "lists", radii: list("radius"), masses: hasMasses ? list("mass") : "" };
}

function itemsOf(items: ArrayLike<number | Item>): Item[] {
  return Array.from(items, (item, index) => {
    const place = `item ${index + 1}`;
    if (typeof item !== "object") return { radius: item };
    const { radius, mass, label } = check(item, "object", place);
    return { radius, mass, label: label === undefined ? label : check(label, "string", `${place}, label`) };
  });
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

/** The engine reads numbers as text, and JavaScript writes them so that they read back to the same bits. */
const text = (value: unknown, place: string) => String(check(value, "number", place));

const optional = (value: unknown, place: string) => (value === undefined ? undefined : text(value, place));
