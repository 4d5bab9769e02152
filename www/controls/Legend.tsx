import type { Signal } from "@preact/signals";
import { useStrings } from "../i18n";
import { LayerSwatch } from "../stage/LayerSwatch";
import { LAYERS, type Layer, type Layers } from "../stage/types";
import { Term } from "../ui/Term";
import { useHint } from "../ui/useHint";
import "./legend.css";

export const DEFAULT_LAYERS: Layers = {
  pain: true,
  overlaps: true,
  spaces: true,
  jump: true,
  forces: true,
  centroid: true,
  tabu: true,
  labels: true,
};

/** Says what each mark on the stage means, and switches it on and off. */
export function Legend({ layers }: { layers: Signal<Layers> }) {
  const t = useStrings().legend;
  return (
    <fieldset class="legend" aria-label={t.label}>
      <div class="legend-entry">
        <span class="legend-container" />
        <Term hint={t.container.about}>{t.container.name}</Term>
      </div>
      {LAYERS.map((layer) => (
        <LayerSwitch key={layer} layer={layer} layers={layers} />
      ))}
    </fieldset>
  );
}

function LayerSwitch({ layer, layers }: { layer: Layer; layers: Signal<Layers> }) {
  const { name, about } = useStrings().legend.layers[layer];
  const { trigger, bubble, show } = useHint(about);
  const toggle = () => (layers.value = { ...layers.value, [layer]: !layers.value[layer] });
  return (
    <>
      <label class="legend-entry">
        <input type="checkbox" checked={layers.value[layer]} onChange={toggle} onClick={show} {...trigger} />
        <LayerSwatch layer={layer} />
        <span class="legend-name">{name}</span>
      </label>
      {bubble}
    </>
  );
}
