import type { Signal } from "@preact/signals";
import { useStrings } from "../../i18n";
import { share } from "../../i18n/numbers";

const STEPS = 100;

export function CutSlider({ cut }: { cut: Signal<number> }) {
  const t = useStrings().solid;
  const position = Math.round(cut.value * STEPS);
  return (
    <label class="solid-cut" title={t.cutHint}>
      {t.cut}
      <input
        type="range"
        min={0}
        max={STEPS}
        value={position}
        aria-valuetext={share(position, STEPS)}
        onInput={({ currentTarget }) => {
          cut.value = currentTarget.valueAsNumber / STEPS;
        }}
      />
    </label>
  );
}
