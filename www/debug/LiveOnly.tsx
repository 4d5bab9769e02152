import type { Signal } from "@preact/signals";
import { useStrings } from "../i18n";
import { singleClick } from "../ui/singleClick";
import "./live-only.css";

/** Stands in for a tool that works on the live layout, while the stage shows the best one. */
export function LiveOnly({ showBest }: { showBest: Signal<boolean> }) {
  const say = useStrings().panels.liveOnly;
  return (
    <div class="live-only">
      <p class="note">{say.why}</p>
      <button type="button" class="button" onClick={singleClick(() => (showBest.value = false))}>
        {say.show}
      </button>
    </div>
  );
}
