/**
 * A run's edits as text for a link: `120,swap_3_7,relax,480,wall_49.5,CHECK`. A whole number begins an edit
 * after that step, and its changes follow. The check finds a text that was cut short or mistyped, which
 * would otherwise open another run.
 */

import type { Change, Edit } from "#wasm/quasipack.js";
import { checksum } from "./checksum";

export function writeEdits(edits: Edit[]): string {
  const body = edits.flatMap(({ step, changes }) => [step, ...changes.map(writeChange)]).join(",");
  return `${body},${checksum(body)}`;
}

/** Undefined for any text that `writeEdits` did not write. */
export function readEdits(text: string): Edit[] | undefined {
  const edits: Edit[] = [];
  for (const word of text.split(",").slice(0, -1)) {
    const change = readChange(word);
    if (change) edits.at(-1)?.changes.push(change);
    else if (/^\d{1,15}$/.test(word)) edits.push({ step: Number(word), changes: [] });
  }
  return edits.length > 0 && writeEdits(edits) === text ? edits : undefined;
}

const writeChange = (change: Change) => [change.kind, ...numbersOf(change).map(writeNumber)].join("_");

/** The shortest text that reads back to the same bits. */
const writeNumber = (value: number) => (Object.is(value, -0) ? "-0" : String(value).replace("e+", "e"));

function numbersOf(change: Change): number[] {
  switch (change.kind) {
    case "drag":
    case "move":
      return [change.item, ...change.to];
    case "swap":
      return [change.first, change.second];
    case "relax":
      return [];
    case "radius":
      return [change.item, change.radius];
    case "mass":
      return [change.item, change.mass];
    case "add":
      return [change.radius, ...change.at, ...(change.mass === undefined ? [] : [change.mass])];
    case "pin":
      return [change.item, ...change.at];
    case "unpin":
    case "remove":
      return [change.item];
    case "wall":
      return [change.radius];
  }
}

function readChange(word: string): Change | undefined {
  const [kind, ...texts] = word.split("_");
  const numbers = texts.map(Number);
  if (!numbers.every(Number.isFinite)) return undefined;
  const [a = 0, b = 0, c = 0, d = 0, mass] = numbers;
  // What is no id comes out changed, and so fails the comparison with its text.
  const item = a >>> 0;
  const changes: Change[] = [
    { kind: "drag", item, to: [b, c, d] },
    { kind: "move", item, to: [b, c, d] },
    { kind: "swap", first: item, second: b >>> 0 },
    { kind: "relax" },
    { kind: "radius", item, radius: b },
    { kind: "mass", item, mass: b },
    { kind: "add", radius: a, at: [b, c, d], mass },
    { kind: "remove", item },
    { kind: "pin", item, at: [b, c, d] },
    { kind: "unpin", item },
    { kind: "wall", radius: a },
  ];
  return changes.find((change) => change.kind === kind);
}
