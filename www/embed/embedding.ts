/** What an embed shows, as its keys say: an element's attributes, or an iframe's fragment. */

import { type LinkFault, readLink } from "../link/link";
import { type Bookmark, PACES, type Pace } from "../player/types";
import { LAYERS, type Layers } from "../stage/types";

export const CONTROLS = ["none", "basic", "full"] as const;
export type Controls = (typeof CONTROLS)[number];

const CHOICES = {
  layers: [...LAYERS, "none"],
  controls: CONTROLS,
  pace: PACES,
  paused: ["true", "false"],
} as const;
type DisplayKey = keyof typeof CHOICES;

/** The keys that say how a run is shown. All others are the link's, and say which run. */
const DISPLAY_KEYS = Object.keys(CHOICES) as DisplayKey[];

/** The keys that the element takes as attributes of the same name. */
export const ELEMENT_KEYS = [
  "problem",
  "radii",
  "masses",
  "text",
  "dim",
  "gap",
  "wall-gap",
  "apart",
  "max-offset",
  "method",
  "seed",
  "radius",
  "box",
  "aspect",
  "how-many",
  ...DISPLAY_KEYS,
] as const;
export const ATTRIBUTES = [...ELEMENT_KEYS, "lang" as const, "workbench" as const];

export type Fault =
  LinkFault | { kind: "badValue"; key: DisplayKey; text: string; choices: readonly string[] };

export interface Embedding {
  bookmark: Bookmark;
  /** The run's keys as text, which tells a change of run from a change of display. */
  run: string;
  layers: Layers;
  controls: Controls;
  pace: Pace;
  paused: boolean;
}

export function readEmbedding(params: URLSearchParams): Embedding | { fault: Fault } {
  const fault = DISPLAY_KEYS.map((key) => badValue(params, key)).find(Boolean);
  if (fault) return { fault };
  const runKeys = [...params].filter(([key]) => key !== "view" && !Object.hasOwn(CHOICES, key));
  const run = new URLSearchParams(runKeys).toString();
  const bookmark = readLink(run);
  if ("fault" in bookmark) return bookmark;
  const drawn: readonly string[] = params.has("layers") ? valuesOf(params, "layers") : LAYERS;
  return {
    bookmark,
    run,
    layers: Object.fromEntries(LAYERS.map((layer) => [layer, drawn.includes(layer)])) as Layers,
    // A bare `controls` is how a <video> asks for them.
    controls: CONTROLS.find((name) => name === params.get("controls")) ?? "basic",
    pace: PACES.find((name) => name === params.get("pace")) ?? "guided",
    paused: params.has("paused") && params.get("paused") !== "false",
  };
}

function valuesOf(params: URLSearchParams, key: DisplayKey): string[] {
  const text = params.get(key) ?? "";
  return (key === "layers" ? text.split(/[\s,]+/) : [text]).filter(Boolean);
}

function badValue(params: URLSearchParams, key: DisplayKey): Fault | undefined {
  const choices: readonly string[] = CHOICES[key];
  const text = valuesOf(params, key).find((value) => !choices.includes(value));
  return text === undefined ? undefined : { kind: "badValue", key, text, choices };
}
