import { LAYERS, type Layer, type Layers } from "../../stage/types";

/** A lesson shows only the marks that it has introduced. */
export const only = (...shown: Layer[]) =>
  Object.fromEntries(LAYERS.map((layer) => [layer, shown.includes(layer)])) as Layers;
