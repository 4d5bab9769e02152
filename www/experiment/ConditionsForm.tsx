import type { InputError } from "#wasm/quasipack.js";
import { DraftField } from "../controls/DraftField";
import { showRefusal, useDraft } from "../controls/useDraft";
import type { Conditions } from "../engine/protocol";
import { useStrings } from "../i18n";
import { Icon } from "../ui/Icon";
import { Segmented } from "../ui/Segmented";
import type { ExperimentRunner } from "./runner";

const PRESETS = {
  ours: { radius: "120.72", stepSize: "0.02" },
  paper: { radius: "130", stepSize: "0.001" },
};
type Preset = keyof typeof PRESETS;

export const FIRST_CONDITIONS: Conditions = { ...PRESETS.ours, seed: "1" };

export function ConditionsForm({ runner }: { runner: ExperimentRunner }) {
  const t = useStrings().experiment;
  const container = useDraft(FIRST_CONDITIONS.radius);
  const stepSize = useDraft(FIRST_CONDITIONS.stepSize);
  const seed = useDraft(FIRST_CONDITIONS.seed, { whole: true });
  const preset = (Object.keys(PRESETS) as Preset[]).find(
    (name) => PRESETS[name].radius === container.text && PRESETS[name].stepSize === stepSize.text,
  );

  async function run(conditions: Omit<Conditions, "seed">) {
    const show = (error?: InputError) =>
      showRefusal(error, { container, stepSize, seed }, (place) =>
        place.kind === "option" ? place.name : "stepSize",
      );
    show();
    show(await runner.run({ ...conditions, seed: seed.text }));
  }

  function choose(name: Preset) {
    container.setText(PRESETS[name].radius);
    stepSize.setText(PRESETS[name].stepSize);
    void run(PRESETS[name]);
  }

  function submit(event: Event) {
    event.preventDefault();
    void run({ radius: container.text, stepSize: stepSize.text });
  }

  return (
    <form class="experiment-form" onSubmit={submit}>
      <div class="draft-fields">
        <Segmented label={t.preset} names={t.presets} value={preset} onChoose={choose} />
        <DraftField label={t.radius} draft={container} />
        <DraftField label={t.stepSize} draft={stepSize} />
        <DraftField label={t.seed} draft={seed} />
      </div>
      <div class="experiment-actions">
        <button type="submit" class="button primary">
          <Icon name="play" />
          {t.run}
        </button>
        <button type="button" class="button" disabled={!runner.running.value} onClick={runner.stop}>
          <Icon name="stop" />
          {t.stop}
        </button>
      </div>
    </form>
  );
}
