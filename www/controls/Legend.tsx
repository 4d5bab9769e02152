import { type Signal, useComputed, useSignal } from "@preact/signals";
import { useStrings } from "../i18n";
import type { Source } from "../player/types";
import type { Focus } from "../stage/focus";
import { LayerSwatch } from "../stage/LayerSwatch";
import { type Entry, entriesOf, focusMarksOf, layerOf, RELAXED_ENTRIES } from "../stage/legendEntries";
import type { Layers } from "../stage/types";
import { Icon } from "../ui/Icon";
import { Term } from "../ui/Term";
import { useHint } from "../ui/useHint";
import "../ui/disclosure.css";
import "./legend.css";

export const DEFAULT_LAYERS: Layers = {
  pain: true,
  gap: true,
  overlaps: true,
  shares: true,
  spaces: true,
  jump: true,
  forces: true,
  centroid: true,
  tabu: true,
  labels: true,
};

/** The marks that tell the story. The others wait behind "More layers". */
const LEADING: Entry[] = ["pain", "gap", "overlaps", "spaces", "vacantPoints", "jump"];

interface Props {
  source: Source;
  layers: Signal<Layers>;
  focus?: Focus;
}

/** Says what each mark on the stage means, and switches it on and off. */
export function Legend({ source, layers, focus }: Props) {
  const t = useStrings().legend;
  const ofRun = useEntries(source);
  const entries = focus?.diagnosis.value ? ofRun.filter((entry) => RELAXED_ENTRIES.includes(entry)) : ofRun;
  const open = useSignal(false);
  const switches = (leading: boolean) =>
    entries
      .filter((entry) => LEADING.includes(entry) === leading)
      .map((entry) => <LayerSwitch key={entry} entry={entry} layers={layers} />);
  return (
    <fieldset class="legend" aria-label={t.label}>
      {switches(true)}
      {focus && <FocusKey focus={focus} />}
      <button
        type="button"
        class="legend-entry disclosure"
        aria-expanded={open.value}
        onClick={() => (open.value = !open.value)}
      >
        {t.more}
        <Icon name="chevron" />
      </button>
      {open.value && (
        <>
          {switches(false)}
          <div class="legend-entry">
            <span class="legend-container" />
            <Term hint={t.container.about}>{t.container.name}</Term>
          </div>
        </>
      )}
    </fieldset>
  );
}

function FocusKey({ focus }: { focus: Focus }) {
  const t = useStrings().legend.marks;
  return (
    <>
      {focusMarksOf(focus).map((mark) => (
        <div key={mark} class="legend-entry">
          <LayerSwatch entry={mark} />
          <Term hint={t[mark].about}>{t[mark].name}</Term>
        </div>
      ))}
    </>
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
