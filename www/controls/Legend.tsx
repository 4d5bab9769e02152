import { type Signal, useComputed, useSignal } from "@preact/signals";
import { useStrings } from "../i18n";
import type { Source } from "../player/types";
import type { Focus } from "../stage/focus";
import { LayerSwatch } from "../stage/LayerSwatch";
import {
  type Entry,
  entriesOf,
  type FocusMark,
  focusMarksOf,
  layerOf,
  RELAXED_ENTRIES,
  type RuleMark,
  ruleMarksOf,
} from "../stage/legendEntries";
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
  const ruleMarks = useRuleMarks(source);
  const isBox = useComputed(() => source.view.value?.info.aspect !== undefined).value;
  const open = useSignal(false);
  const switches = (leading: boolean) =>
    entries
      .filter((entry) => LEADING.includes(entry) === leading)
      .map((entry) => <LayerSwitch key={entry} entry={entry} layers={layers} />);
  return (
    <fieldset class="legend" aria-label={t.label}>
      {switches(true)}
      <Key marks={ruleMarks} />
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
            <span class="legend-container" data-box={isBox} />
            <Term hint={t.container.about}>{t.container.name}</Term>
          </div>
        </>
      )}
    </fieldset>
  );
}

const FocusKey = ({ focus }: { focus: Focus }) => <Key marks={focusMarksOf(focus)} />;

/** Marks that have no switch. */
function Key({ marks }: { marks: (FocusMark | RuleMark)[] }) {
  const t = useStrings().legend.marks;
  return (
    <>
      {marks.map((mark) => (
        <div key={mark} class="legend-entry">
          <LayerSwatch entry={mark} />
          <Term hint={t[mark].about}>{t[mark].name}</Term>
        </div>
      ))}
    </>
  );
}

/** An edit may add a pin. The marks pass as text, so that a frame with the same ones causes no render. */
function useRuleMarks({ view }: Source): RuleMark[] {
  const listed = useComputed(() => view.value && ruleMarksOf(view.value.info).join()).value;
  const info = view.peek()?.info;
  return listed && info ? ruleMarksOf(info) : [];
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
