import { type Signal, useComputed } from "@preact/signals";
import { useStrings } from "../i18n";
import type { Source } from "../player/types";
import { LayerSwatch } from "../stage/LayerSwatch";
import { type Entry, entriesOf, layerOf } from "../stage/legendEntries";
import type { Layers } from "../stage/types";
import { Term } from "../ui/Term";
import { useHint } from "../ui/useHint";
import "./legend.css";

export const DEFAULT_LAYERS: Layers = {
  pain: true,
  overlaps: true,
  shares: true,
  spaces: true,
  jump: true,
  forces: true,
  centroid: true,
  tabu: true,
  labels: true,
};

/** Says what each mark on the stage means, and switches it on and off. */
export function Legend({ source, layers }: { source: Source; layers: Signal<Layers> }) {
  const t = useStrings().legend;
  const entries = useEntries(source);
  return (
    <fieldset class="legend" aria-label={t.label}>
      <div class="legend-entry">
        <span class="legend-container" />
        <Term hint={t.container.about}>{t.container.name}</Term>
      </div>
      {entries.map((entry) => (
        <LayerSwitch key={entry} entry={entry} layers={layers} />
      ))}
    </fieldset>
  );
}

/** They change only with the run, so frames cause no render. */
function useEntries({ view }: Source): Entry[] {
  const runId = useComputed(() => view.value?.runId);
  return useComputed(() => {
    const current = runId.value === undefined ? undefined : view.peek();
    return current ? entriesOf(current) : [];
  }).value;
}

function LayerSwitch({ entry, layers }: { entry: Entry; layers: Signal<Layers> }) {
  const layer = layerOf(entry);
  const { name, about } = useStrings().legend.layers[entry];
  const { trigger, bubble, show } = useHint(about);
  const toggle = () => (layers.value = { ...layers.value, [layer]: !layers.value[layer] });
  return (
    <>
      <label class="legend-entry">
        <input type="checkbox" checked={layers.value[layer]} onChange={toggle} onClick={show} {...trigger} />
        <LayerSwatch entry={entry} />
        <span class="legend-name">{name}</span>
      </label>
      {bubble}
    </>
  );
}
