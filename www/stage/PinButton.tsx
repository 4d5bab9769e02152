import { useComputed } from "@preact/signals";
import { useStrings } from "../i18n";
import { nameOf } from "../player/names";
import { singleClick } from "../ui/singleClick";
import { PUSHPIN } from "./layers/pins";
import { pinToggle } from "./pinning";
import type { Staging } from "./staging";
import type { StageProps } from "./types";

/** Shows while an item is selected. It holds still, so that it can be hit while the item moves. */
export function PinButton({ staging, editor, showBest }: StageProps & { staging: Staging }) {
  const { stage, solid } = useStrings();
  const { view, focus, refusal } = staging;
  const toggle = () => pinToggle(view.value, focus.selection.value, showBest.value);
  // Text, so that frames cause no render.
  const kind = useComputed(() => toggle()?.kind).value;
  const name = useComputed(() => nameOf(view.value?.info.items ?? [], toggle()?.item ?? 0)).value;
  if (!editor || !kind) return null;

  const apply = async () => {
    const change = toggle();
    if (change) refusal.value = await editor.edit([change]);
  };
  return (
    <button type="button" class="stage-pin" title={stage.pinHints[kind]} onClick={singleClick(apply)}>
      <svg viewBox="0 0 16 16" width="14" height="14" aria-hidden="true">
        <path d={PUSHPIN} />
      </svg>
      <span>{(view.peek()?.info.dim === 3 ? solid : stage)[kind](name)}</span>
    </button>
  );
}
