import { DraftField } from "../controls/DraftField";
import { showRefusal, useDraft } from "../controls/useDraft";
import { useStrings } from "../i18n";
import { Icon } from "../ui/Icon";
import { Segmented } from "../ui/Segmented";
import type { ExperimentRunner } from "./runner";

export const PRESETS = {
  ours: { radius: "120.72", stepSize: "0.02", seed: "1" },
  paper: { radius: "130", stepSize: "0.001", seed: "1" },
};
type Preset = keyof typeof PRESETS;

export function ConditionsForm({ runner }: { runner: ExperimentRunner }) {
  const t = useStrings().experiment;
  const container = useDraft(PRESETS.ours.radius);
  const stepSize = useDraft(PRESETS.ours.stepSize);
  const seed = useDraft(PRESETS.ours.seed);
  const running = runner.running.value;
  const preset = (Object.keys(PRESETS) as Preset[]).find(
    (name) => PRESETS[name].radius === container.text && PRESETS[name].stepSize === stepSize.text,
  );

  function choose(name: Preset) {
    container.setText(PRESETS[name].radius);
    stepSize.setText(PRESETS[name].stepSize);
  }

  async function submit(event: Event) {
    event.preventDefault();
    if (running) return runner.stop();
    const drafts = { container, stepSize, seed };
    for (const draft of Object.values(drafts)) draft.setError(undefined);
    const error = await runner.run({ radius: container.text, stepSize: stepSize.text, seed: seed.text });
    showRefusal(error, drafts, (place) => (place.kind === "option" ? place.name : "stepSize"));
  }

  return (
    <form class="experiment-form" onSubmit={submit}>
      <fieldset class="draft-fields" disabled={running}>
        <Segmented label={t.preset} names={t.presets} value={preset} onChoose={choose} />
        <DraftField label={t.radius} draft={container} />
        <DraftField label={t.stepSize} draft={stepSize} />
        <DraftField label={t.seed} draft={seed} />
      </fieldset>
      <button type="submit" class="button primary">
        <Icon name={running ? "stop" : "play"} />
        {running ? t.stop : t.run}
      </button>
    </form>
  );
}
